import type { Position } from "../syntax/ast.ts";
import { nameOf, type SymbolId } from "../syntax/symbols.ts";

type Keys = readonly SymbolId[];

/** Up to this many keys, insertion beats a general sort. */
const SMALL = 16;

/** The index of a key among ascending keys, or -1. */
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

/** Tries first where the key was found last time: sets that come by one place tend to look alike. */
export function findKeyNear(keys: Keys, key: SymbolId, guess: number): number {
  return guess < keys.length && keys[guess] === key ? guess : findKey(keys, key);
}

/** The indexes of `keys` in ascending order of key. Equal keys keep their order. */
export function orderByKey(keys: Keys): number[] {
  const count = keys.length;
  const order = new Array<number>(count);
  if (count > SMALL) {
    // A typed array sorts without calling back, so each key is packed with its index.
    const packed = new Float64Array(count);
    for (let i = 0; i < count; i++) packed[i] = keys[i] * count + i;
    packed.sort();
    for (let i = 0; i < count; i++) order[i] = (packed[i] - Math.floor(packed[i] / count) * count) | 0;
    return order;
  }
  for (let i = 0; i < count; i++) {
    let j = i;
    for (; j > 0 && keys[order[j - 1]] > keys[i]; j--) order[j] = order[j - 1];
    order[j] = i;
  }
  return order;
}

function orderByName(keys: Keys): number[] {
  const count = keys.length;
  const order = new Array<number>(count);
  if (count > SMALL) {
    const names = keys.map(nameOf);
    for (let i = 0; i < count; i++) order[i] = i;
    return order.sort((a, b) => (names[a] < names[b] ? -1 : 1));
  }
  for (let i = 0; i < count; i++) {
    const name = nameOf(keys[i]);
    let j = i;
    for (; j > 0 && nameOf(keys[order[j - 1]]) > name; j--) order[j] = order[j - 1];
    order[j] = i;
  }
  return order;
}

function unionOf(left: Keys, right: Keys): Keys {
  let shared = 0;
  for (let i = 0, j = 0; i < left.length && j < right.length; ) {
    const a = left[i];
    const b = right[j];
    if (a <= b) i++;
    if (b <= a) j++;
    if (a === b) shared++;
  }
  if (shared === left.length) return right;
  if (shared === right.length) return left;
  const keys = new Array<SymbolId>(left.length + right.length - shared);
  let i = 0;
  let j = 0;
  let k = 0;
  while (i < left.length && j < right.length) {
    const a = left[i];
    const b = right[j];
    keys[k++] = Math.min(a, b);
    if (a <= b) i++;
    if (b <= a) j++;
  }
  while (i < left.length) keys[k++] = left[i++];
  while (j < right.length) keys[k++] = right[j++];
  return keys;
}

/**
 * The names of a set, and where they were defined. All sets from one expression share one.
 * A derived shape points to those that it came from, so that positions cost nothing until they are asked for.
 */
export class Shape {
  private byName: readonly number[] | undefined = undefined;
  /** The last result of `left // this`. One `//` tends to meet the same two shapes again. */
  private lastUnion: Shape | undefined = undefined;

  constructor(
    /** Ascending. */
    readonly keys: Keys,
    private readonly positions?: readonly (Position | undefined)[],
    private readonly under?: Shape,
    private readonly over?: Shape,
    /** A shape with the same keys, whose order of names this one shares. */
    private readonly twin?: Shape,
  ) {}

  /** The indexes of the keys, in the order of their names. */
  nameOrder(): readonly number[] {
    const owner = this.twin ?? this;
    owner.byName ??= orderByName(this.keys);
    return owner.byName;
  }

  positionOf(key: SymbolId): Position | undefined {
    for (let shape: Shape | undefined = this; shape; ) {
      const index = findKey(shape.keys, key);
      if (index < 0) return undefined;
      if (shape.positions) return shape.positions[index];
      shape = shape.over && findKey(shape.over.keys, key) >= 0 ? shape.over : shape.under;
    }
    return undefined;
  }

  /** The shape of `left // this`. */
  onTopOf(left: Shape): Shape {
    if (this.lastUnion?.under === left) return this.lastUnion;
    const keys = unionOf(left.keys, this.keys);
    if (keys === this.keys) return this;
    this.lastUnion = new Shape(keys, undefined, left, this, keys === left.keys ? (left.twin ?? left) : undefined);
    return this.lastUnion;
  }

  subset(keys: Keys): Shape {
    return new Shape(keys, undefined, this);
  }

  withoutPositions(): Shape {
    if (!this.positions && !this.under) return this;
    return new Shape(this.keys, undefined, undefined, undefined, this.twin ?? this);
  }
}
