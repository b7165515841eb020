import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { findCommand } from "../commands/table.ts";
import { trimBytes } from "./statement.ts";

const LEADING_COMMENTS = /^(?:[ \t\r\n]+|#.*|\/\*[\s\S]*?\*\/)*/;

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
