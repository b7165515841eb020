import type { Document } from "../../documents/document.ts";
import { replace } from "../../documents/edits.ts";
import { variablesOf } from "../../scopes/variables.ts";
import { removeTidily } from "../../syntax/layout.ts";
import { hasComment, nodesOfKind } from "../../syntax/nodes.ts";
import { letClause } from "../../syntax/removal.ts";
import { type Finding, hasSyntaxError } from "../finding.ts";

const MAY_HAVE_EMPTY_INHERIT = /inherit\s*(?:\([^;]{0,200}\)\s*)?;/;

/** A comment in one is often a binding that is left out for now. */
export function* emptyBindings(document: Document): Iterable<Finding> {
  if (hasSyntaxError(document)) return;
  const { source } = document;
  for (const scope of variablesOf(document).scopes.let) {
    if (scope.bindings.length > 0 || hasComment({ source, ...letClause(scope) })) continue;
    yield {
      code: "empty-let",
      extent: { start: scope.start, end: scope.start + "let".length },
      message: "this 'let' defines nothing",
      fixes: () => [{ title: "Remove empty 'let'", edits: [replace(letClause(scope), "")] }],
    };
  }
  if (!MAY_HAVE_EMPTY_INHERIT.test(source.text)) return;
  for (const inherit of nodesOfKind(document, "inherit")) {
    if (inherit.names.length > 0 || hasComment(inherit)) continue;
    yield {
      code: "empty-inherit",
      extent: inherit,
      message: "this 'inherit' names nothing",
      fixes: () => [{ title: "Remove empty 'inherit'", edits: [removeTidily(source.text, inherit)] }],
    };
  }
}
