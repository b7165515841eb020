import type { Expr, Node } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";

/** How firmly an expression holds together, loosest first. */
export const Grip = { Loose: 0, Call: 1, Item: 2, Selection: 3, Whole: 4 } as const;
export type Grip = (typeof Grip)[keyof typeof Grip];

export function gripOf(expr: Expr): Grip {
  if (expr.kind === "call") return Grip.Call;
  if (expr.kind === "select") return expr.fallback ? Grip.Loose : Grip.Selection;
  if (expr.kind === "string") return expr.style === "uri" ? Grip.Loose : Grip.Whole;
  if (["int", "float", "path", "lookup"].includes(expr.kind)) return Grip.Item;
  return ["var", "attrs", "list", "paren"].includes(expr.kind) ? Grip.Whole : Grip.Loose;
}

function gripNeeded(node: Node, parent: Node | undefined): Grip {
  switch (parent?.kind) {
    case "select":
      if (parent.subject !== node) return Grip.Item;
      // An `or` would come to cover the selection before it too.
      return parent.fallback ? Grip.Whole : Grip.Selection;
    case "call":
      return parent.callee === node ? Grip.Call : Grip.Item;
    case "list":
      return Grip.Item;
    case "binary":
    case "unary":
    case "hasAttr":
      return Grip.Call;
    default:
      return Grip.Loose;
  }
}

/** The text to put in place of the first of `nodes`, in parentheses where it would be read otherwise. */
export function placed(text: Bytes, grip: Grip, [node, parent]: readonly Node[]): Bytes {
  const { source, start, end } = node;
  // Tokens that touch could run together, as `1+./a` does.
  const standsApart =
    /^[ \t\r\n([{=]?$/.test(source.text.charAt(start - 1)) &&
    (/^[ \t\r\n)\]};]?$/.test(source.text.charAt(end)) || (parent?.kind === "select" && parent.subject === node));
  return standsApart && grip >= gripNeeded(node, parent) ? text : `(${text})`;
}
