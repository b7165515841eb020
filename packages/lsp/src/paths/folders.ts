import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { parentPath } from "@firn/evaluator/internal/system/paths";

/** `folders` must hold the parent of each of its members, as it does when only this fills it. */
export function addFoldersAbove(path: Bytes, folders: Set<Bytes>): void {
  for (let at = parentPath(path); !folders.has(at); at = parentPath(at)) folders.add(at);
}
