import type { Lambda, Name, Span } from "./ast.ts";
import { buildExpr } from "./build-nodes.ts";
import { repeatsName } from "./name-counts.ts";
import { parseName } from "./parse-bindings.ts";
import { atCloser, parseExpression } from "./parse-expressions.ts";
import type { ParserState } from "./parser-state.ts";
import type { SymbolId } from "./symbols.ts";
import { Tag } from "./tape.ts";
import { Char, Token } from "./tokens.ts";

/** Whether the current `{` opens formals rather than a set. */
export function atPattern(state: ParserState): boolean {
  const { bytes, text } = state;
  const inside = state.skipTrivia(state.end);
  let at = state.skipTrivia(state.wordEnd(inside));
  // While a first formal is typed, it has no comma.
  if (at > inside && !text.startsWith("inherit", inside)) at = state.skipTrivia(state.wordEnd(at));
  if (bytes[at] === Char.Dot) return text.startsWith("...", at);
  if (at > inside && (bytes[at] === Char.Comma || bytes[at] === Char.Question)) return true;
  if (bytes[at] !== Char.CloseBrace) return false;
  const after = bytes[state.skipTrivia(at + 1)];
  return after === Char.Colon || after === Char.At;
}

export function parseLambda(state: ParserState): void {
  const { start, tape } = state;
  const first = tape.length;
  if (state.at(Token.Identifier)) {
    parseName(state);
    if (state.accept(Token.At)) parsePattern(state);
  } else {
    parsePattern(state);
    if (state.accept(Token.At)) {
      if (state.at(Token.Identifier)) parseName(state);
      else state.unexpected("identifier");
    }
  }
  const repeats = tape.length > first + 1 && repeatsName(tape, first);
  state.expect(Token.Colon, "':'");
  parseExpression(state);
  state.closeAtChild(Tag.Lambda, start, first);
  if (repeats) reportRepeats(state, buildExpr(state.tree, tape.length - 1) as Lambda);
}

function parsePattern(state: ParserState): void {
  const { start } = state;
  const first = state.tape.length;
  let ellipsis = false;
  state.expect(Token.OpenBrace, "'{'");
  while (!atCloser(state)) {
    if (ellipsis) state.unexpected("'}'");
    if (state.accept(Token.Ellipsis)) ellipsis = true;
    else if (state.at(Token.Identifier)) {
      parseFormal(state);
      if (!state.at(Token.CloseBrace)) state.expect(Token.Comma, "'}' or ','");
    } else {
      state.unexpected("identifier or '...' or '}'");
      if (state.at(Token.Colon) || state.at(Token.OpenBrace)) break;
      state.advance();
    }
  }
  state.expect(Token.CloseBrace, "'}'");
  state.close(Tag.Pattern, Math.min(start, state.previousEnd), first, ellipsis ? 1 : 0);
}

function parseFormal(state: ParserState): void {
  const { start } = state;
  const first = state.tape.length;
  const symbol = parseName(state);
  if (state.accept(Token.Question)) parseExpression(state);
  state.close(Tag.Formal, start, first, symbol);
}

function reportRepeats(state: ParserState, { pattern, parameter, start: lambdaStart }: Lambda): void {
  const report = ({ name, source }: Name, start: number, end: number, related: Span): void => {
    const message = `duplicate formal function argument '${name}'`;
    state.tree.report({ code: "duplicate-formal", source, start, end, message, related });
  };
  const seen = new Map<SymbolId, Name>();
  for (const { name } of pattern?.formals ?? []) {
    const earlier = seen.get(name.symbol);
    if (earlier) report(name, name.start, name.end, earlier);
    else seen.set(name.symbol, name);
  }
  const formal = parameter && seen.get(parameter.symbol);
  if (parameter && formal) report(parameter, lambdaStart, parameter.end, formal);
}
