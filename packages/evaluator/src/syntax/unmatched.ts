import type { Bytes } from "../system/bytes.ts";
import type { AttrSet, Extent, Let, Node, ParseResult, Problem } from "./ast.ts";
import { nextToken, previousTokenEnd } from "./comments.ts";
import { indentationAt, lineStart, startsLine } from "./lines.ts";
import { childrenOf } from "./tree.ts";

/* A parser notices a missing quote or brace long after the slip. The layout tells where that was. */

/** A token that seems to lack its partner. */
interface Suspect {
  readonly extent: Extent;
  readonly doubt: Bytes;
  /** Where the parser took its string, set or bindings to end. */
  readonly end: number;
}

function unclosed({ end }: Node, start: number, opener: Bytes): Suspect {
  return { extent: { start, end: start + opener.length }, doubt: "may not be closed", end };
}

/** A string that lacks its closing quotes runs on to the opening ones of the next. */
function suspectString(node: Node): Suspect | undefined {
  if (node.kind !== "string" || node.style === "uri") return undefined;
  const { source, style, start, end } = node;
  const { text } = source;
  const quotes = style === "quoted" ? '"' : "''";
  const closer = end - quotes.length;
  const isEndless = closer < start + quotes.length || !text.startsWith(quotes, closer);
  const opensText = /[^\s;,.)\]}#]/.test(text.charAt(end));
  const opensLines = " ([".includes(text[closer - 1]) && "\r\n".includes(text[end]) && !startsLine(text, closer);
  const isRunOn = (opensText || opensLines) && text.slice(start, end).includes("\n");
  return isEndless || isRunOn ? unclosed(node, start, quotes) : undefined;
}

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

function suspectBlock(node: Node, found: Bytes): Suspect | undefined {
  if (node.kind === "attrs") return suspectSet(node, found);
  return node.kind === "let" ? suspectLet(node, found) : undefined;
}

function nodesOf({ root }: ParseResult): Node[] {
  const nodes: Node[] = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

export interface LikelyCause {
  readonly extent: Extent;
  /** What follows "the", as in "'{' on line 2 may not be closed". */
  readonly advice: Bytes;
}

/** Of a file's first syntax error, if it lies on an earlier line. `nodes` are all of the tree's. */
export function likelyCause(
  tree: ParseResult,
  error: Problem,
  nodes: readonly Node[] = nodesOf(tree),
): LikelyCause | undefined {
  const { source } = tree;
  const found = source.text.slice(error.start, error.end);
  const isAtBoundary = ["", ")", "]", "}", "in"].includes(found) || error.message.endsWith("expecting end of file");
  const before = nodes.filter(({ start }) => start < error.start);
  // After a slip, all that encloses it looks wrong too.
  const innermost = (judge: (node: Node) => Suspect | undefined): Suspect | undefined =>
    before
      .map(judge)
      .filter((suspect): suspect is Suspect => suspect !== undefined && suspect.end <= error.start)
      .sort((a, b) => a.end - b.end || b.extent.start - a.extent.start)
      .at(0);
  const suspect =
    innermost(suspectString) ?? (isAtBoundary ? innermost((node) => suspectBlock(node, found)) : undefined);
  if (!suspect || suspect.extent.start >= lineStart(source.text, error.start)) return undefined;
  const { extent, doubt } = suspect;
  const token = source.text.slice(extent.start, extent.end);
  const shown = token === "''" ? `"''"` : `'${token}'`;
  return { extent, advice: `${shown} on line ${source.locate(extent.start).line} ${doubt}` };
}

/** Of a tree with a syntax error: whether a quote, a brace or a comment is unmatched, or text is left over. */
export function isUnbalanced({ root, problems }: ParseResult, nodes: readonly Node[]): boolean {
  return (
    root.kind === "error" ||
    problems.some(({ message }) => message.endsWith("unterminated comment")) ||
    nodes.some((node) => (node.kind === "attrs" ? !isClosed(node) : suspectString(node)))
  );
}
