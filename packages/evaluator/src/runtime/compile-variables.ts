import type { Position, Variable } from "../syntax/ast.ts";
import { intern } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs, attrsOf } from "./attrs.ts";
import { bundledLibHint } from "./bundled-lib.ts";
import { Code, CodeKind, evaluateVariable, type Run } from "./code.ts";
import { compile, constant } from "./compile.ts";
import { Environment } from "./environment.ts";
import { NixError } from "./errors.ts";
import { typeError } from "./expect.ts";
import { type Frame, outerFrame, readSlot } from "./frame.ts";
import { findKeyNear, type Keys } from "./keys.ts";
import { CURRENT_POSITION } from "./known-names.ts";
import type { Scope } from "./scope.ts";
import { force, type Lazy, lazily, Thunk, type Value } from "./values.ts";

function runVariable(this: Code, env: Frame): Value {
  return evaluateVariable(this, env);
}

/** Undefined for a variable that cannot be resolved until it is evaluated. */
export function compileStaticVariable(variable: Variable, scope: Scope): Code | undefined {
  const { symbol } = variable;
  if (symbol === CURRENT_POSITION) return undefined;
  for (let owner: Scope | undefined = scope; owner !== undefined; owner = owner.outer) {
    const slot = owner.slotOf(symbol);
    if (slot < 0) continue;
    const code = new Code(CodeKind.Variable, runVariable, variable, scope);
    code.hops = scope.layout.level - owner.layout.level;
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

/** `others` gives names that are in scope at the variable, but not yet in the environment. */
export function undefinedVariable(variable: Variable, environment: Environment, others?: () => Bytes[]): NixError {
  const among = (): Bytes[] => [...environment.names(), ...(others?.() ?? [])];
  return new NixError(`undefined variable '${variable.name}'`, variable).wanting(variable.name, among);
}

/** As `__curPos` and `unsafeGetAttrPos` give it. */
export function positionValue(position: Position | undefined): Value {
  const file = position?.source.file;
  if (!position || !file) return null;
  // Finding the line means reading the whole file, and most callers want only its name.
  const part = (name: "line" | "column"): Lazy => lazily(() => position.source.locate(position.start)[name]);
  return attrsOf({ file, line: part("line"), column: part("column") });
}

/** One `with` that a variable may come from, and what was last found in it. */
class WithLookup {
  readonly hops: number;
  readonly slot: number;
  index = 0;
  absentFrom: Keys | undefined = undefined;
  next: WithLookup | undefined = undefined;

  constructor(
    readonly source: Scope,
    inside: Scope,
  ) {
    this.hops = inside.layout.level - source.layout.level;
    this.slot = source.firstSlot;
  }

  outer(): WithLookup | undefined {
    const source = this.source.outer?.nearestWith;
    this.next = source && new WithLookup(source, this.source);
    return this.next;
  }
}

function runFromWith(this: Code<WithLookup | undefined>, env: Frame): Value {
  const variable = this.expr as Variable;
  let frame = env;
  for (let lookup = this.detail; lookup !== undefined; lookup = lookup.next ?? lookup.outer()) {
    frame = outerFrame(frame, lookup.hops);
    const attrs = force(readSlot(frame, lookup.slot) as Lazy, variable);
    if (!(attrs instanceof Attrs)) throw typeError("set", attrs, lookup.source.withNode);
    const holder = attrs.holderOf(variable.symbol);
    const { keys } = holder.shape;
    if (keys === lookup.absentFrom) continue;
    const index = findKeyNear(keys, variable.symbol, lookup.index);
    if (index >= 0) {
      lookup.index = index;
      return force(holder.at(index), variable);
    }
    lookup.absentFrom = keys;
  }
  throw missingFromEveryWith(variable, this.scope, env);
}

export function compileDynamicVariable(variable: Variable, code: Code): Run {
  const { symbol } = variable;
  const { scope } = code;
  if (symbol === CURRENT_POSITION) return () => positionValue(variable);
  const global = scope.runtime.globals.get(symbol);
  if (global !== undefined) return () => force(global);
  return code.link(runFromWith, scope.nearestWith && new WithLookup(scope.nearestWith, scope));
}

function missingFromEveryWith(variable: Variable, scope: Scope, env: Frame): NixError {
  const environment = new Environment(scope, env);
  const error = undefinedVariable(variable, environment);
  for (const set of environment.withSets()) error.hint ??= bundledLibHint(force(set) as Attrs, variable.name);
  return error;
}
