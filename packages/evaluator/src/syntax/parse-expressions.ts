import type { Binary, BinaryOperator, Expr, Select } from "./ast.ts";
import { missingName, parseAttrPath, parseLet, parseSet } from "./parse-bindings.ts";
import { atPattern, parseLambda } from "./parse-functions.ts";
import { parseIndentedString, parseNumber, parsePath, parseString, parseUri } from "./parse-literals.ts";
import type { ParserState } from "./parser-state.ts";
import { nameOf } from "./symbols.ts";
import { Token } from "./tokens.ts";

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

export function parseExpression(state: ParserState): Expr {
  state.deepen();
  const expr = parseKeywordForm(state) ?? parseOperators(state, PIPE_LEVEL);
  state.depth--;
  return expr;
}

/** The forms whose body runs as far as it can, and which therefore cannot be operands. */
function parseKeywordForm(state: ParserState): Expr | undefined {
  const { source, start } = state;
  switch (state.token) {
    case Token.Identifier: {
      const next = state.peek();
      return next === ":" || next === "@" ? parseLambda(state) : undefined;
    }
    case Token.OpenBrace:
      return atPattern(state) ? parseLambda(state) : undefined;
    case Token.Let:
      return state.peek() === "{" ? undefined : parseLet(state);
    case Token.With: {
      const scope = parseClause(state);
      const body = parseExpression(state);
      return { kind: "with", source, start, end: body.end, scope, body };
    }
    case Token.Assert: {
      const condition = parseClause(state);
      const body = parseExpression(state);
      return { kind: "assert", source, start, end: body.end, condition, body };
    }
    case Token.If: {
      state.advance();
      const condition = parseExpression(state);
      state.expect(Token.Then, "'then'");
      const consequent = parseExpression(state);
      state.expect(Token.Else, "'else'");
      const alternative = parseExpression(state);
      return { kind: "if", source, start, end: alternative.end, condition, consequent, alternative };
    }
    default:
      return undefined;
  }
}

function parseClause(state: ParserState): Expr {
  state.advance();
  const expr = parseExpression(state);
  state.expect(Token.Semicolon, "';'");
  return expr;
}

function parseOperators(state: ParserState, minLevel: number): Expr {
  const { source, start, depth } = state;
  let left = parsePrefixed(state);
  for (;;) {
    if (state.token === Token.Question && minLevel <= HAS_ATTR_LEVEL) {
      state.advance();
      const path = parseAttrPath(state);
      left = { kind: "hasAttr", source, start: left.start, end: state.previousEnd, subject: left, path };
      state.deepen();
      continue;
    }
    const { operator, start: operatorStart } = state;
    const rule = state.token === Token.Operator ? OPERATORS.get(operator) : undefined;
    if (!rule || rule.level < minLevel) break;
    const chained = left.kind === "binary" && OPERATORS.get(left.operator)?.level === rule.level;
    if (chained && rule.associativity !== "left") state.unexpected();
    state.advance();
    state.deepen();
    const right = parseOperators(state, rule.associativity === "right" ? rule.level : rule.level + 1);
    const binary: Binary = {
      kind: "binary",
      source,
      start: Math.min(start, left.start),
      end: right.end,
      operator,
      operatorStart,
      left,
      right,
    };
    if (rule.level === PIPE_LEVEL) notePipe(state, binary);
    left = binary;
  }
  state.depth = depth;
  return left;
}

function notePipe(state: ParserState, pipe: Binary): void {
  state.notable.push(pipe);
  const { right } = pipe;
  if (right.kind !== "binary" || right.operator !== "|>") return;
  state.fail("syntax error, unexpected '|>'", right.operatorStart, right.operatorStart + 2);
}

function parsePrefixed(state: ParserState): Expr {
  const isNot = state.token === Token.Not;
  if (!isNot && !(state.token === Token.Operator && state.operator === "-")) return parseCall(state);
  const { source, start } = state;
  state.advance();
  state.deepen();
  const operand = parseOperators(state, isNot ? NOT_LEVEL : NEGATION_LEVEL);
  return { kind: "unary", source, start, end: operand.end, operator: isNot ? "!" : "-", operand };
}

function parseCall(state: ParserState): Expr {
  const callee = parseOperand(state, false);
  if (!state.atOperand()) return callee;
  const mark = state.pending.length;
  do {
    const arg = parseSelect(state, true);
    if (arg !== undefined) state.pending.push(arg);
  } while (state.atOperand());
  const args = state.collect<Expr>(mark);
  if (args.length === 0) return callee;
  return { kind: "call", source: state.source, start: callee.start, end: args[args.length - 1].end, callee, args };
}

function parseOperand(state: ParserState, followsOperand: boolean): Expr {
  if (state.atOperand()) return parseSelect(state, followsOperand) ?? state.missingExpression();
  const missing = state.missingExpression();
  if (state.at(Token.If) || state.at(Token.With) || state.at(Token.Assert)) return parseExpression(state);
  if (!state.at(Token.Invalid)) return missing;
  while (state.at(Token.Invalid)) state.advance();
  return parseOperand(state, followsOperand);
}

/** Undefined when what was read turns out to start the next binding. */
function parseSelect(state: ParserState, followsOperand: boolean): Expr | undefined {
  const { source, previousEnd } = state;
  let expr = parseSimple(state);
  const { start } = expr;
  if (state.token === Token.Dot) {
    state.advance();
    const path = parseAttrPath(state);
    const fallback = state.accept(Token.Or) ? parseFallback(state) : undefined;
    expr = { kind: "select", source, start, end: state.previousEnd, subject: expr, path, fallback };
  } else if (state.token === Token.Or) {
    // `f or` calls `f` with a variable named `or`.
    const args = [parseVariable(state)];
    expr = { kind: "call", source, start, end: state.previousEnd, callee: expr, args };
  }
  if (state.token !== Token.Assign || state.openBindings === 0) return expr;
  return stopBeforeBinding(
    state,
    expr,
    followsOperand || state.text.slice(previousEnd, start).includes("\n"),
    previousEnd,
  );
}

function parseFallback(state: ParserState): Expr {
  state.deepen();
  const fallback = parseOperand(state, false);
  state.depth--;
  return fallback;
}

/** After an unfinished binding, as in `a = lib.` or `a = f x`, gives back the names that start the next one. */
function stopBeforeBinding(state: ParserState, expr: Expr, mayStartBinding: boolean, before: number): Expr | undefined {
  const rewind = (offset: number): void => {
    state.unexpected("';'");
    state.resumeAt(offset);
    state.nextBindingAt = state.start;
  };
  if (expr.kind === "select") {
    if (expr.fallback || expr.path.some((name) => name.kind === "dynamic")) return expr;
    const gap = expr.path.findLastIndex((name) => state.text[name.start - 1] !== ".");
    if (gap >= 0) {
      const dotEnd = state.skipTrivia(gap > 0 ? expr.path[gap - 1].end : expr.subject.end) + 1;
      rewind(dotEnd);
      return { ...expr, end: dotEnd, path: [...expr.path.slice(0, gap), missingName(state)] } satisfies Select;
    }
  }
  if (!mayStartBinding || (expr.kind === "select" ? expr.subject : expr).kind !== "var") return expr;
  rewind(before);
  return undefined;
}

function parseVariable(state: ParserState): Expr {
  const { source, start, end, symbol } = state;
  state.advance();
  return { kind: "var", source, start, end, name: nameOf(symbol), symbol };
}

function parseSimple(state: ParserState): Expr {
  const { source, start, end } = state;
  switch (state.token) {
    case Token.Identifier:
      return parseVariable(state);
    case Token.Quote:
      return parseString(state);
    case Token.IndentedQuote:
      return parseIndentedString(state);
    case Token.OpenBracket:
      return parseList(state);
    case Token.OpenParen: {
      state.advance();
      const expr = parseExpression(state);
      state.expect(Token.CloseParen, "')'");
      return { kind: "paren", source, start, end: state.previousEnd, expr };
    }
    case Token.Int:
    case Token.Float:
      return parseNumber(state);
    case Token.Path:
      return parsePath(state);
    case Token.Uri:
      return parseUri(state);
    case Token.Lookup:
      state.advance();
      return { kind: "lookup", source, start, end, name: state.text.slice(start + 1, end - 1) };
    case Token.Let: {
      if (state.peek() !== "{") {
        state.unexpected();
        return parseLet(state);
      }
      const set = parseSet(state);
      return { kind: "legacyLet", source, start, end: set.end, set };
    }
    default:
      return parseSet(state);
  }
}

function parseList(state: ParserState): Expr {
  const { source, start } = state;
  const mark = state.pending.length;
  state.advance();
  state.deepen();
  for (;;) {
    if (state.atOperand()) {
      const item = parseSelect(state, true);
      if (item) state.pending.push(item);
    } else if (atListEnd(state)) break;
    else {
      state.unexpected("']'");
      state.pending.push(...skipStray(state));
    }
  }
  state.depth--;
  state.expect(Token.CloseBracket, "']'");
  return { kind: "list", source, start, end: state.previousEnd, items: state.collect(mark) };
}

function atListEnd(state: ParserState): boolean {
  return atCloser(state) || state.at(Token.Semicolon) || state.start === state.nextBindingAt;
}

/** Whether the token ends some enclosing construct, so that recovery must leave it. */
export function atCloser({ token }: ParserState): boolean {
  return token === Token.End || token === Token.In || (token >= Token.CloseParen && token <= Token.CloseBrace);
}

/** Moves past something that does not belong here, keeping it if it is an expression. */
export function skipStray(state: ParserState): Expr[] {
  const { start } = state;
  const startsExpression = state.atOperand() || state.at(Token.If) || state.at(Token.With) || state.at(Token.Assert);
  const kept = startsExpression ? [parseExpression(state)] : [];
  if (state.start === start) state.advance();
  return kept;
}
