import { execFileSync, type SpawnSyncReturns } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { toBytes } from "../../system/bytes.ts";
import { FirnError, systemErrorCode } from "../../system/errors.ts";
import { findProgram } from "../../system/programs.ts";
import { systemReason } from "../../system/system-reason.ts";
import type { ObjectName } from "./database.ts";
import { partOf } from "./layout.ts";
import { removeLeftover } from "./trees.ts";

const { O_NONBLOCK, O_RDONLY, O_WRONLY } = fs.constants;

export const LOCK_POLL_MS = 50;
const STARTING = ".starting";
const LONGEST_START_MS = 60 * 60 * 1000;
/** Starting `mkfifo` costs half as much as a small build, so it makes many pipes at once. */
const PIPES_AT_ONCE = 16;

/** A standard tool, which need not be in the user's `PATH`. */
export function systemTool(name: string): string {
  const tool = findProgram(name, { PATH: "/usr/bin:/bin" }) ?? findProgram(name, process.env);
  if (!tool) throw new FirnError(`the embedded store needs the standard program '${name}', which was not found`);
  return tool;
}

function makePipes(files: readonly string[]): void {
  try {
    execFileSync(systemTool("mkfifo"), ["-m", "600", ...files], { stdio: "pipe" });
  } catch (error) {
    if (error instanceof FirnError) throw error;
    const folder = path.dirname(files[0]);
    const complaint = String((error as SpawnSyncReturns<Buffer>).stderr ?? "");
    const reason = systemReason(error) ?? complaint.trim().split(": ").at(-1);
    throw new FirnError(toBytes(`the embedded store needs named pipes, and cannot make one in '${folder}': ${reason}`));
  }
}

/**
 * This process's presence in the store: its scratch folder, its locks and the objects that it holds.
 *
 * Node has no `flock`, and a process id proves nothing after a reboot or in another container. So a process
 * keeps a named pipe open, which the kernel closes however it dies, and others ask whether the pipe has a reader.
 */
export class Lease {
  readonly folder: string;
  /** A child that inherits this keeps the lease alive. */
  readonly aliveDescriptor: number;
  private readonly id = `${process.pid}-${randomBytes(6).toString("hex")}`;
  private readonly held = new Set<ObjectName>();
  private readonly sparePipes: string[] = [];
  private scratchCount = 0;

  constructor(private readonly store: string) {
    this.folder = partOf(store, "processes", this.id);
    fs.mkdirSync(this.folder + STARTING);
    fs.writeFileSync(path.join(this.folder + STARTING, "roots"), "");
    const alive = path.join(this.folder + STARTING, "alive");
    makePipes([alive]);
    this.aliveDescriptor = fs.openSync(alive, O_RDONLY | O_NONBLOCK);
    fs.renameSync(this.folder + STARTING, this.folder);
  }

  /** An unused path, on the same file system as the objects. */
  scratchPath(): string {
    return path.join(this.folder, `scratch-${++this.scratchCount}`);
  }

  /** Puts a named pipe that nobody has used at `file`, in a scratch folder, and opens it without waiting for a writer. */
  openNewPipe(file: string): number {
    if (this.sparePipes.length === 0) {
      const batch = Array.from({ length: PIPES_AT_ONCE }, () => this.scratchPath());
      makePipes(batch);
      this.sparePipes.push(...batch);
    }
    fs.renameSync(this.sparePipes.pop() as string, file);
    return fs.openSync(file, O_RDONLY | O_NONBLOCK);
  }

  /**
   * A lock is a folder with one entry, named after its owner. A rename onto a folder succeeds only if that is
   * empty, and a dead owner's entry has a name that is never used again, so removing it cannot free a live lock.
   */
  tryLock(name: string): (() => void) | undefined {
    const lock = partOf(this.store, "locks", name);
    const claim = this.scratchPath();
    fs.mkdirSync(path.join(claim, this.id), { recursive: true });
    do {
      try {
        fs.renameSync(claim, lock);
        return () => this.evict(lock, (owner) => owner === this.id);
      } catch (error) {
        if (systemErrorCode(error) !== "ENOTEMPTY" && systemErrorCode(error) !== "EEXIST") throw error;
      }
    } while (this.evict(lock, (owner) => !this.isAlive(owner)));
    removeLeftover(claim);
    return undefined;
  }

  async withLock<Result>(name: string, signal: AbortSignal, work: () => Result | Promise<Result>): Promise<Result> {
    let unlock = this.tryLock(name);
    for (; !unlock; unlock = this.tryLock(name)) await sleep(LOCK_POLL_MS, undefined, { signal });
    try {
      return await work();
    } finally {
      unlock();
    }
  }

  /** Runs while no collection is deciding what is garbage. Only here may roots be added. */
  withRoots<Result>(
    signal: AbortSignal,
    work: (hold: (names: Iterable<ObjectName>) => void) => Result,
  ): Promise<Result> {
    return this.withLock("roots", signal, () =>
      work((names) => {
        const added = [...new Set(names)].filter((name) => !this.held.has(name));
        fs.appendFileSync(path.join(this.folder, "roots"), added.map((name) => `${name}\n`).join(""));
        for (const name of added) this.held.add(name);
      }),
    );
  }

  /** What all running processes hold. */
  heldByAll(): ObjectName[] {
    return fs
      .readdirSync(partOf(this.store, "processes"))
      .filter((id) => !id.endsWith(STARTING) && this.isAlive(id))
      .flatMap((id) => fs.readFileSync(path.join(partOf(this.store, "processes", id), "roots"), "utf8").split("\n"))
      .filter((name) => name !== "");
  }

  /** Removes the scratch folders and locks of processes that are gone. */
  sweep(): void {
    for (const id of fs.readdirSync(partOf(this.store, "processes"))) {
      const folder = partOf(this.store, "processes", id);
      const age = (): number => Date.now() - (fs.statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
      if (id.endsWith(STARTING) ? age() > LONGEST_START_MS : !this.isAlive(id)) removeLeftover(folder);
    }
    for (const name of fs.readdirSync(partOf(this.store, "locks"))) {
      this.evict(partOf(this.store, "locks", name), (owner) => !this.isAlive(owner));
    }
  }

  /** Frees a lock unless it has an owner who should stay. Says whether it is worth trying for. */
  private evict(lock: string, shouldGo: (owner: string) => boolean): boolean {
    try {
      for (const owner of fs.readdirSync(lock)) {
        if (!shouldGo(owner)) return false;
        fs.rmSync(path.join(lock, owner), { recursive: true, force: true });
      }
      fs.rmdirSync(lock);
    } catch (error) {
      // Another process freed it or took it meanwhile.
      if (!["ENOENT", "ENOTEMPTY", "EEXIST"].includes(systemErrorCode(error) ?? "")) throw error;
    }
    return true;
  }

  private isAlive(id: string): boolean {
    try {
      fs.closeSync(fs.openSync(path.join(partOf(this.store, "processes", id), "alive"), O_WRONLY | O_NONBLOCK));
      return true;
    } catch (error) {
      return !["ENXIO", "ENOENT", "ENOTDIR"].includes(systemErrorCode(error) ?? "");
    }
  }
}
