import { type Hash, hexDigest } from "../store/hash.ts";
import { hashNar } from "../store/nar.ts";
import { type Bytes, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { isEnabled } from "../system/settings.ts";
import type { RecordKey } from "./cache.ts";
import type { FetchContext, Source } from "./context.ts";
import { GitRepository, SUBMODULE_MODE, splitAtNul } from "./git-repository.ts";
import { type Input, isSet, NULL_REV } from "./input.ts";
import { gitView, hashTracked, withParents } from "./tracked-files.ts";

/** Fewer files are hashed faster than it is worth remembering. */
export const MANY_FILES = 2000;

interface WorkTree {
  files: Bytes[];
  /** Lines of `git status`, also those of submodules that were asked for. */
  changes: Bytes[];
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

function changesIn(repository: GitRepository): Bytes[] {
  const status = ["status", "--porcelain", "-z", "--untracked-files=no", "--ignore-submodules=all", "--no-renames"];
  return splitAtNul(withoutFilters(repository).run(status));
}

function readWorkTree(context: FetchContext, root: Bytes, input: Input): WorkTree {
  const repository = new GitRepository(context, toText(root));
  const changes = changesIn(repository);
  const deleted = new Set(changes.filter((line) => line[1] === "D").map((line) => line.slice(3)));
  const tree: WorkTree = { files: [], changes };
  for (const line of splitAtNul(repository.run(["ls-files", "--stage", "-z"]))) {
    const path = line.slice(line.indexOf("\t") + 1);
    if (!line.startsWith(SUBMODULE_MODE)) {
      if (!deleted.has(path)) tree.files.push(path);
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

/** With the commit, this tells what the tracked files are, and takes only the changed ones to compute. */
function digestOfChanges(
  { store: { files }, checkInterrupt }: FetchContext,
  root: Bytes,
  changes: readonly Bytes[],
): string {
  const described = changes.map((line) => {
    const path = `${root}/${line.slice(3)}`;
    const isThere = line[1] !== "D" && files.stat(path);
    return `${line}\0${isThere ? hashNar(files, path, undefined, checkInterrupt).hash.hex : ""}\0`;
  });
  return hexDigest("sha256", described.join(""));
}

/** The hash from the cache, if the checkout was in the same state when that was written. */
function rememberedHash(
  context: FetchContext,
  root: Bytes,
  key: RecordKey,
  changes: Bytes[],
  compute: () => Hash,
): Hash {
  const state = digestOfChanges(context, root, changes);
  const known = context.cache.read<{ state: string; hash: Hash }>(key)?.value;
  if (known?.state === state) return known.hash;
  const hash = compute();
  // A file that was saved meanwhile would leave this state with the hash of another.
  const isSettled = (): boolean =>
    state === digestOfChanges(context, root, changesIn(new GitRepository(context, toText(root))));
  if (!context.offline && isSettled()) context.cache.write(key, { state, hash });
  return hash;
}

/** The tracked files of a checkout as they are now, committed or not. They stay where they are. */
export function fetchWorkTree(context: FetchContext, root: Bytes, input: Input): Source {
  const { config } = context;
  const repository = new GitRepository(context, toText(root));
  const { files, changes } = readWorkTree(context, root, input);
  const dirty = changes.length > 0;
  if (dirty && !isEnabled(config, "allow-dirty", true)) throw new FirnError(`Git tree '${root}' is dirty`);
  if (dirty && isEnabled(config, "warn-dirty", true)) context.warn(`Git tree '${root}' is dirty`);

  const only = withParents(files);
  if (isSet(input, "exportIgnore")) removeExportIgnored(repository, only, files);
  const view = gitView(context.store.files, root, only);
  const head = repository.commitOf("HEAD");
  const lastModified = head ? repository.commitTime(head) : 0;
  const rev = head ?? NULL_REV;

  const compute = (): Hash => hashTracked(context, root, only);
  const key = ["git-checkout", root, rev, dirty, isSet(input, "exportIgnore")];
  const isWorthCaching = files.length - changes.length >= MANY_FILES && !isSet(input, "submodules");
  const hash = isWorthCaching ? rememberedHash(context, root, key, changes, compute) : compute();
  if (dirty) {
    const marks: Input = head ? { dirtyRev: `${head}-dirty`, dirtyShortRev: `${head.slice(0, 7)}-dirty` } : {};
    return { root, view, hash, locked: { ...input, ...marks, lastModified } };
  }
  const countRevisions = (): number => (head ? repository.countRevisions(head, root) : 0);
  return { root, view, hash, locked: { ...input, rev, lastModified }, countRevisions };
}
