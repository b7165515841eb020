import { precedes, type SymbolId } from "../syntax/symbols.ts";
import { newIntegers } from "./arrays.ts";

/** The names of a set, in ascending order of symbol. */
export type Keys = readonly SymbolId[];

/** Up to this many keys, insertion beats merging. */
const SHORT_RUN = 8;

/** The index of a key, or -1. */
export function findKey(keys: Keys, key: SymbolId): number {
  let low = 0;
  let high = keys.length - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const found = keys[middle];
    if (found < key) low = middle + 1;
    else if (found > key) high = middle - 1;
    else return middle;
  }
  return -1;
}

/** A bit for each key, shared by every 32nd symbol. Most lookups that fail are of a name whose bit is clear. */
export function maskOf(keys: Keys): number {
  let mask = 0;
  for (let i = 0; i < keys.length; i++) mask |= 1 << keys[i];
  return mask;
}

function comesFirst(a: SymbolId, b: SymbolId, byName: boolean): boolean {
  return byName ? precedes(a, b) : a < b;
}

/** A stable merge sort. The built-in one spends most of its time calling back. */
function sortIndexes(order: number[], spare: number[], start: number, end: number, keys: Keys, byName: boolean): void {
  if (end - start <= SHORT_RUN) {
    for (let i = start; i < end; i++) {
      let j = i;
      for (; j > start && comesFirst(keys[i], keys[order[j - 1]], byName); j--) order[j] = order[j - 1];
      order[j] = i;
    }
    return;
  }
  const middle = (start + end) >> 1;
  sortIndexes(order, spare, start, middle, keys, byName);
  sortIndexes(order, spare, middle, end, keys, byName);
  if (!comesFirst(keys[order[middle]], keys[order[middle - 1]], byName)) return;
  const count = middle - start;
  for (let i = 0; i < count; i++) spare[i] = order[start + i];
  for (let i = 0, j = middle, next = start; i < count; next++) {
    order[next] = j < end && comesFirst(keys[order[j]], keys[spare[i]], byName) ? order[j++] : spare[i++];
  }
}

/** The indexes of any symbols, in order of symbol or of name. Equal ones keep their order. */
export function orderOf(symbols: readonly SymbolId[], by: "symbol" | "name"): number[] {
  const count = symbols.length;
  const order = newIntegers(count);
  sortIndexes(order, count > SHORT_RUN ? newIntegers(count >> 1) : order, 0, count, symbols, by === "name");
  return order;
}
