import { generalise } from "../system/fields.ts";
import { newList } from "./arrays.ts";
import type { Lazy } from "./values.ts";

/** Undefined until it is filled. */
export type Slot = Lazy | undefined;

/**
 * The variables of one call, `let` or `rec`. Nine in ten have at most three, and keep them in fields:
 * an array would be two objects to allocate and to collect.
 */
export type Frame = SmallFrame | LargeFrame;

class SmallFrame {
  constructor(
    readonly outer: Frame,
    public a: Slot,
    public b: Slot,
  ) {}
}

class LargeFrame {
  constructor(
    readonly outer: Frame,
    public a: Slot,
    public b: Slot,
    public c: Slot,
    readonly rest: Slot[],
  ) {}
}

const NO_SLOTS: Slot[] = newList(0);

/** Nothing looks beyond it. */
export const OUTERMOST_FRAME: Frame = new SmallFrame(undefined as unknown as Frame, undefined, undefined);

generalise(new SmallFrame(OUTERMOST_FRAME, null, null), "outer", "a", "b");
generalise(new LargeFrame(OUTERMOST_FRAME, null, null, null, NO_SLOTS), "outer", "a", "b", "c");

export function newFrame(size: number, outer: Frame, a?: Slot, b?: Slot, c?: Slot): Frame {
  if (size <= 2) return new SmallFrame(outer, a, b);
  return new LargeFrame(outer, a, b, c, size === 3 ? NO_SLOTS : newList(size - 3));
}

export function frameOf(outer: Frame, values: readonly Lazy[]): Frame {
  const frame = newFrame(values.length, outer);
  for (let slot = 0; slot < values.length; slot++) writeSlot(frame, slot, values[slot]);
  return frame;
}

export function outerFrame(env: Frame, hops: number): Frame {
  let frame = env;
  for (let i = hops; i > 0; i--) frame = frame.outer;
  return frame;
}

export function readSlot(frame: Frame, slot: number): Slot {
  if (slot < 2) return slot === 0 ? frame.a : frame.b;
  return slot === 2 ? (frame as LargeFrame).c : (frame as LargeFrame).rest[slot - 3];
}

export function writeSlot(frame: Frame, slot: number, value: Lazy): void {
  if (slot > 2) (frame as LargeFrame).rest[slot - 3] = value;
  else if (slot === 0) frame.a = value;
  else if (slot === 1) frame.b = value;
  else (frame as LargeFrame).c = value;
}
