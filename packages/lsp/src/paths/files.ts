import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import { diskFiles, statIfReadable } from "@firn/evaluator/internal/system/file-system";
import { baseName, canonicalPath, childPath, parentPath } from "@firn/evaluator/internal/system/paths";

export type Entry = "file" | "folder";

/** Not every client reports that a file was deleted. */
export const TRUST_MS = 15_000;
/** Paths with fewer names among them are looked for again in a millisecond or two. */
export const MANY_NAMES = 200;

/** The files that path literals point to, as the user sees them: links are followed, and unsaved buffers exist. */
export class Files {
  /** Relative paths that were found on disk, as they are written, by the folder that they start from. */
  private readonly seen = new Map<Bytes, Set<Bytes>>();
  /** The results of `recentFileFor` that were found on disk. */
  private readonly opened = new Map<Bytes, Bytes>();
  /** The parts of all those paths. Unlike the paths, they are the same behind most links. */
  private readonly names = new Set<Bytes>();
  private seenSince = 0;

  constructor(private readonly buffers: ReadonlyMap<Bytes, unknown> = new Map()) {}

  entryAt(path: Bytes): Entry | undefined {
    const stats = statIfReadable(path);
    if (stats) return stats.isDirectory() ? "folder" : "file";
    return this.buffers.has(path) ? "file" : undefined;
  }

  /** Remembers what it found for a while: a file may hold thousands of paths, and is checked at each keystroke. */
  existenceIn(folder: Bytes): (written: Bytes) => boolean {
    this.forgetIfOld();
    const seen = cachedIn(this.seen, folder, () => new Set<Bytes>());
    return (written) => {
      if (seen.has(written)) return true;
      const path = canonicalPath(written, folder);
      if (!statIfReadable(path)) return this.buffers.has(path);
      seen.add(written);
      this.addNames(path);
      return true;
    };
  }

  /** A save, or a build nearby, takes away nothing that was found. */
  changed(paths: readonly Bytes[]): void {
    const mayBeGone = (path: Bytes): boolean => this.names.has(baseName(path)) && !statIfReadable(path)?.isFile();
    if (this.names.size < MANY_NAMES || paths.some(mayBeGone)) this.forget();
  }

  private addNames(path: Bytes): void {
    for (const name of path.split("/")) this.names.add(name);
  }

  private forget(): void {
    this.names.clear();
    this.seen.clear();
    this.opened.clear();
    this.seenSince = Date.now();
  }

  private forgetIfOld(): void {
    if (Date.now() - this.seenSince > TRUST_MS) this.forget();
  }

  /** Empty where the folder is missing or unreadable. */
  list(folder: Bytes): Map<Bytes, Entry> {
    const entries = new Map<Bytes, Entry>();
    for (const [name, type] of listIfReadable(folder)) {
      const plain = type === "directory" ? "folder" : "file";
      entries.set(name, type === "symlink" ? (this.entryAt(childPath(folder, name)) ?? "file") : plain);
    }
    for (const path of this.buffers.keys()) if (parentPath(path) === folder) entries.set(baseName(path), "file");
    return entries;
  }

  /** What to open for a path: a folder stands for its `default.nix`, or else its `flake.nix`. */
  fileFor(path: Bytes): Bytes | undefined {
    const candidates =
      this.entryAt(path) === "folder" ? ["default.nix", "flake.nix"].map((name) => childPath(path, name)) : [path];
    return candidates.find((candidate) => this.entryAt(candidate) === "file");
  }

  /** The same, but it may be as old as an answer of `existenceIn`. */
  recentFileFor(path: Bytes): Bytes | undefined {
    this.forgetIfOld();
    const known = this.opened.get(path);
    if (known !== undefined) return known;
    const file = this.fileFor(path);
    // A new `default.nix` would take the place of a `flake.nix`.
    if (file === undefined || this.buffers.has(file) || baseName(file) === "flake.nix") return file;
    this.opened.set(path, file);
    this.addNames(file);
    return file;
  }
}

export function listIfReadable(folder: Bytes): ReturnType<typeof diskFiles.readDirectory> {
  try {
    return diskFiles.readDirectory(folder);
  } catch {
    return new Map();
  }
}
