import { decodeSourceFile } from "@firn/evaluator/internal/syntax/encoding";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { diskFilesWithoutStreams } from "@firn/evaluator/internal/system/file-system";
import { childPath } from "@firn/evaluator/internal/system/paths";
import { Document } from "../documents/document.ts";
import { listIfReadable } from "../paths/files.ts";

const NOT_SOURCES = new Set([".git", ".hg", ".jj", ".direnv", ".devenv", "node_modules"]);

/**
 * In order of name, with `undefined` at each folder, so that a caller can pause in a tree that has no Nix files.
 * Links are passed over, since a `result` link leads into the store.
 */
export function* walkNixFiles(folder: Bytes, isWanted?: (path: Bytes) => boolean): Generator<Bytes | undefined> {
  yield undefined;
  for (const [name, type] of [...listIfReadable(folder)].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const path = childPath(folder, name);
    if (isWanted && !isWanted(path)) continue;
    if (type === "directory" && !NOT_SOURCES.has(name)) yield* walkNixFiles(path, isWanted);
    else if (type === "regular" && name.endsWith(".nix")) yield path;
  }
}

export function nixFilesUnder(folder: Bytes): Bytes[] {
  return [...walkNixFiles(folder)].filter((path) => path !== undefined);
}

/** A file as an editor would show it. Throws a `FirnError` where it cannot be read. */
export function readDocument(path: Bytes): Document {
  return Document.ofFile(path, decodeSourceFile(diskFilesWithoutStreams.readFile(path)).text);
}
