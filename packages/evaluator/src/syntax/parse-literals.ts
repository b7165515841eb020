import { type Bytes, toBytes } from "../system/bytes.ts";
import type { Expr, Interpolation, PathLiteral, StringLiteral } from "./ast.ts";
import { type IndentedPiece, stripIndentation } from "./indentation.ts";
import { matchEnd } from "./lexer.ts";
import { parseExpression } from "./parse-expressions.ts";
import type { ParserState } from "./parser-state.ts";
import { Token } from "./tokens.ts";

const MAX_INT = 2n ** 63n - 1n;
const SMALLEST_NORMAL_FLOAT = 2.2250738585072014e-308;

const QUOTED_TEXT = /[^"$\\\r\0]*/y;
const INDENTED_TEXT = /[^'$\0]*/y;
const BLANK_FIRST_LINE = / *\n/y;
const PATH_TEXT = /(?:[a-zA-Z0-9._+-]*(?:(?:\/[a-zA-Z0-9._+-]+)+\/?|\/)|[a-zA-Z0-9._+-]+)/y;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

export function nullByteMessage(text: Bytes): Bytes {
  return `input string '${text.replaceAll("\0", toBytes("␀"))}' cannot be represented as Nix string because it contains null bytes`;
}

export function parseNumber(state: ParserState): Expr {
  const { source, start, end, token } = state;
  const digits = state.text.slice(start, end);
  const value = Number(digits);
  if (token === Token.Float) {
    const underflows = value < SMALLEST_NORMAL_FLOAT && /^[0.]*[1-9]/.test(digits);
    if (underflows || !Number.isFinite(value)) state.fail(`invalid float '${digits}'`);
    state.advance();
    return { kind: "float", source, start, end, value };
  }
  const exact = Number.isSafeInteger(value) ? value : BigInt(digits);
  if (typeof exact === "bigint" && exact > MAX_INT) state.fail(`invalid integer '${digits}'`);
  state.advance();
  return { kind: "int", source, start, end, value: exact };
}

export function parseUri(state: ParserState): StringLiteral {
  const { source, start, end } = state;
  const uri: StringLiteral = {
    kind: "string",
    source,
    start,
    end,
    style: "uri",
    parts: [state.text.slice(start, end)],
  };
  state.notable.push(uri);
  state.advance();
  return uri;
}

/** Reads `${…}` at `start`, and leaves the lexer on its `}`, since what follows is text. */
function parseInterpolation(state: ParserState, start: number): Interpolation {
  const { openBindings } = state;
  state.openBindings = 0;
  state.resumeAt(start + 2);
  const expr = parseExpression(state);
  state.openBindings = openBindings;
  let { end } = state;
  if (!state.at(Token.CloseBrace)) {
    state.unexpected("'}'");
    const closer = /\}|\n|$/g;
    closer.lastIndex = state.start;
    const found = closer.exec(state.text);
    end = found?.[0] === "}" ? found.index + 1 : state.start;
  }
  return { kind: "interpolation", source: state.source, start, end, expr };
}

function finishString(
  state: ParserState,
  start: number,
  end: number,
  style: "quoted" | "indented",
  parts: StringLiteral["parts"],
): StringLiteral {
  const { text, source } = state;
  if (end > text.length) {
    const closer = style === "quoted" ? `'"'` : `"''"`;
    state.fail(`syntax error, unexpected end of file, expecting ${closer}`, text.length, text.length);
  }
  state.resumeAt(Math.min(end, text.length));
  return { kind: "string", source, start, end: state.previousEnd, style, parts };
}

export function parseString(state: ParserState): StringLiteral {
  const { text, start } = state;
  const at = matchEnd(QUOTED_TEXT, text, start + 1);
  const pending = text.slice(start + 1, at);
  if (state.charAt(at) === '"') return finishString(state, start, at + 1, "quoted", pending ? [pending] : []);
  return parseStringRest(state, start, at, pending);
}

/** Goes on from the first escape or interpolation. */
function parseStringRest(state: ParserState, start: number, from: number, before: Bytes): StringLiteral {
  const { text } = state;
  let at = from;
  let pending = before;
  const parts: (Bytes | Interpolation)[] = [];
  let pendingStart = start + 1;
  const flush = (): void => {
    if (pending.includes("\0")) state.fail(nullByteMessage(pending), pendingStart, at);
    if (pending) parts.push(pending);
    pending = "";
  };
  while (at < text.length && text[at] !== '"') {
    const char = text[at];
    const next = state.charAt(at + 1);
    if (char === "$" && next === "{") {
      flush();
      const interpolation = parseInterpolation(state, at);
      parts.push(interpolation);
      at = pendingStart = interpolation.end;
    } else {
      if (char === "\\") pending += ESCAPES[next] ?? next;
      else if (char === "\r") pending += "\n";
      // The second `$` of `$${` starts no interpolation.
      else pending += char === "$" && next === "$" ? "$$" : char;
      at += char === "\\" || (char === "\r" && next === "\n") || (char === "$" && next === "$") ? 2 : 1;
    }
    if (at >= text.length) break;
    const end = matchEnd(QUOTED_TEXT, text, at);
    pending += text.slice(at, end);
    at = end;
  }
  flush();
  return finishString(state, start, at + 1, "quoted", parts.slice());
}

export function parseIndentedString(state: ParserState): StringLiteral {
  const { text, start } = state;
  const pieces: IndentedPiece[] = [];
  let from = matchEnd(BLANK_FIRST_LINE, text, start + 2) || start + 2;
  let at = from;
  let hasNull = false;
  while (at < text.length) {
    at = matchEnd(INDENTED_TEXT, text, at);
    const char = state.charAt(at);
    const next = state.charAt(at + 1);
    if (char === "\0" || (char === "'" && next !== "'") || (char === "$" && next !== "{")) {
      hasNull ||= char === "\0";
      at += char === "$" && next === "$" ? 2 : 1;
      continue;
    }
    if (at > from) pieces.push(text.slice(from, at));
    if (hasNull) state.fail(nullByteMessage(text.slice(from, at)), from, at);
    const escaped = state.charAt(at + 2);
    if (char === "$") {
      const interpolation = parseInterpolation(state, at);
      pieces.push(interpolation);
      at = interpolation.end;
    } else if (char === "'" && (escaped === "$" || escaped === "'")) {
      pieces.push({ kind: "escape", text: escaped === "$" ? "$" : "''" });
      at += 3;
    } else if (char === "'" && escaped === "\\" && at + 3 < text.length) {
      pieces.push({ kind: "escape", text: ESCAPES[text[at + 3]] ?? text[at + 3] });
      at += 4;
    } else break;
    from = at;
  }
  return finishString(state, start, at + 2, "indented", stripIndentation(pieces));
}

export function parsePath(state: ParserState): PathLiteral {
  const { text, source, start } = state;
  let end = state.end;
  const parts: (Bytes | Interpolation)[] = [text.slice(start, end)];
  for (;;) {
    if (text.startsWith("${", end)) {
      const interpolation = parseInterpolation(state, end);
      parts.push(interpolation);
      end = interpolation.end;
      continue;
    }
    const textEnd = matchEnd(PATH_TEXT, text, end);
    if (textEnd === 0) break;
    parts.push(text.slice(end, textEnd));
    end = textEnd;
  }
  const first = parts[0] as Bytes;
  // `./` needs an interpolation after it, and Nix takes more text only as part of an interpolated path.
  if (parts.length === 1 && /^(~|\.\.?)\/$/.test(first)) {
    state.fail(`syntax error, '${first}' is not a whole path; the folder itself is '${first}.'`, start, end);
  } else if (text[end - 1] === "/") state.fail("path has a trailing slash", Math.min(end, text.length - 1), end);
  else if (typeof parts[1] === "string" && (parts.length === 2 || typeof parts[2] === "string")) {
    state.fail("syntax error, unexpected '//' in a path", start, end);
  }
  const path: PathLiteral = { kind: "path", source, start, end, parts };
  state.notable.push(path);
  state.resumeAt(end);
  return path;
}
