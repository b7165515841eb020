import fs from "node:fs";
import type { Hash } from "../store/hash.ts";
import { chomp } from "../syntax/lines.ts";
import { type Bytes, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { resolveLinks } from "../system/file-system.ts";
import { canonicalPath } from "../system/paths.ts";
import { workingFolder } from "../system/working-folder.ts";
import { type FetchContext, isFresh, requireOnline, type Source } from "./context.ts";
import { shownUrl } from "./downloads.ts";
import { exportCommit } from "./git-export.ts";
import { GitRepository } from "./git-repository.ts";
import { fetchWorkTree } from "./git-work-tree.ts";
import { type Input, isSet, optionalString, requiredString, revOf } from "./input.ts";
import { GIT_KEYS } from "./schemes.ts";
import { TreeWriter } from "./tree-writer.ts";
import { normalGitUrl, parseUrl, pathOfUrl, printUrl } from "./url.ts";

interface CommitRecord {
  hash: Hash;
  lastModified: number;
}

/** A repository that is read where it is, or through a clone in the cache. */
interface Origin {
  /** A path or a URL, for messages. */
  location: Bytes;
  /** Undefined for a remote repository. */
  local?: GitRepository;
  url: Bytes;
}

function originOf(context: FetchContext, input: Input): Origin {
  const url = parseUrl(requiredString(input, "url"));
  url.query.delete("dir");
  if (url.scheme !== "file") return { location: shownUrl(printUrl(url)), url: printUrl(url) };
  const { files } = context.store;
  const location = resolveLinks(files, canonicalPath(pathOfUrl(url), workingFolder()));
  if (!files.stat(location)) throw new FirnError(`Git repository '${location}' does not exist`);
  if (!files.stat(`${location}/.git`) && !files.stat(`${location}/objects`)) {
    throw new FirnError(`'${location}' is not the top folder of a Git repository`);
  }
  return { location, local: new GitRepository(context, toText(location)), url: printUrl(url) };
}

function cloneOf(context: FetchContext, origin: Origin, input: Input): GitRepository {
  requireOnline(context, origin.location);
  const folder = context.cache.clone(["git", origin.url, isSet(input, "shallow")], (created) => {
    fs.mkdirSync(created);
    const repository = new GitRepository(context, created);
    repository.run(["init", "-q", "--bare", "--template="]);
    // Git LFS asks the remote `origin`.
    repository.run(["config", "remote.origin.url", toText(origin.url)]);
  });
  return new GitRepository(context, folder);
}

/** Undefined on success, else what Git said. */
function pull(context: FetchContext, origin: Origin, input: Input, refspec: Bytes): Bytes | undefined {
  const depth = isSet(input, "shallow") ? ["--depth", "1"] : [];
  const args = ["fetch", "--quiet", "--force", "--no-tags", ...depth, "--", "origin", toText(refspec)];
  const command = cloneOf(context, origin, input).command(args);
  const { ok, errors } = context.transfer(`fetching Git repository '${origin.location}'`, (service) =>
    service.run(command),
  );
  return ok ? undefined : `Failed to fetch git repository '${origin.location}':\n${errors}`;
}

function refspecOf(input: Input): { refspec: Bytes; cloned: Bytes } {
  const ref = optionalString(input, "ref") ?? "HEAD";
  const full = ref === "HEAD" || ref.startsWith("refs/") ? ref : `refs/heads/${ref}`;
  const cloned = `refs/fetched/${full}`;
  return { refspec: `${full}:${cloned}`, cloned };
}

function resolveRef(context: FetchContext, origin: Origin, input: Input): string {
  const ref = optionalString(input, "ref") ?? "HEAD";
  const key = ["git-ref", origin.url, ref];
  const known = origin.local ? undefined : context.cache.read<string>(key);
  if (known && isFresh(context, known.age)) return known.value;
  const { refspec, cloned } = refspecOf(input);
  const failure = origin.local ? undefined : pull(context, origin, input, refspec);
  if (failure) {
    if (!known) throw new FirnError(failure);
    context.warn(
      `could not update local clone of Git repository '${origin.location}'; continuing with the most recent version`,
    );
    return known.value;
  }
  const rev = origin.local ? origin.local.commitOf(ref) : cloneOf(context, origin, input).commitOf(cloned);
  if (!rev) throw new FirnError(`cannot find the Git reference '${ref}' in repository '${origin.location}'`);
  if (!origin.local) context.cache.write(key, rev);
  return rev;
}

/** A repository that has the commit. Not every server hands out a commit by its hash, so the branch is tried too. */
function repositoryWith(context: FetchContext, origin: Origin, input: Input, rev: string): GitRepository {
  const repository = origin.local ?? cloneOf(context, origin, input);
  const wider = isSet(input, "allRefs") ? "refs/*:refs/fetched/refs/*" : refspecOf(input).refspec;
  let failure: Bytes | undefined;
  for (const refspec of origin.local ? [] : [`${rev}:refs/pinned/${rev}`, wider]) {
    if (!repository.commitOf(rev)) failure = pull(context, origin, input, refspec);
  }
  if (repository.commitOf(rev)) return repository;
  throw new FirnError(
    failure ??
      `Cannot find Git revision '${rev}' in ref '${input.ref ?? "HEAD"}' of repository '${origin.location}'! ` +
        "Please make sure that the rev exists on the ref you've specified or add allRefs = true; to fetchGit.",
  );
}

/** A submodule's URL may be relative to that of the repository's remote, or of the repository itself. */
function submoduleUrl(origin: Origin, url: Bytes): Bytes {
  if (!/^\.\.?\//.test(url)) return normalGitUrl(url);
  const remote = chomp(origin.local?.attempt(["config", "remote.origin.url"]).output ?? "");
  const base = parseUrl(remote && !remote.startsWith(".") ? normalGitUrl(remote) : origin.url);
  return printUrl({ ...base, segments: canonicalPath(url, base.segments.join("/")).split("/") });
}

function writeCommit(context: FetchContext, input: Input, rev: string, writer: TreeWriter, prefix: Bytes): number {
  const origin = originOf(context, input);
  const repository = repositoryWith(context, origin, input, rev);
  const submodules = exportCommit(context, repository, rev, input, { writer, prefix });
  for (const { url, id, path } of isSet(input, "submodules") ? submodules : []) {
    const inner = { url: submoduleUrl(origin, url), submodules: true, allRefs: true, lfs: isSet(input, "lfs") };
    writeCommit(context, inner, id, writer, `${prefix}${path}/`);
  }
  return repository.commitTime(rev);
}

function fetchCommit(context: FetchContext, origin: Origin, input: Input): Source {
  const { cache } = context;
  const rev = revOf(input) ?? resolveRef(context, origin, input);
  const key = [
    "git-commit",
    origin.url,
    rev,
    ...["exportIgnore", "submodules", "lfs"].map((name) => isSet(input, name)),
  ];
  let record = cache.read<CommitRecord>(key)?.value;
  if (!record || !cache.get("nar", record.hash)) {
    requireOnline(context, origin.location);
    record = cache.withScratch((folder) => {
      const lastModified = writeCommit(context, input, rev, new TreeWriter(folder), "");
      return { hash: cache.add("nar", folder).hash, lastModified };
    });
    cache.write(key, record);
  }
  const countRevisions = (): number => {
    const known = cache.read<number>(["git-count", rev])?.value;
    const count = known ?? repositoryWith(context, origin, input, rev).countRevisions(rev, origin.location);
    if (known === undefined && !context.offline) cache.write(["git-count", rev], count);
    return count;
  };
  const tree = cache.get("nar", record.hash) as Pick<Source, "root" | "hash">;
  return { ...tree, locked: { lastModified: record.lastModified, ...input, rev }, countRevisions };
}

export function fetchGitInput(context: FetchContext, input: Input): Source {
  if (isSet(input, "verifyCommit") || GIT_KEYS.some((name) => name in input)) {
    throw new FirnError("Firn cannot verify the signatures of commits (Nix's experimental feature 'verified-fetches')");
  }
  if (isSet(input, "exportIgnore") && isSet(input, "submodules")) {
    throw new FirnError("exportIgnore and submodules are not supported together yet");
  }
  const origin = originOf(context, input);
  const isCheckout = origin.local && context.store.files.stat(`${origin.location}/.git`);
  const source =
    isCheckout && !("ref" in input) && !("rev" in input)
      ? fetchWorkTree(context, origin.location, input)
      : fetchCommit(context, origin, input);
  return isSet(input, "shallow") ? { ...source, countRevisions: undefined } : source;
}
