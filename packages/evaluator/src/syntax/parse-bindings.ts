import type { Assignment, AttrName, AttrSet, Binding, Bindings, Expr, Inherit, Let, Name } from "./ast.ts";
import { addStray, defineAssignment, defineInherit } from "./definitions.ts";
import { atCloser, parseExpression, skipStray } from "./parse-expressions.ts";
import { parseString } from "./parse-literals.ts";
import type { ParserState } from "./parser-state.ts";
import { intern, nameOf } from "./symbols.ts";
import { isKeyword, Token } from "./tokens.ts";
import { constantText } from "./tree.ts";

/** A node whose bindings are still being read. */
type Open<Node extends Bindings> = Omit<Node, "bindings" | "end"> & { bindings: readonly Binding[]; end: number };

const NONE: readonly never[] = [];

export function emptySet({ source }: ParserState, start: number, recursive: boolean, implicit = false): Open<AttrSet> {
  return {
    kind: "attrs",
    source,
    start,
    end: start,
    bindings: NONE,
    definitions: NONE,
    dynamicDefinitions: NONE,
    strays: undefined,
    recursive,
    implicit,
  };
}

/** From `{`, `rec` or the `let` of `let {`. */
export function parseSet(state: ParserState): AttrSet {
  const set = emptySet(state, state.start, !state.at(Token.OpenBrace));
  if (set.recursive) state.advance();
  if (state.accept(Token.OpenBrace)) {
    parseBindings(state, set, Token.CloseBrace);
    state.expect(Token.CloseBrace, "'}'");
  } else state.unexpected("'{'");
  set.end = state.previousEnd;
  return set;
}

export function parseLet(state: ParserState): Let {
  const { source, start } = state;
  const scope = emptySet(state, start, true);
  state.advance();
  state.deepen();
  parseBindings(state, scope, Token.In);
  state.expect(Token.In, "'in'");
  const body = parseExpression(state);
  state.depth--;
  const { bindings, definitions, dynamicDefinitions, strays } = scope;
  if (dynamicDefinitions.length > 0) {
    const message = "dynamic attributes not allowed in let";
    state.problems.push({ code: "syntax", source, start, end: dynamicDefinitions[0].name.end, message });
  }
  return { kind: "let", source, start, end: body.end, bindings, definitions, dynamicDefinitions, strays, body };
}

export function parseBindings(state: ParserState, set: Open<AttrSet>, closer: Token): void {
  const mark = state.pending.length;
  state.openBindings++;
  state.deepen();
  while (!atCloser(state)) {
    if (state.token === Token.Inherit) {
      const inherit = parseInherit(state);
      state.pending.push(inherit);
      defineInherit(state, set, inherit);
    } else if (atAttrName(state)) {
      const assignment = parseAssignment(state);
      state.pending.push(assignment);
      defineAssignment(state, set, assignment);
    } else {
      state.unexpected(closer === Token.In ? "a binding or 'in'" : "a binding or '}'");
      for (const stray of skipStray(state)) addStray(set, stray);
    }
  }
  state.depth--;
  state.openBindings--;
  set.bindings = state.collect(mark);
  if (set.definitions.length > 1) set.definitions = set.definitions.slice();
}

function parseAssignment(state: ParserState): Assignment {
  const { source, start } = state;
  const path = parseAttrPath(state);
  let value: Expr;
  if (state.accept(Token.Assign)) value = parseExpression(state);
  else {
    state.unexpected("'.' or '='");
    value = state.missingExpression();
  }
  state.expect(Token.Semicolon, "';'");
  return { kind: "assignment", source, start, end: state.previousEnd, path, value };
}

function parseInherit(state: ParserState): Inherit {
  const { source, start } = state;
  const mark = state.pending.length;
  let from: Expr | undefined;
  state.advance();
  if (state.accept(Token.OpenParen)) {
    from = parseExpression(state);
    state.expect(Token.CloseParen, "')'");
  }
  while (atAttrName(state)) {
    const { previousEnd } = state;
    const name = parseAttrName(state);
    if (name.kind === "dynamic") state.fail("dynamic attributes not allowed in inherit", name.start, name.end);
    else if (state.at(Token.Assign) || state.at(Token.Dot)) {
      // The semicolon is missing, and this name starts the next binding.
      state.unexpected("';'");
      state.resumeAt(previousEnd);
      break;
    } else state.pending.push(name);
  }
  state.expect(Token.Semicolon, "';'");
  return { kind: "inherit", source, start, end: state.previousEnd, from, names: state.collect(mark) };
}

function atAttrName({ token }: ParserState): boolean {
  return token === Token.Identifier || token === Token.Quote || token === Token.DollarBrace || token === Token.Or;
}

export function parseAttrPath(state: ParserState): AttrName[] {
  const { depth } = state;
  const mark = state.pending.length;
  state.pending.push(parseAttrName(state));
  while (state.accept(Token.Dot)) {
    state.deepen();
    state.pending.push(parseAttrName(state));
  }
  state.depth = depth;
  return state.collect(mark);
}

export function parseName(state: ParserState): Name {
  const { source, start, end, symbol } = state;
  state.advance();
  return { kind: "name", source, start, end, name: nameOf(symbol), symbol };
}

export function missingName({ source, previousEnd }: ParserState): Name {
  return { kind: "name", source, start: previousEnd, end: previousEnd, name: "", symbol: intern("") };
}

function parseAttrName(state: ParserState): AttrName {
  if (state.token === Token.Identifier || state.token === Token.Or) return parseName(state);
  if (!atAttrName(state)) {
    state.unexpected("an attribute name");
    // `lib.in` is the start of `lib.init`, while `lib. in` lacks its name.
    return isKeyword(state.token) && state.start === state.previousEnd ? parseName(state) : missingName(state);
  }
  const { source, start } = state;
  let expr: Expr;
  if (state.accept(Token.DollarBrace)) {
    expr = parseExpression(state);
    state.expect(Token.CloseBrace, "'}'");
  } else expr = parseString(state);
  const name = constantText(expr);
  const end = state.previousEnd;
  if (name === undefined) return { kind: "dynamic", source, start, end, expr };
  return { kind: "name", source, start, end, name, symbol: intern(name) };
}
