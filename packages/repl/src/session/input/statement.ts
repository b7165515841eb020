import type { ParseResult } from "@firn/evaluator/internal/syntax/ast";
import { parse, parseBareBindings } from "@firn/evaluator/internal/syntax/parser";
import { Source, STRING_ORIGIN } from "@firn/evaluator/internal/syntax/source";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";

/** An input that is no command. With problems, it is the reading that got further. */
export interface Statement extends ParseResult {
  readonly isBindings: boolean;
}

/** `trim` would take the last byte of `à` for a no-break space. */
export function trimBytes(text: Bytes): Bytes {
  let end = text.length;
  while (end > 0 && " \t\r\n".includes(text[end - 1])) end--;
  return text.slice(0, end).replace(/^[ \t\r\n]+/, "");
}

export function parseExpression(text: Bytes, folder: Bytes = "/"): ParseResult {
  return parse(new Source(text, STRING_ORIGIN, folder));
}

function parseBindings(text: Bytes, folder: Bytes): ParseResult {
  const read = (code: Bytes): ParseResult => parseBareBindings(new Source(code, STRING_ORIGIN, folder));
  const asTyped = read(text);
  // The last semicolon may be left out. The parser recovers from that, and errors then quote what was typed.
  const lacksOnlySemicolon =
    asTyped.problems[0]?.atEnd && !read(`${text}\n;`).problems.some(({ code }) => code === "syntax");
  return lacksOnlySemicolon ? { ...asTyped, problems: asTyped.problems.filter(({ atEnd }) => !atEnd) } : asTyped;
}

export function parseStatement(text: Bytes, folder: Bytes = "/"): Statement {
  const expression = parseExpression(text, folder);
  if (expression.problems.length === 0) return { ...expression, isBindings: false };
  const bindings = parseBindings(text, folder);
  const isBindings = (bindings.problems[0]?.start ?? Infinity) > expression.problems[0].start;
  return { ...(isBindings ? bindings : expression), isBindings };
}
