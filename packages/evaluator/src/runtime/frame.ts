import { generalise } from "../system/fields.ts";
import { newList } from "./arrays.ts";
import type { Lazy } from "./values.ts";

/** Undefined until it is filled. */
export type Slot = Lazy | undefined;

/**
 * The variables of one call, `let` or `rec`. Nine in ten have at most three, and keep them in fields:
 * an array would be two objects to allocate and to collect.
 */
export class Frame {
  readonly outer: Frame;

  constructor(
    outer: Frame | undefined,
    public a: Slot,
    public b: Slot,
    public c: Slot,
    readonly rest: Slot[],
  ) {
    this.outer = outer ?? this;
  }
}

const NO_SLOTS: Slot[] = newList(0);

/** Nothing looks beyond it. It is its own `outer`, so that V8 knows each `outer` for a frame without checking. */
export const OUTERMOST_FRAME: Frame = new Frame(undefined, undefined, undefined, undefined, NO_SLOTS);

generalise(new Frame(OUTERMOST_FRAME, null, null, null, NO_SLOTS), "a", "b", "c");

export function newFrame(size: number, outer: Frame, a?: Slot, b?: Slot, c?: Slot): Frame {
  return new Frame(outer, a, b, c, size <= 3 ? NO_SLOTS : newList(size - 3));
}

export function frameOf(outer: Frame, values: readonly Lazy[]): Frame {
  const frame = newFrame(values.length, outer);
  for (let slot = 0; slot < values.length; slot++) writeSlot(frame, slot, values[slot]);
  return frame;
}

/** Most variables are near, and each round of a loop costs V8 several checks. */
export function outerFrame(env: Frame, hops: number): Frame {
  if (hops === 0) return env;
  let frame = env.outer;
  let left = hops;
  for (; left > 2; left -= 2) frame = frame.outer.outer;
  return left === 1 ? frame : frame.outer;
}

export function readSlot(frame: Frame, slot: number): Slot {
  if (slot === 0) return frame.a;
  if (slot > 2) return frame.rest[slot - 3];
  return slot === 1 ? frame.b : frame.c;
}

export function writeSlot(frame: Frame, slot: number, value: Lazy): void {
  if (slot > 2) frame.rest[slot - 3] = value;
  else if (slot === 0) frame.a = value;
  else if (slot === 1) frame.b = value;
  else frame.c = value;
}
