import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Split } from "../protocol.ts";
import { ancestorsAt } from "./ancestors.ts";
import { codeOf, withoutLeadingComments } from "./command-line.ts";
import { parseExpression, parseStatement, trimBytes } from "./statement.ts";

/** A line at the margin that neither begins with an operator nor closes something. */
const MAY_START_INPUT = /\n(?=[\w"'({[<:~#]|!(?!=)|[-./][^ \n>/]|\.\.)(?!(?:in|then|else|or)[ \n]|<[ =|])/g;
const ANY_LINE = /\n/g;
const ENCLOSING = ["attrs", "list", "paren", "string", "pattern"];
/** An input that stays unfinished for this many lines is parsed once to find its end, and not again at each line. */
const TRIES_BEFORE_LOOKING_AHEAD = 20;

function needsMore(input: Bytes): boolean {
  const code = codeOf(input);
  if (code === undefined || withoutLeadingComments(code) === "") return false;
  const { problems } = code === input ? parseStatement(code) : parseExpression(code);
  return problems[0]?.atEnd === true;
}

/** The first offset at which an input that is unfinished at `offset` could end. */
function earliestEnd(text: Bytes, offset: number): number {
  const statement = parseStatement(codeOf(text) ?? "");
  const ends = ancestorsAt(statement, offset).map((node) => {
    if (node.kind === "let") return node.bindings.at(-1)?.end ?? offset;
    return ENCLOSING.includes(node.kind) ? node.end : offset;
  });
  return Math.min(Math.max(offset, ...ends), statement.problems[0]?.start ?? Infinity);
}

/**
 * Piped text ends an input at the first line that completes it, as Nix does. In the editor, where a paste may hold
 * several, the next begins only at a line that starts at the margin.
 */
export function splitInputs(text: Bytes, from: "pipe" | "editor"): Split {
  const inputs: Bytes[] = [];
  let [start, tries, skipTo] = [0, 0, 0];
  for (const { index } of text.matchAll(from === "pipe" ? ANY_LINE : MAY_START_INPUT)) {
    if (index < skipTo) continue;
    const input = text.slice(start, index);
    // A comment stays with what it documents.
    if (withoutLeadingComments(input) === "") continue;
    if (!needsMore(input)) {
      inputs.push(trimBytes(input));
      [start, tries] = [index, 0];
    } else if (++tries % TRIES_BEFORE_LOOKING_AHEAD === 0)
      skipTo = start + earliestEnd(text.slice(start), index - start);
  }
  const last = text.slice(start);
  if (withoutLeadingComments(last) === "") return { inputs, unfinished: "" };
  return needsMore(last) ? { inputs, unfinished: last } : { inputs: [...inputs, trimBytes(last)], unfinished: "" };
}
