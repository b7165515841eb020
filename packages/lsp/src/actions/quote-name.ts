import type { Node } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { isPlainName, quoteString } from "@firn/evaluator/internal/syntax/quoting";
import { type Change, replace } from "../documents/edits.ts";

/** Switches an attribute's name between `a` and `"a"`. */
export function switchNameQuotes([node, parent]: readonly Node[]): Change | undefined {
  if (node?.kind !== "name" || parent.kind === "formal" || parent.kind === "lambda") return undefined;
  if (!isPlainName(node.name)) return undefined;
  if (textOf(node) === node.name) return { title: "Quote the name", edits: [replace(node, quoteString(node.name))] };
  const { text } = node.source;
  const apart = (neighbour: string): string => (/[\w'-]/.test(neighbour) ? " " : "");
  const bare = apart(text.charAt(node.start - 1)) + node.name + apart(text.charAt(node.end));
  return { title: "Unquote the name", edits: [replace(node, bare)] };
}
