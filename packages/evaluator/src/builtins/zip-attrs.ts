import { newIntegers, newList, sliceOfList } from "../runtime/arrays.ts";
import { type Attrs, blankAttrs, EMPTY_ATTRS } from "../runtime/attrs.ts";
import { call2, mapAttributes } from "../runtime/call.ts";
import { expectAttrs } from "../runtime/expect.ts";
import { keySetOf, unionOf } from "../runtime/key-set.ts";
import { type Keys, orderOf } from "../runtime/keys.ts";
import { spend } from "../runtime/meter.ts";
import { Shape } from "../runtime/shape.ts";
import { Deferred, type Lazy, type NixList, suspend, type Value } from "../runtime/values.ts";
import { nameOf, type SymbolId, symbolCount } from "../syntax/symbols.ts";

/** Up to this many sets, looking each name up in all of them beats sorting their values by name. */
const FEW_SETS = 4;

/** The value of a key in each set that has it. */
export function valuesOfKey(key: SymbolId, sets: NixList): NixList {
  spend(sets.length);
  const values = newList(sets.length);
  let count = 0;
  for (let i = 0; i < sets.length; i++) {
    const value = expectAttrs(sets[i]).find(key);
    if (value !== undefined) values[count++] = value;
  }
  return count === values.length ? values : sliceOfList(values, 0, count);
}

function applyToValuesOf(this: Deferred<Value, SymbolId, NixList>, key: SymbolId): Value {
  return call2(this.subject, nameOf(key), valuesOfKey(key, this.other));
}

/** A name's list is made only when its value is needed, and so mostly dies young. */
function zipFew(callee: Value, sets: readonly Attrs[]): Attrs {
  let { keySet } = sets[0].shape;
  for (let i = 1; i < sets.length; i++) keySet = unionOf(keySet, sets[i].shape.keySet);
  const { keys } = keySet;
  spend(keys.length);
  const application = new Deferred<Value, SymbolId, NixList>(applyToValuesOf, callee, sets);
  const zipped = blankAttrs(Shape.bare(keySet));
  for (let i = 0; i < keys.length; i++) zipped.put(i, suspend(application, keys[i]));
  return zipped;
}

/** A number for each symbol, for one `valuesByName` at a time: it evaluates nothing. */
let notes = new Int32Array(0);

function shapeOfAll(sets: readonly Attrs[]): Shape {
  const found = newIntegers(0);
  for (let i = 0; i < sets.length; i++) collectKeys(sets[i].shape.keys, found);
  return Shape.bare(keySetOf(ascending(found)));
}

function ascending(symbols: readonly SymbolId[]): Keys {
  const order = orderOf(symbols, "symbol");
  for (let i = 0; i < order.length; i++) order[i] = symbols[order[i]];
  return order;
}

function collectKeys(keys: Keys, found: SymbolId[]): void {
  for (let i = 0; i < keys.length; i++) {
    const place = notes[keys[i]];
    if (place >= found.length || found[place] !== keys[i]) notes[keys[i]] = found.push(keys[i]) - 1;
  }
}

/** The set of each name's values, in the order of the sets. */
function valuesByName(sets: readonly Attrs[]): Attrs {
  if (notes.length < symbolCount()) notes = new Int32Array(symbolCount() * 2);
  const zipped = blankAttrs(shapeOfAll(sets));
  const sizes = numberKeys(zipped.shape.keys);
  for (let i = 0; i < sets.length; i++) countKeys(sets[i], sizes);
  makeLists(zipped, sizes);
  // Filled from the back, so that each list is made at its final size.
  for (let i = sets.length - 1; i >= 0; i--) distribute(sets[i], zipped, sizes);
  return zipped;
}

/** Notes the index of each key, and gives a zero for each. */
function numberKeys(keys: Keys): number[] {
  const sizes = newIntegers(keys.length);
  for (let i = 0; i < keys.length; i++) {
    notes[keys[i]] = i;
    sizes[i] = 0;
  }
  return sizes;
}

function makeLists(zipped: Attrs, sizes: readonly number[]): void {
  for (let i = 0; i < sizes.length; i++) zipped.put(i, newList(sizes[i]));
}

function countKeys({ shape: { keys } }: Attrs, sizes: number[]): void {
  spend(keys.length);
  for (let i = 0; i < keys.length; i++) sizes[notes[keys[i]]]++;
}

function distribute(set: Attrs, zipped: Attrs, sizes: number[]): void {
  const { keys } = set.shape;
  for (let i = 0; i < keys.length; i++) {
    const group = notes[keys[i]];
    (zipped.at(group) as Lazy[])[--sizes[group]] = set.at(i);
  }
}

export function zipAttrsWith(callee: Value, list: NixList): Attrs {
  if (list.length === 0) return EMPTY_ATTRS;
  const sets = newList(list.length) as Attrs[];
  for (let i = 0; i < sets.length; i++) sets[i] = expectAttrs(list[i]);
  return sets.length <= FEW_SETS ? zipFew(callee, sets) : mapAttributes(callee, valuesByName(sets));
}
