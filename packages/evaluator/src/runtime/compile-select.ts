import type { AttrName, HasAttr, Name, Select } from "../syntax/ast.ts";
import { findSymbol, type SymbolId } from "../syntax/symbols.ts";
import { showAttrPath } from "../syntax/unparse.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { blame, type Code, evaluate, type Frame, type Run } from "./code.ts";
import { compile } from "./compile.ts";
import { type NixError, traced } from "./errors.ts";
import { expectText, missingAttribute, typeError } from "./expect.ts";
import type { Scope } from "./scope.ts";
import { findKey } from "./shape.ts";
import { type Computation, force, type Lazy, runThunk, Thunk, type Value } from "./values.ts";

/** One name of an attribute path. */
class Step {
  private readonly symbol: SymbolId;
  private readonly dynamic: Code | undefined;
  /** Where the name was found last time. Sets that come by one place tend to look alike. */
  private lastIndex = 0;

  constructor(
    readonly name: AttrName,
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

  /** Undefined if the subject is no set, or lacks the name. */
  find(subject: Value, env: Frame): Lazy | undefined {
    const symbol = this.dynamic === undefined ? this.symbol : findSymbol(this.text(env));
    if (!(subject instanceof Attrs)) return undefined;
    const { keys } = subject.shape;
    let index = this.lastIndex;
    if (index >= keys.length || keys[index] !== symbol) {
      index = findKey(keys, symbol);
      if (index < 0) return undefined;
      this.lastIndex = index;
    }
    return subject.values[index];
  }

  failure(subject: Value, env: Frame): NixError {
    return subject instanceof Attrs
      ? missingAttribute(subject, this.text(env), this.name)
      : typeError("set", subject, this.name);
  }
}

function forceSelected(found: Lazy, select: Select): Value {
  if (!(found instanceof Thunk)) return found;
  if (found.computation === undefined) return found.data as Value;
  try {
    return runThunk(found, select);
  } catch (error) {
    throw traced(error, `while evaluating the attribute '${showAttrPath(select.path)}'`, select);
  }
}

export function compileSelect(select: Select, scope: Scope): Run {
  const subject = compile(select.subject, scope);
  const fallback = select.fallback && compile(select.fallback, scope);
  if (select.path.length === 1) {
    const step = new Step(select.path[0], scope);
    return (env) => {
      const value = evaluate(subject, env);
      const found = step.find(value, env);
      if (found !== undefined) return forceSelected(found, select);
      if (fallback !== undefined) return evaluate(fallback, env);
      throw step.failure(value, env);
    };
  }
  const steps = select.path.map((name) => new Step(name, scope));
  return (env) => {
    let value = evaluate(subject, env);
    for (let i = 0; i < steps.length; i++) {
      const found = steps[i].find(value, env);
      if (found !== undefined) value = forceSelected(found, select);
      else if (fallback !== undefined) return evaluate(fallback, env);
      else throw steps[i].failure(value, env);
    }
    return value;
  };
}

export function compileHasAttr(expr: HasAttr, scope: Scope): Run {
  const subject = compile(expr.subject, scope);
  const steps = expr.path.map((name) => new Step(name, scope));
  return (env) => {
    let found = steps[0].find(evaluate(subject, env), env);
    for (let i = 1; i < steps.length && found !== undefined; i++) found = steps[i].find(force(found, expr), env);
    return found !== undefined;
  };
}

/** Takes one name from the `x` of `inherit (x)`. */
export class Selection implements Computation<Lazy> {
  constructor(private readonly name: Name) {}

  run(from: Lazy): Value {
    const { name } = this;
    const subject = force(from, name);
    if (!(subject instanceof Attrs)) throw typeError("set", subject, name);
    const found = subject.find(name.symbol);
    if (found === undefined) throw missingAttribute(subject, name.name, name);
    return force(found, name);
  }
}
