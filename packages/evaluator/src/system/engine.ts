import { totalmem } from "node:os";
import type { HeapInfo } from "node:v8";
import { nodeV8, nodeWorkerThreads } from "./late-modules.ts";

/** V8 complains on standard error about a flag that it does not know, so only these versions are tuned. */
const KNOWN_VERSIONS = /^1[1-4]\./;

/**
 * With V8's own limits, optimising the evaluator takes as much processor time as a large evaluation does. With these,
 * it inlines only short helpers, whose size includes what they have inlined themselves. They change while it compiles,
 * which not every flag can bear: `--max-inlined-bytecode-size` then crashes it.
 */
const COMPILER_FLAGS = [
  "--max-inlined-bytecode-size-cumulative=0",
  "--max-inlined-bytecode-size-small=120",
  "--no-turbo-loop-peeling",
];

/** Pretenuring never applies to instances of classes, which nearly all values are, but each copy of one pays for it. */
const NO_PRETENURING = "--no-allocation-site-pretenuring";

/** Little of a small heap is garbage, so it may grow by this much before all of it is collected again. */
const HEADROOM_BYTES = 384 * 2 ** 20;

/** Half of this is slower on package sets. More takes memory and gains no time, until the heap is large. */
const SEMI_SPACE_MB = 8;
/** Each collection of the young generation looks at every old page, so a large heap needs them to be rarer. */
const HEAP_PER_SEMI_SPACE = 8;
/** Each also walks the whole stack, so deep recursion needs the same. */
const SEMI_SPACE_BYTES_PER_CALL = 8 * 1024;
/** The garbage in a semi-space counts towards the heap's limit. */
const LIMIT_PER_SEMI_SPACE = 16;
const LARGEST_SEMI_SPACE_MB = 64;

/** V8's own limit is 2 or 4 GiB, which a NixOS test or two exceed. */
const HEAP_SHARE_OF_MACHINE = 0.75;

/**
 * How far a thread may tune V8, whose flags hold for the whole process. The heap's follow that one thread's needs, so
 * `all` is for programs that do little else than evaluate.
 */
export type Tuning = "compiler" | "all";

let allowed: Tuning | undefined;
let isCompilerTuned = false;

/** The most that a worker's young generation may take. Where the heap is tuned, `tendHeap` decides how soon. */
export function youngGenerationMb(tuning: Tuning | undefined): number {
  // These override the worker's limit, from which its free memory is reckoned.
  const isSetByUser = /max[-_](semi[-_]space|heap)[-_]size/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);
  const grows = tuning === "all" && !isSetByUser && KNOWN_VERSIONS.test(process.versions.v8);
  // V8 counts two semi-spaces, and as much as one for large objects.
  return 3 * (grows ? LARGEST_SEMI_SPACE_MB : SEMI_SPACE_MB);
}

/** The heap for a program that does little else than evaluate. `--max-old-space-size` overrides it. */
export function largeHeapMb(): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.floor((bytes * HEAP_SHARE_OF_MACHINE) / 2 ** 20);
}

/** What the heap may hold, apart from the young generation. */
export function heapLimitOf(heap: HeapInfo): number {
  return heap.heap_size_limit - (nodeWorkerThreads().resourceLimits.maxYoungGenerationSizeMb ?? 0) * 2 ** 20;
}

/** By how much a semi-space may grow when V8 next wants it to. */
function semiSpaceFactor(heap: HeapInfo, callDepth: number): number {
  const young = nodeV8()
    .getHeapSpaceStatistics()
    .find(({ space_name }) => space_name === "new_space");
  if (!young) return 2;
  const size = young.space_used_size + young.space_available_size;
  const forHeap = Math.max(SEMI_SPACE_MB * 2 ** 20, heap.used_heap_size / HEAP_PER_SEMI_SPACE);
  const largest = Math.min(LARGEST_SEMI_SPACE_MB * 2 ** 20, heapLimitOf(heap) / LIMIT_PER_SEMI_SPACE);
  const forStack = Math.min(callDepth * SEMI_SPACE_BYTES_PER_CALL, largest);
  // V8 seldom wants to while little survives, so a stack gets all that it needs at once.
  return Math.max(2 * size <= forHeap ? 2 : 1, Math.floor(forStack / size));
}

export function allowTuning(tuning: Tuning | undefined): void {
  if (KNOWN_VERSIONS.test(process.versions.v8)) allowed = tuning;
}

/**
 * Measures the heap, and suits V8 to it where that is allowed. Call it only once an evaluation has proved long:
 * afterwards, bytecode that was cached under other flags is refused.
 */
export function tendHeap(callDepth: number): HeapInfo {
  const { getHeapStatistics, setFlagsFromString } = nodeV8();
  const heap = getHeapStatistics();
  if (allowed === undefined) return heap;
  if (!isCompilerTuned) for (const flag of [...COMPILER_FLAGS, NO_PRETENURING]) setFlagsFromString(flag);
  isCompilerTuned = true;
  if (allowed !== "all") return heap;
  const percent = Math.round((HEADROOM_BYTES / heap.used_heap_size) * 100);
  // At 0, V8 decides.
  setFlagsFromString(`--heap-growing-percent=${percent > 100 ? percent : 0}`);
  setFlagsFromString(`--semi-space-growth-factor=${semiSpaceFactor(heap, callDepth)}`);
  return heap;
}
