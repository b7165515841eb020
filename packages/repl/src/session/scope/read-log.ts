import { createHash } from "node:crypto";
import { changeablePlaces } from "@firn/evaluator/internal/store/changeable";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { type FileSystem, statIfReadable } from "@firn/evaluator/internal/system/file-system";

interface Observation {
  readonly seen: string;
  /** Looks again, and gives what `seen` would be now. */
  repeat(): string;
  /** While this stamp of the file holds, there is no need to look. */
  settled?: { readonly path: Bytes; stamp: string | undefined };
}

/** A file changed this recently could change again without its times showing it. */
const CLOCK_GRAIN_MS = 2000;
const FAILED = "\0failed";

function stampOf(path: Bytes, grainMs = CLOCK_GRAIN_MS): string | undefined {
  const stats = statIfReadable(path);
  if (!stats || Date.now() - stats.ctimeMs < grainMs) return undefined;
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

function orFailed(look: () => string): string {
  try {
    return look();
  } catch (error) {
    if (error instanceof FirnError) return FAILED;
    throw error;
  }
}

function holds({ seen, repeat, settled }: Observation): boolean {
  const stamp = settled && stampOf(settled.path);
  if (stamp !== undefined && stamp === settled?.stamp) return true;
  if (orFailed(repeat) !== seen) return false;
  if (settled) settled.stamp = stamp;
  return true;
}

/** What an evaluation has learnt from the outside, so far: values are lazy, so it grows for as long as they live. */
export class ReadLog {
  private readonly observations = new Map<string, Observation>();
  /** Two reads of one file differed, so no state of the disk explains all the values. */
  private torn = false;

  isCurrent(): boolean {
    if (this.torn) return false;
    for (const observation of this.observations.values()) if (!holds(observation)) return false;
    return true;
  }

  /** Records something that is not read through a file system, such as a git tree. */
  note(key: string, observation: Observation): void {
    const earlier = this.observations.get(key);
    if (earlier) this.torn ||= earlier.seen !== observation.seen;
    else this.observations.set(key, observation);
  }

  /** The same files, with every read recorded that could give something else later. */
  recording(files: FileSystem, storeDir: Bytes): FileSystem {
    const changeable = changeablePlaces(files, storeDir);
    const recorded =
      <Result>(kind: string, read: (path: Bytes) => Result, digest: (result: Result) => string, stamps = false) =>
      (path: Bytes): Result => {
        const onDisk = changeable(path);
        if (onDisk === undefined) return read(path);
        const settled = stamps ? { path: onDisk, stamp: stampOf(onDisk) } : undefined;
        let seen = FAILED;
        try {
          const result = read(path);
          seen = digest(result);
          return result;
        } finally {
          this.note(`${kind} ${path}`, { seen, settled, repeat: () => digest(read(path)) });
        }
      };
    return {
      // Asked for a large file that is then streamed, so only its stamp is known.
      diskPath: (path) => {
        const onDisk = changeable(path);
        const repeat = (): string => String(onDisk && stampOf(onDisk, -Infinity));
        if (onDisk) this.note(`stamp ${path}`, { seen: repeat(), repeat });
        return files.diskPath?.(path);
      },
      stat: recorded(
        "stat",
        (path) => files.stat(path),
        (info) => `${info?.type} ${info?.executable}`,
      ),
      readFile: recorded(
        "file",
        (path) => files.readFile(path),
        (data) => createHash("sha1").update(data).digest("hex"),
        true,
      ),
      readDirectory: recorded(
        "folder",
        (path) => files.readDirectory(path),
        (entries) => [...entries].sort().join("/"),
        true,
      ),
      readLink: recorded("link", (path) => files.readLink(path), String),
    };
  }
}
