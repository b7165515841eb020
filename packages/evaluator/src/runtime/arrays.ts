import type { Lazy } from "./values.ts";

/*
 * V8 has six kinds of array, and recompiles a function for each new kind that it meets. So the hot paths get their
 * arrays here, where each purpose has one kind.
 */

/** V8 stops inlining an allocation once it has been asked for a large one. */
const LARGEST_INLINED = 8192;

function newLargeList(length: number): Lazy[] {
  const list = new Array<Lazy>(length);
  list[0] = null;
  return list;
}

/** To be filled. */
export function newList(length: number): Lazy[] {
  return length > LARGEST_INLINED ? newLargeList(length) : new Array<Lazy>(length);
}

function newLargeIntegers(length: number): number[] {
  return new Array<number>(length);
}

/** To be filled with symbols or indexes. */
export function newIntegers(length: number): number[] {
  return length > LARGEST_INLINED ? newLargeIntegers(length) : new Array<number>(length);
}

export function sliceOfList(list: readonly Lazy[], start: number, end: number): Lazy[] {
  const slice = newList(end - start);
  for (let i = start; i < end; i++) slice[i - start] = list[i];
  return slice;
}

export function firstIntegers(integers: readonly number[], count: number): number[] {
  const first = newIntegers(count);
  for (let i = 0; i < count; i++) first[i] = integers[i];
  return first;
}

// An allocation takes its kind from what was stored in its earlier arrays, once V8 has begun to watch it.
for (let i = 0; i < 32; i++) {
  newList(1)[0] = null;
  newIntegers(1)[0] = 0;
}

/** All undefined. Asking `new Array` for this many would make V8 stop inlining it elsewhere. */
export function newCache<Entry>(length: number): (Entry | undefined)[] {
  const cache: (Entry | undefined)[] = [];
  cache.length = length;
  return cache.fill(undefined);
}
