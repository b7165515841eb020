import type { AttrSet, Binding, Let, Node } from "@firn/evaluator/internal/syntax/ast";
import type { Document } from "../documents/document.ts";
import type { Change } from "../documents/edits.ts";

/** A rewrite that keeps the value of the code, given the nodes at the cursor, innermost first. */
export type Refactoring = (nodes: readonly Node[], document: Document) => Change | undefined;

/** The binding whose name, `=` or `inherit` the cursor is on, and the set or `let` that holds it. */
export function bindingAtCursor(nodes: readonly Node[]): { binding: Binding; owner: AttrSet | Let } | undefined {
  const [binding, owner] = nodes.slice(nodes[0]?.kind === "name" ? 1 : 0);
  if (owner?.kind !== "attrs" && owner?.kind !== "let") return undefined;
  return binding.kind === "assignment" || binding.kind === "inherit" ? { binding, owner } : undefined;
}
