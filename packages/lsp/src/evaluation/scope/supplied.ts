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
const WATCH_STEPS = 400;
const MEMBERS_TO_TRY = 4;

class Captured extends Interrupted {
  constructor(readonly argument: Lazy) {
    super();
  }
}

/** Evaluates enough of a result that a function which makes it, or its members, gets called. */
function provoke(result: Value): void {
  if (result instanceof Attrs && result.get("drvPath") !== undefined) valueAt(result, "drvPath");
  else if (result instanceof Attrs || isList(result)) {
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

/** Makes a call with a stand-in for one of its arguments, to see what that function is given first, after `skipped` others. */
function watchCall(analysis: Analysis, trail: Trail, skipped: number): Lazy | undefined {
  const [written, node] = trail as [Expr, Call];
  const callee = calleeOf(analysis, trail, node.callee);
  let captured: Captured | undefined;
  let isFixedPoint = false;
  const standIn = (real: () => Value, remaining: number): Value => {
    const run = (argument: Lazy): Value => {
      if (remaining > 0) return standIn(() => call(real(), argument), remaining - 1);
      // A fixed point calls again when its `self` is used, and must then get through.
      isFixedPoint = captured !== undefined;
      if (isFixedPoint) return call(real(), argument);
      captured = new Captured(argument);
      throw captured;
    };
    const definition = { name: "function", args: ["argument"], type: "", doc: "", run };
    return new Builtin(definition, analysis.evaluator, 1, 0, undefined, undefined);
  };
  const evaluate = (): void => {
    let result = force(callee);
    for (const argument of node.args) {
      const lazy = analysis.valueIn(trail, argument);
      result = call(result, argument === written ? standIn(() => force(lazy), skipped) : lazy);
    }
    provoke(result);
  };
  try {
    analysis.budget.within(WATCH_STEPS, () => attempt(evaluate));
  } catch (error) {
    if (error !== captured) throw error;
  }
  if (!captured) return undefined;
  const { argument } = captured;
  // The `pkgs` of `forEachSystem (pkgs: …)` does not change with the function that is given it.
  const exprs = [node.callee, ...node.args].filter((expr) => expr !== written);
  const role = `argument ${skipped} of ${node.args.indexOf(written)}`;
  const recipe = { exprs, trail, role, isIncomplete: () => isFixedPoint };
  return lazily(() => analysis.kept.recall(recipe, () => force(argument)));
}

/** The argument at `index`, where the first node is a function that is called or passed on there. */
function argumentAt(analysis: Analysis, around: Trail, index: number, mayWatch: boolean): Lazy | undefined {
  const trail = outermost(around);
  const [written, parent] = trail;
  if (parent?.kind !== "call") return undefined;
  if (parent.callee !== written) return mayWatch ? watchCall(analysis, trail, index) : undefined;
  if (index < parent.args.length) return analysis.valueIn(trail, parent.args[index]);
  return argumentAt(analysis, trail.slice(1), index - parent.args.length, mayWatch);
}

/** What the function's first call passes: where it stands, or else where its variable is used. */
export function suppliedArgument(analysis: Analysis, lambda: Lambda, around: Trail): Lazy | undefined {
  let [trail, index] = [outermost(around), 0];
  for (; trail[1]?.kind === "lambda" && trail[1].body === trail[0]; index++) trail = outermost(trail.slice(1));
  // A stand-in has no formals, so `callPackage` and the module system would pass it nothing.
  const mayWatch = !lambda.pattern;
  const [, binding] = trail;
  if (binding?.kind !== "assignment" || binding.path.length > 1 || withoutParentheses(binding.value).kind === "var") {
    return argumentAt(analysis, trail, index, mayWatch);
  }
  for (const use of usesOf(trail)) {
    const argument = argumentAt(analysis, use, index, mayWatch);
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
