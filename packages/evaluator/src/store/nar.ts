import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { diskPieces, type FileInfo, type FileSystem, PIECE_SIZE, whyMissing } from "../system/file-system.ts";
import { childPath } from "../system/paths.ts";
import { type ChunkWatcher, type Hash, type HashAlgorithm, hashChunks } from "./hash.ts";
import type { HashMethod } from "./store-path.ts";
import { paddingOf, wireNumber, wireStrings } from "./wire.ts";

/** Asked about everything below the root, parents first, in order of name. */
export type PathFilter = (path: Bytes, info: FileInfo) => boolean;

export const NAR_MAGIC = "nix-archive-1";

const REGULAR = wireStrings("(", "type", "regular", "contents");
const EXECUTABLE = wireStrings("(", "type", "regular", "executable", "", "contents");
const SYMLINK = wireStrings("(", "type", "symlink", "target");
const DIRECTORY = wireStrings("(", "type", "directory");
const ENTRY = wireStrings("entry", "(", "name");
const NODE = wireStrings("node");
const CLOSE = wireStrings(")");

function existing(files: FileSystem, path: Bytes): FileInfo {
  const info = files.stat(path);
  if (!info) throw whyMissing(files, path);
  return info;
}

function contentsOf(files: FileSystem, path: Bytes, size: number): { size: number; pieces: Iterable<Buffer> } {
  const onDisk = size > PIECE_SIZE ? files.diskPath?.(path) : undefined;
  if (onDisk) return { size, pieces: diskPieces(onDisk, size) };
  const whole = files.readFile(path);
  return { size: whole.length, pieces: [whole] };
}

/** The Nix archive of a file, link or tree. */
export function* narChunks(files: FileSystem, root: Bytes, filter?: PathFilter): Generator<Buffer> {
  let pending = wireStrings(NAR_MAGIC);

  function* node(path: Bytes, info: FileInfo): Generator<Buffer> {
    if (info.type === "regular") {
      const { size, pieces } = contentsOf(files, path, info.size);
      yield Buffer.from(pending + (info.executable ? EXECUTABLE : REGULAR) + wireNumber(size), "latin1");
      yield* pieces;
      pending = "\0".repeat(paddingOf(size));
    } else if (info.type === "symlink") {
      pending += SYMLINK + wireStrings(files.readLink(path));
    } else if (info.type === "directory") {
      pending += DIRECTORY;
      for (const name of [...files.readDirectory(path).keys()].sort()) {
        const child = childPath(path, name);
        const childInfo = existing(files, child);
        if (filter && !filter(child, childInfo)) continue;
        pending += ENTRY + wireStrings(name) + NODE;
        yield* node(child, childInfo);
        pending += CLOSE;
      }
    } else {
      throw new FirnError(`file '${path}' has an unsupported type`);
    }
    pending += CLOSE;
  }

  yield* node(root, existing(files, root));
  yield Buffer.from(pending, "latin1");
}

/** What a content address of this method hashes. */
export function contentChunks(
  files: FileSystem,
  path: Bytes,
  method: HashMethod,
  filter?: PathFilter,
): Iterable<Buffer> {
  return method === "nar" ? narChunks(files, path, filter) : contentsOf(files, path, existing(files, path).size).pieces;
}

export function hashFile(files: FileSystem, path: Bytes, algorithm: HashAlgorithm, onChunk?: ChunkWatcher): Hash {
  return hashChunks(algorithm, contentChunks(files, path, "flat"), onChunk);
}

/** The SHA-256 and the length of a path's archive. */
export function hashNar(
  files: FileSystem,
  path: Bytes,
  filter?: PathFilter,
  onChunk?: ChunkWatcher,
): { hash: Hash; size: number } {
  let size = 0;
  const hash = hashChunks("sha256", narChunks(files, path, filter), (chunk) => {
    onChunk?.(chunk);
    size += chunk.length;
  });
  return { hash, size };
}
