import type { AttrName, DynamicName, HasAttr, Name, Select } from "../syntax/ast.ts";
import { findSymbol, type SymbolId } from "../syntax/symbols.ts";
import { blame } from "../syntax/tree.ts";
import { showAttrPath } from "../syntax/unparse.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { Code, Op } from "./code.ts";
import { compile, constant, startingWith } from "./compile.ts";
import { type NixError, traced } from "./errors.ts";
import { evaluate } from "./evaluate.ts";
import { expectText, missingAttribute, typeError } from "./expect.ts";
import type { Frame } from "./frame.ts";
import { Deferred, force, isReplaceable, type Lazy, runThunk, type Thunk, type Value } from "./values.ts";

/** The flat set that has a step's name, at the `index` that this gives the step. */
export function holderFor(step: Code, attrs: Attrs): Attrs | undefined {
  const key = step.detail as SymbolId;
  const holder = attrs.holderOf(key);
  const index = holder.shape.indexOf(key);
  if (index < 0) return undefined;
  step.index = index;
  return holder;
}

function tracedSelection(error: unknown, expr: Select | HasAttr): unknown {
  if (expr.kind === "hasAttr") return error;
  return traced(error, `while evaluating the attribute '${showAttrPath(expr.path)}'`, expr);
}

export function runSelected({ index, expr }: Code, holder: Attrs, thunk: Thunk): Value {
  let value: Value;
  try {
    value = runThunk(thunk, expr);
  } catch (error) {
    throw tracedSelection(error, expr as Select | HasAttr);
  }
  if (isReplaceable(value)) holder.put(index, value);
  return value;
}

export function selectionFailure(step: Code, subject: Value): NixError {
  const { path } = step.expr as Select;
  let later = 0;
  for (let rest = step.next; rest?.expr === step.expr; rest = rest.next) if (rest.op === Op.Select) later++;
  const name = path[path.length - 1 - later];
  if (!(subject instanceof Attrs)) return typeError("set", subject, name);
  return missingAttribute(subject, name.kind === "name" ? name.name : (step.b.detail as Naming).text, name);
}

/** What the last evaluation of a dynamic name gave, which often comes again. */
interface Naming {
  readonly name: DynamicName;
  text: Bytes;
}

/** Tells the next step what to look for. */
function runDynamicName(this: Code<Naming>, env: Frame, subject: Value): Value {
  const naming = this.detail;
  const value = evaluate(this.a, env);
  const text = typeof value === "string" ? value : expectText(value, blame(naming.name.expr));
  const lookup = this.next as Code<SymbolId>;
  if (lookup.detail < 0 || text !== naming.text) {
    lookup.detail = findSymbol(text);
    naming.text = text;
  }
  return subject;
}

/** A step that looks for a name. For a dynamic one, the step that works it out comes first, and is its `b`. */
function compileName(name: AttrName, lookup: Code, op: Op, fallback?: Code): Code {
  if (name.kind === "name") return lookup.doing(op, name.symbol, fallback);
  const { expr, scope } = lookup;
  const naming = new Code(expr, scope, lookup).running(runDynamicName, { name, text: "" }, compile(name.expr, scope));
  lookup.doing(op, -1, fallback, naming);
  return naming;
}

function selecting(name: AttrName, lookup: Code, fallback: Code | undefined): Code {
  return compileName(name, lookup, fallback ? Op.SelectOr : Op.Select, fallback);
}

/** The subject, and the names of its path before the `last`. */
function compilePath(expr: Select | HasAttr, last: Code, fallback: Code | undefined): Code {
  let step = last;
  for (let i = expr.path.length - 2; i >= 0; i--) {
    step = selecting(expr.path[i], new Code(expr, last.scope, step), fallback);
  }
  return startingWith(expr.subject, step);
}

export function compileSelect(expr: Select, code: Code): Code {
  const fallback = expr.fallback && compile(expr.fallback, code.scope, code.next);
  return compilePath(expr, selecting(expr.path[expr.path.length - 1], code, fallback), fallback);
}

export function compileHasAttr(expr: HasAttr, code: Code): Code {
  const { path } = expr;
  const fallback = path.length > 1 ? constant(false, new Code(expr, code.scope, code.next)) : undefined;
  return compilePath(expr, compileName(path[path.length - 1], code, Op.Has), fallback);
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
