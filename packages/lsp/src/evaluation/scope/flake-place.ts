import type { Node } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Analysis } from "./analysis.ts";
import { isBindingOf, lastNameOf, namesBefore, outermost, passesOn, type Trail } from "./syntax.ts";

/** Stands for the system in `eachDefaultSystem (system: { … })`, which comes before the output's name there. */
export const EACH_SYSTEM: Bytes = "«each system»";

export function isFlakeOutputs({ document }: Analysis, trail: Trail): boolean {
  const [, binding, set, ...outer] = outermost(trail);
  return document.isFlake && isBindingOf(binding, "outputs") && outermost([set, ...outer]).length === 1;
}

function isGivenToEachSystem(trail: Trail): boolean {
  const [, call] = outermost(trail);
  return call?.kind === "call" && /^each(?:Default)?System$/.test(lastNameOf(call) ?? "");
}

/** The names that lead from a trail's second node to its first. Undefined if that is no part of the other's value. */
function namesInto(analysis: Analysis, trail: Trail): Bytes[] | undefined {
  const [child, node] = trail;
  switch (node.kind) {
    case "assignment":
      return namesBefore(node, child);
    case "lambda":
      if (node.body !== child) return undefined;
      if (isGivenToEachSystem(trail.slice(1))) return [EACH_SYSTEM];
      return isFlakeOutputs(analysis, trail.slice(1)) ? [] : undefined;
    case "call":
      return isGivenToEachSystem(trail) && node.args.at(-1) === child ? [] : undefined;
    default:
      return isMergedInto(node, child) ? [] : undefined;
  }
}

function isMergedInto(node: Node, child: Node): boolean {
  return node.kind === "attrs" || (node.kind === "binary" && node.operator === "//") || passesOn(node, child);
}

/**
 * In a `flake.nix`, the names that lead to the first node of a trail, such as `inputs` and `nixpkgs` for the `url` of
 * `inputs.nixpkgs.url`. A computed one is empty. What `outputs` gives counts as its attributes.
 */
export function placeInFlake(analysis: Analysis, trail: Trail): Bytes[] | undefined {
  if (!analysis.document.isFlake) return undefined;
  const place: Bytes[] = [];
  for (let index = 0; index + 1 < trail.length; index++) {
    const names = namesInto(analysis, trail.slice(index));
    if (!names) return undefined;
    place.unshift(...names);
  }
  return place;
}
