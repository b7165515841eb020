import type { Bytes } from "../system/bytes.ts";

/** An interned name. Sets are sorted by it, so that lookups and merges compare integers. */
export type SymbolId = number;

const symbols = new Map<Bytes, SymbolId>();
const names: Bytes[] = [];

export function intern(name: Bytes): SymbolId {
  const known = symbols.get(name);
  if (known !== undefined) return known;
  symbols.set(name, names.length);
  return names.push(name) - 1;
}

/** The symbol of a name, or -1 when no set or scope can hold that name yet. */
export function findSymbol(name: Bytes): SymbolId {
  return symbols.get(name) ?? -1;
}

export function nameOf(symbol: SymbolId): Bytes {
  return names[symbol];
}
