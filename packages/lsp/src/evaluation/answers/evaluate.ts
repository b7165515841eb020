import { withoutControls } from "@firn/evaluator/internal/docs/markdown-text";
import { checkSource } from "@firn/evaluator/internal/runtime/check-source";
import { NixError } from "@firn/evaluator/internal/runtime/errors";
import { showValue } from "@firn/evaluator/internal/runtime/print";
import { showError } from "@firn/evaluator/internal/runtime/print-error";
import type { Lazy } from "@firn/evaluator/internal/runtime/values";
import type { Expr, Node } from "@firn/evaluator/internal/syntax/ast";
import { nextToken, previousTokenEnd } from "@firn/evaluator/internal/syntax/comments";
import { parse, parseBareBindings } from "@firn/evaluator/internal/syntax/parser";
import { Source } from "@firn/evaluator/internal/syntax/source";
import { toText } from "@firn/evaluator/internal/system/bytes";
import { contains, type Extent } from "../../documents/edits.ts";
import type { EvaluateResult } from "../../protocol.ts";
import { nodesAt } from "../../syntax/nodes.ts";
import type { Analysis } from "../scope/analysis.ts";
import { Resolver } from "../scope/referents.ts";
import type { Trail } from "../scope/syntax.ts";
import { failureOf } from "../scope/values.ts";

const PRINTING = {
  force: true,
  derivationPaths: true,
  pretty: true,
  maxDepth: 4,
  maxAttrs: 200,
  maxListItems: 200,
  maxStringLength: 10_000,
};

const NOT_EXPRESSIONS: readonly Node["kind"][] = ["name", "dynamic", "inherit", "interpolation", "pattern", "formal"];

function atCursor(analysis: Analysis, trail: Trail): Lazy {
  const named = trail[0]?.kind === "name" ? new Resolver(analysis).ofWord(trail)?.value : undefined;
  if (named !== undefined) return named;
  const index = trail.findIndex(({ kind }) => !NOT_EXPRESSIONS.includes(kind));
  const node = trail[index];
  if (!node || node.kind === "error") throw new NixError("there is no expression at the cursor");
  if (node.kind === "assignment") return analysis.valueIn([node.value, ...trail.slice(index)], node.value);
  return analysis.valueIn(trail.slice(index), node as Expr);
}

/** The selected text is parsed by itself, so that `f a` of `f a b`, or some bindings of a set, have a value too. */
function ofSelection(analysis: Analysis, selected: Extent): Lazy {
  const { root, source } = analysis.document.syntax;
  const start = nextToken(source, selected.start);
  const end = Math.max(start, previousTokenEnd(source, selected.end));
  // Blanks in place of what comes before keep the positions of errors true.
  const text = source.text.slice(0, start).replace(/[^\r\n]/g, " ") + source.text.slice(start, end);
  const alone = (ending: string): Source => new Source(text + ending, source.origin, source.folder);
  const expression = parse(alone(""));
  const bindings = expression.problems.length > 0 ? parseBareBindings(alone(text.endsWith(";") ? "" : ";")) : undefined;
  const tree = bindings?.problems.length === 0 ? bindings : expression;
  const around = nodesAt(root, start + 1).filter((node) => node.start <= start);
  // From the outermost node that starts the selection, so that its own scopes are not entered twice.
  const first = around.findLastIndex((node) => contains({ start, end }, node));
  const environment = analysis.environmentOf(around.slice(Math.max(0, first)));
  checkSource({ ...tree, notable: () => [] }, analysis.evaluator, environment);
  return environment.delay(tree.root);
}

export function evaluate(analysis: Analysis, extent: Extent): EvaluateResult {
  const result = (ok: boolean, text: string): EvaluateResult => ({ ok, text: withoutControls(toText(text)) });
  try {
    const isEmpty = extent.start === extent.end;
    const value = isEmpty
      ? atCursor(analysis, nodesAt(analysis.document.syntax.root, extent.start))
      : ofSelection(analysis, extent);
    return result(true, showValue(value, PRINTING));
  } catch (thrown) {
    return result(false, showError(failureOf(thrown), { chooseFrames: () => [] }));
  }
}
