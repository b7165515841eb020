import type { Assignment, AttrName, AttrSet, Bindings, Definition, Expr, Inherit, Name, Position } from "./ast.ts";
import { emptySet } from "./parse-bindings.ts";
import type { ParserState } from "./parser-state.ts";
import { showPosition } from "./source.ts";
import type { SymbolId } from "./symbols.ts";
import { withoutParentheses } from "./tree.ts";
import { showAttrPath } from "./unparse.ts";

/** Up to this many definitions, a scan beats a map. */
const SCAN_LIMIT = 24;

/** Where Nix says that an attribute is: at the start of its binding, or at its name in an `inherit`. */
export function positionOf({ name, binding }: Pick<Definition, "binding"> & { name: AttrName }): Position {
  return binding.kind === "inherit" ? name : binding;
}

export function addStray(set: Bindings, expr: Expr): void {
  set.strays ??= [];
  set.strays.push(expr);
}

/** Most sets have one definition, and the empty list is shared. */
function appended<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (list.length === 0) return [item];
  (list as Item[]).push(item);
  return list;
}

function find(state: ParserState, set: Bindings, symbol: SymbolId): Definition | undefined {
  const { definitions } = set;
  if (definitions.length <= SCAN_LIMIT) {
    for (let i = 0; i < definitions.length; i++) if (definitions[i].name.symbol === symbol) return definitions[i];
    return undefined;
  }
  let index = state.indexes.get(set);
  if (!index) {
    index = new Map();
    state.indexes.set(set, index);
  }
  for (let i = index.size; i < definitions.length; i++) index.set(definitions[i].name.symbol, definitions[i]);
  return index.get(symbol);
}

function setOf({ binding, value }: Definition): AttrSet | undefined {
  const inner = withoutParentheses(value);
  return binding.kind === "assignment" && inner.kind === "attrs" ? inner : undefined;
}

function reportDuplicate(state: ParserState, path: readonly AttrName[], later: Definition, earlier: Definition): void {
  // A name that is still being typed has been reported already.
  if (later.value.kind === "error" || earlier.value.kind === "error") return;
  state.problems.push({
    code: "duplicate-attribute",
    source: state.source,
    start: positionOf(later).start,
    end: later.name.end,
    message: `attribute '${showAttrPath(path)}' already defined at ${showPosition(positionOf(earlier))}`,
    related: earlier.name,
  });
}

/** Adds a definition. Two sets of one name merge, and the first decides whether the result is `rec`. */
function define(state: ParserState, set: Bindings, definition: Definition, path: readonly AttrName[]): void {
  const earlier = find(state, set, definition.name.symbol);
  if (!earlier) {
    set.definitions = appended(set.definitions, definition);
    return;
  }
  const [target, addition] = [setOf(earlier), setOf(definition)];
  if (!target || !addition) {
    reportDuplicate(state, path, definition, earlier);
    if (definition.binding.kind === "assignment") addStray(set, definition.value);
    return;
  }
  for (const inner of addition.definitions) define(state, target, inner, [...path, inner.name]);
  for (const inner of addition.dynamicDefinitions)
    target.dynamicDefinitions = appended(target.dynamicDefinitions, inner);
  for (const stray of addition.strays ?? []) addStray(target, stray);
}

function nameLambda(value: Expr, name: Name, binding: Assignment): void {
  let lambda = withoutParentheses(value);
  if (lambda.kind === "lambda") lambda.outer = binding;
  for (; lambda.kind === "lambda"; lambda = withoutParentheses(lambda.body)) lambda.boundTo = name;
}

export function defineAssignment(state: ParserState, outermost: Bindings, binding: Assignment): void {
  const { path, value } = binding;
  let set = outermost;
  for (let i = 0; i < path.length - 1; i++) {
    const name = path[i];
    const earlier = name.kind === "name" ? find(state, set, name.symbol) : undefined;
    let nested = earlier && setOf(earlier);
    if (!nested) {
      nested = emptySet(state, binding.start, false, true);
      if (name.kind === "dynamic")
        set.dynamicDefinitions = appended(set.dynamicDefinitions, { name, binding, value: nested });
      else define(state, set, { name, binding, value: nested }, earlier ? path.slice(0, i + 1) : path);
    }
    set = nested;
  }
  const name = path[path.length - 1];
  if (name.kind === "dynamic") set.dynamicDefinitions = appended(set.dynamicDefinitions, { name, binding, value });
  else {
    nameLambda(value, name, binding);
    define(state, set, { name, binding, value }, path);
  }
}

export function defineInherit(state: ParserState, set: Bindings, binding: Inherit): void {
  if (binding.from && binding.names.length === 0) addStray(set, binding.from);
  for (const name of binding.names) {
    const { source, start, end, symbol } = name;
    const value: Expr = binding.from ?? { kind: "var", source, start, end, name: name.name, symbol };
    define(state, set, { name, binding, value }, [name]);
  }
}
