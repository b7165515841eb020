import type { Binding, Expr, Node } from "@firn/evaluator/internal/syntax/ast";
import { BLANKS, skipSpaces, skipSpacesBack } from "@firn/evaluator/internal/syntax/lines";
import { isPlainName } from "@firn/evaluator/internal/syntax/quoting";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../documents/document.ts";
import { contains, type Extent } from "../documents/edits.ts";
import { outerReferences, type Reference } from "../scopes/variables.ts";
import { innermost, nodesAt } from "../syntax/nodes.ts";
import { MAX_MOVED } from "./refactoring.ts";

export interface Extractable {
  readonly expr: Expr;
  /** The expression and the nodes around it, innermost first. */
  readonly nodes: readonly Node[];
  /** Its variables that are not declared inside it. */
  readonly references: readonly Reference[];
}

const NO_EXPRESSIONS = ["name", "dynamic", "assignment", "inherit", "interpolation", "pattern", "formal", "error"];

function pathOf(binding: Binding): (Bytes | undefined)[] {
  return binding.kind === "assignment"
    ? binding.path.map((name) => (name.kind === "name" ? name.name : undefined))
    : [];
}

/** Only sets that are written out are merged, as in `a = { b = 1; }; a.c = 2;`. */
export function mayBeMerged(nodes: readonly Node[]): boolean {
  const [node, ...outer] = nodes;
  const written = [
    node.kind === "paren" ? withoutParentheses(node) : node,
    ...outer.filter(({ kind }) => kind !== "paren"),
  ];
  const path: (Bytes | undefined)[] = [];
  for (let i = 0; written[i].kind === "attrs"; i += 2) {
    const [binding, owner] = [written[i + 1], written[i + 2]];
    if (binding?.kind !== "assignment" || (owner.kind !== "attrs" && owner.kind !== "let")) break;
    path.unshift(...pathOf(binding));
    const overlaps = (other: Binding): boolean =>
      other !== binding &&
      other.kind === "assignment" &&
      pathOf(other).every((name, depth) => depth >= path.length || name === path[depth]);
    if (owner.bindings.some(overlaps)) return true;
  }
  return false;
}

/** The expression that is selected, if the code means the same with something else of its value in its place. */
export function extractable(document: Document, selection: Extent): Extractable | undefined {
  const { text } = document.source;
  const start = skipSpaces(text, selection.start, BLANKS);
  const end = skipSpacesBack(text, selection.end, BLANKS);
  if (start >= end || end - start > MAX_MOVED || document.syntax.problems.length > 0) return undefined;
  const nodes = nodesAt(document.syntax.root, start + 1).filter((node) => contains(node, { start, end }));
  const exact = nodes.filter((node) => node.start === start && node.end === end);
  if (exact.length === 0 || exact.some(({ kind }) => NO_EXPRESSIONS.includes(kind))) return undefined;
  if (nodes[1]?.kind === "legacyLet" || mayBeMerged(nodes)) return undefined;
  // Nix wants all but the body of `outputs` written out.
  if (document.isFlake && !innermost(nodes.slice(1), "lambda")) return undefined;
  const expr = nodes[0] as Expr;
  const references = outerReferences(document, expr);
  return references.some(({ variable }) => variable.name === "__curPos") ? undefined : { expr, nodes, references };
}

/** The name that the code already has for the expression, or else `otherwise`, numbered until it is free. */
export function freeName({ expr, nodes }: Extractable, otherwise: Bytes, isTaken: (name: Bytes) => boolean): Bytes {
  const parent = nodes.slice(1).find(({ kind }) => kind !== "paren");
  const last = parent?.kind === "assignment" ? parent.path.at(-1) : expr.kind === "select" && expr.path.at(-1);
  const base = last && last.kind === "name" && isPlainName(last.name) && last.name !== "or" ? last.name : otherwise;
  let name = base;
  for (let number = 2; isTaken(name); number++) name = `${base}${number}`;
  return name;
}
