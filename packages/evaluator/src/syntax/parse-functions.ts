import type { Formal, Lambda, Name, Pattern, Span } from "./ast.ts";
import { matchEnd } from "./lexer.ts";
import { parseName } from "./parse-bindings.ts";
import { atCloser, parseExpression } from "./parse-expressions.ts";
import type { ParserState } from "./parser-state.ts";
import type { SymbolId } from "./symbols.ts";
import { Token } from "./tokens.ts";
import { withoutParentheses } from "./tree.ts";

const IDENTIFIER = /[a-zA-Z_][a-zA-Z0-9_'-]*/y;

/** Whether the current `{` opens formals rather than a set. */
export function atPattern(state: ParserState): boolean {
  const { text } = state;
  let at = state.skipTrivia(state.end);
  if (text.startsWith("...", at)) return true;
  const nameEnd = matchEnd(IDENTIFIER, text, at);
  if (nameEnd > 0) {
    at = state.skipTrivia(nameEnd);
    if (state.charAt(at) === "," || state.charAt(at) === "?") return true;
  }
  if (state.charAt(at) !== "}") return false;
  const after = state.charAt(state.skipTrivia(at + 1));
  return after === ":" || after === "@";
}

export function parseLambda(state: ParserState): Lambda {
  const { source, start } = state;
  let parameter: Name | undefined;
  let pattern: Pattern | undefined;
  if (state.at(Token.Identifier)) {
    parameter = parseName(state);
    if (state.accept(Token.At)) pattern = parsePattern(state);
  } else {
    pattern = parsePattern(state);
    if (state.accept(Token.At)) {
      if (state.at(Token.Identifier)) parameter = parseName(state);
      else state.unexpected("identifier");
    }
  }
  state.expect(Token.Colon, "':'");
  const body = parseExpression(state);
  if (pattern) checkFormals(state, pattern, parameter, start);
  const lambda: Lambda = {
    kind: "lambda",
    source,
    start,
    end: body.end,
    parameter,
    pattern,
    body,
    boundTo: undefined,
    outer: undefined,
  };
  const inner = withoutParentheses(body);
  if (inner.kind === "lambda") inner.outer = lambda;
  return lambda;
}

function parsePattern(state: ParserState): Pattern {
  const { source, start } = state;
  const mark = state.pending.length;
  let ellipsis = false;
  state.expect(Token.OpenBrace, "'{'");
  while (!atCloser(state)) {
    if (ellipsis) state.unexpected("'}'");
    if (state.accept(Token.Ellipsis)) ellipsis = true;
    else if (state.at(Token.Identifier)) {
      const name = parseName(state);
      const fallback = state.accept(Token.Question) ? parseExpression(state) : undefined;
      const formal: Formal = { kind: "formal", source, start: name.start, end: state.previousEnd, name, fallback };
      state.pending.push(formal);
      if (!state.at(Token.CloseBrace)) state.expect(Token.Comma, "'}' or ','");
    } else {
      state.unexpected("identifier or '...' or '}'");
      if (state.at(Token.Colon) || state.at(Token.OpenBrace)) break;
      state.advance();
    }
  }
  state.expect(Token.CloseBrace, "'}'");
  const end = state.previousEnd;
  return { kind: "pattern", source, start: Math.min(start, end), end, formals: state.collect(mark), ellipsis };
}

function checkFormals(state: ParserState, pattern: Pattern, parameter: Name | undefined, lambdaStart: number): void {
  const report = ({ name, source }: Name, start: number, end: number, related: Span): void => {
    const message = `duplicate formal function argument '${name}'`;
    state.problems.push({ code: "duplicate-formal", source, start, end, message, related });
  };
  const seen = new Map<SymbolId, Name>();
  for (const { name } of pattern.formals) {
    const earlier = seen.get(name.symbol);
    if (earlier) report(name, name.start, name.end, earlier);
    else seen.set(name.symbol, name);
  }
  const formal = parameter && seen.get(parameter.symbol);
  if (parameter && formal) report(parameter, lambdaStart, parameter.end, formal);
}
