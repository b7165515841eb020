import { firstIntegers, newCache, newIntegers } from "./arrays.ts";
import { type Keys, maskOf, orderOf } from "./keys.ts";

/*
 * Real code makes sets of the same few thousand combinations of names again and again, so they share their keys.
 * The caches may forget: equal key sets are likely to be one object, but not sure to.
 */

const CACHE_SIZE = 1 << 14;
/** A larger one seldom comes again, and would be kept alive for nothing. */
export const LARGEST_CACHED = 1024;

/** More keys leave few bits of a mask clear. */
const LARGEST_MASKED = 64;

/** Some keys, and what follows from them alone. */
export class KeySet {
  readonly mask: number;
  private byName: readonly number[] | undefined = undefined;

  constructor(
    readonly keys: Keys,
    readonly hash: number,
  ) {
    this.mask = keys.length > LARGEST_MASKED ? -1 : maskOf(keys);
  }

  /** The indexes of the keys, in the order of their names. */
  nameOrder(): readonly number[] {
    this.byName ??= orderOf(this.keys, "name");
    return this.byName;
  }
}

const byKeys = newCache<KeySet>(CACHE_SIZE);
/** Triples of two key sets and their union. */
const unions = newCache<KeySet>(3 * CACHE_SIZE);

function startsWith(keys: Keys, start: Keys): boolean {
  for (let i = 0; i < start.length; i++) if (keys[i] !== start[i]) return false;
  return true;
}

function hashOf(keys: Keys, count: number): number {
  let hash = count;
  for (let i = 0; i < count; i++) hash = Math.imul(hash ^ keys[i], 0x9e3779b1) ^ (hash >>> 15);
  return hash;
}

const scratch = newIntegers(2 * LARGEST_CACHED);

/** Room for this many keys on their way to `keySetOf`, with no evaluation in between. */
export function scratchKeys(count: number): number[] {
  return count <= scratch.length ? scratch : newIntegers(count);
}

/** It is never looked for, so a few keys are enough for its hash, and an array of its own needs no copy. */
function largeKeySet(keys: Keys, count: number): KeySet {
  const own = keys !== scratch && keys.length === count ? keys : firstIntegers(keys, count);
  return new KeySet(own, (hashOf(keys, 8) ^ count) >>> 3);
}

/** Of the first `count` of some ascending keys. The caller must not change them afterwards: they may be kept. */
export function keySetOf(keys: Keys, count: number = keys.length): KeySet {
  if (count > LARGEST_CACHED) return largeKeySet(keys, count);
  const hash = hashOf(keys, count) >>> 3;
  const place = (hash >>> 8) & (CACHE_SIZE - 1);
  const known = byKeys[place];
  if (known?.hash === hash && known.keys.length === count && startsWith(keys, known.keys)) return known;
  const created = new KeySet(firstIntegers(keys, count), hash);
  byKeys[place] = created;
  return created;
}

/** One of the two, if it holds all of the other. */
export function unionOf(left: KeySet, right: KeySet): KeySet {
  if (left === right) return right;
  const place = 3 * ((left.hash ^ (right.hash >>> 7)) & (CACHE_SIZE - 1));
  if (unions[place] === left && unions[place + 1] === right) return unions[place + 2] as KeySet;
  const union = mergeKeys(left, right);
  if (union.keys.length <= LARGEST_CACHED) {
    unions[place] = left;
    unions[place + 1] = right;
    unions[place + 2] = union;
  }
  return union;
}

function mergeKeys(leftSet: KeySet, rightSet: KeySet): KeySet {
  const left = leftSet.keys;
  const right = rightSet.keys;
  const keys = scratchKeys(left.length + right.length);
  let i = 0;
  let count = 0;
  for (let j = 0; j < right.length; j++) {
    const key = right[j];
    while (i < left.length && left[i] < key) keys[count++] = left[i++];
    if (i < left.length && left[i] === key) i++;
    keys[count++] = key;
  }
  while (i < left.length) keys[count++] = left[i++];
  if (count === right.length) return rightSet;
  return count === left.length ? leftSet : keySetOf(keys, count);
}
