import { BLANKS, indentationAt, lineEnd, skipSpaces, skipSpacesBack } from "@firn/evaluator/internal/syntax/lines";
import { parse } from "@firn/evaluator/internal/syntax/parser";
import { Source } from "@firn/evaluator/internal/syntax/source";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { type Change, type Edit, type Extent, insert } from "../documents/edits.ts";
import { removeTidily } from "../syntax/layout.ts";

const PARTNERS: Readonly<Record<Bytes, Bytes>> = { "{": "}", let: "in", "''": "''", '"': '"' };
/** Each candidate costs a parse of the file. */
const MAX_BRACKETS = 6;

/** The end of the lines that are indented below the line of `opener`. */
function endOfBlock(text: Bytes, opener: number): number {
  const { length: depth } = indentationAt(text, opener);
  for (let end = lineEnd(text, opener); ; ) {
    const next = skipSpaces(text, end, BLANKS);
    if (next === text.length || indentationAt(text, next).length <= depth) return end;
    end = lineEnd(text, next);
  }
}

/** Where a string may end on its line, the latest first: before a `;`, a comment, or any of the closing brackets. */
function endsInLine(text: Bytes, start: number): number[] {
  const [code] = text.slice(start, lineEnd(text, start)).split(" # ");
  const last = skipSpacesBack(text, start + code.length);
  const ends = [text[last - 1] === ";" ? last - 1 : last];
  for (let end = ends[0]; ";)]}".includes(text[end - 1]) && ends.length < MAX_BRACKETS; ends.push(end)) {
    end = skipSpacesBack(text, end - 1);
  }
  return ends;
}

function closings(text: Bytes, { start, end }: Extent, partner: Bytes): Edit[] {
  const isQuote = partner === '"' || partner === "''";
  if (isQuote && lineEnd(text, end) > end) return endsInLine(text, end).map((at) => insert(at, partner));
  const line = `\n${indentationAt(text, start)}${partner}`;
  return [`${line};`, line].map((closer) => insert(endOfBlock(text, start), closer));
}

function parsesAfter({ text, origin, folder }: Source, edit: Edit): boolean {
  const edited = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  return !parse(new Source(edited, origin, folder)).problems.some(({ code }) => code === "syntax");
}

/** Gives a token its partner where the layout suggests, or removes a surplus one, if the file then parses. */
export function unmatchedFixes(source: Source, token: Extent): Change[] {
  const { text } = source;
  const written = text.slice(token.start, token.end);
  const partner = PARTNERS[written];
  const candidates = partner
    ? closings(text, token, partner)
    : [text[token.end] === ";" ? token.end + 1 : token.end, token.end].map((end) =>
        removeTidily(text, { ...token, end }),
      );
  const edit = candidates.find((candidate) => parsesAfter(source, candidate));
  if (!edit) return [];
  const { line } = source.locate(token.start);
  return [{ title: `${partner ? "Close" : "Remove"} the ${written} on line ${line}`, edits: [edit] }];
}
