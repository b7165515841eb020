import type { AttrSet, Binding, Expr, Let, Node } from "@firn/evaluator/internal/syntax/ast";
import { indentationAt } from "@firn/evaluator/internal/syntax/lines";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../documents/document.ts";
import type { Change, Extent } from "../documents/edits.ts";
import type { Files } from "../paths/files.ts";
import { reindented } from "../syntax/layout.ts";
import { hasComment } from "../syntax/nodes.ts";

export interface Request {
  /** The cursor is at its start. */
  readonly selection: Extent;
  readonly files: Files;
}

/** A rewrite that keeps the value of the code, given the nodes at the cursor, innermost first. */
export type Refactoring = (nodes: readonly Node[], document: Document, request: Request) => Change | undefined;

/** The binding whose name, `=` or `inherit` the cursor is on, and the set or `let` that holds it. */
export function bindingAtCursor(nodes: readonly Node[]): { binding: Binding; owner: AttrSet | Let } | undefined {
  const [binding, owner] = nodes.slice(nodes[0]?.kind === "name" ? 1 : 0);
  if (owner?.kind !== "attrs" && owner?.kind !== "let") return undefined;
  return binding.kind === "assignment" || binding.kind === "inherit" ? { binding, owner } : undefined;
}

/** Editors ask for actions at each move of the cursor, so none is worked out that moves more bytes than this. */
export const MAX_MOVED = 50_000;

/** Without the parentheses around it, unless a comment would go with them. */
export function bare(expr: Expr): Expr {
  return hasComment(expr) ? expr : withoutParentheses(expr);
}

/** An expression's bare text, for a line with another indentation. */
export function movedText(document: Document, expr: Expr, indentation: Bytes): Bytes {
  const moved = bare(expr);
  return reindented(document, moved, indentationAt(moved.source.text, moved.start), indentation);
}
