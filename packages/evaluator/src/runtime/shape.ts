import type { Position } from "../syntax/ast.ts";
import type { SymbolId } from "../syntax/symbols.ts";
import { unsettle } from "../system/fields.ts";
import { newCache, newIntegers } from "./arrays.ts";
import { type KeySet, keySetOf, LARGEST_CACHED, unionOf } from "./key-set.ts";
import { findKey, type Keys } from "./keys.ts";

const CACHE_SIZE = 2048;
/** Without an end to the chain of derived shapes, a fold over a set would keep the keys of every step alive. */
const LONGEST_CHAIN = 32;

/** Recent results of `derive`. The same shapes meet again and again, and then share one result. */
const derived = newCache<Shape>(CACHE_SIZE);

function remember(place: number, shape: Shape): Shape {
  if (shape.keys.length <= LARGEST_CACHED) derived[place] = shape;
  return shape;
}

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
  private readonly mask: number;

  constructor(
    readonly keySet: KeySet,
    /** Of each key, or the shape to ask for those that `over` lacks. */
    private under?: Positions | Shape,
    private over?: Shape,
    /** How far the search for a position may have to go. */
    private depth = 0,
  ) {
    this.keys = keySet.keys;
    this.mask = keySet.mask;
  }

  /** The index of a key, or -1. */
  indexOf(key: SymbolId): number {
    return (this.mask & (1 << key)) === 0 ? -1 : findKey(this.keys, key);
  }

  /** The indexes of the keys, in the order of their names. */
  nameOrder(): readonly number[] {
    return this.keySet.nameOrder();
  }

  positionOf(key: SymbolId): Position | undefined {
    return this.indexOf(key) < 0 ? undefined : this.positionOfOwn(key);
  }

  private positionOfOwn(key: SymbolId): Position | undefined {
    for (let shape: Shape = this; ; ) {
      const { keys, under, over } = shape;
      if (!(under instanceof Shape)) return under?.[findKey(keys, key)];
      shape = over && over.indexOf(key) >= 0 ? over : under;
    }
  }

  /** A long chain mostly adds a few keys at a time to many. Only those few need a search through it. */
  private allPositions(): Positions {
    const { keys } = this;
    const added: SymbolId[] = [];
    let base: Shape = this;
    for (; base.under instanceof Shape; base = base.under) {
      const more = base.over?.keys ?? [];
      if (added.length + more.length >= keys.length) return keys.map((key) => this.positionOfOwn(key));
      for (const key of more) added.push(key);
    }
    const positions = new Array<Position | undefined>(keys.length);
    for (let i = 0, next = 0; base.under !== undefined && i < keys.length; i++) {
      const index = base.keys[next] === keys[i] ? next : findKey(base.keys, keys[i]);
      if (index < 0) continue;
      positions[i] = base.under[index];
      next = index + 1;
    }
    for (const key of added) {
      const index = findKey(keys, key);
      if (index >= 0) positions[index] = this.positionOfOwn(key);
    }
    return positions;
  }

  /** The depth of a shape that is derived from this one. At the end of a chain, this one lets go of the others. */
  private nextDepth(): number {
    if (this.depth === LONGEST_CHAIN) {
      this.under = this.allPositions();
      this.over = undefined;
      this.depth = 0;
    }
    return this.depth + 1;
  }

  /** The shape of `left // this`. */
  onTopOf(left: Shape): Shape {
    const union = unionOf(left.keySet, this.keySet);
    return union === this.keySet ? this : Shape.derive(union, left.keySet.hash, left, this);
  }

  /** With only some of the keys. A subset of a subset points to the whole, so that the chain does not grow. */
  subset(keySet: KeySet): Shape {
    const whole = this.over === undefined && this.under instanceof Shape ? this.under : this;
    return Shape.derive(keySet, whole.keySet.hash, whole, undefined);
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
    return remember(place, new Shape(keySet, picked));
  }

  static bare(keySet: KeySet): Shape {
    return Shape.derive(keySet, 0, undefined, undefined);
  }

  private static derive(keySet: KeySet, salt: number, under: Shape | undefined, over: Shape | undefined): Shape {
    const place = (keySet.hash ^ (salt >>> 5)) & (CACHE_SIZE - 1);
    const known = derived[place];
    if (known?.keySet === keySet && known.under === under && known.over === over) return known;
    const depth = Math.max(under?.nextDepth() ?? 0, over?.nextDepth() ?? 0);
    return remember(place, new Shape(keySet, under, over, depth));
  }
}

const sample = new Shape(keySetOf(newIntegers(0)));
unsettle(new Shape(sample.keySet), { under: sample, over: sample, depth: 1 });
