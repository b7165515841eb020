import { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import { createHost, type StandardHost } from "@firn/evaluator/internal/evaluation/host";
import type { Expr, ParseResult } from "@firn/evaluator/internal/syntax/ast";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { resolveLinks } from "@firn/evaluator/internal/system/file-system";
import { parentPath } from "@firn/evaluator/internal/system/paths";
import { type Changes, MAX_CHANGED_PATHS, type WorkerOptions } from "../protocol.ts";
import { attempt } from "../scope/values.ts";
import type { Budget } from "./budget.ts";
import { Dependencies } from "./dependencies.ts";
import { EditorFiles } from "./editor-files.ts";
import { collectIfGrown } from "./heap.ts";

/** A file that is being typed is seldom whole, so a mistake in it fails only the values that reach it. */
class TolerantEvaluator extends Evaluator {
  override check({ root }: ParseResult): Expr {
    return root;
  }
}

/** Loads of one kind, such as the package sets of several checkouts. */
export interface LoadKind<Value = unknown> {
  readonly name: string;
  /** How many are kept. */
  readonly capacity: number;
  /** A costly load may lag behind the file that is being edited, which would otherwise reload it at each key. */
  readonly isCostly: boolean;
  /** It evaluates none of the files that it reads, so none of them makes it heavy. */
  readonly onlyParses?: boolean;
  /** Does what the first questions to a new load would wait for. With it, the kind is reloaded ahead. */
  warm?(value: Value): void;
}

interface Version {
  readonly dependencies: Dependencies;
  readonly value: unknown;
  /** Made ahead, and not yet warmed to the end. */
  isCold?: boolean;
}

const isFresh = ({ dependencies }: Version): boolean => dependencies.changed.size === 0;

interface Load {
  readonly kind: LoadKind;
  /** Only where it is needed again, since it may hold on to a document. */
  readonly make: ((evaluator: Evaluator) => unknown) | undefined;
  current: Version;
  /** Made ahead, for when the current one may no longer lag. */
  next?: Version;
  lastUse: number;
}

/** What questions share. Each load has an evaluator of its own, so a changed file drops only the loads that read it. */
export class Loads {
  readonly files = new EditorFiles();
  readonly host: StandardHost;
  /** Changes when a load is dropped or replaced. Whatever holds values of several loads must go then. */
  generation = 0;
  private readonly loads = new Map<string, Load>();
  private uses = 0;

  constructor(
    private readonly options: WorkerOptions,
    private readonly budget: Budget,
  ) {
    const checkInterrupt = (): void => budget.step();
    this.host = createHost({
      effects: false,
      trustsLocks: true,
      files: this.files,
      folder: options.folder,
      checkInterrupt,
    });
  }

  /** The value is made once, and kept until a file that its evaluator has read changes. */
  get<Value>(kind: LoadKind<NoInfer<Value>>, name: string, make: (evaluator: Evaluator) => Value): Value {
    const key = `${kind.name} ${name}`;
    let load = this.loads.get(key);
    if (!load) {
      load = { kind, make: kind.warm && make, current: this.versionOf(kind, make), lastUse: 0 };
      this.makeRoom(kind);
      this.loads.set(key, load);
    }
    load.lastUse = ++this.uses;
    return load.current.value as Value;
  }

  /** Drops what the changes have outdated. Costly loads pass over those for which `mayLag` holds. */
  update({ buffers, paths }: Changes, mayLag: (path: Bytes) => boolean): void {
    for (const [path, text] of buffers) this.files.update(path, text);
    const onDisk = this.withRealPaths(paths.filter((path) => !this.files.isOpen(path)));
    const touched = [...buffers.map(([path]) => path), ...onDisk, ...new Set(onDisk.map(parentPath))];
    for (const [key, load] of this.loads) {
      for (const { dependencies } of load.next ? [load.current, load.next] : [load.current]) {
        // A path may be a folder that was moved, with all that it holds. What a build writes nearby calls for no sweep.
        const mustSweep = paths.length >= MAX_CHANGED_PATHS || onDisk.some((path) => dependencies.covers(path));
        dependencies.update(touched, mustSweep);
      }
      const serves = ({ dependencies }: Version): boolean =>
        [...dependencies.changed].every((path) => load.kind.isCostly && mayLag(path));
      if (serves(load.current)) continue;
      if (load.next && serves(load.next)) {
        Object.assign(load, { current: load.next, next: undefined });
        this.generation++;
      } else this.drop(key);
    }
  }

  /** Makes the next version of the last used load that saved files have outdated, and finishes interrupted ones. */
  reloadAhead(): void {
    if (!this.budget.holdsLessThan(1 / 2)) return;
    const loads = this.byLastUse().map(([, load]) => load);
    const due = loads.find(({ make, current }) => make && this.isOutdatedOnDisk(current));
    if (due?.make && !(due.next && isFresh(due.next))) {
      due.next = { ...this.versionOf(due.kind, due.make), isCold: true };
    }
    for (const { kind, current, next } of loads) {
      const version = next ?? current;
      if (!version.isCold || !isFresh(version)) continue;
      this.budget.givingWay(() => attempt(() => kind.warm?.(version.value)));
      version.isCold = false;
      collectIfGrown();
    }
  }

  /** The editor may have opened its folder through a link, which evaluation follows. */
  private withRealPaths(paths: readonly Bytes[]): Bytes[] {
    const folders = new Set<Bytes>();
    const real = paths.map((path) => attempt(() => resolveLinks(this.files, path, true, folders)) ?? path);
    return [...new Set([...paths, ...real])];
  }

  private isOutdatedOnDisk(version: Version): boolean {
    return !isFresh(version) && [...version.dependencies.changed].every((path) => this.files.isSaved(path));
  }

  private versionOf(kind: LoadKind, make: (evaluator: Evaluator) => unknown): Version {
    const { host, options, budget } = this;
    const dependencies = new Dependencies(host.store.files, this.files, host.store.storeDir, (path, isNew) => {
      if (!kind.onlyParses) budget.requireLaneFor(path);
      budget.reading(isNew);
    });
    const inUse = options.nixpkgs === undefined ? [] : [`nixpkgs=${options.nixpkgs}`];
    const settings = { nixpkgs: options.nixpkgs, includes: [...inUse, ...options.settings.nixPath.map(toBytes)] };
    return { dependencies, value: make(new TolerantEvaluator({ ...host, files: dependencies }, settings)) };
  }

  private byLastUse(): [key: string, load: Load][] {
    return [...this.loads].sort(([, a], [, b]) => b.lastUse - a.lastUse);
  }

  private makeRoom(kind: LoadKind): void {
    const kept = this.byLastUse().filter(([, load]) => load.kind === kind);
    for (const [key] of kept.slice(kind.capacity - 1)) this.drop(key);
  }

  private drop(key: string): void {
    this.loads.delete(key);
    this.generation++;
  }
}
