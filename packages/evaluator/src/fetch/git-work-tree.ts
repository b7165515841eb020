import { type Hash, hexDigest } from "../store/hash.ts";
import { hashNar } from "../store/nar.ts";
import { type Bytes, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { isEnabled } from "../system/settings.ts";
import type { FetchContext, Source } from "./context.ts";
import { GitRepository, SUBMODULE_MODE, splitAtNul } from "./git-repository.ts";
import { type Input, isSet, NULL_REV } from "./input.ts";
import { gitView, hashTracked, withParents } from "./tracked-files.ts";

/** Fewer files are hashed faster than it is worth remembering. */
export const MANY_FILES = 2000;

interface WorkTree {
  head: string | undefined;
  files: Bytes[];
  /** Lines of `git status`, also those of submodules that were asked for. */
  changes: Bytes[];
  /** The files that are changed, or that Git has been told not to look at. */
  uncertain: Bytes[];
}

/** `git status` would run the repository's clean filters, which Nix does not, and an editor must not. */
function withoutFilters(repository: GitRepository): GitRepository {
  const { output } = repository.attempt(["config", "-z", "--name-only", "--get-regexp", "^filter\\."]);
  const names = splitAtNul(output).map(toText);
  const settings = names.flatMap((name, index) => [
    [`GIT_CONFIG_KEY_${index}`, name],
    [`GIT_CONFIG_VALUE_${index}`, ""],
  ]);
  if (names.length === 0) return repository;
  return repository.withEnv({ ...Object.fromEntries(settings), GIT_CONFIG_COUNT: String(names.length) });
}

function readWorkTree(context: FetchContext, root: Bytes, input: Input): WorkTree {
  const repository = new GitRepository(context, toText(root));
  const status = ["status", "--porcelain", "-z", "--untracked-files=no", "--ignore-submodules=all", "--no-renames"];
  const changes = splitAtNul(withoutFilters(repository).run(status));
  const onDisk = new Map(changes.map((line) => [line.slice(3), line[1]]));
  const tree: WorkTree = { head: repository.commitOf("HEAD"), files: [], changes, uncertain: [] };
  // With `-v`, a line starts with `H`, unless the file is unmerged, skipped or assumed to be unchanged.
  for (const line of splitAtNul(repository.run(["ls-files", "--stage", "-v", "-z"]))) {
    const path = line.slice(line.indexOf("\t") + 1);
    if (!line.startsWith(SUBMODULE_MODE, "H ".length)) {
      if (onDisk.get(path) === "D") continue;
      tree.files.push(path);
      if (onDisk.has(path) || line[0] !== "H") tree.uncertain.push(path);
    } else if (isSet(input, "submodules")) {
      tree.files.push(path);
      if (!context.store.files.stat(`${root}/${path}/.git`)) continue;
      const inner = readWorkTree(context, `${root}/${path}`, input);
      for (const file of inner.files) tree.files.push(`${path}/${file}`);
      for (const line of inner.changes) changes.push(line);
    }
  }
  return tree;
}

function removeExportIgnored(repository: GitRepository, only: Set<Bytes>, files: Bytes[]): void {
  const isFile = new Set(files);
  const asked = (path: Bytes): Bytes => (isFile.has(path.slice(1)) ? path.slice(1) : `${path.slice(1)}/`);
  const isIgnored = repository.exportIgnored([...only].map(asked));
  for (const path of only) if (isIgnored(asked(path))) only.delete(path);
}

/** It tells what the tracked files are, and reads only those that the commit does not vouch for. */
function stateOf(context: FetchContext, root: Bytes, tree: WorkTree): string {
  const { files } = context.store;
  const hashes = tree.uncertain.map((name) => {
    const path = `${root}/${name}`;
    return [name, files.stat(path) && hashNar(files, path, undefined, context.checkInterrupt).hash.hex];
  });
  return hexDigest("sha256", JSON.stringify([tree.head, tree.changes, hashes]));
}

/** A large checkout's comes from the cache, if that was written in the same state. */
function hashOf(context: FetchContext, root: Bytes, input: Input, tree: WorkTree, only: ReadonlySet<Bytes>): Hash {
  const isWorthCaching = tree.files.length - tree.uncertain.length >= MANY_FILES && !isSet(input, "submodules");
  if (!isWorthCaching) return hashTracked(context, root, only);
  const key = ["git-checkout", root, tree.head ?? NULL_REV, tree.changes.length > 0, isSet(input, "exportIgnore")];
  const state = stateOf(context, root, tree);
  const known = context.cache.read<{ state: string; hash: Hash }>(key)?.value;
  if (known?.state === state) return known.hash;
  const hash = hashTracked(context, root, only);
  // A file that was saved meanwhile would leave this state with the hash of another.
  if (!context.offline && stateOf(context, root, readWorkTree(context, root, input)) === state) {
    context.cache.write(key, { state, hash });
  }
  return hash;
}

/** The tracked files of a checkout as they are now, committed or not. They stay where they are. */
export function fetchWorkTree(context: FetchContext, root: Bytes, input: Input): Source {
  const { config } = context;
  const repository = new GitRepository(context, toText(root));
  const tree = readWorkTree(context, root, input);
  const { head, files, changes } = tree;
  const dirty = changes.length > 0;
  if (dirty && !isEnabled(config, "allow-dirty", true)) throw new FirnError(`Git tree '${root}' is dirty`);
  if (dirty && isEnabled(config, "warn-dirty", true)) context.warn(`Git tree '${root}' is dirty`);

  const only = withParents(files);
  if (isSet(input, "exportIgnore")) removeExportIgnored(repository, only, files);
  const view = gitView(context.store.files, root, only);
  const lastModified = head ? repository.commitTime(head) : 0;
  const hash = hashOf(context, root, input, tree, only);
  if (dirty) {
    const marks: Input = head ? { dirtyRev: `${head}-dirty`, dirtyShortRev: `${head.slice(0, 7)}-dirty` } : {};
    return { root, view, hash, locked: { ...input, ...marks, lastModified } };
  }
  const countRevisions = (): number => (head ? repository.countRevisions(head, root) : 0);
  return { root, view, hash, locked: { ...input, rev: head ?? NULL_REV, lastModified }, countRevisions };
}
