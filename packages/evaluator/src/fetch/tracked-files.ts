import type { Hash } from "../store/hash.ts";
import { hashNar } from "../store/nar.ts";
import type { Bytes } from "../system/bytes.ts";
import { type FileSystem, HiddenPath } from "../system/file-system.ts";
import { addFoldersAbove } from "../system/paths.ts";
import type { FetchContext } from "./context.ts";

/** The files, given relative to their root, and the folders that lead to them, as `/a` and `/a/b`. */
export function withParents(files: Iterable<Bytes>): Set<Bytes> {
  const paths = new Set<Bytes>();
  for (const file of files) {
    const path = `/${file}`;
    addFoldersAbove(path, paths.add(path));
  }
  paths.delete("/");
  return paths;
}

/** The hash of the part of a folder that `only` names. */
export function hashTracked(context: FetchContext, root: Bytes, only: ReadonlySet<Bytes>): Hash {
  return hashNar(context.store.files, root, (path) => only.has(path.slice(root.length)), context.checkInterrupt).hash;
}

/** Shows only a checkout's tracked files. Reading another says how to add it, the commonest surprise with flakes. */
export function gitView(files: FileSystem, root: Bytes, tracked: ReadonlySet<Bytes>): FileSystem {
  const isShown = (path: Bytes): boolean => path === root || tracked.has(path.slice(root.length));

  function shown(path: Bytes): Bytes {
    if (isShown(path)) return path;
    const name = path.slice(root.length + 1);
    if (!files.stat(path)) throw new HiddenPath(`Path '${name}' does not exist in Git repository "${root}".`);
    throw new HiddenPath(
      `Path '${name}' in the repository "${root}" is not tracked by Git.\n\n` +
        `To make it visible to Nix, run:\n\ngit -C "${root}" add -N "${name}"`,
    );
  }

  return {
    stat: (path) => (isShown(path) ? files.stat(path) : undefined),
    readFile: (path) => files.readFile(shown(path)),
    readLink: (path) => files.readLink(shown(path)),
    readDirectory: (path) =>
      new Map([...files.readDirectory(shown(path))].filter(([name]) => isShown(`${path}/${name}`))),
  };
}
