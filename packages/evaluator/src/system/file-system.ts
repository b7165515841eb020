import fs from "node:fs";
import { type Bytes, toSystemPath } from "./bytes.ts";
import { FirnError, systemErrorCode } from "./errors.ts";
import { childPath, parentPath } from "./paths.ts";
import { failureWhile } from "./system-reason.ts";

export type FileType = "regular" | "directory" | "symlink" | "unknown";

export interface FileInfo {
  readonly type: FileType;
  readonly executable: boolean;
  readonly size: number;
}

/** Files as evaluation sees them. Paths are canonical bytes, and failures are `FirnError`s in Nix's words. */
export interface FileSystem {
  /** Does not follow a final link. Undefined when nothing is there. */
  stat(path: Bytes): FileInfo | undefined;
  readFile(path: Bytes): Buffer;
  readDirectory(path: Bytes): Map<Bytes, FileType>;
  readLink(path: Bytes): Bytes;
  /** Where a large file can be read from disk in pieces. Without a place, it is read whole. */
  diskPath?(path: Bytes): Bytes | undefined;
}

export function missingPath(path: Bytes): FirnError {
  return new FirnError(`path '${path}' does not exist`);
}

/** A file that a view leaves out on purpose, such as one that Git does not track. */
export class HiddenPath extends FirnError {}

/** The error for a path at which `stat` found nothing. A view says why only when the path is read. */
export function whyMissing(files: FileSystem, path: Bytes): FirnError {
  try {
    files.readLink(path);
  } catch (error) {
    if (error instanceof HiddenPath) return error;
  }
  return missingPath(path);
}

function typeOf(entry: fs.Stats | fs.Dirent): FileType {
  if (entry.isFile()) return "regular";
  if (entry.isDirectory()) return "directory";
  return entry.isSymbolicLink() ? "symlink" : "unknown";
}

function failure(doing: string, path: Bytes, error: unknown): FirnError {
  const code = systemErrorCode(error);
  if (code === "ENOENT" || code === "ENOTDIR") return missingPath(path);
  return new FirnError(failureWhile(`${doing} '${path}'`, error));
}

/** About a pipe or a device. What has been read of one is gone, so it must not be tried again. */
export class StreamError extends FirnError {}

/** No string is longer. */
const LONGEST_STREAM_MIB = 512;
const STREAM_PIECE_SIZE = 1 << 16;

/** A pipe, a device or a file of `/proc` tells no size, and may never end. */
function readStream(descriptor: number, path: Bytes): Buffer {
  const piece = Buffer.allocUnsafe(STREAM_PIECE_SIZE);
  const pieces: Buffer[] = [];
  for (let size = 0; size <= LONGEST_STREAM_MIB * 2 ** 20; ) {
    const count = fs.readSync(descriptor, piece);
    if (count === 0) return Buffer.concat(pieces, size);
    pieces.push(Buffer.from(piece.subarray(0, count)));
    size += count;
  }
  throw new StreamError(`file '${path}' does not end within ${LONGEST_STREAM_MIB} MiB`);
}

function readWhole(path: Bytes): Buffer {
  const descriptor = fs.openSync(toSystemPath(path), "r");
  try {
    const stats = fs.fstatSync(descriptor);
    return stats.isFile() && stats.size > 0 ? fs.readFileSync(descriptor) : readStream(descriptor, path);
  } finally {
    fs.closeSync(descriptor);
  }
}

export const diskFiles: FileSystem = {
  stat(path) {
    try {
      const stats = fs.lstatSync(toSystemPath(path), { throwIfNoEntry: false });
      return stats && { type: typeOf(stats), executable: (stats.mode & 0o100) !== 0, size: stats.size };
    } catch (error) {
      if (systemErrorCode(error) === "ENOTDIR") return undefined;
      throw failure("getting status of", path, error);
    }
  },
  readFile(path) {
    try {
      return readWhole(path);
    } catch (error) {
      if (error instanceof StreamError) throw error;
      if (systemErrorCode(error) === "EISDIR") throw new FirnError(`'${path}' is not a regular file`);
      throw failure("opening file", path, error);
    }
  },
  readDirectory(path) {
    try {
      const entries = fs.readdirSync(toSystemPath(path), { withFileTypes: true, encoding: "latin1" });
      return new Map(entries.map((entry) => [entry.name, typeOf(entry)]));
    } catch (error) {
      const isFile = systemErrorCode(error) === "ENOTDIR" && diskFiles.stat(path);
      if (isFile) throw new FirnError(`'${path}' is not a directory`);
      throw failure("opening directory", path, error);
    }
  },
  readLink(path) {
    try {
      return fs.readlinkSync(toSystemPath(path), "latin1");
    } catch (error) {
      throw failure("reading symbolic link", path, error);
    }
  },
  diskPath: (path) => path,
};

/** Follows links. */
export function statIfReadable(path: Bytes): fs.Stats | undefined {
  try {
    return fs.statSync(toSystemPath(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function isStream(path: Bytes): boolean {
  const stats = statIfReadable(path);
  if (!stats || stats.isFile() || stats.isDirectory()) return false;
  return !(stats.isCharacterDevice() && stats.rdev === statIfReadable("/dev/null")?.rdev);
}

/**
 * The disk, for a program that must stay alive. A pipe or a device could block its thread for good, where no interrupt
 * reaches it, and `/dev/stdin` is the keyboard or the connection to the editor.
 */
export const diskFilesWithoutStreams: FileSystem = {
  ...diskFiles,
  readFile(path) {
    if (isStream(path)) throw new StreamError(`'${path}' is not a regular file, but a pipe or a device`);
    return diskFiles.readFile(path);
  },
};

/** A larger file is read in pieces of this size. */
export const PIECE_SIZE: number = 1 << 22;

/** The first `size` bytes of a file. */
export function* diskPieces(path: Bytes, size: number): Generator<Buffer> {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(toSystemPath(path), "r");
    for (let left = size; left > 0; ) {
      const piece = Buffer.allocUnsafe(Math.min(left, PIECE_SIZE));
      const count = fs.readSync(descriptor, piece);
      if (count === 0) throw new FirnError(`file '${path}' shrank while it was read`);
      left -= count;
      yield piece.subarray(0, count);
    }
  } catch (error) {
    throw error instanceof FirnError ? error : failure(descriptor ? "reading file" : "opening file", path, error);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

const MAX_LINKS = 1024;

/**
 * Follows every link in a canonical path, or with `keepLast` all but a final one. Missing parts stay as they are.
 * `folders` collects those that are no links, which are not looked at again.
 */
export function resolveLinks(files: FileSystem, path: Bytes, keepLast = false, folders?: Set<Bytes>): Bytes {
  let pending = `${path}/`;
  let resolved = "/";
  let links = 0;
  while (pending !== "") {
    const part = pending.slice(0, pending.indexOf("/"));
    pending = pending.slice(part.length + 1);
    if (part === "" || part === ".") continue;
    const next = part === ".." ? parentPath(resolved) : childPath(resolved, part);
    const type = (keepLast && pending === "") || folders?.has(next) ? undefined : files.stat(next)?.type;
    if (type === "directory") folders?.add(next);
    if (type !== "symlink") {
      resolved = next;
      continue;
    }
    if (++links > MAX_LINKS) throw new FirnError(`infinite symlink recursion in path '${path}'`);
    const target = files.readLink(next);
    if (target.startsWith("/")) resolved = "/";
    pending = `${target}/${pending}`;
  }
  return resolved;
}
