import type { Expr, Position } from "../syntax/ast.ts";
import { newList } from "./arrays.ts";
import type { FunctionCode } from "./compile-functions.ts";
import { type Frame, outerFrame, readSlot, writeSlot } from "./frame.ts";
import type { Scope } from "./scope.ts";
import { Closure, isReplaceable, type Lazy, runThunk, Thunk, type Value } from "./values.ts";

export type Run = (this: Code, env: Frame) => Value;

// biome-ignore lint/suspicious/noConstEnum: inlined numbers keep the hottest branches cheap
export const enum CodeKind {
  General,
  Variable,
  Constant,
  /** A function that is passed to another. */
  Function,
}

/**
 * A compiled expression. One class serves all kinds, so that V8 sees one shape at each use. The common kinds share
 * a `run` function and keep their operands here: as a closure, each would be three objects to fetch from memory.
 */
export class Code<Detail = unknown> {
  /** How many frames out a variable lives. */
  hops = 0;
  /** Of a variable in its frame, or where a selection last found its name. */
  slot = 0;
  /** The operands, as far as `run` has any. */
  a: Code = this;
  b: Code = this;
  c: Code = this;
  /** A constant's value, or whatever else `run` needs. */
  detail = null as Detail;

  constructor(
    readonly kind: CodeKind,
    public run: Run,
    /** For a definition that has yet to run, the set or `let` that has it. */
    public expr: Expr,
    readonly scope: Scope,
  ) {}

  /** Stores what a shared `run` function needs, and gives that function back. */
  link<Needed>(
    run: (this: Code<Needed>, env: Frame) => Value,
    detail: Needed,
    a: Code = this,
    b: Code = this,
    c: Code = this,
  ): Run {
    this.detail = detail as unknown as Detail;
    this.a = a;
    this.b = b;
    this.c = c;
    return run as Run;
  }
}

export function evaluateVariable(code: Code, env: Frame): Value {
  const frame = outerFrame(env, code.hops);
  const lazy = readSlot(frame, code.slot) as Lazy;
  if (!(lazy instanceof Thunk)) return lazy;
  if (lazy.computation === undefined) return lazy.data as Value;
  const value = runThunk(lazy, code.expr);
  if (isReplaceable(value)) writeSlot(frame, code.slot, value);
  return value;
}

export function evaluate(code: Code, env: Frame): Value {
  const { kind } = code;
  if (kind === CodeKind.Variable) return evaluateVariable(code, env);
  return kind === CodeKind.Constant ? (code.detail as Value) : code.run(env);
}

/** The expression as a lazy value. A variable's slot is shared, unless it is yet to be filled. */
export function delay(code: Code, env: Frame): Lazy {
  const { kind } = code;
  if (kind === CodeKind.Variable) {
    const shared = readSlot(outerFrame(env, code.hops), code.slot);
    if (shared !== undefined) return shared;
  } else if (kind !== CodeKind.General) {
    return kind === CodeKind.Constant ? (code.detail as Value) : new Closure(code.detail as FunctionCode, env);
  }
  return new Thunk(code, env);
}

export function delayAll(codes: readonly Code[], env: Frame): Lazy[] {
  const values = newList(codes.length);
  for (let i = 0; i < codes.length; i++) values[i] = delay(codes[i], env);
  return values;
}

/** Where an error about an expression's value points: an operation is at its operator. */
export function blame({ expr }: Code): Position {
  return expr.kind === "binary" ? { source: expr.source, start: expr.operatorStart } : expr;
}
