import { buildExpr, buildNode } from "./build-nodes.ts";
import { repeatsName } from "./name-counts.ts";
import { atCloser, parseExpression, skipStray } from "./parse-expressions.ts";
import { parseString } from "./parse-literals.ts";
import type { ParserState } from "./parser-state.ts";
import { intern, internRange, type SymbolId } from "./symbols.ts";
import { type RecordId, SetFlag, Tag } from "./tape.ts";
import { isKeyword, Token } from "./tokens.ts";
import { constantText } from "./tree.ts";

/** Records a set or a `let`. Only one that repeats a name can have duplicates, which building it finds. */
function closeBindings(state: ParserState, tag: Tag, start: number, end: number, first: RecordId, flags: number): void {
  const { tape } = state;
  const repeats = first < tape.length && repeatsName(tape, first);
  tape.add(tag, start, end, first, repeats ? flags | SetFlag.Repeats : flags);
  if (repeats) buildNode(state.tree, tape.length - 1);
}

export function closeSet(state: ParserState, start: number, end: number, first: RecordId, recursive: boolean): void {
  closeBindings(state, Tag.Set, start, end, first, recursive ? SetFlag.Recursive : 0);
}

/** From `{`, `rec` or the `let` of `let {`. */
export function parseSet(state: ParserState): void {
  const { start } = state;
  const first = state.tape.length;
  const recursive = !state.at(Token.OpenBrace);
  if (recursive) state.advance();
  if (state.accept(Token.OpenBrace)) {
    parseBindings(state, Token.CloseBrace);
    state.expect(Token.CloseBrace, "'}'");
  } else state.unexpected("'{'");
  closeSet(state, start, state.previousEnd, first, recursive);
}

export function parseLet(state: ParserState): void {
  const { source, start, tape } = state;
  const first = tape.length;
  state.advance();
  state.deepen();
  parseBindings(state, Token.In);
  state.expect(Token.In, "'in'");
  parseExpression(state);
  state.depth--;
  let dynamic = -1;
  for (let record = tape.length - 1; record >= first; record = tape.before(record)) {
    if (tape.tagOf(record) === Tag.DynamicAssignment) dynamic = record;
  }
  if (dynamic >= 0) {
    const message = "dynamic attributes not allowed in let";
    state.tree.report({ code: "syntax", source, start, end: tape.endOf(tape.firstChildOf(dynamic)), message });
  }
  closeBindings(state, Tag.Let, start, tape.endOf(tape.length - 1), first, SetFlag.Recursive);
}

export function parseBindings(state: ParserState, closer: Token): void {
  state.openBindings++;
  state.deepen();
  while (!atCloser(state)) {
    if (atAttrName(state)) parseAssignment(state);
    else if (state.token === Token.Inherit) parseInherit(state);
    else {
      state.unexpected(closer === Token.In ? "a binding or 'in'" : "a binding or '}'");
      skipStray(state);
    }
  }
  state.depth--;
  state.openBindings--;
}

function parseAssignment(state: ParserState): void {
  const { start } = state;
  const first = state.tape.length;
  const symbol = parseAttrPath(state);
  if (state.accept(Token.Assign)) parseExpression(state);
  else {
    state.unexpected("'.' or '='");
    state.missingExpression();
  }
  state.expect(Token.Semicolon, "';'");
  state.close(symbol < 0 ? Tag.DynamicAssignment : Tag.Assignment, start, first, Math.max(symbol, 0));
}

function parseInherit(state: ParserState): void {
  const { start, tape } = state;
  const first = tape.length;
  state.advance();
  const hasSubject = state.accept(Token.OpenParen);
  if (hasSubject) {
    parseExpression(state);
    state.expect(Token.CloseParen, "')'");
  }
  while (atAttrName(state)) {
    const { previousEnd, start: nameStart } = state;
    const name = tape.length;
    if (parseAttrName(state) < 0) {
      state.fail("dynamic attributes not allowed in inherit", nameStart, state.previousEnd);
      state.tree.dropFrom(name);
    } else if (state.at(Token.Assign) || state.at(Token.Dot)) {
      // The semicolon is missing, and this name starts the next binding.
      state.unexpected("';'");
      state.tree.dropFrom(name);
      state.resumeAt(previousEnd);
      break;
    }
  }
  state.expect(Token.Semicolon, "';'");
  state.close(Tag.Inherit, start, first, hasSubject ? 1 : 0);
}

function atAttrName({ token }: ParserState): boolean {
  return token === Token.Identifier || token === Token.Quote || token === Token.DollarBrace || token === Token.Or;
}

/** Records each name. Gives the symbol of the first, or -1 if that is dynamic. */
export function parseAttrPath(state: ParserState): SymbolId {
  const { depth } = state;
  const symbol = parseAttrName(state);
  while (state.accept(Token.Dot)) {
    state.deepen();
    parseAttrName(state);
  }
  state.depth = depth;
  return symbol;
}

export function parseName(state: ParserState): SymbolId {
  const { symbol } = state;
  state.addToken(Tag.Name, symbol);
  return symbol;
}

export function missingName(state: ParserState): SymbolId {
  const symbol = intern("");
  state.close(Tag.Name, state.previousEnd, state.tape.length, symbol);
  return symbol;
}

function parseAttrName(state: ParserState): SymbolId {
  if (state.token === Token.Identifier || state.token === Token.Or) return parseName(state);
  if (atAttrName(state)) return parseComputedName(state);
  state.unexpected("an attribute name");
  // `lib.in` is the start of `lib.init`, while `lib. in` lacks its name.
  return isKeyword(state.token) && state.start === state.previousEnd ? parseName(state) : missingName(state);
}

/** A string or `${…}`, which is a plain name if it is constant. */
function parseComputedName(state: ParserState): SymbolId {
  const { start } = state;
  const first = state.tape.length;
  if (state.accept(Token.DollarBrace)) {
    parseExpression(state);
    state.expect(Token.CloseBrace, "'}'");
  } else parseString(state);
  const symbol = constantSymbol(state);
  if (symbol >= 0) state.tree.dropFrom(first);
  state.close(symbol < 0 ? Tag.DynamicName : Tag.Name, start, first, Math.max(symbol, 0));
  return symbol;
}

function constantSymbol({ tape, tree, text, bytes }: ParserState): SymbolId {
  const last = tape.length - 1;
  const tag = tape.tagOf(last);
  if (tag === Tag.PlainString) return internRange(text, bytes, tape.startOf(last) + 1, tape.endOf(last) - 1);
  const isInterpolated = tag === Tag.QuotedString && tape.firstOf(last) < last - 1;
  const mayBeConstant = tag >= Tag.Uri && tag <= Tag.Paren && !isInterpolated;
  const name = mayBeConstant ? constantText(buildExpr(tree, last)) : undefined;
  return name === undefined ? -1 : intern(name);
}
