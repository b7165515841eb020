import type { Position, Variable } from "../syntax/ast.ts";
import { intern, nameOf } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs, attrsOf } from "./attrs.ts";
import { bundledLibHint } from "./bundled-lib.ts";
import { Code, CodeKind, type Frame, outerFrame, type Run } from "./code.ts";
import { compile, constant } from "./compile.ts";
import { Environment } from "./environment.ts";
import { NixError } from "./errors.ts";
import { typeError } from "./expect.ts";
import type { Scope } from "./scope.ts";
import { findKey } from "./shape.ts";
import { force, type Lazy, Thunk, type Value } from "./values.ts";

const CURRENT_POSITION = intern("__curPos");

function runVariable(this: Code, env: Frame): Value {
  return force(outerFrame(env, this.hops)[this.slot] as Lazy, this.expr);
}

/** Undefined for a variable that cannot be resolved until it is evaluated. */
export function compileStaticVariable(variable: Variable, scope: Scope): Code | undefined {
  const { symbol } = variable;
  if (symbol === CURRENT_POSITION) return undefined;
  for (let owner: Scope | undefined = scope; owner !== undefined; owner = owner.outer) {
    const slot = owner.slotOf(symbol);
    if (slot < 0) continue;
    const hops = scope.layout.level - owner.layout.level;
    const code = new Code(hops === 0 ? CodeKind.Local : CodeKind.Outer, runVariable, variable, scope);
    code.hops = hops;
    code.slot = slot;
    return code;
  }
  const global = scope.runtime.globals.get(symbol);
  return global === undefined || global instanceof Thunk ? undefined : constant(global, variable, scope);
}

/** A variable that the syntax stands for, such as the `__findFile` of `<nixpkgs>`. */
export function compileImplied(name: Bytes, { source, start }: Position, scope: Scope): Code {
  return compile({ kind: "var", source, start, end: start, name, symbol: intern(name) }, scope);
}

export function undefinedVariable(variable: Variable, among: () => readonly Bytes[]): NixError {
  return new NixError(`undefined variable '${variable.name}'`, variable).wanting(variable.name, among);
}

/** As `__curPos` and `unsafeGetAttrPos` give it. */
export function positionValue(position: Position | undefined): Value {
  const file = position?.source.file;
  return position && file ? attrsOf({ file, ...position.source.locate(position.start) }) : null;
}

export function compileDynamicVariable(variable: Variable, scope: Scope): Run {
  const { symbol } = variable;
  if (symbol === CURRENT_POSITION) return () => positionValue(variable);
  const global = scope.runtime.globals.get(symbol);
  if (global !== undefined) return () => force(global);
  return (env) => {
    let frame = env;
    let { level } = scope.layout;
    for (let source = scope.nearestWith; source !== undefined; source = source.outer?.nearestWith) {
      frame = outerFrame(frame, level - source.layout.level);
      level = source.layout.level;
      const attrs = force(frame[source.firstSlot] as Lazy, variable);
      if (!(attrs instanceof Attrs)) throw typeError("set", attrs, source.withNode);
      const index = findKey(attrs.shape.keys, symbol);
      if (index >= 0) return force(attrs.values[index], variable);
    }
    throw missingFromEveryWith(variable, scope, env);
  };
}

function missingFromEveryWith(variable: Variable, scope: Scope, env: Frame): NixError {
  const environment = new Environment(scope, env);
  const error = undefinedVariable(variable, () => [
    ...environment.variables().keys(),
    ...[...scope.runtime.globals.keys()].map(nameOf),
  ]);
  for (const set of environment.withSets()) error.hint ??= bundledLibHint(force(set) as Attrs, variable.name);
  return error;
}
