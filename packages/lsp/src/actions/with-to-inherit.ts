import type { Node } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { indentationAt, startsLine } from "@firn/evaluator/internal/syntax/lines";
import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Document } from "../documents/document.ts";
import { type Change, replace } from "../documents/edits.ts";
import { namesFromWith, outerReferences, withClause } from "../scopes/variables.ts";
import { indentUnit } from "../syntax/layout.ts";
import { hasComment, innermost } from "../syntax/nodes.ts";

const MAX_LINE = 80;

/** `with x; a` becomes `let inherit (x) a; in a`, where no other `with` could be the one that supplies a name. */
export function withToInherit(nodes: readonly Node[], document: Document): Change | undefined {
  const node = innermost(nodes, "with");
  if (!node || nodes.includes(node.body)) return undefined;
  const { source, scope, start } = node;
  const clause = withClause(node);
  const references = namesFromWith(document, node);
  if (references.length === 0 || references.some(({ withs }) => withs?.outer)) return undefined;
  if (hasComment({ source, start, end: scope.start }) || hasComment({ source, start: scope.end, end: clause.end })) {
    return undefined;
  }

  const names = [...new Set(references.map(({ variable }) => quoteName(variable.name)))].sort();
  // The new variables would win over a `with` inside the set.
  if (outerReferences(document, scope).some(({ variable }) => names.includes(variable.name))) return undefined;
  const from = `inherit (${textOf(withoutParentheses(scope))})`;
  const oneLine = `${from} ${names.join(" ")};`;
  const [outer, unit] = [indentationAt(source.text, start), indentUnit(document)];
  const isShort = outer.length + oneLine.length <= MAX_LINE;
  const inherit = isShort ? oneLine : [from, ...names, ";"].join(`\n${outer}${unit}${unit}`);
  const isBlock = !isShort || (startsLine(source.text, start) && startsLine(source.text, node.body.start));
  const text = isBlock ? `let\n${outer}${unit}${inherit}\n${outer}in` : `let ${inherit} in`;
  const apart = /\s/.test(source.text.charAt(clause.end)) ? "" : " ";
  return { title: "Replace 'with' by 'inherit'", edits: [replace(clause, text + apart)] };
}
