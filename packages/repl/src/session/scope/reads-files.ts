import type { Runtime } from "@firn/evaluator/internal/runtime/runtime";
import type { Node } from "@firn/evaluator/internal/syntax/ast";
import type { SymbolId } from "@firn/evaluator/internal/syntax/symbols";
import { childrenOf } from "@firn/evaluator/internal/syntax/tree";

/**
 * Whether code could make its own evaluator read anything. That takes a path or a builtin: what it gets from the scope
 * reads through the evaluator of the step that supplied it.
 */
export function mayReadFiles(root: Node, { globals }: Runtime): boolean {
  // `true`, `false` and `null` are globals too.
  const isBuiltin = ({ symbol }: { symbol: SymbolId }): boolean => globals.get(symbol) instanceof Object;
  const mayRead = (node: Node): boolean => {
    if (node.kind === "path" || node.kind === "lookup") return true;
    if (node.kind === "var") return isBuiltin(node);
    if (node.kind === "inherit" && !node.from && node.names.some(isBuiltin)) return true;
    return childrenOf(node).some(mayRead);
  };
  return mayRead(root);
}
