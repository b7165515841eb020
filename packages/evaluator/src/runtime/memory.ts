import type { HeapInfo } from "node:v8";
import { heapLimitOf } from "../system/engine.ts";
import { NixError } from "./errors.ts";

/** V8 ends the process when its heap is full, so evaluation leaves this much of it alone. */
const SPARE_SHARE = 0.2;

/** How much may be allocated between two checks. */
export function spareBytes(heap: HeapInfo): number {
  return heapLimitOf(heap) * SPARE_SHARE;
}

/** Fails if the heap is too full, or has no room for something of the `coming` size. */
export function checkMemory(heap: HeapInfo, coming = 0): void {
  const limit = heapLimitOf(heap);
  if (heap.used_heap_size + Math.max(coming, spareBytes(heap)) < limit) return;
  const megabytes = Math.round(limit / 2 ** 20);
  const error = new NixError(`out of memory: evaluation needs more than ${megabytes} MiB`, undefined, "overflow");
  error.hint = `To allow more, set NODE_OPTIONS=--max-old-space-size=${megabytes * 2}.`;
  throw error;
}
