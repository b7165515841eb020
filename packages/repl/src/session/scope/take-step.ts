import { evaluateInstallable } from "@firn/evaluator/internal/evaluation/installables";
import { autoCall, selectPath, topLevelArguments } from "@firn/evaluator/internal/evaluation/selection";
import { loadFlake } from "@firn/evaluator/internal/flakes/get-flake";
import { type Attrs, attrsOf, EMPTY_ATTRS, updateAttrs } from "@firn/evaluator/internal/runtime/attrs";
import { traced } from "@firn/evaluator/internal/runtime/errors";
import { expectAttrs } from "@firn/evaluator/internal/runtime/expect";
import { lazily, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Engine } from "../engine.ts";
import { parseStatement } from "../input/statement.ts";
import type { LoggedEvaluator } from "./logged-evaluator.ts";
import type { Scope, Supply } from "./scope.ts";
import type { Step } from "./step.ts";

function load(step: Step, evaluator: LoggedEvaluator, engine: Engine): Value {
  const withLib = attrsOf({ lib: lazily(() => evaluator.lib()) });
  if (step.kind === "lib") return withLib;
  const args = topLevelArguments(evaluator, engine.options.arguments);
  if (step.kind === "start-up") {
    const file = evaluator.access?.admit(step.text) ?? step.text;
    return evaluator.stat(file) ? autoCall(evaluator.importFile(file), updateAttrs(withLib, args)) : EMPTY_ATTRS;
  }
  if (step.kind === "flake") return loadFlake(evaluator, step.text);
  if (step.kind === "installable") return evaluateInstallable(evaluator, step.text, true).value;
  const root =
    step.kind === "file" ? evaluator.importFile(evaluator.locate(step.text)) : evaluator.evaluateText(step.text);
  return autoCall(selectPath(root, ("attribute" in step && step.attribute) || "", args), args);
}

function namesIn(value: Value): Attrs {
  try {
    return expectAttrs(value);
  } catch (error) {
    throw traced(error, "while evaluating an attribute set to be merged in the global scope");
  }
}

/** Evaluates a step, in an evaluator that nothing else uses. */
export function takeStep(step: Step, scope: Scope, evaluator: LoggedEvaluator, engine: Engine): Supply {
  if (step.kind !== "add" && step.kind !== "bindings") {
    return { names: namesIn(load(step, evaluator, engine)), evaluator, uses: new Map() };
  }
  const tree = step.kind === "add" ? evaluator.parseText(step.text) : parseStatement(step.text, evaluator.host.folder);
  const { expr, environment, uses } = scope.prepare(tree, evaluator);
  return { names: namesIn(environment.evaluate(expr)), evaluator, uses };
}
