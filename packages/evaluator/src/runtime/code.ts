import type { Expr, Position } from "../syntax/ast.ts";
import type { FunctionCode } from "./compile-functions.ts";
import type { Scope } from "./scope.ts";
import { Closure, force, type Lazy, Thunk, type Value } from "./values.ts";

/** The variables of one call, `let` or `rec`. Slot 0 is the frame around it; a slot is empty until it is filled. */
export type Frame = unknown[];

export type Run = (env: Frame) => Value;

// biome-ignore lint/suspicious/noConstEnum: inlined numbers keep the hottest branches cheap
export const enum CodeKind {
  General,
  /** A variable of the current frame. */
  Local,
  /** A variable of a frame further out. */
  Outer,
  Constant,
  /** A function that is passed to another. */
  Function,
}

/**
 * A compiled expression. There is one class for all, so that V8 sees one shape at each use,
 * and the most common kinds are run and delayed without a call.
 */
export class Code {
  /** How many frames out, and where in that frame, a variable lives. */
  hops = 0;
  slot = 0;
  constant: Value | FunctionCode = null;

  constructor(
    readonly kind: CodeKind,
    public run: Run,
    readonly expr: Expr,
    readonly scope: Scope,
  ) {}
}

export function newFrame(size: number, outer: Frame | undefined): Frame {
  const frame = new Array<unknown>(size);
  frame[0] = outer;
  return frame;
}

export function outerFrame(env: Frame, hops: number): Frame {
  let frame = env;
  for (let i = hops; i > 0; i--) frame = frame[0] as Frame;
  return frame;
}

export function evaluate(code: Code, env: Frame): Value {
  if (code.kind === CodeKind.Local) return force(env[code.slot] as Lazy, code.expr);
  return code.kind === CodeKind.Constant ? (code.constant as Value) : code.run(env);
}

/** The expression as a lazy value. A variable's slot is shared, unless it is yet to be filled. */
export function delay(code: Code, env: Frame): Lazy {
  const { kind } = code;
  if (kind === CodeKind.General) return new Thunk(code, env);
  if (kind === CodeKind.Constant) return code.constant as Value;
  if (kind === CodeKind.Function) return new Closure(code.constant as FunctionCode, env);
  const shared = outerFrame(env, code.hops)[code.slot] as Lazy | undefined;
  return shared === undefined ? new Thunk(code, env) : shared;
}

/** Where an error about an expression's value points: an operation is at its operator. */
export function blame({ expr }: Code): Position {
  return expr.kind === "binary" ? { source: expr.source, start: expr.operatorStart } : expr;
}
