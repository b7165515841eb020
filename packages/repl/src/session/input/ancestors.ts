import type { Node } from "@firn/evaluator/internal/syntax/ast";
import { childrenOf } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { codeOf } from "./split.ts";
import { parseStatement } from "./statement.ts";

/** Stands for what the user will type next, so that the parser shows what would hold it. */
export const PLACEHOLDER: Bytes = "x";

/** The nodes around the last byte of an unfinished input, innermost first. */
export function ancestorsOfEnd(input: Bytes): Node[] {
  const code = codeOf(input);
  if (code === undefined) return [];
  const { root, isBindings } = parseStatement(code);
  const holdsEnd = ({ start, end }: Node): boolean => start < code.length && end >= code.length;
  const ancestors: Node[] = [];
  let node = (isBindings ? childrenOf(root) : [root]).find(holdsEnd);
  for (; node; node = childrenOf(node).find(holdsEnd)) ancestors.push(node);
  return ancestors.reverse();
}
