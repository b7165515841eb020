import type { Hash } from "../store/hash.ts";
import { type Bytes, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { isEnabled } from "../system/settings.ts";
import type { FetchContext, Source } from "./context.ts";
import { GitRepository, SUBMODULE_MODE, splitAtNul } from "./git-repository.ts";
import { type Input, isSet, NULL_REV } from "./input.ts";
import { gitView, hashTracked, withParents } from "./tracked-files.ts";

/** Fewer files are hashed faster than it is worth remembering. */
const MANY_FILES = 2000;

interface WorkTree {
  files: Bytes[];
  dirty: boolean;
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
  const deleted = new Set(changes.filter((line) => line[1] === "D").map((line) => line.slice(3)));
  const tree: WorkTree = { files: [], dirty: changes.length > 0 };
  for (const line of splitAtNul(repository.run(["ls-files", "--stage", "-z"]))) {
    const path = line.slice(line.indexOf("\t") + 1);
    if (!line.startsWith(SUBMODULE_MODE)) {
      if (!deleted.has(path)) tree.files.push(path);
    } else if (isSet(input, "submodules")) {
      tree.files.push(path);
      if (!context.store.files.stat(`${root}/${path}/.git`)) continue;
      const inner = readWorkTree(context, `${root}/${path}`, input);
      for (const file of inner.files) tree.files.push(`${path}/${file}`);
      tree.dirty ||= inner.dirty;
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

/** The tracked files of a checkout as they are now, committed or not. They stay where they are. */
export function fetchWorkTree(context: FetchContext, root: Bytes, input: Input): Source {
  const { cache, config } = context;
  const repository = new GitRepository(context, toText(root));
  const { files, dirty } = readWorkTree(context, root, input);
  const only = withParents(files);
  if (isSet(input, "exportIgnore")) removeExportIgnored(repository, only, files);
  const view = gitView(context.store.files, root, only);
  const head = repository.commitOf("HEAD");
  const lastModified = head ? repository.commitTime(head) : 0;

  if (dirty) {
    if (!isEnabled(config, "allow-dirty", true)) throw new FirnError(`Git tree '${root}' is dirty`);
    if (isEnabled(config, "warn-dirty", true)) context.warn(`Git tree '${root}' is dirty`);
    const marks: Input = head ? { dirtyRev: `${head}-dirty`, dirtyShortRev: `${head.slice(0, 7)}-dirty` } : {};
    return { root, view, hash: hashTracked(context, root, only), locked: { ...input, ...marks, lastModified } };
  }

  const rev = head ?? NULL_REV;
  const key = ["git-work-tree", root, rev, isSet(input, "exportIgnore")];
  const worthCaching = files.length >= MANY_FILES && !isSet(input, "submodules");
  const known = worthCaching ? cache.read<Hash>(key)?.value : undefined;
  const hash = known ?? hashTracked(context, root, only);
  if (worthCaching && !known && !context.offline) cache.write(key, hash);
  const countRevisions = (): number => (head ? repository.countRevisions(head, root) : 0);
  return { root, view, hash, locked: { ...input, rev, lastModified }, countRevisions };
}
