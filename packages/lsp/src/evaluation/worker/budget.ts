import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { Interrupted } from "@firn/evaluator/internal/system/errors";
import type { Channel } from "@firn/evaluator/internal/worker/serve";
import { LANES, type LaneName, type Limit, type WorkerEvent, type WorkerOptions } from "../protocol.ts";
import { holdsMoreThan, usedMegabytes } from "./heap.ts";

/*
 * Work is counted in steps: a few thousand calls, or one file read. Unlike time, steps give the same answers on a
 * busy machine.
 */

/** About a tenth of a second. A question that needs more makes room for others. */
const QUICK_STEPS = 150;
const GLANCE_STEPS = 12;
/** A question that reads this many files is loading something, whether or not it has said so. */
const FILES_BEFORE_PROGRESS = 100;
const SIGN_OF_LIFE_MS = 250;
const MEMORY_CHECK_MS = 10;

/** The files that show a package set or a system on its way, however the code got there. */
const HEAVY_FILES: readonly [RegExp, LaneName][] = [
  [/\/pkgs\/top-level\/[^/]*$/, "packages"],
  [/\/nixos\/lib\/eval-config\.nix$/, "options"],
];

export class WrongLane extends Interrupted {
  constructor(readonly lane: LaneName) {
    super();
  }
}

export class LimitExceeded extends Interrupted {
  constructor(readonly limit: Limit) {
    super();
  }
}

/** Ends one part of a question. */
class Allowance extends Interrupted {
  constructor(
    public steps: number,
    readonly mayLoad: boolean,
  ) {
    super();
  }
}

export interface Measured<Result> {
  readonly result: Result;
  /** A glance would have been enough. */
  readonly wasQuick: boolean;
  /** It read files for the first time, so a part of it that ran out of steps would get further now. */
  readonly wasCold: boolean;
}

/** Decides when a question has had enough, and tells the server that the thread is alive and what it is loading. */
export class Budget {
  private startedAt = 0;
  /** The time limit counts from here. A file that is read for the first time moves it, since that is loading. */
  private progressedAt = 0;
  private reportedAt = 0;
  private measuredAt = 0;
  private steps = 0;
  /** Of all questions, loading aside. */
  private allSteps = 0;
  private files = 0;
  /** Of all questions, loading included. */
  private allFiles = 0;
  private allowances: Allowance[] = [];
  private loads = 0;
  private givesWay = false;

  constructor(
    private readonly options: WorkerOptions,
    private readonly channel: Channel<WorkerEvent>,
  ) {}

  begin(): void {
    this.startedAt = this.progressedAt = this.reportedAt = performance.now();
    this.steps = this.files = 0;
  }

  /** Counts a step, and throws if the question must end. */
  step(): void {
    const { settings, lane } = this.options;
    const now = performance.now();
    this.watch(now);
    if (now - this.startedAt > settings["evaluation.loadTimeLimit"] * 1000 && (this.loads > 0 || this.files > 0)) {
      throw new LimitExceeded("loadTime");
    }
    if (this.givesWay) this.channel.checkInterrupt();
    // A load outlives the question that started it: the next keystroke would only start it again.
    if (this.loads > 0) return;
    this.allSteps++;
    this.channel.checkInterrupt();
    if (now - this.progressedAt > settings["evaluation.timeLimit"] * 1000) throw new LimitExceeded("time");
    for (const allowance of this.allowances) if (--allowance.steps < 0) throw allowance;
    if (lane === "quick" && ++this.steps > QUICK_STEPS) throw new WrongLane("slow");
  }

  /** Moves the question on if evaluating this file is the start of a heavy load. */
  requireLaneFor(path: Bytes): void {
    for (const [pattern, lane] of HEAVY_FILES) if (pattern.test(path)) this.require(lane);
  }

  reading(isNew: boolean): void {
    this.step();
    if (!isNew) return;
    this.allFiles++;
    this.progressedAt = performance.now();
    if (this.loads === 0 && ++this.files === FILES_BEFORE_PROGRESS) this.report("Nix files");
  }

  /** Moves the question on, unless it is on this lane or a heavier one. */
  require(lane: LaneName): void {
    if (LANES.indexOf(lane) <= LANES.indexOf(this.options.lane)) return;
    throw this.allowances.find(({ mayLoad }) => !mayLoad) ?? new WrongLane(lane);
  }

  /** Runs work that many questions share. Only the limits for loading apply to it. With `what`, it shows as progress. */
  load<Result>(what: string | undefined, work: () => Result): Result {
    const glance = this.allowances.find(({ mayLoad }) => !mayLoad);
    if (what && glance && this.loads === 0) throw glance;
    const isShown = what !== undefined && this.loads === 0;
    if (isShown) this.report(what);
    this.loads++;
    try {
      return work();
    } finally {
      this.loads--;
      this.progressedAt = performance.now();
      if (isShown) this.report(undefined);
    }
  }

  /** For work that nobody may ever need. An interrupt ends even its loads. */
  givingWay(work: () => void): void {
    this.givesWay = true;
    try {
      work();
    } finally {
      this.givesWay = false;
    }
  }

  holdsLessThan(shareOfLimit: number): boolean {
    return usedMegabytes() < this.options.settings["evaluation.memoryLimit"] * shareOfLimit;
  }

  /** Undefined if the work takes more steps, loading aside. */
  within<Result>(steps: number, work: () => Result): Result | undefined {
    return this.allow(new Allowance(steps, true), work);
  }

  /** For what an answer can do without. Undefined unless it is there at once. */
  glance<Result>(work: () => Result, steps = GLANCE_STEPS): Result | undefined {
    return this.allow(new Allowance(steps, false), work);
  }

  /** A glance whose outcome is kept for later questions, and so is no reason to move this one to the slow lane. */
  glanceOnce<Result>(work: () => Result, steps: number): Result | undefined {
    this.steps -= steps;
    const allowance = new Allowance(steps, false);
    try {
      return this.allow(allowance, work);
    } finally {
      this.steps += allowance.steps;
    }
  }

  measure<Result>(work: () => Result): Measured<Result> {
    const { allSteps, allFiles } = this;
    return { result: work(), wasQuick: this.allSteps - allSteps <= GLANCE_STEPS, wasCold: this.allFiles > allFiles };
  }

  private allow<Result>(allowance: Allowance, work: () => Result): Result | undefined {
    this.allowances.push(allowance);
    try {
      return work();
    } catch (error) {
      if (error !== allowance) throw error;
      return undefined;
    } finally {
      this.allowances.pop();
    }
  }

  private report(what: string | undefined): void {
    this.channel.emit({ kind: "loading", what });
  }

  private watch(now: number): void {
    if (now - this.reportedAt > SIGN_OF_LIFE_MS) {
      this.reportedAt = now;
      this.channel.emit({ kind: "alive" });
    }
    if (now - this.measuredAt < MEMORY_CHECK_MS) return;
    this.measuredAt = now;
    if (holdsMoreThan(this.options.settings["evaluation.memoryLimit"])) throw new LimitExceeded("memory");
  }
}
