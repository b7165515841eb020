import type { Position } from "../syntax/ast.ts";
import type { Bytes } from "../system/bytes.ts";
import { tendHeap } from "../system/engine.ts";
import { nodeV8 } from "../system/late-modules.ts";
import { fromEngineLimit, NixError } from "./errors.ts";
import { checkMemory, spareBytes } from "./memory.ts";
import { forgetDerivedShapes } from "./shape.ts";

export const DEFAULT_MAX_CALL_DEPTH = 10_000;

/** Beyond this, V8 keeps an array as a hash table. */
export const MAX_LIST_LENGTH = 32 * 1024 * 1024;

const CALLS_PER_POLL = 4096;
const POLLS_PER_MEMORY_CHECK = 16;
/** Asking the system for a file takes about as long as work on this many items. */
const ITEMS_PER_READ = 2048;
/** The same for passing an error from a call to its caller. */
const ITEMS_PER_UNWINDING = 256;
/** If a smaller allocation overshoots the heap, Node ends only the thread. */
export const LONG_STRING = 4 * 2 ** 20;

export interface Limits {
  readonly maxCallDepth: number;
  /** Called every few thousand calls. What it throws stops the evaluation. */
  checkInterrupt(): void;
}

/** One for the thread, since values of several runtimes meet in one evaluation. */
export const meter = { depth: 0, maxDepth: DEFAULT_MAX_CALL_DEPTH, fuel: CALLS_PER_POLL, evaluations: 0 };

let limits: Limits | undefined;
let polls = POLLS_PER_MEMORY_CHECK;

/**
 * A joined string takes its memory only when it is first read, which any call may do. So once an evaluation has made a
 * long one, fuel is handed out in rations, and memory is checked after each.
 */
const rationing = { longestString: 0, fuelHeldBack: 0 };

/** A comparison reads both of its sides at once. */
const STRINGS_READ_PER_CALL = 2;

function ration(): void {
  const bytesPerCall = rationing.longestString * STRINGS_READ_PER_CALL;
  const heap = nodeV8().getHeapStatistics();
  const fuel = meter.fuel + rationing.fuelHeldBack;
  meter.fuel = Math.min(fuel, Math.floor(spareBytes(heap) / bytesPerCall));
  rationing.fuelHeldBack = fuel - meter.fuel;
  checkMemory(heap, bytesPerCall);
}

function poll(): void {
  const fuel = meter.fuel + rationing.fuelHeldBack;
  if (fuel < 0) {
    polls += 1 - ((fuel / CALLS_PER_POLL) | 0);
    meter.fuel = CALLS_PER_POLL;
    rationing.fuelHeldBack = 0;
    limits?.checkInterrupt();
  }
  if (rationing.longestString > 0) ration();
  if (polls < POLLS_PER_MEMORY_CHECK) return;
  polls = 0;
  checkMemory(tendHeap(meter.depth));
}

export function noteLongString(length: number): void {
  if (length <= rationing.longestString) return;
  rationing.longestString = length;
  ration();
}

/** For work that allocates this much without a poll. */
export function checkRoomFor(bytes: number): void {
  if (bytes >= LONG_STRING) checkMemory(nodeV8().getHeapStatistics(), bytes);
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

/** The same for an error that has been caught. */
export function spendOnCatch({ frames }: NixError): void {
  spend(ITEMS_PER_UNWINDING * (frames.length + 1));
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
    if (outer === undefined) {
      meter.evaluations++;
      rationing.longestString = 0;
      forgetDerivedShapes();
    }
  }
}
