import type { ParseResult } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { findCommand } from "../commands/table.ts";
import { parseExpression, parseStatement, trimBytes } from "./statement.ts";

const LEADING_COMMENTS = /^(?:[ \t\r\n]+|#.*|\/\*[\s\S]*?\*\/)*/;
/** A line at the margin that neither begins with an operator nor closes something. */
const MAY_START_INPUT = /\n(?=[\w"'({[<:~#]|!(?!=)|[-./][^ \n>/]|\.\.)(?!(?:in|then|else|or)[ \n]|<[ =|])/g;

export interface CommandLine {
  /** With its colon. */
  readonly name: Bytes;
  readonly argument: Bytes;
}

export function withoutLeadingComments(input: Bytes): Bytes {
  return input.replace(LEADING_COMMENTS, "");
}

export function commandLineOf(input: Bytes): CommandLine | undefined {
  const code = withoutLeadingComments(input);
  const name = /^:[^ \t\r\n]*/.exec(code)?.[0];
  return name === undefined ? undefined : { name, argument: trimBytes(code.slice(name.length)) };
}

/** The Nix code of an input, at the offsets it has there. Undefined for a command that takes none. */
export function codeOf(input: Bytes): Bytes | undefined {
  const line = commandLineOf(input);
  if (!line) return input;
  if (findCommand(line.name)?.takes !== "expression") return undefined;
  const end = input.length - withoutLeadingComments(input).length + line.name.length;
  return " ".repeat(end) + input.slice(end);
}

function needsMore(input: Bytes): boolean {
  const code = codeOf(input);
  if (code === undefined || withoutLeadingComments(code) === "") return false;
  const { problems }: ParseResult = code === input ? parseStatement(code) : parseExpression(code);
  return problems[0]?.atEnd === true;
}

/**
 * The inputs of a text, or undefined when the last is unfinished. A pasted script is run as if it had been typed:
 * a line that starts at the margin, after a whole input, begins the next.
 */
export function splitInputs(text: Bytes): Bytes[] | undefined {
  const inputs: Bytes[] = [];
  let start = 0;
  for (const { index } of text.matchAll(MAY_START_INPUT)) {
    const input = text.slice(start, index);
    // A comment stays with what it documents.
    if (withoutLeadingComments(input) === "" || needsMore(input)) continue;
    inputs.push(input);
    start = index;
  }
  const last = text.slice(start);
  if (needsMore(last)) return undefined;
  return (withoutLeadingComments(last) === "" ? inputs : [...inputs, last]).map(trimBytes);
}
