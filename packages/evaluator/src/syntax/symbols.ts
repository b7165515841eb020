import { type Bytes, fromBuffer, toBuffer } from "../system/bytes.ts";

/** An interned name. Sets are sorted by it, so that lookups and merges compare integers. */
export type SymbolId = number;

/** From this length on, V8 makes a slice point into the whole text, which it would keep alive and compare slowly. */
const SHORTEST_SLICE = 13;

const symbols = new Map<Bytes, SymbolId>();
const names: Bytes[] = [];

export function intern(name: Bytes): SymbolId {
  const known = symbols.get(name);
  if (known !== undefined) return known;
  const own = name.length < SHORTEST_SLICE ? name : fromBuffer(toBuffer(name));
  symbols.set(own, names.length);
  return names.push(own) - 1;
}

/** The symbol of a name, or -1 when no set or scope can hold that name yet. */
export function findSymbol(name: Bytes): SymbolId {
  return symbols.get(name) ?? -1;
}

export function nameOf(symbol: SymbolId): Bytes {
  return names[symbol];
}

export function symbolCount(): number {
  return names.length;
}

/** The symbol last seen for each hash. A name in a source has mostly been seen before, and is then not cut out of it. */
const recent = new Int32Array(1 << 14);

/** Interns a part of a text. */
export function internRange(text: Bytes, start: number, end: number): SymbolId {
  let hash = 0;
  for (let i = start; i < end; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  const bucket = (hash ^ (hash >>> 14)) & (recent.length - 1);
  const name = names[recent[bucket]];
  let same = 0;
  if (name.length === end - start)
    while (same < name.length && name.charCodeAt(same) === text.charCodeAt(start + same)) same++;
  if (same !== end - start) recent[bucket] = intern(text.slice(start, end));
  return recent[bucket];
}
