import type { Position } from "../syntax/ast.ts";
import { findSymbol, intern, nameOf, type SymbolId } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { generalise, unsettle } from "../system/fields.ts";
import { newIntegers, newList } from "./arrays.ts";
import { keySetOf, scratchKeys } from "./key-set.ts";
import { orderOf } from "./keys.ts";
import { spend } from "./meter.ts";
import { Shape } from "./shape.ts";
import type { Lazy } from "./values.ts";

/** Most sets are this small, and keep their values in fields: an array would be two more objects. */
export const FIELD_COUNT = 3;

/** `//` puts off copying a set of at least this size. */
const SMALLEST_LAYERED = 48;
/** The same for a set on the right, where it takes a lookup for each attribute on the left. */
const SMALLEST_FILLED_IN = 256;
/** A lookup takes about as long as copying this many values. */
const LOOKUP_COST = 32;
/** The same for passing a layer that lacks the key, which its mask nearly always tells. */
const LAYER_COST = 2;

/** Stands for the shape of a set that is still two layers. */
const LAYERED = new Shape(keySetOf(newIntegers(0)));

/**
 * An attribute set. What it stands for never changes.
 *
 * A few attributes on top of many stay a layer: `a` is the set below, `b` the flat one on top, and `c` the credit
 * that is left. Whatever asks for the shape makes it flat.
 */
export class Attrs {
  constructor(
    private own: Shape,
    private a: Lazy,
    private b: Lazy,
    private c: Lazy,
    /** All the values, if there are too many for the fields. */
    private many: Lazy[] | undefined,
  ) {}

  get shape(): Shape {
    return this.own === LAYERED ? this.flatten() : this.own;
  }

  get size(): number {
    return this.shape.keys.length;
  }

  /** In the order of the shape's keys. Where speed matters, use `at`. */
  get values(): readonly Lazy[] {
    const { size } = this;
    return this.many ?? [this.a, this.b, this.c].slice(0, size);
  }

  /** The value at an index of the shape's keys. */
  at(index: number): Lazy {
    const { many } = this;
    if (many !== undefined) return many[index];
    return index === 0 ? this.a : index === 1 ? this.b : this.c;
  }

  /** To fill a new set, or to let a value take its thunk's place. */
  put(index: number, value: Lazy): void {
    const { many } = this;
    if (many !== undefined) many[index] = value;
    else if (index === 0) this.a = value;
    else if (index === 1) this.b = value;
    else this.c = value;
  }

  /** Sets that come by one place tend to look alike, so it tries first where it found the key last time. */
  hasAt(index: number, key: SymbolId): boolean {
    const { keys } = this.own;
    return index < keys.length && keys[index] === key;
  }

  /** The flat set to look a key up in: this one, or one of its layers. */
  holderOf(key: SymbolId): Attrs {
    return this.own === LAYERED ? this.layerWith(key) : this;
  }

  find(key: SymbolId): Lazy | undefined {
    const holder = this.holderOf(key);
    const index = holder.own.indexOf(key);
    return index < 0 ? undefined : holder.at(index);
  }

  /** Undefined if it is missing; Nix's `null` is `null`. */
  get(name: Bytes): Lazy | undefined {
    return this.find(findSymbol(name));
  }

  /** The start of its binding, or its name in an `inherit`. For one that was written out, this is that very node. */
  positionOf(name: Bytes): Position | undefined {
    const key = findSymbol(name);
    return this.holderOf(key).own.positionOf(key);
  }

  /** Sorted. */
  names(): Bytes[] {
    const { shape } = this;
    const order = shape.nameOrder();
    const names = newList(order.length) as Bytes[];
    for (let i = 0; i < order.length; i++) names[i] = nameOf(shape.keys[order[i]]);
    return names;
  }

  /** Sorted by name. */
  entries(): [Bytes, Lazy][] {
    return this.shape.nameOrder().map((index) => [nameOf(this.own.keys[index]), this.at(index)]);
  }

  /** An equal set that is not the same one. */
  copy(): Attrs {
    return new Attrs(this.own, this.a, this.b, this.c, this.many);
  }

  /** `this // right` */
  updatedWith(right: Attrs): Attrs {
    const size = this.own.keys.length;
    const isLayered = this.own === LAYERED;
    if (size === 0 && !isLayered) return right;
    if (!isLayered && right.credit() >= SMALLEST_FILLED_IN + LOOKUP_COST * size) return fillIn(right, this);
    const added = right.size;
    if (added === 0) return this;
    const credit = this.credit() - 2 * added;
    if (credit > 0 && (isLayered || size >= SMALLEST_LAYERED))
      return new Attrs(LAYERED, this, right, credit, undefined);
    return merge(this, right);
  }

  /** How much work layers on this set may cause before copying it would have been cheaper. */
  private credit(): number {
    return this.own === LAYERED ? (this.c as number) : this.own.keys.length;
  }

  private layerWith(key: SymbolId): Attrs {
    if ((this.c as number) <= 0) this.flatten();
    let set: Attrs = this;
    for (; set.own === LAYERED; set = set.a as Attrs) {
      (this.c as number) -= LAYER_COST;
      if ((set.b as Attrs).own.indexOf(key) >= 0) return set.b as Attrs;
    }
    return set;
  }

  private flatten(): Shape {
    const layers: Attrs[] = [];
    let base: Attrs = this;
    for (; base.own === LAYERED; base = base.a as Attrs) layers.push(base.b as Attrs);
    const flat = merge(base, mergeLayers(layers, 0, layers.length));
    this.a = this.b = this.c = null;
    this.many = flat.many;
    this.own = flat.own;
    return flat.own;
  }
}

generalise(new Attrs(LAYERED, null, null, null, undefined), "a", "b", "c", "many");
unsettle(new Attrs(LAYERED, null, null, null, undefined), { own: new Shape(LAYERED.keySet) });

/** A set whose values are yet to be `put`. */
export function blankAttrs(shape: Shape): Attrs {
  const size = shape.keys.length;
  return new Attrs(shape, null, null, null, size > FIELD_COUNT ? newList(size) : undefined);
}

export const EMPTY_ATTRS: Attrs = blankAttrs(new Shape(keySetOf(newIntegers(0))));

function merge(left: Attrs, right: Attrs): Attrs {
  const shape = right.shape.onTopOf(left.shape);
  if (shape === right.shape) return right.copy();
  const { keys } = shape;
  const leftKeys = left.shape.keys;
  const rightKeys = right.shape.keys;
  spend(keys.length);
  const merged = blankAttrs(shape);
  for (let i = 0, j = 0, k = 0; k < keys.length; k++) {
    const isRight = j < rightKeys.length && rightKeys[j] === keys[k];
    merged.put(k, isRight ? right.at(j++) : left.at(i));
    if (!isRight || (i < leftKeys.length && leftKeys[i] === keys[k])) i++;
  }
  return merged;
}

/** The first is on top. In halves, so that no value is copied once for each layer. */
function mergeLayers(layers: readonly Attrs[], start: number, end: number): Attrs {
  if (end - start === 1) return layers[start];
  const middle = (start + end) >> 1;
  return merge(mergeLayers(layers, middle, end), mergeLayers(layers, start, middle));
}

/** The attributes at the first `count` of some ascending indexes. */
export function subsetOf(attrs: Attrs, indexes: readonly number[], count: number): Attrs {
  const { shape } = attrs;
  spend(count);
  const keys = scratchKeys(count);
  for (let i = 0; i < count; i++) keys[i] = shape.keys[indexes[i]];
  const subset = blankAttrs(shape.subset(keySetOf(keys, count)));
  for (let i = 0; i < count; i++) subset.put(i, attrs.at(indexes[i]));
  return subset;
}

/** `few // many`, as a layer on `many` of what that lacks. */
function fillIn(many: Attrs, few: Attrs): Attrs {
  const { keys } = few.shape;
  const indexes = newIntegers(keys.length);
  let count = 0;
  for (let i = 0; i < keys.length; i++) if (many.find(keys[i]) === undefined) indexes[count++] = i;
  return count === 0 ? many.copy() : many.updatedWith(subsetOf(few, indexes, count));
}

/** From keys in any order. Of equal keys, the first counts. */
export function buildAttrs(
  keys: readonly SymbolId[],
  values: readonly Lazy[],
  positions?: readonly (Position | undefined)[],
): Attrs {
  if (keys.length === 0) return EMPTY_ATTRS;
  const order = orderOf(keys, "symbol");
  let count = 1;
  for (let i = 1; i < order.length; i++) if (keys[order[i]] !== keys[order[i - 1]]) order[count++] = order[i];
  const sortedKeys = scratchKeys(count);
  for (let i = 0; i < count; i++) sortedKeys[i] = keys[order[i]];
  const attrs = blankAttrs(Shape.picking(keySetOf(sortedKeys, count), positions, order));
  for (let i = 0; i < count; i++) attrs.put(i, values[order[i]]);
  return attrs;
}

export function attrsFromEntries(entries: Iterable<readonly [Bytes, Lazy]>): Attrs {
  const pairs = [...entries];
  const keys = newIntegers(pairs.length);
  const values = newList(pairs.length);
  for (let i = 0; i < pairs.length; i++) {
    keys[i] = intern(pairs[i][0]);
    values[i] = pairs[i][1];
  }
  return buildAttrs(keys, values);
}

/** Leaves out what is undefined. */
export function attrsOf(record: Readonly<Record<Bytes, Lazy | undefined>>): Attrs {
  return attrsFromEntries(Object.entries(record).filter((entry): entry is [Bytes, Lazy] => entry[1] !== undefined));
}

/** For sets of the same distinct names again and again, which are then sorted only once. */
export function attrsMaker<const Names extends readonly Bytes[]>(
  ...names: Names
): (...values: { [Index in keyof Names]: Lazy }) => Attrs {
  // Made at first use: when a name is interned decides its place among the keys of every set.
  let sources: Attrs | undefined;
  return (...values) => {
    sources ??= attrsFromEntries(names.map((name, index) => [name, index]));
    const attrs = blankAttrs(sources.shape);
    for (let i = 0; i < names.length; i++) attrs.put(i, values[sources.at(i) as number]);
    return attrs;
  };
}

/** `left // right` */
export function updateAttrs(left: Attrs, right: Attrs): Attrs {
  return left.updatedWith(right);
}
