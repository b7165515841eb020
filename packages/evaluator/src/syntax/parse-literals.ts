import type { Bytes } from "../system/bytes.ts";
import { Characters, matchEnd } from "./lexer.ts";
import { integerOf, nullByteMessage, unescapeQuoted } from "./literal-values.ts";
import { parseExpression } from "./parse-expressions.ts";
import type { ParserState } from "./parser-state.ts";
import { type RecordId, Tag } from "./tape.ts";
import { Char, Token } from "./tokens.ts";

const MAX_INT = 2n ** 63n - 1n;
/** No integer with this many digits is too large. */
const SAFE_DIGITS = 18;
const SMALLEST_NORMAL_FLOAT = 2.2250738585072014e-308;

const BLANK_FIRST_LINE = / *\n/y;
const PATH_TEXT = /(?:[a-zA-Z0-9._+-]*(?:(?:\/[a-zA-Z0-9._+-]+)+\/?|\/)|[a-zA-Z0-9._+-]+)/y;

function isValidFloat(digits: Bytes): boolean {
  const value = Number(digits);
  return Number.isFinite(value) && !(value < SMALLEST_NORMAL_FLOAT && /^[0.]*[1-9]/.test(digits));
}

export function parseNumber(state: ParserState): void {
  const { start, end } = state;
  const isFloat = state.token === Token.Float;
  if (isFloat || end - start > SAFE_DIGITS) {
    const digits = state.text.slice(start, end);
    const isValid = isFloat ? isValidFloat(digits) : integerOf(digits) <= MAX_INT;
    if (!isValid) state.fail(`invalid ${isFloat ? "float" : "integer"} '${digits}'`);
  }
  state.addToken(isFloat ? Tag.Float : Tag.Int, 0);
}

function atInterpolation({ bytes }: ParserState, at: number): boolean {
  return bytes[at] === Char.Dollar && bytes[at + 1] === Char.OpenBrace;
}

/** Reads `${…}` at `start`, and gives its end. It leaves the lexer on the `}`, since what follows is text. */
function parseInterpolation(state: ParserState, start: number): number {
  const { openBindings, tape } = state;
  const first = tape.length;
  state.openBindings = 0;
  state.resumeAt(start + 2);
  parseExpression(state);
  state.openBindings = openBindings;
  let { end } = state;
  if (!state.at(Token.CloseBrace)) {
    state.unexpected("'}'");
    const closer = /\}|\n|$/g;
    closer.lastIndex = state.start;
    const found = closer.exec(state.text);
    end = found?.[0] === "}" ? found.index + 1 : state.start;
  }
  tape.add(Tag.Interpolation, start, end, first, 0);
  return end;
}

function addPiece({ tape }: ParserState, tag: Tag, start: number, end: number): void {
  if (end > start) tape.add(tag, start, end, tape.length, 0);
}

function addText(state: ParserState, string: Tag, start: number, end: number): void {
  addPiece(state, Tag.Text, start, end);
  if (!state.hasNullByte) return;
  const written = state.text.slice(start, end);
  if (!written.includes("\0")) return;
  state.fail(nullByteMessage(string === Tag.QuotedString ? unescapeQuoted(written) : written), start, end);
}

function closeString(state: ParserState, tag: Tag, start: number, end: number, first: RecordId): void {
  const { length } = state.text;
  if (end > length) {
    const closer = tag === Tag.IndentedString ? `"''"` : `'"'`;
    state.fail(`syntax error, unexpected end of file, expecting ${closer}`, length, length);
  }
  state.resumeAt(Math.min(end, length));
  state.close(tag, start, first);
}

export function parseString(state: ParserState): void {
  const { start } = state;
  const at = state.runEnd(start + 1, Characters.QuotedText);
  if (state.bytes[at] === Char.Quote) closeString(state, Tag.PlainString, start, at + 1, state.tape.length);
  else parseStringRest(state, start, at);
}

/** The second `$` of `$${` starts no interpolation. */
function afterSpecial({ bytes }: ParserState, at: number): number {
  return bytes[at] === Char.Dollar && bytes[at + 1] === Char.Dollar ? at + 2 : at + 1;
}

/** Goes on from the first escape or interpolation. */
function parseStringRest(state: ParserState, start: number, special: number): void {
  const { bytes, text } = state;
  const first = state.tape.length;
  let from = start + 1;
  let at = special;
  while (at < text.length && bytes[at] !== Char.Quote) {
    if (atInterpolation(state, at)) {
      addText(state, Tag.QuotedString, from, at);
      at = from = parseInterpolation(state, at);
    } else at = bytes[at] === Char.Backslash ? at + 2 : afterSpecial(state, at);
    at = state.runEnd(at, Characters.QuotedText);
  }
  addText(state, Tag.QuotedString, from, Math.min(at, text.length));
  closeString(state, Tag.QuotedString, start, at + 1, first);
}

/** Of the escape that starts with the `''` at this offset. 0 if that closes the string. */
function escapeLength({ bytes, text }: ParserState, at: number): number {
  const escaped = bytes[at + 2];
  if (escaped === Char.Dollar || escaped === Char.Apostrophe) return 3;
  return escaped === Char.Backslash && at + 3 < text.length ? 4 : 0;
}

export function parseIndentedString(state: ParserState): void {
  const { bytes, text, start } = state;
  const first = state.tape.length;
  let from = matchEnd(BLANK_FIRST_LINE, text, start + 2) || start + 2;
  let at = state.runEnd(from, Characters.IndentedText);
  while (at < text.length) {
    if (atInterpolation(state, at)) {
      addText(state, Tag.IndentedString, from, at);
      at = from = parseInterpolation(state, at);
    } else if (bytes[at] === Char.Apostrophe && bytes[at + 1] === Char.Apostrophe) {
      const length = escapeLength(state, at);
      if (length === 0) break;
      addText(state, Tag.IndentedString, from, at);
      addPiece(state, Tag.IndentedEscape, at, at + length);
      at = from = at + length;
    } else at = afterSpecial(state, at);
    at = state.runEnd(at, Characters.IndentedText);
  }
  addText(state, Tag.IndentedString, from, at);
  closeString(state, Tag.IndentedString, start, at + 2, first);
}

export function parsePath(state: ParserState): void {
  const { bytes, text, start, tape } = state;
  const first = tape.length;
  const secondEnd = matchEnd(PATH_TEXT, text, state.end);
  const end = secondEnd > 0 || atInterpolation(state, state.end) ? parsePathPieces(state) : state.end;
  if (bytes[end - 1] === Char.Slash) failTrailingSlash(state, start, end);
  // Nix takes more text only right before an interpolation.
  else if (secondEnd > 0 && !atInterpolation(state, secondEnd)) {
    state.fail("syntax error, unexpected '//' in a path", start, end);
  }
  tape.add(Tag.Path, start, end, first, 0);
  state.resumeAt(end);
}

/** Records the current token and the pieces that follow it, and gives their end. */
function parsePathPieces(state: ParserState): number {
  let { end } = state;
  addPiece(state, Tag.Text, state.start, end);
  for (;;) {
    if (atInterpolation(state, end)) end = parseInterpolation(state, end);
    else {
      const textEnd = matchEnd(PATH_TEXT, state.text, end);
      if (textEnd === 0) return end;
      addPiece(state, Tag.Text, end, textEnd);
      end = textEnd;
    }
  }
}

function failTrailingSlash(state: ParserState, start: number, end: number): void {
  const written = state.text.slice(start, end);
  if (/^(~|\.\.?)\/$/.test(written)) {
    state.fail(`syntax error, '${written}' is not a whole path; the folder itself is '${written}.'`, start, end);
  } else state.fail("path has a trailing slash", Math.min(end, state.text.length - 1), end);
}
