import fs from "node:fs";
import type { Hash } from "../store/hash.ts";
import { chomp } from "../syntax/lines.ts";
import { type Bytes, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { resolveLinks } from "../system/file-system.ts";
import { isEnabled } from "../system/settings.ts";
import { type FetchContext, isFresh, requireOnline, type Source } from "./context.ts";
import { shownUrl } from "./downloads.ts";
import { splitAtNul } from "./git-repository.ts";
import { type Input, optionalString, requiredString, revOf } from "./input.ts";
import { hashTracked, withParents } from "./tracked-files.ts";
import { parseUrl, pathOfUrl } from "./url.ts";

interface ChangesetRecord {
  hash: Hash;
  rev: string;
  revCount: number;
}

function hg(context: FetchContext, location: Bytes, args: string[]): Bytes {
  const shown = shownUrl(location);
  // Even reading a repository may run its hooks, so an offline fetcher does not.
  requireOnline(context, shown);
  const command = { program: "hg", args: ["--noninteractive", ...args], env: { ...context.env, HGPLAIN: "" } };
  const outcome = context.transfer(`fetching Mercurial repository '${shown}'`, (service) => service.run(command));
  if (outcome.ok) return outcome.output;
  throw new FirnError(`Failed to fetch Mercurial repository '${shown}':\n${outcome.errors}`);
}

function fetchUnclean(context: FetchContext, root: Bytes, input: Input): Source | undefined {
  const inRoot = (...args: string[]): Bytes => hg(context, root, ["--cwd", toText(root), ...args]);
  if (!context.store.files.stat(`${root}/.hg`) || inRoot("status", "-mar") === "") return undefined;
  if (!isEnabled(context.config, "allow-dirty", true)) throw new FirnError(`Mercurial tree '${root}' is unclean`);
  if (isEnabled(context.config, "warn-dirty", true)) context.warn(`Mercurial tree '${root}' is unclean`);
  const only = withParents(splitAtNul(inRoot("status", "-cma", "--no-status", "--print0")));
  return { root, only, hash: hashTracked(context, root, only), locked: { ...input, ref: chomp(inRoot("branch")) } };
}

function exportChangeset(context: FetchContext, location: Bytes, revision: Bytes): ChangesetRecord {
  const { cache } = context;
  requireOnline(context, shownUrl(location));
  const clone = cache.clone(["hg", location], (folder) => hg(context, location, ["init", folder]));
  const inClone = (...args: string[]): Bytes => hg(context, location, ["-R", clone, ...args]);
  inClone("pull", "--", toText(location));
  const selected = ["-r", `'${toText(revision)}'`];
  const [rev, number] = inClone("log", ...selected, "--template", "{node} {rev}").split(" ");
  return cache.withScratch((folder) => {
    inClone("archive", "-r", rev, "--type", "files", folder);
    fs.rmSync(`${folder}/.hg_archival.txt`, { force: true });
    return { hash: cache.add("nar", folder).hash, rev, revCount: Number(number) };
  });
}

export function fetchMercurialInput(context: FetchContext, input: Input): Source {
  const { cache, store } = context;
  const url = parseUrl(requiredString(input, "url"));
  const isLocal = url.scheme === "file";
  const location = isLocal ? resolveLinks(store.files, pathOfUrl(url)) : requiredString(input, "url");
  const unclean = isLocal && !("ref" in input) && !("rev" in input) && fetchUnclean(context, location, input);
  if (unclean) return unclean;

  const ref = optionalString(input, "ref") ?? "default";
  const revision = revOf(input) ?? ref;
  const known = cache.read<ChangesetRecord>(["hg", location, revision]);
  const usable = known && ("rev" in input || (!isLocal && isFresh(context, known.age)));
  let record = usable && cache.get("nar", known.value.hash) ? known.value : undefined;
  if (!record) {
    record = exportChangeset(context, location, revision);
    for (const name of [revision, record.rev]) cache.write(["hg", location, name], record);
  }
  const tree = cache.get("nar", record.hash) as Pick<Source, "root" | "hash">;
  return { ...tree, locked: { ...input, ref, rev: record.rev, revCount: record.revCount } };
}
