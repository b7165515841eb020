import { type Bytes, toBuffer } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { diskFiles, type FileInfo, type FileSystem, missingPath } from "../system/file-system.ts";
import { childPath, parentPath } from "../system/paths.ts";
import { closureOf } from "./closure.ts";
import { contentChunks } from "./nar.ts";
import { type ContentAddress, enclosingStorePath, type StorePath } from "./store-path.ts";

/** A file, link or tree that stays where it is on disk until a build needs it. */
export interface DiskContents {
  readonly root: Bytes;
  /** With a filter: everything that passed it, as `/a` and `/a/b`. */
  readonly only?: ReadonlySet<Bytes>;
  /** The disk with some files hidden, to read through. A plan has `only` in its place. */
  readonly view?: FileSystem;
}

/** A store object that evaluation has added, in memory only. */
export interface AddedObject {
  readonly path: StorePath;
  /** Sorted. */
  readonly references: readonly StorePath[];
  /** Absent for the results of `toFile` and for `.drv` files, which are addressed as text. */
  readonly address?: ContentAddress;
  readonly contents: Bytes | DiskContents;
}

/** A file held in memory, or the path at which to look further. Undefined where a filter left nothing. */
type Location = { readonly text: Bytes } | Bytes | undefined;

/** Shows added objects at their store paths, over the files of `base`. */
export class AddedFiles implements FileSystem {
  constructor(
    private readonly storeDir: Bytes,
    private readonly base: FileSystem,
    private readonly find: (path: StorePath) => AddedObject | undefined,
    /** Where `base` holds a store path that was not added, if not at the path itself. */
    private readonly relocate: (path: StorePath) => Bytes | undefined = () => undefined,
  ) {}

  locate(path: Bytes): Location {
    const storePath = enclosingStorePath(this.storeDir, path);
    if (storePath === undefined) return path;
    const inner = path.slice(storePath.length);
    const contents = this.find(storePath)?.contents;
    if (contents === undefined) return (this.relocate(storePath) ?? storePath) + inner;
    if (typeof contents === "string") return inner === "" ? { text: contents } : undefined;
    return inner === "" || !contents.only || contents.only.has(inner) ? contents.root + inner : undefined;
  }

  /** Whether some of what lies on disk below this path is hidden. */
  isFiltered(path: Bytes): boolean {
    const contents = this.objectAt(path)?.contents;
    return typeof contents === "object" && (contents.only ?? contents.view) !== undefined;
  }

  diskPath(path: Bytes): Bytes | undefined {
    const location = this.locate(path);
    return typeof location === "string" ? location : undefined;
  }

  stat(path: Bytes): FileInfo | undefined {
    const location = this.locate(path);
    if (location === undefined) return undefined;
    if (typeof location !== "string") return { type: "regular", executable: false, size: location.text.length };
    const info = this.viewAt(path).stat(location);
    // The store exists even on a machine without Nix.
    if (!info && path === this.storeDir) return { type: "directory", executable: false, size: 0 };
    const isFlat = info?.executable && this.objectAt(path)?.address?.method === "flat";
    return isFlat ? { ...info, executable: false } : info;
  }

  readFile(path: Bytes): Buffer {
    const location = this.locate(path);
    if (typeof location === "object") return toBuffer(location.text);
    return this.onDisk(path, "a regular file", (real) => this.viewAt(path).readFile(real));
  }

  readDirectory(path: Bytes): ReturnType<FileSystem["readDirectory"]> {
    const entries = this.onDisk(path, "a directory", (real) => this.viewAt(path).readDirectory(real));
    if (!this.isFiltered(path)) return entries;
    return new Map([...entries].filter(([name]) => this.locate(childPath(path, name)) !== undefined));
  }

  readLink(path: Bytes): Bytes {
    return this.onDisk(path, "a symlink", (real) => this.viewAt(path).readLink(real));
  }

  private objectAt(path: Bytes): AddedObject | undefined {
    const storePath = enclosingStorePath(this.storeDir, path);
    return storePath === undefined ? undefined : this.find(storePath);
  }

  private viewAt(path: Bytes): FileSystem {
    const contents = this.objectAt(path)?.contents;
    return (typeof contents === "object" && contents.view) || this.base;
  }

  private onDisk<Result>(path: Bytes, wanted: string, read: (real: Bytes) => Result): Result {
    const real = this.locate(path);
    if (real === undefined) throw missingPath(path);
    if (typeof real !== "string") throw new FirnError(`'${path}' is not ${wanted}`);
    try {
      return read(real);
    } catch (error) {
      if (error instanceof FirnError) error.message = error.message.replace(`'${real}'`, () => `'${path}'`);
      throw error;
    }
  }
}

/** The object as plain data, which another thread can read from disk. */
export function withoutView(object: AddedObject): AddedObject {
  const { contents } = object;
  if (typeof contents === "string" || !contents.view) return object;
  const { root, view } = contents;
  const childrenOf = (inner: Bytes): Bytes[] =>
    view.stat(root + inner)?.type === "directory"
      ? [...view.readDirectory(root + inner).keys()].map((name) => `${inner}/${name}`)
      : [];
  return { ...object, contents: { root, only: new Set(closureOf([""], childrenOf)) } };
}

/** The object alone, at its store path. */
export function filesOf(object: AddedObject): AddedFiles {
  const find = (path: StorePath): AddedObject | undefined => (path === object.path ? object : undefined);
  return new AddedFiles(parentPath(object.path), diskFiles, find);
}

/** What the object's path was computed from. */
export function addressedChunks(object: AddedObject): Iterable<Buffer> {
  const files = filesOf(object);
  if (!files.stat(object.path)) throw changedSinceEvaluation(object);
  return contentChunks(files, object.path, object.address?.method ?? "flat");
}

export function changedSinceEvaluation({ contents, path }: AddedObject): FirnError {
  const source = typeof contents === "string" ? path : contents.root;
  return new FirnError(`'${source}' has changed since it was evaluated; evaluate it again (in the REPL, with :r)`);
}
