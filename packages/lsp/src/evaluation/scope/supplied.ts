import { attrsOf, updateAttrs } from "@firn/evaluator/internal/runtime/attrs";
import { call } from "@firn/evaluator/internal/runtime/call";
import { expectAttrs } from "@firn/evaluator/internal/runtime/expect";
import { Closure, force, type Lazy, lazily, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Call, Expr, Lambda } from "@firn/evaluator/internal/syntax/ast";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { memberView, optionsBehind } from "../options/config-view.ts";
import type { Analysis } from "./analysis.ts";
import { formalNames, nameOfAttr, outermost, type Trail } from "./syntax.ts";
import { usesOf } from "./uses.ts";
import { attempt, setAt, valueAt } from "./values.ts";
import { valueInScope } from "./variables.ts";
import { functionOf, type Wanted, type Watched, watch } from "./watch.ts";

/* The argument that the document's own code gives to one of its functions. */

/** Looks for the wanted argument, where the first node is the function or a variable that holds it. */
type Search = (analysis: Analysis, trail: Trail, wanted: Wanted) => Lazy | undefined;

/** Of `(import ./a.nix { }).b.c`, the call before the dot is made at once, and kept if it is slow. */
function calleeOf(analysis: Analysis, trail: Trail, written: Expr): Lazy {
  const callee = withoutParentheses(written);
  const isFromCall = callee.kind === "select" && !callee.fallback && withoutParentheses(callee.subject).kind === "call";
  const names = isFromCall ? callee.path.map(nameOfAttr) : [];
  if (!isFromCall || !names.every((name) => name !== undefined)) return analysis.valueIn(trail, callee);
  const set = attempt(() => valueInScope(analysis, { expr: callee.subject, trail }, analysis.environmentOf(trail)));
  return lazily(() => valueAt(set, ...names) ?? null);
}

/** Makes the call whose argument starts the trail. The function is that argument, or the attribute `name` of its set. */
function watchCall(analysis: Analysis, trail: Trail, wanted: Wanted, name?: Bytes): Readonly<Watched> {
  const [written, node] = trail as [Expr, Call];
  const callee = calleeOf(analysis, trail, node.callee);
  return watch(analysis, wanted, name, (standInFor) => {
    const withStandIn = (argument: Lazy): Value => {
      if (name === undefined) return standInFor(argument);
      const holder = force(argument);
      if (holder instanceof Closure) return functionOf(analysis, (given) => withStandIn(call(holder, given)));
      const set = expectAttrs(holder);
      return updateAttrs(set, attrsOf({ [name]: standInFor(set.get(name) ?? null) }));
    };
    let result = force(callee);
    for (const argument of node.args) {
      const lazy = analysis.valueIn(trail, argument);
      result = call(result, argument === written ? withStandIn(lazy) : lazy);
    }
    return result;
  });
}

function isArgument([written, parent]: Trail): boolean {
  return parent?.kind === "call" && parent.callee !== written;
}

/** As in `map (item: …) list`. */
function watchArgument(analysis: Analysis, trail: Trail, wanted: Wanted): Lazy | undefined {
  if (!isArgument(trail)) return undefined;
  const watched = watchCall(analysis, trail, wanted);
  const { argument } = watched;
  if (argument === undefined) return undefined;
  // The `pkgs` of `forEachSystem (pkgs: …)` does not change with the function that is given it.
  const [written, node] = trail as [Expr, Call];
  const exprs = [node.callee, ...node.args].filter((expr) => expr !== written);
  const role = `argument ${wanted.index} of ${node.args.indexOf(written)}`;
  const recipe = { exprs, trail, role, isIncomplete: () => watched.isFixedPoint };
  return lazily(() => analysis.kept.recall(recipe, () => force(argument)));
}

/** The name of the attribute whose whole value starts the trail. */
function attributeAt([value, binding, set]: Trail): Bytes | undefined {
  if (set?.kind !== "attrs") return undefined;
  if (binding.kind === "inherit") return value.kind === "var" || value.kind === "name" ? value.name : undefined;
  const isWhole = binding.kind === "assignment" && binding.value === value && binding.path.length === 1;
  return isWhole ? nameOfAttr(binding.path[0]) : undefined;
}

/** As in `buildFHSEnv { targetPkgs = ps: …; }`, also with a `finalAttrs:` before the set. */
function watchAttribute(analysis: Analysis, trail: Trail, wanted: Wanted): Lazy | undefined {
  const name = attributeAt(trail);
  const set = outermost(trail.slice(2));
  const around = set[1]?.kind === "lambda" && !set[1].pattern ? outermost(set.slice(1)) : set;
  return name !== undefined && isArgument(around) ? watchCall(analysis, around, wanted, name).argument : undefined;
}

const watchHolder: Search = (analysis, trail, wanted) =>
  analysis.modules.argumentOfOption(trail, wanted) ?? watchAttribute(analysis, trail, wanted);

const watchAnywhere: Search = (analysis, trail, wanted) =>
  watchArgument(analysis, trail, wanted) ?? watchHolder(analysis, trail, wanted);

/** Follows a function that is called where it stands, and leaves what becomes of any other to `search`. */
function argumentAt(analysis: Analysis, around: Trail, wanted: Wanted, search: Search): Lazy | undefined {
  const { index } = wanted;
  const trail = outermost(around);
  const [written, parent] = trail;
  if (parent?.kind !== "call" || parent.callee !== written) return search(analysis, trail, wanted);
  if (index < parent.args.length) return analysis.valueIn(trail, parent.args[index]);
  return argumentAt(analysis, trail.slice(1), { ...wanted, index: index - parent.args.length }, search);
}

function furtherParameters({ body }: Lambda): number {
  const inner = withoutParentheses(body);
  return inner.kind === "lambda" && !inner.pattern ? 1 + furtherParameters(inner) : 0;
}

/** Searches where the function stands, and then where its variable is used. */
function firstArgument(analysis: Analysis, trail: Trail, wanted: Wanted, search: Search): Lazy | undefined {
  const here = argumentAt(analysis, trail, wanted, search);
  if (here !== undefined) return here;
  for (const use of usesOf(outermost(trail))) {
    const argument = argumentAt(analysis, use, wanted, search);
    if (argument !== undefined) return argument;
  }
  return undefined;
}

function argumentOf(analysis: Analysis, lambda: Lambda, around: Trail, search: Search): Lazy | undefined {
  let [trail, index] = [outermost(around), 0];
  for (; trail[1]?.kind === "lambda" && trail[1].body === trail[0]; index++) trail = outermost(trail.slice(1));
  return firstArgument(analysis, trail, { index, further: furtherParameters(lambda) }, search);
}

/** What the function's first call passes. */
export function suppliedArgument(analysis: Analysis, lambda: Lambda, around: Trail): Lazy | undefined {
  // A stand-in has no formals, so `callPackage` and the module system would pass it nothing.
  return argumentOf(analysis, lambda, around, lambda.pattern ? () => undefined : watchArgument);
}

/** The same for a function that has formals, or is handed on in a set or an option. Conventions answer sooner for most. */
export function distantArgument(analysis: Analysis, lambda: Lambda, around: Trail): Lazy | undefined {
  return argumentOf(analysis, lambda, around, lambda.pattern ? watchAnywhere : watchHolder);
}

/** The same for a function from elsewhere, which the first node stands for. */
export function argumentAfterUse(analysis: Analysis, use: Trail, wanted: Wanted): Lazy | undefined {
  return firstArgument(analysis, use, wanted, watchAnywhere);
}

/** The options of the members that a function is given, as in `mapAttrs (name: user: …) config.users.users`. */
export function suppliedMember(analysis: Analysis, lambda: Lambda, trail: Trail): Lazy | undefined {
  const isInModule = trail.some((node) => node.kind === "lambda" && formalNames(node).includes("config"));
  if (!isInModule || analysis.variant === "samples" || analysis.variant === "declaring") return undefined;
  const sample = setAt(suppliedArgument(analysis.withSamples(), lambda, trail));
  const options = sample && optionsBehind(sample);
  return options && memberView(options);
}
