import { isStackOverflow } from "../system/errors.ts";
import type { Notable, ParseResult } from "./ast.ts";
import { buildExpr, buildNotable } from "./build-nodes.ts";
import { hasOnlyGlobalsFree } from "./free-variables.ts";
import { outlineOf } from "./outline.ts";
import { closeSet, parseBindings } from "./parse-bindings.ts";
import { parseExpression, skipStray } from "./parse-expressions.ts";
import { ParserState } from "./parser-state.ts";
import type { Source } from "./source.ts";
import { Tag } from "./tape.ts";
import { Token } from "./tokens.ts";
import { isUnbalanced, likelyCauseOf } from "./unmatched.ts";

/** The deepest tree that is accepted. A chain of operators counts a level for each. */
export const MAX_NESTING = 10_000;

/** What fits a thread with Node's default stack, with room for recursive walks of the tree. */
export const MAX_NESTING_ON_DEFAULT_STACK = 600;

function run(source: Source, maxNesting: number, parseRoot: (state: ParserState) => void): ParseResult {
  const state = new ParserState(source, maxNesting);
  const { tape, tree } = state;
  try {
    parseRoot(state);
    source.root = buildExpr(tree, tape.length - 1);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    state.fail("expression is nested too deeply");
    tree.dropFrom(0);
    tape.add(Tag.Error, 0, source.text.length, 0, 0);
  }
  tape.finish();
  let notable: Notable[] | undefined;
  const problems = tree.problems();
  return {
    source,
    root: source.root ?? buildExpr(tree, 0),
    problems,
    hasPipes: state.hasPipes,
    notable: () => (notable ??= buildNotable(tree)),
    outline: () => outlineOf(tree),
    likelyCause: (error) => likelyCauseOf(tree, error),
    isUnbalanced: () => isUnbalanced(tree, problems),
    isSurelyClosed: (isGlobal) => !tree.mergesRecursive && hasOnlyGlobalsFree(tape, isGlobal),
  };
}

/** Never throws: broken input gives a tree of what could be read, and problems in the order Nix would meet them. */
export function parse(source: Source, maxNesting: number = MAX_NESTING): ParseResult {
  return run(source, maxNesting, (state) => {
    const { tape } = state;
    parseExpression(state);
    if (state.at(Token.End)) return;
    const start = tape.startOf(tape.length - 1);
    state.unexpected("end of file");
    while (!state.at(Token.End)) skipStray(state);
    tape.add(Tag.Error, start, source.text.length, 0, 0);
  });
}

/** Parses `a.b = 1; inherit c;` without braces, as the REPL takes it, to a set that is not recursive. */
export function parseBareBindings(source: Source, maxNesting: number = MAX_NESTING): ParseResult {
  return run(source, maxNesting, (state) => {
    if (state.at(Token.End)) state.unexpected("a binding");
    parseBindings(state, Token.End);
    if (!state.at(Token.End)) state.unexpected("a binding");
    closeSet(state, 0, source.text.length, 0, false);
  });
}
