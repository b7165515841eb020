import { resourceLimits } from "node:worker_threads";
import type { Position } from "../syntax/ast.ts";
import type { Bytes } from "../system/bytes.ts";
import { tendHeap } from "../system/engine.ts";
import { fromEngineLimit, NixError } from "./errors.ts";
import { forgetDerivedShapes } from "./shape.ts";

export const DEFAULT_MAX_CALL_DEPTH = 10_000;

/** Beyond this, V8 keeps an array as a hash table. */
export const MAX_LIST_LENGTH = 32 * 1024 * 1024;

const CALLS_PER_POLL = 4096;
const POLLS_PER_MEMORY_CHECK = 16;
/** Asking the system for a file takes about as long as work on this many items. */
const ITEMS_PER_READ = 2048;

export interface Limits {
  readonly maxCallDepth: number;
  /** Called every few thousand calls. What it throws stops the evaluation. */
  checkInterrupt(): void;
}

/** One for the thread, since values of several runtimes meet in one evaluation. */
export const meter = { depth: 0, maxDepth: DEFAULT_MAX_CALL_DEPTH, fuel: CALLS_PER_POLL };

let limits: Limits | undefined;
let polls = POLLS_PER_MEMORY_CHECK;

/** V8 ends the process when its heap is full, so evaluation stops well before. */
function checkMemory(): void {
  const { used_heap_size: used, heap_size_limit: total } = tendHeap();
  const limit = total - (resourceLimits.maxYoungGenerationSizeMb ?? 0) * 2 ** 20;
  if (used < limit * 0.8) return;
  const megabytes = Math.round(limit / 2 ** 20);
  const error = new NixError(`out of memory: evaluation needs more than ${megabytes} MiB`, undefined, "overflow");
  error.hint = `To allow more, set NODE_OPTIONS=--max-old-space-size=${megabytes * 2}.`;
  throw error;
}

function poll(): void {
  polls += 1 - ((meter.fuel / CALLS_PER_POLL) | 0);
  meter.fuel = CALLS_PER_POLL;
  limits?.checkInterrupt();
  if (polls < POLLS_PER_MEMORY_CHECK) return;
  polls = 0;
  checkMemory();
}

/** Counts a level of recursion. The caller takes one off `meter.depth` when it leaves, by any way. */
export function descend(at: Position | undefined): void {
  if (meter.depth > meter.maxDepth) throw new NixError("stack overflow; max-call-depth exceeded", at, "overflow");
  if (--meter.fuel < 0) poll();
  meter.depth++;
}

/** Counts work on many items that makes no calls, so that it can be interrupted too. */
export function spend(items: number): void {
  meter.fuel -= (items >> 4) + 1;
  if (meter.fuel < 0) poll();
}

/** The same for work on each byte of a text, which it gives back. */
export function spendOnText(text: Bytes): Bytes {
  spend(text.length >> 4);
  return text;
}

/** The same for a piece of a file, or of a tree of files. */
export function spendOnRead(piece: Buffer): void {
  spend(ITEMS_PER_READ + (piece.length >> 4));
}

export function checkListLength(length: number | bigint): void {
  if (length > MAX_LIST_LENGTH) {
    throw new NixError(`cannot create list of size ${length}: the limit is ${MAX_LIST_LENGTH} elements`);
  }
  spend(Number(length));
}

/** The way into evaluation: applies the limits, and lets no failure of the JavaScript engine out. */
export function metered<Result>(given: Limits, work: () => Result): Result {
  const [outer, { depth, maxDepth }] = [limits, meter];
  limits = given;
  meter.maxDepth = given.maxCallDepth;
  try {
    return work();
  } catch (error) {
    throw fromEngineLimit(error);
  } finally {
    limits = outer;
    meter.depth = depth;
    meter.maxDepth = maxDepth;
    if (outer === undefined) forgetDerivedShapes();
  }
}
