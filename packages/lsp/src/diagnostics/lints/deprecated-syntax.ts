import type { Expr } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { quoteString } from "@firn/evaluator/internal/syntax/quoting";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../../documents/document.ts";
import { type Edit, type Extent, insert, replace } from "../../documents/edits.ts";
import { variablesOf } from "../../scopes/variables.ts";
import { nodesOfKind } from "../../syntax/nodes.ts";
import type { Finding } from "../finding.ts";

function deprecated(extent: Extent, message: Bytes, title: Bytes, edits: Edit[]): Finding {
  return { code: "deprecated-syntax", extent, message, fixes: () => [{ title, edits }] };
}

/** `f or` calls `f` with a variable named `or`, and binds more tightly than any other call. */
function isCallWithOr(expr: Expr | undefined): expr is Expr {
  return expr?.kind === "call" && expr.args[0].kind === "var" && expr.args[0].name === "or";
}

export function* deprecatedSyntax(document: Document): Iterable<Finding> {
  for (const node of document.syntax.notable()) {
    if (node.kind !== "string") continue;
    const edit = replace(node, quoteString(textOf(node)));
    // `x:x` is a URL too, and most likely meant as a function.
    const hint = /^[\w-]+:[\w.-]+$/.test(textOf(node)) ? "; a function needs a space after its colon" : "";
    yield deprecated(node, `unquoted URLs are deprecated${hint}`, "Quote the URL", [edit]);
  }
  const { free, uses, scopes } = variablesOf(document);
  for (const { start, end } of scopes.attrs) {
    if (!document.source.text.startsWith("let", start)) continue;
    const keyword = { start, end: start + "let".length };
    const edits = [replace(keyword, "rec"), insert(end, ".body")];
    yield deprecated(keyword, "'let { body = ...; }' is deprecated", "Change to 'rec { ... }.body'", edits);
  }
  const isOr = ({ name }: { name: Bytes }): boolean => name === "or";
  if (![...uses.keys()].some(isOr) && !free.some(({ variable }) => isOr(variable))) return;
  const tightlyBound = [
    ...nodesOfKind(document, "call").map(({ args }) => args),
    ...nodesOfKind(document, "list").map(({ items }) => items),
    nodesOfKind(document, "select").map(({ fallback }) => fallback),
  ];
  for (const exprs of tightlyBound) {
    for (const call of exprs) {
      if (!isCallWithOr(call)) continue;
      const message = "a future Nix will read this 'or' differently";
      yield deprecated(call, message, "Wrap in parentheses", [insert(call.start, "("), insert(call.end, ")")]);
    }
  }
}
