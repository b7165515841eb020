import { createHash } from "node:crypto";
import { changeablePlaces } from "@firn/evaluator/internal/store/changeable";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import type { FileSystem } from "@firn/evaluator/internal/system/file-system";
import { addFoldersAbove } from "@firn/evaluator/internal/system/paths";
import { attempt } from "../scope/values.ts";
import type { EditorFiles } from "./editor-files.ts";

type Files = Required<FileSystem>;
type Read = keyof Files;

/** What a read's result is compared by. */
const DIGESTS: { [Kind in Read]: (result: ReturnType<Files[Kind]>, editor: EditorFiles) => string } = {
  stat: (info) => `${info?.type} ${info?.executable}`,
  readFile: (data) => createHash("sha1").update(data).digest("base64"),
  readDirectory: (entries) => [...entries].sort().join("/"),
  readLink: (target) => target,
  // Its bytes do not pass through here.
  diskPath: (onDisk, editor) => (onDisk === undefined ? "" : editor.stampOf(onDisk)),
};

/**
 * Looking for changes that nobody reported waits for a pause of this many times its own length. In a checkout of nixpkgs
 * it would otherwise hold up every few keys.
 */
const SWEEPS_IN_PAUSE = 20;
/** Without any pause, it takes one part in this many of the time. */
const SWEEP_SHARE = 200;

interface Seen {
  stamp: string;
  /** Undefined for a read that failed. */
  readonly digests: Map<Read, string | undefined>;
}

/** One evaluator's files. It remembers each read, to tell later whether the values still hold. */
export class Dependencies implements FileSystem {
  /** The paths that are no longer as they were read. */
  readonly changed = new Set<Bytes>();
  private readonly seen = new Map<Bytes, Seen>();
  private readonly foldersOfSeen = new Set<Bytes>();
  private readonly changeable: (path: Bytes) => Bytes | undefined;
  private updatedAt = 0;
  private sweep = { endedAt: 0, took: 0 };

  constructor(
    private readonly files: Files,
    private readonly editor: EditorFiles,
    storeDir: Bytes,
    /** Called before a file or a folder is read. */
    private readonly onRead: (path: Bytes, isNew: boolean) => void,
  ) {
    this.changeable = changeablePlaces(files, storeDir);
  }

  readonly stat = this.recorded("stat");
  readonly readFile = this.recorded("readFile");
  readonly readDirectory = this.recorded("readDirectory");
  readonly readLink = this.recorded("readLink");
  private readonly recordedDiskPath = this.recorded("diskPath");

  diskPath(path: Bytes): Bytes | undefined {
    return this.editor.isOpen(path) ? undefined : this.recordedDiskPath(path);
  }

  /** Whether the path, or any below it, was read. */
  covers(path: Bytes): boolean {
    return this.seen.has(path) || this.foldersOfSeen.has(path);
  }

  /** Looks at the given paths, and now and then, or if it must, at all others. */
  update(paths: readonly Bytes[], mustSweep: boolean): void {
    for (const path of paths) this.compare(path);
    const started = performance.now();
    const { endedAt, took } = this.sweep;
    const isDue = started - this.updatedAt >= took * SWEEPS_IN_PAUSE || started - endedAt >= took * SWEEP_SHARE;
    this.updatedAt = started;
    if (!mustSweep && !isDue) return;
    for (const [path, { stamp }] of this.seen) if (stamp !== this.editor.stampOf(path)) this.compare(path);
    const now = performance.now();
    this.sweep = { endedAt: now, took: now - started };
  }

  /** By content, since opening a file, or saving it as it was, changes nothing. */
  private compare(path: Bytes): void {
    const seen = this.seen.get(path);
    if (!seen) return;
    seen.stamp = this.editor.stampOf(path);
    for (const [kind, digest] of seen.digests) {
      if (attempt(() => this.read(kind, path)[1]) !== digest) this.changed.add(path);
    }
  }

  private read<Kind extends Read>(kind: Kind, path: Bytes): [ReturnType<Files[Kind]>, string] {
    const result = this.files[kind](path) as ReturnType<Files[Kind]>;
    return [result, DIGESTS[kind](result, this.editor)];
  }

  private recorded<Kind extends Read>(kind: Kind): (path: Bytes) => ReturnType<Files[Kind]> {
    return (path) => {
      if (kind === "readFile" || kind === "readDirectory") this.onRead(path, !this.seen.get(path)?.digests.has(kind));
      const onDisk = this.changeable(path);
      if (onDisk === path) return this.record(kind, path);
      if (onDisk !== undefined) attempt(() => this.record(kind, onDisk));
      return this.files[kind](path) as ReturnType<Files[Kind]>;
    };
  }

  private record<Kind extends Read>(kind: Kind, path: Bytes): ReturnType<Files[Kind]> {
    const seen = cachedIn(this.seen, path, () => {
      addFoldersAbove(path, this.foldersOfSeen);
      return { stamp: this.editor.stampOf(path), digests: new Map() };
    });
    let digest: string | undefined;
    try {
      const [result, digested] = this.read(kind, path);
      digest = digested;
      return result;
    } finally {
      if (!seen.digests.has(kind)) seen.digests.set(kind, digest);
      else if (seen.digests.get(kind) !== digest) this.changed.add(path);
    }
  }
}
