import type { AttrName, HasAttr, Name, Select } from "../syntax/ast.ts";
import { findSymbol, type SymbolId } from "../syntax/symbols.ts";
import { showAttrPath } from "../syntax/unparse.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { blame, type Code, evaluate, type Run } from "./code.ts";
import { compile } from "./compile.ts";
import { type NixError, traced } from "./errors.ts";
import { expectText, missingAttribute, typeError } from "./expect.ts";
import type { Frame } from "./frame.ts";
import { findKeyNear } from "./keys.ts";
import type { Scope } from "./scope.ts";
import { Deferred, force, isReplaceable, type Lazy, runThunk, Thunk, type Value } from "./values.ts";

/** One name of an attribute path. */
class Step {
  private readonly dynamic: Code | undefined;
  /** The name, and its symbol or -1. A dynamic one is often the same as last time. */
  private lastText: Bytes;
  private symbol: SymbolId;
  /** Where `find` last found the name. */
  index = 0;

  constructor(
    readonly name: AttrName,
    readonly next: Step | undefined,
    scope: Scope,
  ) {
    this.lastText = name.kind === "name" ? name.name : "";
    this.symbol = name.kind === "name" ? name.symbol : -1;
    this.dynamic = name.kind === "dynamic" ? compile(name.expr, scope) : undefined;
  }

  private resolve(dynamic: Code, env: Frame): void {
    const value = evaluate(dynamic, env);
    const text = typeof value === "string" ? value : expectText(value, blame(dynamic));
    if (this.symbol >= 0 && text === this.lastText) return;
    this.lastText = text;
    this.symbol = findSymbol(text);
  }

  /** The flat set that has the name at `index`. Undefined if the subject is no set or lacks the name. */
  find(subject: Value, env: Frame): Attrs | undefined {
    if (this.dynamic !== undefined) this.resolve(this.dynamic, env);
    if (!(subject instanceof Attrs)) return undefined;
    const holder = subject.holderOf(this.symbol);
    const index = findKeyNear(holder.shape.keys, this.symbol, this.index);
    if (index < 0) return undefined;
    this.index = index;
    return holder;
  }

  failure(subject: Value): NixError {
    return subject instanceof Attrs
      ? missingAttribute(subject, this.lastText, this.name)
      : typeError("set", subject, this.name);
  }
}

function stepsOf(path: readonly AttrName[], scope: Scope): Step {
  let step = new Step(path[path.length - 1], undefined, scope);
  for (let i = path.length - 2; i >= 0; i--) step = new Step(path[i], step, scope);
  return step;
}

function runSelected(attrs: Attrs, index: number, thunk: Thunk, select: Select): Value {
  let value: Value;
  try {
    value = runThunk(thunk, select);
  } catch (error) {
    throw traced(error, `while evaluating the attribute '${showAttrPath(select.path)}'`, select);
  }
  if (isReplaceable(value)) attrs.put(index, value);
  return value;
}

function forceSelected(attrs: Attrs, index: number, select: Select): Value {
  const found = attrs.at(index);
  if (!(found instanceof Thunk)) return found;
  return found.computation === undefined ? (found.data as Value) : runSelected(attrs, index, found, select);
}

function runSelectPath(this: Code<Step>, env: Frame): Value {
  const select = this.expr as Select;
  let value = evaluate(this.a, env);
  for (let step: Step | undefined = this.detail; step !== undefined; step = step.next) {
    const holder = step.find(value, env);
    if (holder !== undefined) value = forceSelected(holder, step.index, select);
    else if (this.b !== this) return evaluate(this.b, env);
    else throw step.failure(value);
  }
  return value;
}

/** One constant name, as most selections have. */
function runSelectName(this: Code<SymbolId>, env: Frame): Value {
  const subject = evaluate(this.a, env);
  if (subject instanceof Attrs) {
    const holder = subject.holderOf(this.detail);
    const index = findKeyNear(holder.shape.keys, this.detail, this.slot);
    if (index >= 0) {
      this.slot = index;
      return forceSelected(holder, index, this.expr as Select);
    }
  }
  if (this.b !== this) return evaluate(this.b, env);
  throw stepsOf((this.expr as Select).path, this.scope).failure(subject);
}

/** Without a fallback, the code is its own second operand. */
export function compileSelect({ subject, path, fallback }: Select, code: Code): Run {
  const { scope } = code;
  const a = compile(subject, scope);
  const b = fallback ? compile(fallback, scope) : code;
  if (path.length === 1 && path[0].kind === "name") return code.link(runSelectName, path[0].symbol, a, b);
  return code.link(runSelectPath, stepsOf(path, scope), a, b);
}

function runHasAttr(this: Code<Step>, env: Frame): Value {
  let value = evaluate(this.a, env);
  for (let step = this.detail; ; step = step.next) {
    const holder = step.find(value, env);
    if (holder === undefined || step.next === undefined) return holder !== undefined;
    value = force(holder.at(step.index), this.expr);
  }
}

export function compileHasAttr({ subject, path }: HasAttr, code: Code): Run {
  return code.link(runHasAttr, stepsOf(path, code.scope), compile(subject, code.scope));
}

function selectFrom(this: Selection, from: Lazy): Value {
  const name = this.subject;
  const attrs = force(from, name);
  if (!(attrs instanceof Attrs)) throw typeError("set", attrs, name);
  const found = attrs.find(name.symbol);
  if (found === undefined) throw missingAttribute(attrs, name.name, name);
  return force(found, name);
}

/** Takes one name from the `x` of `inherit (x)`. */
export type Selection = Deferred<Name, Lazy>;

export function selectionOf(name: Name): Selection {
  return new Deferred(selectFrom, name, null);
}
