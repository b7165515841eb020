import type { Position } from "../syntax/ast.ts";
import type { Bytes } from "../system/bytes.ts";
import { generalise } from "../system/fields.ts";
import { Attrs } from "./attrs.ts";
import { Code } from "./code.ts";
import type { FunctionCode } from "./compile-functions.ts";
import type { Context } from "./context.ts";
import { infiniteRecursion } from "./errors.ts";
import { evaluate } from "./evaluate.ts";
import { rememberFailure } from "./failed-thunks.ts";
import type { Frame } from "./frame.ts";
import type { Runtime } from "./runtime.ts";

/** A number while that is exact, and a bigint beyond. Each integer has only one form. */
export type NixInt = number | bigint;
export type NixString = Bytes | ContextString;
export type NixList = readonly Lazy[];

/** A value in weak head normal form. */
export type Value = NixInt | NixFloat | NixString | boolean | null | NixPath | NixList | Attrs | Closure | Builtin;
export type Lazy = Value | Thunk;

export class NixFloat {
  constructor(readonly value: number) {}
}

/** A string that refers to store paths. */
export class ContextString {
  constructor(
    readonly text: Bytes,
    readonly context: Context,
  ) {}
}

export class NixPath {
  constructor(
    readonly path: Bytes,
    /** Reads the path, whoever is handed it. So a runtime knows every file that its values depend on. */
    readonly runtime: Runtime,
  ) {}
}

export class Closure {
  constructor(
    readonly code: FunctionCode,
    readonly env: Frame,
  ) {}
}

export interface Documented {
  /** As an attribute of `builtins`. */
  readonly name: Bytes;
  /** Whether it is in scope under that name. Any other is in scope as `__name`. */
  readonly global?: boolean;
  readonly type: string;
  /** Markdown. */
  readonly doc: string;
  readonly example?: readonly [expression: string, result: string];
}

export interface BuiltinDefinition extends Documented {
  /** One to three names. */
  readonly args: readonly string[];
  /** The arguments that a caller must not evaluate ahead of the call. */
  readonly lazy?: readonly string[];
  /** Any argument may be a thunk. */
  run(this: Builtin, a: Lazy, b: Lazy, c: Lazy): Value;
}

/** A built-in function, with the arguments that it has been given so far. */
export class Builtin {
  readonly run: BuiltinDefinition["run"];

  constructor(
    readonly definition: BuiltinDefinition,
    readonly runtime: Runtime,
    /** How many more arguments it takes. */
    readonly missing: number,
    /** A bit for each missing argument that may be evaluated ahead of the call. */
    readonly strict: number,
    readonly first: Lazy | undefined,
    readonly second: Lazy | undefined,
  ) {
    this.run = definition.run;
  }
}

/** What a thunk runs, other than compiled code. */
export interface Computation<Input> {
  run(input: Input): Value;
}

/** Work on a subject, shared by many thunks. One class serves every kind, so that running a thunk stays a cheap call. */
export class Deferred<Subject, Input, Other = null> implements Computation<Input> {
  constructor(
    readonly run: (this: Deferred<Subject, Input, Other>, input: Input) => Value,
    readonly subject: Subject,
    readonly other: Other,
  ) {}
}

export class Thunk {
  constructor(
    /** Null while it runs, and undefined afterwards. */
    public computation: Code | Computation<never> | null | undefined,
    /** The code's frame or the computation's input, and then the value. */
    public data: unknown,
  ) {}
}

generalise(new Thunk(undefined, null), "data");
generalise(new Deferred(() => null, null, null), "subject", "other");

export function suspend<Input>(computation: Code | Computation<Input>, input: Input): Thunk {
  return new Thunk(computation, input);
}

/** Quicker than `instanceof`, since V8 meets only two shapes here. */
function isCode(computation: Code | Computation<unknown>): computation is Code {
  return computation.constructor === Code;
}

/** `at` is blamed if the thunk turns out to need itself. */
export function runThunk(thunk: Thunk, at: Position | undefined): Value {
  const computation = thunk.computation as Code | Computation<unknown> | null;
  if (computation === null) throw infiniteRecursion(at);
  thunk.computation = null;
  try {
    const { data } = thunk;
    const value = isCode(computation) ? evaluate(computation, data as Frame) : computation.run(data);
    thunk.computation = undefined;
    thunk.data = value;
    return value;
  } catch (error) {
    // Before any call, for which the stack may have no room.
    thunk.computation = computation;
    throw rememberFailure(thunk, error);
  }
}

export function force(lazy: Lazy, at?: Position): Value {
  if (!(lazy instanceof Thunk)) return lazy;
  return lazy.computation === undefined ? (lazy.data as Value) : runThunk(lazy, at);
}

/** The value if it is known already, and the thunk otherwise. */
export function peek(lazy: Lazy): Lazy {
  return lazy instanceof Thunk && lazy.computation === undefined ? (lazy.data as Value) : lazy;
}

/**
 * Whether a value may take its thunk's place, which lets the thunk be collected. A function or a list may not:
 * equality and printing tell those apart by their thunks.
 */
export function isReplaceable(value: Value): boolean {
  return value instanceof Attrs || typeof value !== "object";
}

export function isBeingEvaluated(thunk: Thunk): boolean {
  return thunk.computation === null;
}

const CALL_BACK: Computation<() => Lazy> = new Deferred((compute) => force(compute()), null, null);

/** A value that is computed when it is first needed. */
export function lazily(compute: () => Lazy): Thunk {
  return suspend(CALL_BACK, compute);
}

export const isList = Array.isArray as (value: Lazy | undefined) => value is NixList;

export function isInt(value: Lazy): value is NixInt {
  return typeof value === "number" || typeof value === "bigint";
}

export function isString(value: Lazy): value is NixString {
  return typeof value === "string" || value instanceof ContextString;
}

export function isFunction(value: Lazy): value is Closure | Builtin {
  return value instanceof Closure || value instanceof Builtin;
}

export function textOf(string: NixString): Bytes {
  return typeof string === "string" ? string : string.text;
}
