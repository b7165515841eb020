import { startsLine } from "@firn/evaluator/internal/syntax/lines";
import type { ConcreteNode, ConcreteTree } from "@firn/evaluator/internal/syntax/tree-sitter";
import { type FoldingRange, FoldingRangeKind } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";

const DELIMITED = [
  "attrset_expression",
  "rec_attrset_expression",
  "let_attrset_expression",
  "list_expression",
  "formals",
  "parenthesized_expression",
  "string_expression",
  "indented_string_expression",
  "inherit",
  "inherit_from",
];

/** Folds whole lines. A line that starts with the closer stays visible. */
export function foldingRanges(document: Document, tree: ConcreteTree): FoldingRange[] {
  const { text } = document;
  const lineOf = (index: number): number => document.positionAt(document.offsets.toByteOffset(index)).line;
  const byStartLine = new Map<number, FoldingRange>();

  function add(startLine: number, endLine: number, kind?: FoldingRangeKind): void {
    // An editor shows one fold for a line: the longest.
    if (endLine > (byStartLine.get(startLine)?.endLine ?? startLine)) {
      byStartLine.set(startLine, { startLine, endLine, kind });
    }
  }

  function addUpTo(node: ConcreteNode, closer: ConcreteNode | null | undefined): void {
    if (closer) add(lineOf(node.startIndex), lineOf(closer.startIndex) - (startsLine(text, closer.startIndex) ? 1 : 0));
  }

  const regionStarts: number[] = [];
  let run = { first: -1, last: -2 };
  function addComment({ startIndex, endIndex }: ConcreteNode): void {
    const line = lineOf(startIndex);
    const marker = /^#\s*(end)?region\b/.exec(text.slice(startIndex, endIndex));
    if (text[startIndex] !== "#") add(line, lineOf(endIndex), FoldingRangeKind.Comment);
    else if (marker?.[1]) add(regionStarts.pop() ?? line, line, FoldingRangeKind.Region);
    else if (marker) regionStarts.push(line);
    else if (startsLine(text, startIndex)) {
      run = { first: line === run.last + 1 ? run.first : line, last: line };
      add(run.first, run.last, FoldingRangeKind.Comment);
    }
  }

  for (const node of tree.rootNode.descendantsOfType([...DELIMITED, "let_expression", "binding", "comment"])) {
    if (node.type === "comment") addComment(node);
    else if (!node.isNamed || node.startPosition.row === node.endPosition.row) continue;
    else if (node.type === "let_expression")
      addUpTo(
        node,
        node.children.find((child) => child.type === "in"),
      );
    else if (node.type !== "binding") addUpTo(node, node.lastChild);
    else if ((node.childForFieldName("expression")?.startPosition.row ?? 0) > node.startPosition.row) {
      add(lineOf(node.startIndex), lineOf(node.endIndex));
    }
  }
  return [...byStartLine.values()].sort((a, b) => a.startLine - b.startLine);
}
