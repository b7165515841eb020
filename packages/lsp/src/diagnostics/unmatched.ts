import type { AttrSet, Let, Node, Problem, StringLiteral } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { type Document, perDocument } from "../documents/document.ts";
import type { Extent } from "../documents/edits.ts";
import { indentationAt, lineStart, startsLine } from "../syntax/layout.ts";
import { nextToken, nodesOfKind, previousTokenEnd } from "../syntax/nodes.ts";
import { hasSyntaxError } from "./finding.ts";

/* A parser notices a missing quote or brace long after the slip. The layout tells where that was. */

/** A token that seems to lack its partner. */
export interface Suspect {
  readonly extent: Extent;
  readonly doubt: Bytes;
  /** Where the parser took its string, set or bindings to end. */
  readonly end: number;
}

function unclosed({ end }: Node, start: number, opener: Bytes): Suspect {
  return { extent: { start, end: start + opener.length }, doubt: "may not be closed", end };
}

/** A string that lacks its closing quotes runs on to the opening ones of the next. */
function suspectString(node: StringLiteral): Suspect | undefined {
  const { source, style, start, end } = node;
  if (style === "uri") return undefined;
  const { text } = source;
  const quotes = style === "quoted" ? '"' : "''";
  const closer = end - quotes.length;
  const isEndless = closer < start + quotes.length || !text.startsWith(quotes, closer);
  const opensText = /[^\s;,.)\]}#]/.test(text.charAt(end));
  const opensLines = " ([".includes(text[closer - 1]) && "\r\n".includes(text[end]) && !startsLine(text, closer);
  const isRunOn = (opensText || opensLines) && text.slice(start, end).includes("\n");
  return isEndless || isRunOn ? unclosed(node, start, quotes) : undefined;
}

const suspectStrings = perDocument((document) =>
  nodesOfKind(document, "string").flatMap((node) => suspectString(node) ?? []),
);

/** How much deeper a closer is indented than the line of its opener. 0 where the layout tells nothing. */
function misalignment(text: Bytes, opener: number, closer: number): number {
  if (!startsLine(text, closer)) return 0;
  const column = closer - lineStart(text, closer);
  return column === opener - lineStart(text, opener) ? 0 : column - indentationAt(text, opener).length;
}

function isClosed({ source, bindings, end }: AttrSet): boolean {
  return source.text[end - 1] === "}" && bindings.at(-1)?.end !== end;
}

function suspectSet(node: AttrSet, found: Bytes): Suspect | undefined {
  const { source, recursive, start, end } = node;
  const opener = recursive ? nextToken(source, start + "rec".length) : start;
  if (source.text[opener] !== "{") return undefined;
  // One that a `)`, a `]` or an `in` has cut short is less often at fault than that token.
  if (!isClosed(node)) return found === "" ? unclosed(node, opener, "{") : undefined;
  const depth = misalignment(source.text, opener, end - 1);
  if (depth < 0) return unclosed(node, opener, "{");
  const isSurplus = depth > 0 && found !== "";
  return isSurplus ? { extent: { start: end - 1, end }, doubt: "may be one too many", end } : undefined;
}

function suspectLet({ source, start, body }: Let, found: Bytes): Suspect | undefined {
  const end = previousTokenEnd(source, body.start);
  const hasIn = source.text.startsWith("in", end - 2);
  const isSuspect = hasIn ? misalignment(source.text, start, end - 2) < 0 : found === "" || found === "}";
  return isSuspect ? { extent: { start, end: start + "let".length }, doubt: "may lack its 'in'", end } : undefined;
}

function suspectBlocks(document: Document, { start, end, message }: Problem): Suspect[] {
  const found = document.source.text.slice(start, end);
  const isAtBoundary = ["", ")", "]", "}", "in"].includes(found) || message.endsWith("expecting end of file");
  if (!isAtBoundary) return [];
  return [
    ...nodesOfKind(document, "attrs").flatMap((node) => suspectSet(node, found) ?? []),
    ...nodesOfKind(document, "let").flatMap((node) => suspectLet(node, found) ?? []),
  ];
}

/** The likely cause of a file's first syntax error, if that lies on an earlier line. */
export function suspectBefore(document: Document, error: Problem): Suspect | undefined {
  // After a slip, all that encloses it looks wrong too.
  const innermost = (suspects: readonly Suspect[]): Suspect | undefined =>
    suspects
      .filter(({ end }) => end <= error.start)
      .sort((a, b) => a.end - b.end || b.extent.start - a.extent.start)
      .at(0);
  const suspect = innermost(suspectStrings(document)) ?? innermost(suspectBlocks(document, error));
  return suspect && suspect.extent.start < lineStart(document.source.text, error.start) ? suspect : undefined;
}

/** Whether a quote, a brace or a comment is unmatched. What is code, and in which scope, is then a mere guess. */
export function isUnbalanced(document: Document): boolean {
  const { root, problems } = document.syntax;
  if (!hasSyntaxError(document)) return false;
  return (
    root.kind === "error" ||
    problems.some(({ message }) => message.endsWith("unterminated comment")) ||
    suspectStrings(document).length > 0 ||
    !nodesOfKind(document, "attrs").every(isClosed)
  );
}
