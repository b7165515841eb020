import type { Position } from "../syntax/ast.ts";
import type { SymbolId } from "../syntax/symbols.ts";
import { newCache } from "./arrays.ts";
import { type KeySet, unionOf } from "./key-set.ts";
import { findKey, type Keys } from "./keys.ts";

const CACHE_SIZE = 2048;

/** Recent results of `derive`. The same shapes meet again and again, and then share one result. */
const derived = newCache<Shape>(CACHE_SIZE);

/** Shapes lead to their source files, which the cache must not keep alive after an evaluation. */
export function forgetDerivedShapes(): void {
  derived.fill(undefined);
}

type Positions = readonly (Position | undefined)[];

/**
 * The names of a set, and where they were defined. All sets from one expression share one.
 * A derived shape points to those that it came from, so that positions cost nothing until they are asked for.
 */
export class Shape {
  readonly keys: Keys;

  constructor(
    readonly keySet: KeySet,
    /** Of each key, or the shape to ask for those that `over` lacks. */
    private readonly under?: Positions | Shape,
    private readonly over?: Shape,
  ) {
    this.keys = keySet.keys;
  }

  /** The indexes of the keys, in the order of their names. */
  nameOrder(): readonly number[] {
    return this.keySet.nameOrder();
  }

  positionOf(key: SymbolId): Position | undefined {
    for (let shape: Shape = this; ; ) {
      const { keys, under, over } = shape;
      const index = findKey(keys, key);
      if (index < 0) return undefined;
      if (!(under instanceof Shape)) return under?.[index];
      shape = over && findKey(over.keys, key) >= 0 ? over : under;
    }
  }

  /** The shape of `left // this`. */
  onTopOf(left: Shape): Shape {
    const union = unionOf(left.keySet, this.keySet);
    return union === this.keySet ? this : Shape.derive(union, left.keySet.hash, left, this);
  }

  /** With only some of the keys. */
  subset(keySet: KeySet): Shape {
    return Shape.derive(keySet, this.keySet.hash, this, undefined);
  }

  withoutPositions(): Shape {
    return this.under === undefined ? this : Shape.bare(this.keySet);
  }

  /** With the position of each key at an index of `positions`. */
  static picking(keySet: KeySet, positions: Positions | undefined, indexes: readonly number[]): Shape {
    if (positions === undefined) return Shape.bare(keySet);
    const place = (keySet.hash + 1) & (CACHE_SIZE - 1);
    const known = derived[place];
    const count = keySet.keys.length;
    if (known?.keySet === keySet && Array.isArray(known.under)) {
      let same = 0;
      while (same < count && known.under[same] === positions[indexes[same]]) same++;
      if (same === count) return known;
    }
    const picked = new Array<Position | undefined>(count);
    for (let i = 0; i < count; i++) picked[i] = positions[indexes[i]];
    const shape = new Shape(keySet, picked);
    derived[place] = shape;
    return shape;
  }

  static bare(keySet: KeySet): Shape {
    return Shape.derive(keySet, 0, undefined, undefined);
  }

  private static derive(keySet: KeySet, salt: number, under: Shape | undefined, over: Shape | undefined): Shape {
    const place = (keySet.hash ^ (salt >>> 5)) & (CACHE_SIZE - 1);
    const known = derived[place];
    if (known?.keySet === keySet && known.under === under && known.over === over) return known;
    const shape = new Shape(keySet, under, over);
    derived[place] = shape;
    return shape;
  }
}
