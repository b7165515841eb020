import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { call } from "@firn/evaluator/internal/runtime/call";
import { Builtin, force, isList, type Lazy, lazily, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Call, Expr, Lambda } from "@firn/evaluator/internal/syntax/ast";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import { Interrupted } from "@firn/evaluator/internal/system/errors";
import { memberView, optionsBehind } from "../options/config-view.ts";
import type { Analysis } from "./analysis.ts";
import { formalNames, nameOfAttr, outermost, type Trail } from "./syntax.ts";
import { usesOf } from "./uses.ts";
import { attempt, setAt, valueAt } from "./values.ts";
import { valueInScope } from "./variables.ts";

/* The argument that the document's own code gives to one of its functions. */

/** Enough for `python3.withPackages` to reach its function. */
const WATCH_STEPS = 500;
const MEMBERS_TO_TRY = 4;
const ATTRIBUTE_STEPS = 2;

/** Ends a watched call. */
class Captured extends Interrupted {}

/** Which of a function's arguments is wanted. */
interface Wanted {
  readonly index: number;
  /** How many more it takes after that one. */
  readonly further: number;
}

/** Evaluates enough of a result that a function which makes it, or its members, gets called. */
function provoke({ budget }: Analysis, result: Value): void {
  if (result instanceof Attrs && result.get("drvPath") !== undefined) {
    // Often one attribute calls it at once, while the derivation needs a compiler's first, or never calls it.
    for (const member of result.values) budget.glance(() => valueAt(member), ATTRIBUTE_STEPS);
    valueAt(result, "drvPath");
  } else if (result instanceof Attrs || isList(result)) {
    for (const member of (isList(result) ? result : result.values).slice(0, MEMBERS_TO_TRY)) valueAt(member);
  }
}

/** Of `(import ./a.nix { }).b.c`, the call before the dot is made at once, and kept if it is slow. */
function calleeOf(analysis: Analysis, trail: Trail, written: Expr): Lazy {
  const callee = withoutParentheses(written);
  const isFromCall = callee.kind === "select" && !callee.fallback && withoutParentheses(callee.subject).kind === "call";
  const names = isFromCall ? callee.path.map(nameOfAttr) : [];
  if (!isFromCall || !names.every((name) => name !== undefined)) return analysis.valueIn(trail, callee);
  const set = attempt(() => valueInScope(analysis, { expr: callee.subject, trail }, analysis.environmentOf(trail)));
  return lazily(() => valueAt(set, ...names) ?? null);
}

/**
 * Makes a call with a stand-in for one of its arguments, to see what that function is given. The first call with all its
 * arguments counts, since `overrideAttrs` first tries `finalAttrs: old: …` on `old` alone.
 */
function watchCall(analysis: Analysis, trail: Trail, { index, further }: Wanted): Lazy | undefined {
  const [written, node] = trail as [Expr, Call];
  const callee = calleeOf(analysis, trail, node.callee);
  const captured = new Captured();
  let found: Lazy | undefined;
  let isWatching = true;
  let isFixedPoint = false;
  const standIn = (real: () => Value, earlier: readonly Lazy[]): Value => {
    const run = (argument: Lazy): Value => {
      // A fixed point calls again when its `self` is used, and must then get through.
      isFixedPoint = !isWatching;
      if (isFixedPoint) return call(real(), argument);
      const given = [...earlier, argument];
      const isComplete = given.length > index + further;
      if (isComplete || found === undefined) found = given[index];
      if (isComplete) throw captured;
      return standIn(() => call(real(), argument), given);
    };
    const definition = { name: "function", args: ["argument"], type: "", doc: "", run };
    return new Builtin(definition, analysis.evaluator, 1, 0, undefined, undefined);
  };
  const evaluate = (): void => {
    let result = force(callee);
    for (const argument of node.args) {
      const lazy = analysis.valueIn(trail, argument);
      result = call(result, argument === written ? standIn(() => force(lazy), []) : lazy);
    }
    provoke(analysis, result);
  };
  try {
    analysis.budget.within(WATCH_STEPS, () => attempt(evaluate));
  } catch (error) {
    if (error !== captured) throw error;
  } finally {
    isWatching = false;
  }
  const argument = found;
  if (argument === undefined) return undefined;
  // The `pkgs` of `forEachSystem (pkgs: …)` does not change with the function that is given it.
  const exprs = [node.callee, ...node.args].filter((expr) => expr !== written);
  const role = `argument ${index} of ${node.args.indexOf(written)}`;
  const recipe = { exprs, trail, role, isIncomplete: () => isFixedPoint };
  return lazily(() => analysis.kept.recall(recipe, () => force(argument)));
}

/** The wanted argument, where the first node is a function that is called or passed on there. */
function argumentAt(analysis: Analysis, around: Trail, wanted: Wanted, mayWatch: boolean): Lazy | undefined {
  const { index } = wanted;
  const trail = outermost(around);
  const [written, parent] = trail;
  if (parent?.kind !== "call") return undefined;
  if (parent.callee !== written) return mayWatch ? watchCall(analysis, trail, wanted) : undefined;
  if (index < parent.args.length) return analysis.valueIn(trail, parent.args[index]);
  return argumentAt(analysis, trail.slice(1), { ...wanted, index: index - parent.args.length }, mayWatch);
}

function furtherParameters({ body }: Lambda): number {
  const inner = withoutParentheses(body);
  return inner.kind === "lambda" && !inner.pattern ? 1 + furtherParameters(inner) : 0;
}

/** What the function's first call passes: where it stands, or else where its variable is used. */
export function suppliedArgument(analysis: Analysis, lambda: Lambda, around: Trail): Lazy | undefined {
  let [trail, index] = [outermost(around), 0];
  for (; trail[1]?.kind === "lambda" && trail[1].body === trail[0]; index++) trail = outermost(trail.slice(1));
  // A stand-in has no formals, so `callPackage` and the module system would pass it nothing.
  const mayWatch = !lambda.pattern;
  const wanted = { index, further: furtherParameters(lambda) };
  const [, binding] = trail;
  if (binding?.kind !== "assignment" || binding.path.length > 1 || withoutParentheses(binding.value).kind === "var") {
    return argumentAt(analysis, trail, wanted, mayWatch);
  }
  for (const use of usesOf(trail)) {
    const argument = argumentAt(analysis, use, wanted, mayWatch);
    if (argument !== undefined) return argument;
  }
  return undefined;
}

/** The options of the members that a function is given, as in `mapAttrs (name: user: …) config.users.users`. */
export function suppliedMember(analysis: Analysis, lambda: Lambda, trail: Trail): Lazy | undefined {
  const isInModule = trail.some((node) => node.kind === "lambda" && formalNames(node).includes("config"));
  if (!isInModule || analysis.variant === "samples") return undefined;
  const sample = setAt(suppliedArgument(analysis.withSamples(), lambda, trail));
  const options = sample && optionsBehind(sample);
  return options && memberView(options);
}
