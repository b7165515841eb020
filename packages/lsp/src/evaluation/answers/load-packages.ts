import { nodesAt } from "../../syntax/nodes.ts";
import type { Analysis } from "../scope/analysis.ts";
import { overlaidScope, packageScopes } from "../scope/package-scopes.ts";
import { isOverlay, takesPackages } from "../scope/parameters.ts";
import { Resolver } from "../scope/referents.ts";
import { takesBuilder } from "../scope/syntax.ts";
import { valueAt } from "../scope/values.ts";

/** Searching the text spares building the tree of a long file. */
const PKGS = /(?<![\w./'-])pkgs(?![\w/'-])/g;

function loadFirstPkgs(analysis: Analysis): void {
  const { root, source } = analysis.document.syntax;
  for (const { index } of source.text.matchAll(PKGS)) {
    const trail = nodesAt(root, index);
    if (trail[0]?.kind !== "var" && trail[1]?.kind !== "formal") continue;
    valueAt(new Resolver(analysis).ofVariable(trail, "pkgs")?.value);
    return;
  }
}

/** Evaluates the package set that a document as a whole is written against. */
export function loadPackages(analysis: Analysis): undefined {
  const { root } = analysis.document.syntax;
  const trail = [root];
  if (root.kind === "lambda" && isOverlay(root, trail)) overlaidScope(analysis, trail);
  else if (root.kind === "lambda" && takesBuilder(root) && takesPackages(analysis, root, trail)) {
    packageScopes(analysis, root, trail);
  } else {
    if (root.kind === "with") valueAt(analysis.inside(trail).withSets()[0]);
    loadFirstPkgs(analysis);
  }
}
