import { withoutControls } from "@firn/evaluator/internal/docs/markdown-text";
import type { Expr, Node, Select } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { childrenOf } from "@firn/evaluator/internal/syntax/tree";
import type { Extent } from "../../documents/edits.ts";
import type { Hint } from "../../workspace/evaluation.ts";
import { isPackage, versionOf } from "../render/package.ts";
import type { Analysis } from "../scope/analysis.ts";
import { isFlakeOutputs } from "../scope/flake-place.ts";
import { lastNameOf, nameOfAttr, type Trail } from "../scope/syntax.ts";
import { valueAt } from "../scope/values.ts";
import { LimitExceeded } from "../worker/budget.ts";

/** The first package of a configuration takes about half of these: finding `pkgs` needs a look at every module. */
const PACKAGE_STEPS = 2500;
const LONGEST_VERSION = 40;

/** As `host.config.system.build.toplevel`, which takes the whole configuration. */
function isInConfig({ subject, path }: Select): boolean {
  return lastNameOf(subject) === "config" || path.some((name) => nameOfAttr(name) === "config");
}

/** Where people name packages: in lists, and after `pkgs.`. Nothing else is evaluated unasked. */
function namesPackage(node: Node, parent: Node | undefined): boolean {
  if (node.kind !== "select" && node.kind !== "var") return false;
  if (parent?.kind === "list") return node.kind === "var" || !isInConfig(node);
  const isCalled = parent?.kind === "call" && parent.callee === node;
  return node.kind === "select" && lastNameOf(node.subject) === "pkgs" && !isCalled && parent?.kind !== "with";
}

/** A flake's outputs are made anew after each edit of it, often with a nixpkgs of their own. */
function isOwnOutput(analysis: Analysis, trail: Trail): boolean {
  const isOutputs = (node: Node, index: number): boolean =>
    node.kind === "lambda" && isFlakeOutputs(analysis, trail.slice(index));
  return /^(?:inputs\.)?self\./.test(textOf(trail[0])) && trail.some(isOutputs);
}

function candidatesIn(root: Expr, { start, end }: Extent): Trail[] {
  const found: Trail[] = [];
  const path: Node[] = [];
  const visit = (node: Node): void => {
    if (node.end < start || node.start > end) return;
    if (node.end <= end && namesPackage(node, path.at(-1))) found.push([node, ...path.toReversed()]);
    path.push(node);
    for (const child of childrenOf(node)) visit(child);
    path.pop();
  };
  visit(root);
  return found;
}

export function inlayHints(analysis: Analysis, extent: Extent): Hint[] {
  const { document, budget } = analysis;
  const hints: Hint[] = [];
  try {
    for (const trail of candidatesIn(document.syntax.root, extent)) {
      if (isOwnOutput(analysis, trail)) continue;
      const version = budget.within(PACKAGE_STEPS, () => {
        const value = valueAt(analysis.valueIn(trail, trail[0] as Expr));
        return isPackage(value) ? versionOf(value) : undefined;
      });
      if (!version) continue;
      const label = withoutControls(version).replace(/\s+/g, " ").slice(0, LONGEST_VERSION);
      hints.push({ start: trail[0].start, end: trail[0].end, label });
    }
  } catch (error) {
    // What was found in time is still true.
    if (!(error instanceof LimitExceeded && error.limit === "time")) throw error;
  }
  return hints;
}
