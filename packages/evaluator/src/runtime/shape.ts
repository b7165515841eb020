import type { Position } from "../syntax/ast.ts";
import type { SymbolId } from "../syntax/symbols.ts";
import { findKey, type Keys, orderOf, unionOf } from "./keys.ts";

const CACHE_SIZE = 2048;

/** Recent results of `onTopOf` and `subset`. The same shapes meet again and again, and then share one result. */
const derived = new Array<Shape | undefined>(CACHE_SIZE).fill(undefined);
let lastId = 0;

/** Shapes lead to their source files, which the cache must not keep alive after an evaluation. */
export function forgetDerivedShapes(): void {
  derived.fill(undefined);
}

/**
 * The names of a set, and where they were defined. All sets from one expression share one.
 * A derived shape points to those that it came from, so that positions cost nothing until they are asked for.
 */
export class Shape {
  private readonly id = ++lastId & (CACHE_SIZE - 1);
  private byName: readonly number[] | undefined = undefined;
  /** The same keys without positions. Shapes that share it are sorted by name only once. */
  private bare: Shape | undefined = undefined;

  constructor(
    readonly keys: Keys,
    private readonly positions?: readonly (Position | undefined)[],
    private readonly under?: Shape,
    private readonly over?: Shape,
  ) {}

  /** The indexes of the keys, in the order of their names. */
  nameOrder(): readonly number[] {
    const owner = this.bare ?? this;
    owner.byName ??= orderOf(this.keys, "name");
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
    const place = (left.id * 67 + this.id) & (CACHE_SIZE - 1);
    const known = derived[place];
    if (known !== undefined && known.under === left && known.over === this) return known;
    const keys = unionOf(left.keys, this.keys);
    if (keys === this.keys) return this;
    const union = new Shape(keys, undefined, left, this);
    if (keys === left.keys) union.bare = left.bare;
    derived[place] = union;
    return union;
  }

  /** With only some of the keys. */
  subset(keys: Keys): Shape {
    const place = (this.id * 67 + keys.length) & (CACHE_SIZE - 1);
    const known = derived[place];
    if (known !== undefined && known.under === this && known.over === undefined && sameKeys(known.keys, keys)) {
      return known;
    }
    const subset = new Shape(keys, undefined, this);
    derived[place] = subset;
    return subset;
  }

  withoutPositions(): Shape {
    if (this.bare !== undefined) return this.bare;
    this.bare = this.positions === undefined && this.under === undefined ? this : new Shape(this.keys);
    this.bare.byName = this.byName;
    return this.bare;
  }
}

function sameKeys(a: Keys, b: Keys): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
