import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import type { FileSystem } from "@firn/evaluator/internal/system/file-system";
import { childPath } from "@firn/evaluator/internal/system/paths";
import type { Changes } from "../protocol.ts";
import { attempt } from "../scope/values.ts";

/** Nobody reports changes above the workspace. */
const TRUST_MS = 1000;

/** Which of the files that mark a project exist. Each document looks for the same few in every folder above it. */
export class Landmarks {
  /** By folder and then by name, since joining the two and hashing that would take most of the time. */
  private readonly found = new Map<Bytes, Map<Bytes, boolean>>();
  private foundSince = 0;

  constructor(private readonly files: FileSystem) {}

  has(folder: Bytes, name: Bytes): boolean {
    const inFolder = cachedIn(this.found, folder, () => new Map<Bytes, boolean>());
    return cachedIn(inFolder, name, () => attempt(() => this.files.stat(childPath(folder, name))) !== undefined);
  }

  update({ buffers, paths }: Changes): void {
    const now = performance.now();
    if (buffers.length + paths.length === 0 && now - this.foundSince < TRUST_MS) return;
    this.found.clear();
    this.foundSince = now;
  }
}
