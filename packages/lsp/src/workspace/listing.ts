import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { statIfReadable } from "@firn/evaluator/internal/system/file-system";
import { addFoldersAbove, parentPath } from "@firn/evaluator/internal/system/paths";
import { walkNixFiles } from "./nix-files.ts";
import { Turn } from "./turn.ts";

/** Each file's stamp, which changes when the file does. */
export type Stamps = ReadonlyMap<Bytes, string>;

function isInAny(path: Bytes, places: ReadonlySet<Bytes>): boolean {
  return places.has(path) || (path !== "/" && isInAny(parentPath(path), places));
}

/** The Nix files at or under some paths. The walk stops when its request is cancelled, and the next goes on with it. */
export class Listing {
  /** When the walk ended or stopped. */
  walkedAt = Date.now();
  isWalked = false;
  private readonly stamps = new Map<Bytes, string>();
  private changed = new Set<Bytes>();
  private work: Iterator<unknown> = this.walk();

  constructor(private readonly tops: readonly Bytes[]) {}

  get size(): number {
    return this.stamps.size;
  }

  get changeCount(): number {
    return this.changed.size;
  }

  /** Takes note of files or folders that were made, changed or removed. */
  report(paths: readonly Bytes[]): void {
    for (const path of paths) this.changed.add(path);
  }

  async complete(signal: AbortSignal): Promise<Stamps> {
    const turn = new Turn(signal);
    while (!this.work.next().done) if (turn.isOver()) await turn.pass();
    if (this.changed.size > 0) [this.work, this.changed] = [this.update(this.changed), new Set()];
    while (!this.work.next().done) if (turn.isOver()) await turn.pass();
    return this.stamps;
  }

  private *walk(): Generator<void> {
    for (const _ of this.stampFiles()) {
      this.walkedAt = Date.now();
      yield;
    }
    this.isWalked = true;
  }

  private *update(changed: ReadonlySet<Bytes>): Generator<void> {
    const [above, found] = [new Set<Bytes>(), new Set<Bytes | undefined>()];
    for (const path of changed) addFoldersAbove(path, above);
    for (const path of this.stampFiles((entry) => above.has(entry) || isInAny(entry, changed))) {
      found.add(path);
      yield;
    }
    for (const path of this.stamps.keys()) if (isInAny(path, changed) && !found.has(path)) this.stamps.delete(path);
  }

  private *stampFiles(isWanted?: (path: Bytes) => boolean): Generator<Bytes | undefined> {
    for (const top of this.tops) {
      for (const path of top.endsWith(".nix") && statIfReadable(top)?.isFile() ? [top] : walkNixFiles(top, isWanted)) {
        const stats = path === undefined ? undefined : statIfReadable(path);
        if (path !== undefined) this.stamps.set(path, `${stats?.ctimeMs} ${stats?.size}`);
        yield path;
      }
    }
  }
}
