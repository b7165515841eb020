import type { Expr, Position } from "../syntax/ast.ts";
import { generalise } from "../system/fields.ts";
import { newList } from "./arrays.ts";
import type { FunctionCode } from "./compile-functions.ts";
import { type Frame, outerFrame, readSlot } from "./frame.ts";
import type { Scope } from "./scope.ts";
import { Closure, type Lazy, suspend, type Value } from "./values.ts";

/** What a step does with the value so far. Only the most common have a case of their own in `evaluate`. */
// biome-ignore lint/suspicious/noConstEnum: inlined numbers make the dispatch a jump table
export const enum Op {
  /** Hands it on. This is a variable alone. */
  Keep,
  Constant,
  /** The detail is the symbol to look for. */
  Select,
  /** Goes to `a` if the name is missing. */
  SelectOr,
  Has,
  /** Goes to `a` on true and to `b` on false. The detail is what anything else is blamed on. */
  Branch,
  Equals,
  Differs,
  /** Calls it with `a`, or with `a` and `b`. The detail is the call site. */
  Call1,
  Call2,
  /** As in `i + 1` and `i < 10`, where the literal is the step's `index`. What is no plain number is left to its `run`. */
  Offset,
  Below,
  /** Whatever its `run` does. */
  Run,
  /** Stands for an expression that has yet to run. The detail is its definition, or null. */
  Compile,
}

/** What stands for an expression until its value is needed. */
// biome-ignore lint/suspicious/noConstEnum: as for `Op`
export const enum Delay {
  Thunk,
  Variable,
  Constant,
  /** A function that is passed to another. */
  Closure,
}

export type Run<Detail = unknown> = (this: Code<Detail>, env: Frame, value: Value) => Value;

const keep: Run = (_, value) => value;

/**
 * A step of a compiled expression, which hands its value to the next. The first step stands for the whole expression:
 * `if set.name == "x" then a else b` is a selection, a comparison, a branch, and then the steps of `a` or `b`.
 * One class serves all kinds, so that V8 sees one shape at each use.
 */
export class Code<Detail = unknown> {
  op: Op = Op.Keep;
  delay: Delay = Delay.Thunk;
  /** Of a variable whose value the step starts with, in its frame. Without one, -1. */
  slot = -1;
  /** How many frames out that variable lives. */
  hops = 0;
  /** A constant's value, a selection's symbol, or whatever else the step needs. */
  detail = null as Detail;
  /** Where a selection last found its name, or a small literal. */
  index = 0;
  /** Further operands, or where a branch leads. */
  a: Code = this;
  b: Code = this;
  run: Run = keep;
  /** Where the variable is written. */
  variable: Position | undefined = undefined;

  constructor(
    /** What the step is a part of. For a definition that has yet to run, the set or `let` that has it. */
    public expr: Expr,
    readonly scope: Scope,
    /** Undefined for the last step. */
    public next: Code | undefined,
  ) {}

  doing(op: Op, detail: unknown, a: Code = this, b: Code = this): Code {
    const step = this as Code;
    step.op = op;
    step.detail = detail;
    step.a = a;
    step.b = b;
    return step;
  }

  running<Needed>(run: Run<Needed>, detail: Needed, a: Code = this, b: Code = this): Code {
    this.run = run as Run;
    return this.doing(Op.Run, detail, a, b);
  }

  /** Takes the place of the first step of what it was compiled to. */
  become(first: Code<Detail>): void {
    this.op = first.op;
    this.slot = first.slot;
    this.hops = first.hops;
    this.detail = first.detail;
    this.index = first.index;
    this.a = first.a;
    this.b = first.b;
    this.run = first.run;
    this.variable = first.variable;
    this.expr = first.expr;
    this.next = first.next;
  }
}

generalise(new Code(null as never, null as never, undefined), "detail", "variable", "expr", "next");

/** The expression as a lazy value. A variable's slot is shared, unless it is yet to be filled. */
export function delay(code: Code, env: Frame): Lazy {
  const kind = code.delay;
  if (kind === Delay.Variable) {
    const shared = readSlot(outerFrame(env, code.hops), code.slot);
    if (shared !== undefined) return shared;
  } else if (kind !== Delay.Thunk) {
    return kind === Delay.Constant ? (code.detail as Value) : new Closure(code.detail as FunctionCode, env);
  }
  // Where V8 finds this line rare, it inlines nothing, and `new` then costs far more than a call.
  return suspend(code, env);
}

export function delayAll(codes: readonly Code[], env: Frame): Lazy[] {
  const values = newList(codes.length);
  for (let i = 0; i < codes.length; i++) values[i] = delay(codes[i], env);
  return values;
}
