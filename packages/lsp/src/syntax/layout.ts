import type { Binding, Node } from "@firn/evaluator/internal/syntax/ast";
import { commentAt, commentsBefore } from "@firn/evaluator/internal/syntax/comments";
import { indentationAt, lineEnd, skipSpaces, skipSpacesBack, startsLine } from "@firn/evaluator/internal/syntax/lines";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import type { Document } from "../documents/document.ts";
import { type Edit, type Extent, remove } from "../documents/edits.ts";
import { nodesAt } from "./nodes.ts";

/** One level of indentation, as this document writes it. */
export function indentUnit({ source }: Document): Bytes {
  return /^(?:\t| {2}(?: {2})?)(?=\w)/m.exec(source.text)?.[0] ?? "  ";
}

/** What to put between something at `offset` and a new sibling: a line break where it has a line to itself. */
export function separatorAt(text: Bytes, offset: number): Bytes {
  return startsLine(text, offset) ? `\n${indentationAt(text, offset)}` : " ";
}

/** A binding with the comments above it and the one that ends its line. */
export function withComments(binding: Binding): Extent {
  const { source } = binding;
  const above = commentsBefore(binding).filter((comment) => startsLine(source.text, comment.start));
  const after = commentAt(source, skipSpaces(source.text, binding.end));
  return { start: above.at(-1)?.start ?? binding.start, end: after?.end ?? binding.end };
}

/** Removes something with its lines where it has them to itself, and otherwise with the spaces on one side. */
export function removeTidily(text: Bytes, { start, end }: Extent): Edit {
  const [before, after] = [skipSpacesBack(text, start), skipSpaces(text, end)];
  if (after !== lineEnd(text, after)) return remove(start, after);
  return remove(before, startsLine(text, start) ? text.indexOf("\n", after) + 1 || after : after);
}

/** Whether a line that starts inside `node` keeps its meaning when all lines move alike. */
function mayShift(node: Node | undefined, from: Bytes, to: Bytes): boolean {
  if (node?.kind !== "string") return true;
  const [first, ...rest] = node.source.text.slice(node.start + 2, node.end - 2).split("\n");
  const shiftsEvenly =
    !`${from}${to}`.includes("\t") && rest.every((line) => line.startsWith(from) || /^ *$/.test(line));
  return node.style === "indented" && /^ *$/.test(first) && shiftsEvenly;
}

/** The text of an extent with `from` replaced by `to` at the start of each later line. No string's value changes. */
export function reindented(document: Document, { start, end }: Extent, from: Bytes, to: Bytes): Bytes {
  const verdicts = new Map<Node | undefined, boolean>();
  return document.source.text.slice(start, end).replace(/\n([ \t]*)(?![\r\n])/g, (whole, spaces: Bytes, at: number) => {
    const feed = start + at;
    const around = nodesAt(document.syntax.root, feed).find((node) => node.start <= feed && feed < node.end);
    const shifts = cachedIn(verdicts, around, () => mayShift(around, from, to));
    return shifts && spaces.startsWith(from) ? `\n${to}${spaces.slice(from.length)}` : whole;
  });
}
