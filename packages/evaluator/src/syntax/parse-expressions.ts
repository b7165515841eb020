import type { BinaryOperator, Select } from "./ast.ts";
import { buildExpr } from "./build-nodes.ts";
import { missingName, parseAttrPath, parseLet, parseSet } from "./parse-bindings.ts";
import { atPattern, parseLambda } from "./parse-functions.ts";
import { parseIndentedString, parseNumber, parsePath, parseString } from "./parse-literals.ts";
import type { ParserState } from "./parser-state.ts";
import { type RecordId, Tag } from "./tape.ts";
import { Char, Token } from "./tokens.ts";

type Associativity = "left" | "right" | "none";

const PIPE_LEVEL = 1;
const NOT_LEVEL = 8;
const HAS_ATTR_LEVEL = 12;
const NEGATION_LEVEL = 13;

const OPERATORS = new Map<BinaryOperator, { level: number; associativity: Associativity }>();
for (const [level, associativity, ...operators] of [
  [PIPE_LEVEL, "left", "|>"],
  [PIPE_LEVEL, "right", "<|"],
  [2, "right", "->"],
  [3, "left", "||"],
  [4, "left", "&&"],
  [5, "none", "==", "!="],
  [6, "none", "<", "<=", ">", ">="],
  [7, "right", "//"],
  [9, "left", "+", "-"],
  [10, "left", "*", "/"],
  [11, "right", "++"],
] as const) {
  for (const operator of operators) OPERATORS.set(operator, { level, associativity });
}

export function parseExpression(state: ParserState): void {
  state.deepen();
  if (!parseKeywordForm(state)) parseOperators(state, PIPE_LEVEL);
  state.depth--;
}

/** The forms whose body runs as far as it can, and which therefore cannot be operands. False if none starts here. */
function parseKeywordForm(state: ParserState): boolean {
  switch (state.token) {
    case Token.Identifier: {
      const next = state.peek();
      if (next !== Char.Colon && next !== Char.At) return false;
      parseLambda(state);
      return true;
    }
    case Token.OpenBrace:
      if (!atPattern(state)) return false;
      parseLambda(state);
      return true;
    case Token.Let:
      if (state.peek() === Char.OpenBrace) return false;
      parseLet(state);
      return true;
    case Token.With:
    case Token.Assert:
      parseClause(state);
      return true;
    case Token.If:
      parseIf(state);
      return true;
    default:
      return false;
  }
}

/** A `with` or an `assert`. */
function parseClause(state: ParserState): void {
  const { start, token } = state;
  const first = state.tape.length;
  state.advance();
  parseExpression(state);
  state.expect(Token.Semicolon, "';'");
  parseExpression(state);
  state.closeAtChild(token === Token.With ? Tag.With : Tag.Assert, start, first);
}

function parseIf(state: ParserState): void {
  const { start } = state;
  const first = state.tape.length;
  state.advance();
  parseExpression(state);
  state.expect(Token.Then, "'then'");
  parseExpression(state);
  state.expect(Token.Else, "'else'");
  parseExpression(state);
  state.closeAtChild(Tag.If, start, first);
}

function parseOperators(state: ParserState, minLevel: number): void {
  const { start, depth, token } = state;
  const first = state.tape.length;
  if (token === Token.Not || (token === Token.Operator && state.operator === "-")) parsePrefixed(state);
  else parseCall(state);
  if (state.token === Token.Operator || state.token === Token.Question) parseInfixes(state, minLevel, start, first);
  state.depth = depth;
}

/** Goes on after an operand, which starts at that offset and that record. */
function parseInfixes(state: ParserState, minLevel: number, start: number, first: RecordId): void {
  const { tape } = state;
  let leftLevel = 0;
  for (;;) {
    const leftStart = tape.startOf(tape.length - 1);
    if (state.token === Token.Question && minLevel <= HAS_ATTR_LEVEL) {
      state.advance();
      parseAttrPath(state);
      state.close(Tag.HasAttr, leftStart, first);
      state.deepen();
      leftLevel = 0;
      continue;
    }
    const rule = state.token === Token.Operator ? OPERATORS.get(state.operator) : undefined;
    if (!rule || rule.level < minLevel) return;
    if (leftLevel === rule.level && rule.associativity !== "left") state.unexpected();
    state.addToken(Tag.Operator, 0);
    state.deepen();
    parseOperators(state, rule.associativity === "right" ? rule.level : rule.level + 1);
    if (rule.level === PIPE_LEVEL) notePipe(state);
    state.closeAtChild(rule.level === PIPE_LEVEL ? Tag.Pipe : Tag.Binary, Math.min(start, leftStart), first);
    leftLevel = rule.level;
  }
}

/** After the right operand of a pipe. */
function notePipe(state: ParserState): void {
  const { tape } = state;
  state.hasPipes = true;
  if (tape.tagOf(tape.length - 1) !== Tag.Pipe) return;
  const operatorStart = tape.startOf(tape.before(tape.length - 2));
  if (state.text.startsWith("|>", operatorStart))
    state.fail("syntax error, unexpected '|>'", operatorStart, operatorStart + 2);
}

function parsePrefixed(state: ParserState): void {
  const { start } = state;
  const first = state.tape.length;
  const isNot = state.token === Token.Not;
  state.advance();
  state.deepen();
  parseOperators(state, isNot ? NOT_LEVEL : NEGATION_LEVEL);
  state.closeAtChild(isNot ? Tag.Not : Tag.Negation, start, first);
}

function parseCall(state: ParserState): void {
  const { tape } = state;
  const first = tape.length;
  parseOperand(state);
  const callee = tape.length - 1;
  while (state.atOperand()) parseSelect(state, true);
  if (tape.length - 1 > callee) state.closeAtChild(Tag.Call, tape.startOf(callee), first);
}

function parseOperand(state: ParserState): void {
  if (!state.atOperand()) recoverOperand(state);
  else if (!parseSelect(state, false)) state.missingExpression();
}

function recoverOperand(state: ParserState): void {
  state.unexpected("an expression");
  if (state.at(Token.If) || state.at(Token.With) || state.at(Token.Assert)) parseExpression(state);
  else if (state.at(Token.Invalid)) {
    while (state.at(Token.Invalid)) state.advance();
    parseOperand(state);
  } else state.missingExpression();
}

/** False, with nothing recorded, when what was read turns out to start the next binding. */
function parseSelect(state: ParserState, followsOperand: boolean): boolean {
  const { start, previousEnd } = state;
  const first = state.tape.length;
  parseSimple(state);
  if (state.token === Token.Dot) {
    state.advance();
    parseAttrPath(state);
    if (state.accept(Token.Or)) parseFallback(state);
    state.close(Tag.Select, start, first);
  } else if (state.token === Token.Or) {
    // `f or` calls `f` with a variable named `or`.
    state.addToken(Tag.Variable, state.symbol);
    state.close(Tag.Call, start, first);
  }
  if (state.token !== Token.Assign || state.openBindings === 0) return true;
  return stopBeforeBinding(state, followsOperand || state.text.slice(previousEnd, start).includes("\n"), previousEnd);
}

function parseFallback(state: ParserState): void {
  state.deepen();
  parseOperand(state);
  state.depth--;
}

/** After an unfinished binding, as in `a = lib.` or `a = f x`, gives back the names that start the next one. */
function stopBeforeBinding(state: ParserState, mayStartBinding: boolean, before: number): boolean {
  const { tape } = state;
  const last = tape.length - 1;
  const first = tape.firstOf(last);
  const rewind = (offset: number, record: RecordId): void => {
    state.unexpected("';'");
    state.tree.dropFrom(record);
    state.resumeAt(offset);
    state.nextBindingAt = state.start;
  };
  const select = tape.tagOf(last) === Tag.Select ? (buildExpr(state.tree, last) as Select) : undefined;
  if (select) {
    const { subject, path, fallback, start } = select;
    if (fallback || path.some((name) => name.kind === "dynamic")) return true;
    const gap = path.findLastIndex((name) => state.text[name.start - 1] !== ".");
    if (gap >= 0) {
      rewind(state.skipTrivia(gap > 0 ? path[gap - 1].end : subject.end) + 1, last - path.length + gap);
      missingName(state);
      state.close(Tag.Select, start, first);
      return true;
    }
  }
  if (!mayStartBinding || (select ? select.subject.kind !== "var" : tape.tagOf(last) !== Tag.Variable)) return true;
  rewind(before, first);
  return false;
}

function parseSimple(state: ParserState): void {
  const { token } = state;
  if (token === Token.Identifier) state.addToken(Tag.Variable, state.symbol);
  else if (token === Token.Quote) parseString(state);
  else if (token === Token.OpenBrace || token === Token.Rec) parseSet(state);
  else if (token === Token.OpenBracket) parseList(state);
  else if (token === Token.OpenParen) parseParenthesized(state);
  else if (token === Token.IndentedQuote) parseIndentedString(state);
  else if (token === Token.Int || token === Token.Float) parseNumber(state);
  else if (token === Token.Path) parsePath(state);
  else if (token === Token.Let) parseLetOperand(state);
  else state.addToken(token === Token.Uri ? Tag.Uri : Tag.Lookup, 0);
}

function parseParenthesized(state: ParserState): void {
  const { start } = state;
  const first = state.tape.length;
  state.advance();
  parseExpression(state);
  state.expect(Token.CloseParen, "')'");
  state.close(Tag.Paren, start, first);
}

/** Only the old `let { … }` may be one. */
function parseLetOperand(state: ParserState): void {
  const { start } = state;
  const first = state.tape.length;
  if (state.peek() === Char.OpenBrace) {
    parseSet(state);
    state.closeAtChild(Tag.LegacyLet, start, first);
  } else {
    state.unexpected();
    parseLet(state);
  }
}

function parseList(state: ParserState): void {
  const { start } = state;
  const first = state.tape.length;
  state.advance();
  state.deepen();
  for (;;) {
    if (state.atOperand()) parseSelect(state, true);
    else if (atListEnd(state)) break;
    else {
      state.unexpected("']'");
      skipStray(state);
    }
  }
  state.depth--;
  state.expect(Token.CloseBracket, "']'");
  state.close(Tag.List, start, first);
}

function atListEnd(state: ParserState): boolean {
  return atCloser(state) || state.at(Token.Semicolon) || state.start === state.nextBindingAt;
}

/** Whether the token ends some enclosing construct, so that recovery must leave it. */
export function atCloser({ token }: ParserState): boolean {
  return token === Token.End || token === Token.In || (token >= Token.CloseParen && token <= Token.CloseBrace);
}

/** Moves past something that does not belong here, keeping it if it is an expression. */
export function skipStray(state: ParserState): void {
  const { start } = state;
  const startsExpression = state.atOperand() || state.at(Token.If) || state.at(Token.With) || state.at(Token.Assert);
  if (startsExpression) parseExpression(state);
  if (state.start === start) state.advance();
}
