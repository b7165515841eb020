import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import {
  diskFilesWithoutStreams as disk,
  type FileInfo,
  type FileSystem,
  statIfReadable,
} from "@firn/evaluator/internal/system/file-system";

/** The disk, with the editor's buffers over it. */
export class EditorFiles implements FileSystem {
  private readonly buffers = new Map<Bytes, { readonly text: string; readonly stamp: string }>();
  private edits = 0;

  /** Without a text, the buffer is closed. */
  update(path: Bytes, text: string | undefined): void {
    if (text === undefined) this.buffers.delete(path);
    else this.buffers.set(path, { text, stamp: `edit ${++this.edits}` });
  }

  isOpen(path: Bytes): boolean {
    return this.buffers.has(path);
  }

  isSaved(path: Bytes): boolean {
    const text = this.buffers.get(path)?.text;
    if (text === undefined) return true;
    const stats = statIfReadable(path);
    return !!stats?.isFile() && stats.size === Buffer.byteLength(text) && disk.readFile(path).toString() === text;
  }

  /** Cheap to take, and different whenever what is at the path may be. */
  stampOf(path: Bytes): string {
    const buffer = this.buffers.get(path);
    if (buffer) return buffer.stamp;
    const stats = statIfReadable(path);
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "missing";
  }

  stat(path: Bytes): FileInfo | undefined {
    const [info, text] = [disk.stat(path), this.buffers.get(path)?.text];
    if (text === undefined || (info && info.type !== "regular")) return info;
    return { type: "regular", executable: info?.executable ?? false, size: Buffer.byteLength(text) };
  }

  readFile(path: Bytes): Buffer {
    const text = this.buffers.get(path)?.text;
    return text === undefined ? disk.readFile(path) : Buffer.from(text);
  }

  readDirectory(path: Bytes): ReturnType<FileSystem["readDirectory"]> {
    return disk.readDirectory(path);
  }

  readLink(path: Bytes): Bytes {
    return disk.readLink(path);
  }
}
