import type { Position, Variable } from "../syntax/ast.ts";
import { intern } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs, attrsMaker } from "./attrs.ts";
import { bundledLibHint } from "./bundled-lib.ts";
import type { Code } from "./code.ts";
import { compile } from "./compile.ts";
import { Environment } from "./environment.ts";
import { NixError } from "./errors.ts";
import { typeError } from "./expect.ts";
import { type Frame, outerFrame, readSlot } from "./frame.ts";
import type { Keys } from "./keys.ts";
import { CURRENT_POSITION } from "./known-names.ts";
import type { Scope } from "./scope.ts";
import { force, type Lazy, lazily, Thunk, type Value } from "./values.ts";

/** Makes a step start with a variable's value, if one of the scopes around it declares that. */
export function readsVariable(step: Code, variable: Variable): boolean {
  const { symbol } = variable;
  const { scope } = step;
  if (symbol === CURRENT_POSITION) return false;
  for (let owner: Scope | undefined = scope; owner !== undefined; owner = owner.outer) {
    const slot = owner.slotOf(symbol);
    if (slot < 0) continue;
    step.hops = scope.layout.level - owner.layout.level;
    step.slot = slot;
    step.variable = variable;
    return true;
  }
  return false;
}

/** The value of a global that needs no evaluation. */
export function globalConstant({ symbol }: Variable, { runtime }: Scope): Value | undefined {
  const global = runtime.globals.get(symbol);
  return global instanceof Thunk ? undefined : global;
}

/** A variable that the syntax stands for, such as the `__findFile` of `<nixpkgs>`. */
export function compileImplied(name: Bytes, { source, start }: Position, scope: Scope, next?: Code): Code {
  return compile({ kind: "var", source, start, end: start, name, symbol: intern(name) }, scope, next);
}

/** `others` gives names that are in scope at the variable, but not yet in the environment. */
export function undefinedVariable(variable: Variable, environment: Environment, others?: () => Bytes[]): NixError {
  const among = (): Bytes[] => [...environment.names(), ...(others?.() ?? [])];
  return new NixError(`undefined variable '${variable.name}'`, variable).wanting(variable.name, among);
}

const positionAttrs = attrsMaker("file", "line", "column");

/** As `__curPos` and `unsafeGetAttrPos` give it. */
export function positionValue(position: Position | undefined): Value {
  const file = position?.source.file;
  if (!position || !file) return null;
  // Finding the line means reading the whole file, and most callers want only its name.
  const part = (name: "line" | "column"): Lazy => lazily(() => position.source.locate(position.start)[name]);
  return positionAttrs(file, part("line"), part("column"));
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
    const { shape } = holder;
    if (shape.keys === lookup.absentFrom) continue;
    const index = holder.hasAt(lookup.index, variable.symbol) ? lookup.index : shape.indexOf(variable.symbol);
    if (index >= 0) {
      lookup.index = index;
      return force(holder.at(index), variable);
    }
    lookup.absentFrom = shape.keys;
  }
  throw missingFromEveryWith(variable, this.scope, env);
}

export function compileDynamicVariable(variable: Variable, code: Code): Code {
  const { symbol } = variable;
  const { scope } = code;
  if (symbol === CURRENT_POSITION) return code.running(() => positionValue(variable), null);
  const global = scope.runtime.globals.get(symbol);
  if (global !== undefined) return code.running(() => force(global), null);
  return code.running(runFromWith, scope.nearestWith && new WithLookup(scope.nearestWith, scope));
}

function missingFromEveryWith(variable: Variable, scope: Scope, env: Frame): NixError {
  const environment = new Environment(scope, env);
  const error = undefinedVariable(variable, environment);
  for (const set of environment.withSets()) error.hint ??= bundledLibHint(force(set) as Attrs, variable.name);
  return error;
}
