import type { Bytes } from "../system/bytes.ts";
import type { Expr, Node, Position } from "./ast.ts";

export function withoutParentheses(expr: Expr): Expr {
  let inner = expr;
  while (inner.kind === "paren") inner = inner.expr;
  return inner;
}

/** Where an error about an expression's value points: an operation is at its operator. */
export function blame(written: Expr): Position {
  const expr = withoutParentheses(written);
  return expr.kind === "binary" ? { source: expr.source, start: expr.operatorStart } : expr;
}

/** The text of a string that Nix's parser takes for a constant. */
export function constantText(expr: Expr): Bytes | undefined {
  const string = withoutParentheses(expr);
  if (string.kind !== "string" || string.parts.length > 1) return undefined;
  const part = string.parts.length === 0 ? "" : string.parts[0];
  if (typeof part === "string") return part;
  return string.style === "indented" ? constantText(part.expr) : undefined;
}

const present = (...nodes: (Node | undefined)[]): Node[] => nodes.filter((node) => node !== undefined);

/** A node's children as they were written, in source order. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "int":
    case "float":
    case "lookup":
    case "var":
    case "name":
      return [];
    case "string":
    case "path":
      return node.parts.filter((part) => typeof part !== "string");
    case "interpolation":
    case "dynamic":
    case "paren":
      return [node.expr];
    case "select":
      return present(node.subject, ...node.path, node.fallback);
    case "hasAttr":
      return [node.subject, ...node.path];
    case "assignment":
      return [...node.path, node.value];
    case "inherit":
      return node.from ? [node.from, ...node.names] : node.names;
    case "attrs":
      return node.bindings;
    case "let":
      return [...node.bindings, node.body];
    case "legacyLet":
      return [node.set];
    case "with":
      return [node.scope, node.body];
    case "assert":
      return [node.condition, node.body];
    case "if":
      return [node.condition, node.consequent, node.alternative];
    case "formal":
      return present(node.name, node.fallback);
    case "pattern":
      return node.formals;
    case "lambda":
      return present(node.parameter, node.pattern, node.body).sort((a, b) => a.start - b.start);
    case "call":
      return [node.callee, ...node.args];
    case "list":
      return node.items;
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "error":
      return node.children;
  }
}
