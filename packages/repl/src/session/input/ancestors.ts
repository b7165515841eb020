import type { Node } from "@firn/evaluator/internal/syntax/ast";
import { childrenOf } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { codeOf } from "./command-line.ts";
import { parseStatement, type Statement } from "./statement.ts";

/** Stands for what the user will type next, so that the parser shows what would hold it. */
export const PLACEHOLDER: Bytes = "x";

/** The nodes around a byte, innermost first. */
export function ancestorsAt({ root, isBindings }: Statement, offset: number): Node[] {
  const holdsByte = ({ start, end }: Node): boolean => start <= offset && offset < end;
  const ancestors: Node[] = [];
  let node = (isBindings ? childrenOf(root) : [root]).find(holdsByte);
  for (; node; node = childrenOf(node).find(holdsByte)) ancestors.push(node);
  return ancestors.reverse();
}

/** The nodes around the last byte of an unfinished input. */
export function ancestorsOfEnd(input: Bytes): Node[] {
  const code = codeOf(input);
  return code === undefined ? [] : ancestorsAt(parseStatement(code), code.length - 1);
}
