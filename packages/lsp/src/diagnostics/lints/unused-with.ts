import type { With } from "@firn/evaluator/internal/syntax/ast";
import { BLANKS, skipSpaces } from "@firn/evaluator/internal/syntax/lines";
import type { Document } from "../../documents/document.ts";
import { remove } from "../../documents/edits.ts";
import { isGlobal } from "../../scopes/globals.ts";
import { variablesOf, withClause } from "../../scopes/variables.ts";
import { type Finding, hasSyntaxError } from "../finding.ts";

export function* unusedWith(document: Document): Iterable<Finding> {
  if (hasSyntaxError(document)) return;
  const used = new Set<With>();
  for (const { variable, withs } of variablesOf(document).free) {
    if (!withs || isGlobal(variable.name)) continue;
    for (let chain: typeof withs | undefined = withs; chain && !used.has(chain.node); chain = chain.outer) {
      used.add(chain.node);
    }
  }
  for (const node of variablesOf(document).scopes.with) {
    if (used.has(node)) continue;
    const clause = withClause(node);
    const edits = [remove(clause.start, skipSpaces(document.source.text, clause.end, BLANKS))];
    yield {
      code: "unused-with",
      extent: clause,
      message: "unused 'with': no variable comes from it",
      fixes: () => [{ title: "Remove unused 'with'", edits }],
    };
  }
}
