import { isStackOverflow } from "../system/errors.ts";
import type { AttrSet, Expr, ParseResult } from "./ast.ts";
import { emptySet, parseBindings } from "./parse-bindings.ts";
import { parseExpression, skipStray } from "./parse-expressions.ts";
import { ParserState } from "./parser-state.ts";
import type { Source } from "./source.ts";
import { Token } from "./tokens.ts";

/** The deepest tree that is accepted. A chain of operators counts a level for each. */
export const MAX_NESTING = 10_000;

/** What fits a thread with Node's default stack, with room for recursive walks of the tree. */
export const MAX_NESTING_ON_DEFAULT_STACK = 600;

function run(source: Source, maxNesting: number, parseRoot: (state: ParserState) => Expr): ParseResult {
  const state = new ParserState(source, maxNesting);
  const { problems, notable } = state;
  try {
    source.root = parseRoot(state);
    return { source, root: source.root, problems, notable };
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    state.fail("expression is nested too deeply");
    return {
      source,
      root: { kind: "error", source, start: 0, end: source.text.length, children: [] },
      problems,
      notable,
    };
  }
}

/** Never throws: broken input gives a tree of what could be read, and problems in the order Nix would meet them. */
export function parse(source: Source, maxNesting: number = MAX_NESTING): ParseResult {
  return run(source, maxNesting, (state) => {
    const children = [parseExpression(state)];
    if (state.at(Token.End)) return children[0];
    state.unexpected("end of file");
    while (!state.at(Token.End)) children.push(...skipStray(state));
    return { kind: "error", source, start: children[0].start, end: source.text.length, children };
  });
}

/** Parses `a.b = 1; inherit c;` without braces, as the REPL takes it, to a set that is not recursive. */
export function parseBareBindings(source: Source, maxNesting: number = MAX_NESTING): ParseResult {
  return run(source, maxNesting, (state): AttrSet => {
    const set = emptySet(state, 0, false);
    if (state.at(Token.End)) state.unexpected("a binding");
    parseBindings(state, set, Token.End);
    if (!state.at(Token.End)) state.unexpected("a binding");
    set.end = source.text.length;
    return set;
  });
}
