import type { Position } from "../syntax/ast.ts";
import { findSymbol, intern, nameOf, type SymbolId } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { spend } from "./meter.ts";
import { findKey, orderByKey, Shape } from "./shape.ts";
import type { Lazy } from "./values.ts";

/** An attribute set. It never changes. */
export class Attrs {
  constructor(
    readonly shape: Shape,
    /** In the order of the shape's keys. */
    readonly values: readonly Lazy[],
  ) {}

  get size(): number {
    return this.values.length;
  }

  find(key: SymbolId): Lazy | undefined {
    const index = findKey(this.shape.keys, key);
    return index < 0 ? undefined : this.values[index];
  }

  /** Undefined if it is missing; Nix's `null` is `null`. */
  get(name: Bytes): Lazy | undefined {
    return this.find(findSymbol(name));
  }

  /** The start of its binding, or its name in an `inherit`. For one that was written out, this is that very node. */
  positionOf(name: Bytes): Position | undefined {
    return this.shape.positionOf(findSymbol(name));
  }

  /** Sorted. */
  names(): Bytes[] {
    const { keys } = this.shape;
    const order = this.shape.nameOrder();
    const names = new Array<Bytes>(order.length);
    for (let i = 0; i < order.length; i++) names[i] = nameOf(keys[order[i]]);
    return names;
  }

  /** Sorted by name. */
  entries(): [Bytes, Lazy][] {
    return this.shape.nameOrder().map((index) => [nameOf(this.shape.keys[index]), this.values[index]]);
  }
}

export const EMPTY_ATTRS: Attrs = new Attrs(new Shape([]), []);

/** From keys in any order. Of equal keys, the first counts. */
export function buildAttrs(
  keys: readonly SymbolId[],
  values: readonly Lazy[],
  positions?: readonly (Position | undefined)[],
): Attrs {
  if (keys.length === 0) return EMPTY_ATTRS;
  let isSorted = true;
  for (let i = 1; i < keys.length && isSorted; i++) isSorted = keys[i - 1] < keys[i];
  if (isSorted) return new Attrs(new Shape(keys, positions), values);
  const order = orderByKey(keys);
  let count = 1;
  for (let i = 1; i < order.length; i++) if (keys[order[i]] !== keys[order[i - 1]]) order[count++] = order[i];
  const sortedKeys = new Array<SymbolId>(count);
  const sortedValues = new Array<Lazy>(count);
  const sortedPositions = positions && new Array<Position | undefined>(count);
  for (let i = 0; i < count; i++) {
    sortedKeys[i] = keys[order[i]];
    sortedValues[i] = values[order[i]];
    if (sortedPositions) sortedPositions[i] = positions[order[i]];
  }
  return new Attrs(new Shape(sortedKeys, sortedPositions), sortedValues);
}

export function attrsFromEntries(entries: Iterable<readonly [Bytes, Lazy]>): Attrs {
  const keys: SymbolId[] = [];
  const values: Lazy[] = [];
  for (const [name, value] of entries) {
    keys.push(intern(name));
    values.push(value);
  }
  return buildAttrs(keys, values);
}

/** Leaves out what is undefined. */
export function attrsOf(record: Readonly<Record<Bytes, Lazy | undefined>>): Attrs {
  return attrsFromEntries(Object.entries(record).filter((entry): entry is [Bytes, Lazy] => entry[1] !== undefined));
}

/** `left // right` */
export function updateAttrs(left: Attrs, right: Attrs): Attrs {
  const leftValues = left.values;
  const rightValues = right.values;
  if (leftValues.length === 0) return right;
  if (rightValues.length === 0) return left;
  const shape = right.shape.onTopOf(left.shape);
  if (shape === right.shape) return new Attrs(shape, rightValues);
  const { keys } = shape;
  const leftKeys = left.shape.keys;
  const rightKeys = right.shape.keys;
  spend(keys.length);
  const values = new Array<Lazy>(keys.length);
  let i = 0;
  let k = 0;
  for (let j = 0; j < rightKeys.length; j++) {
    const key = rightKeys[j];
    while (keys[k] !== key) values[k++] = leftValues[i++];
    values[k++] = rightValues[j];
    if (i < leftKeys.length && leftKeys[i] === key) i++;
  }
  while (k < values.length) values[k++] = leftValues[i++];
  return new Attrs(shape, values);
}
