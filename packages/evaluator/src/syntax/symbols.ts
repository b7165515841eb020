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
