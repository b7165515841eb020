import type { Bytes } from "../system/bytes.ts";
import type { Extent, LikelyCause, Problem } from "./ast.ts";
import { nextToken, previousTokenEnd } from "./comments.ts";
import type { LazyTree } from "./lazy-tree.ts";
import { indentationAt, lineStart, startsLine } from "./lines.ts";
import { type RecordId, SetFlag, Tag } from "./tape.ts";

/*
 * A parser notices a missing quote or brace long after the slip. The layout tells where that was.
 * This runs at each keystroke in a broken file, so it builds no node.
 */

/** A token that seems to lack its partner. */
interface Suspect extends Extent {
  readonly doubt: Bytes;
  /** Where the parser took its string, set or bindings to end. */
  readonly until: number;
}

function unclosed(start: number, opener: Bytes, until: number): Suspect {
  return { start, end: start + opener.length, doubt: "may not be closed", until };
}

/** A string that lacks its closing quotes runs on to the opening ones of the next. */
function suspectString({ source: { text }, tape }: LazyTree, record: RecordId): Suspect | undefined {
  const tag = tape.tagOf(record);
  if (tag !== Tag.PlainString && tag !== Tag.QuotedString && tag !== Tag.IndentedString) return undefined;
  const [start, end] = [tape.startOf(record), tape.endOf(record)];
  const quotes = tag === Tag.IndentedString ? "''" : '"';
  const closer = end - quotes.length;
  const isEndless = closer < start + quotes.length || !text.startsWith(quotes, closer);
  const opensText = /[^\s;,.)\]}#]/.test(text.charAt(end));
  const opensLines = " ([".includes(text[closer - 1]) && "\r\n".includes(text[end]) && !startsLine(text, closer);
  const isRunOn = (opensText || opensLines) && text.slice(start, end).includes("\n");
  return isEndless || isRunOn ? unclosed(start, quotes, end) : undefined;
}

/** How much deeper a closer is indented than the line of its opener. 0 where the layout tells nothing. */
function misalignment(text: Bytes, opener: number, closer: number): number {
  if (!startsLine(text, closer)) return 0;
  const column = closer - lineStart(text, closer);
  return column === opener - lineStart(text, opener) ? 0 : column - indentationAt(text, opener).length;
}

function isClosed({ source, tape }: LazyTree, set: RecordId): boolean {
  const end = tape.endOf(set);
  return source.text[end - 1] === "}" && (tape.firstOf(set) === set || tape.endOf(set - 1) < end);
}

/** `found` is the token of the error, and empty at the end of the file. */
function suspectSet(tree: LazyTree, set: RecordId, found: Bytes): Suspect | undefined {
  const { source, tape } = tree;
  const [start, end] = [tape.startOf(set), tape.endOf(set)];
  const opener = tape.detailOf(set) & SetFlag.Recursive ? nextToken(source, start + "rec".length) : start;
  if (source.text[opener] !== "{") return undefined;
  // One that a `)`, a `]` or an `in` has cut short is less often at fault than that token.
  if (!isClosed(tree, set)) return found === "" ? unclosed(opener, "{", end) : undefined;
  const depth = misalignment(source.text, opener, end - 1);
  if (depth < 0) return unclosed(opener, "{", end);
  return depth > 0 && found !== "" ? { start: end - 1, end, doubt: "may be one too many", until: end } : undefined;
}

function suspectLet({ source, tape }: LazyTree, record: RecordId, found: Bytes): Suspect | undefined {
  const start = tape.startOf(record);
  const until = previousTokenEnd(source, tape.startOf(record - 1));
  const hasIn = source.text.startsWith("in", until - 2);
  // A brace as deep as the bindings is more likely one too many.
  const isCutShort = found === "" || (found === "}" && misalignment(source.text, start, nextToken(source, until)) <= 0);
  const isSuspect = hasIn ? misalignment(source.text, start, until - 2) < 0 : isCutShort;
  return isSuspect ? { start, end: start + "let".length, doubt: "may lack its 'in'", until } : undefined;
}

function suspectBlock(tree: LazyTree, record: RecordId, found: Bytes): Suspect | undefined {
  const tag = tree.tape.tagOf(record);
  if (tag === Tag.Set) return suspectSet(tree, record, found);
  return tag === Tag.Let ? suspectLet(tree, record, found) : undefined;
}

export function likelyCauseOf(tree: LazyTree, error: Problem): LikelyCause | undefined {
  const { source, tape } = tree;
  const found = source.text.slice(error.start, error.end);

  // After a slip, all that encloses it looks wrong too. The tape has the inner records first.
  function innermost(judge: typeof suspectBlock): Suspect | undefined {
    for (let record = 0; record < tape.length; record++) {
      const suspect = tape.startOf(record) < error.start ? judge(tree, record, found) : undefined;
      if (suspect && suspect.until <= error.start) return suspect;
    }
    return undefined;
  }

  const isAtBoundary = ["", ")", "]", "}", "in"].includes(found) || error.message.endsWith("expecting end of file");
  const suspect = innermost(suspectString) ?? (isAtBoundary ? innermost(suspectBlock) : undefined);
  if (!suspect || suspect.start >= lineStart(source.text, error.start)) return undefined;
  const { start, end, doubt } = suspect;
  const token = source.text.slice(start, end);
  const shown = token === "''" ? `"''"` : `'${token}'`;
  return { start, end, advice: `${shown} on line ${source.locate(start).line} ${doubt}` };
}

export function isUnbalanced(tree: LazyTree, problems: readonly Problem[]): boolean {
  const { tape } = tree;
  if (!problems.some(({ code }) => code === "syntax")) return false;
  const hasLeftovers = tape.tagOf(tape.length - 1) === Tag.Error;
  if (hasLeftovers || problems.some(({ message }) => message.endsWith("unterminated comment"))) return true;
  for (let record = 0; record < tape.length; record++) {
    if (tape.tagOf(record) === Tag.Set ? !isClosed(tree, record) : suspectString(tree, record)) return true;
  }
  return false;
}
