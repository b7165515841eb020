import { type Bytes, fromBuffer, toBuffer } from "../system/bytes.ts";

/** An interned name. Sets are sorted by it, so that lookups and merges compare integers. */
export type SymbolId = number;

/** From this length on, V8 makes a slice point into the whole text, which it would keep alive and compare slowly. */
const SHORTEST_SLICE = 13;

const names: Bytes[] = [];

/**
 * An open hash table: pairs of a hash and one more than its symbol. Unlike a `Map`, it reads no other name
 * on the way, and finds a part of a source text without cutting it out.
 */
let table = new Int32Array(2 << 13);

/** The first six bytes of each name as a number, which orders most names without reading them. */
let initials = new Float64Array(table.length >> 2);

function initialsOf(name: Bytes): number {
  let packed = 0;
  for (let i = 0; i < 6; i++) packed = packed * 256 + (i < name.length ? name.charCodeAt(i) : 0);
  return packed;
}

const HASH_FACTOR = 0x01000193;

function hashOf(name: Bytes): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), HASH_FACTOR);
  return hash ^ (hash >>> 15);
}

/** Where a name is in the table, or the free place where it would go. */
function placeOf(hash: number, name: Bytes): number {
  const entries = table;
  const mask = entries.length - 2;
  let place = (hash << 1) & mask;
  while (entries[place + 1] !== 0 && !(entries[place] === hash && names[entries[place + 1] - 1] === name)) {
    place = (place + 2) & mask;
  }
  return place;
}

function grow(): void {
  const old = table;
  table = new Int32Array(old.length * 2);
  const known = initials;
  initials = new Float64Array(table.length >> 2);
  initials.set(known);
  const mask = table.length - 2;
  for (let from = 0; from < old.length; from += 2) {
    if (old[from + 1] === 0) continue;
    let place = (old[from] << 1) & mask;
    while (table[place + 1] !== 0) place = (place + 2) & mask;
    table[place] = old[from];
    table[place + 1] = old[from + 1];
  }
}

/** The name enters the table last, so that a stack overflow on the way leaves no half of an entry. */
function add(name: Bytes, hash: number, place: number): SymbolId {
  if (names.length === initials.length) {
    grow();
    return intern(name);
  }
  initials[names.length] = initialsOf(name);
  table[place] = hash;
  table[place + 1] = names.push(name.length < SHORTEST_SLICE ? name : fromBuffer(toBuffer(name)));
  return names.length - 1;
}

export function intern(name: Bytes): SymbolId {
  const hash = hashOf(name);
  const place = placeOf(hash, name);
  return table[place + 1] === 0 ? add(name, hash, place) : table[place + 1] - 1;
}

function spells(name: Bytes, bytes: Uint8Array, start: number, end: number): boolean {
  if (name.length !== end - start) return false;
  for (let i = start; i < end; i++) if (name.charCodeAt(i - start) !== bytes[i]) return false;
  return true;
}

/** Interns a part of a text, which is also given as bytes. One that is known is not cut out. */
export function internRange(text: Bytes, bytes: Uint8Array, start: number, end: number): SymbolId {
  let hash = 0;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], HASH_FACTOR);
  hash ^= hash >>> 15;
  const entries = table;
  const mask = entries.length - 2;
  let place = (hash << 1) & mask;
  for (; entries[place + 1] !== 0; place = (place + 2) & mask) {
    if (entries[place] === hash && spells(names[entries[place + 1] - 1], bytes, start, end))
      return entries[place + 1] - 1;
  }
  return add(text.slice(start, end), hash, place);
}

/** The symbol of a name, or -1 when no set or scope can hold that name yet. */
export function findSymbol(name: Bytes): SymbolId {
  return table[placeOf(hashOf(name), name) + 1] - 1;
}

export function nameOf(symbol: SymbolId): Bytes {
  return names[symbol];
}

/** Whether one name comes before another, by their bytes. */
export function precedes(a: SymbolId, b: SymbolId): boolean {
  const first = initials[a];
  const second = initials[b];
  return first === second ? names[a] < names[b] : first < second;
}

export function symbolCount(): number {
  return names.length;
}
