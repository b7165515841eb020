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
import type { Scope } from "./scope.ts";
import { findKeyNear } from "./shape.ts";
import { Deferred, force, isReplaceable, type Lazy, runThunk, Thunk, type Value } from "./values.ts";

/** One name of an attribute path. */
class Step {
  private readonly symbol: SymbolId;
  private readonly dynamic: Code | undefined;
  private lastIndex = 0;

  constructor(
    readonly name: AttrName,
    readonly next: Step | undefined,
    scope: Scope,
  ) {
    this.symbol = name.kind === "name" ? name.symbol : -1;
    this.dynamic = name.kind === "dynamic" ? compile(name.expr, scope) : undefined;
  }

  private text(env: Frame): Bytes {
    if (this.dynamic === undefined) return (this.name as Name).name;
    const value = evaluate(this.dynamic, env);
    return typeof value === "string" ? value : expectText(value, blame(this.dynamic));
  }

  /** The index of the name, or -1 if the subject is no set or lacks it. */
  find(subject: Value, env: Frame): number {
    const symbol = this.dynamic === undefined ? this.symbol : findSymbol(this.text(env));
    if (!(subject instanceof Attrs)) return -1;
    const index = findKeyNear(subject.shape.keys, symbol, this.lastIndex);
    if (index >= 0) this.lastIndex = index;
    return index;
  }

  failure(subject: Value, env: Frame): NixError {
    return subject instanceof Attrs
      ? missingAttribute(subject, this.text(env), this.name)
      : typeError("set", subject, this.name);
  }
}

function stepsOf(path: readonly AttrName[], scope: Scope): Step {
  let step = new Step(path[path.length - 1], undefined, scope);
  for (let i = path.length - 2; i >= 0; i--) step = new Step(path[i], step, scope);
  return step;
}

function runSelected({ values }: Attrs, index: number, select: Select): Value {
  let value: Value;
  try {
    value = runThunk(values[index] as Thunk, select);
  } catch (error) {
    throw traced(error, `while evaluating the attribute '${showAttrPath(select.path)}'`, select);
  }
  if (isReplaceable(value)) (values as Lazy[])[index] = value;
  return value;
}

function forceSelected(attrs: Attrs, index: number, select: Select): Value {
  const found = attrs.values[index];
  if (!(found instanceof Thunk)) return found;
  return found.computation === undefined ? (found.data as Value) : runSelected(attrs, index, select);
}

export function compileSelect(select: Select, scope: Scope): Run {
  const subject = compile(select.subject, scope);
  const fallback = select.fallback && compile(select.fallback, scope);
  const first = stepsOf(select.path, scope);
  return (env) => {
    let value = evaluate(subject, env);
    for (let step: Step | undefined = first; step !== undefined; step = step.next) {
      const index = step.find(value, env);
      if (index >= 0) value = forceSelected(value as Attrs, index, select);
      else if (fallback !== undefined) return evaluate(fallback, env);
      else throw step.failure(value, env);
    }
    return value;
  };
}

export function compileHasAttr(expr: HasAttr, scope: Scope): Run {
  const subject = compile(expr.subject, scope);
  const first = stepsOf(expr.path, scope);
  return (env) => {
    let value = evaluate(subject, env);
    for (let step = first; ; step = step.next) {
      const index = step.find(value, env);
      if (index < 0 || step.next === undefined) return index >= 0;
      value = force((value as Attrs).values[index], expr);
    }
  };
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
  return new Deferred(selectFrom, name);
}
