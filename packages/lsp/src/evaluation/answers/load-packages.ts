import type { Node } from "@firn/evaluator/internal/syntax/ast";
import { allNodes, nodesAt } from "../../syntax/nodes.ts";
import type { Analysis } from "../scope/analysis.ts";
import { packageScopes } from "../scope/package-scopes.ts";
import { takesPackages } from "../scope/parameters.ts";
import { Resolver } from "../scope/referents.ts";
import { takesBuilder } from "../scope/syntax.ts";
import { valueAt } from "../scope/values.ts";

const isPkgs = (node: Node): boolean =>
  node.kind === "formal" ? node.name.name === "pkgs" : node.kind === "var" && node.name === "pkgs";

/** Evaluates the sets that a package's file takes its arguments from, or else the document's first `pkgs`. */
export function loadPackages(analysis: Analysis): undefined {
  const { document } = analysis;
  const first = allNodes(document).find((node) => (node.kind === "lambda" ? takesBuilder(node) : isPkgs(node)));
  if (!first) return;
  const around = nodesAt(document.syntax.root, first.start);
  const trail = around.slice(around.indexOf(first));
  if (first.kind !== "lambda") valueAt(new Resolver(analysis).ofVariable(trail, "pkgs")?.value);
  else if (takesPackages(analysis, first, trail)) packageScopes(analysis, first);
}
