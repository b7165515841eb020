import type { ParseResult } from "../../syntax/ast.ts";
import { MAX_NESTING_ON_DEFAULT_STACK, parse, parseBareBindings } from "../../syntax/parser.ts";
import { Source, STRING_ORIGIN } from "../../syntax/source.ts";
import { toBytes, toText } from "../../system/bytes.ts";
import { dedent } from "../markdown-text.ts";
import { type CodeBlock, codeBlocksOf } from "./blocks.ts";

/** One thing that an example does. `line` is an index into the comment, and `code` is as written. */
export type Step = { readonly line: number; readonly code: string } & (
  | { readonly kind: "definition" }
  /** `result` is undefined where the example should fail. */
  | { readonly kind: "check"; readonly result: string | undefined }
  | { readonly kind: "skip"; readonly reason: string }
);

interface Line {
  readonly index: number;
  readonly text: string;
  /** Whether an arrow, which `text` no longer has, introduces it. */
  readonly isResult: boolean;
  readonly isPrompt?: boolean;
}

const LEADING_ARROW = /^(\s*(?:#|\/\/)?\s*=>)(.*)|^(\s*->)(.*)/;
/**
 * Up to the first `=>` outside strings and comments, or right at the start of a comment. Each quote has one reading,
 * or a line without an arrow would take exponential time.
 */
const INLINE_ARROW =
  /^((?:"(?:[^"\\]|\\.)*"|''(?:(?:(?!'').)*''|(?!.*''))|'(?!')|[^"#'])*?)\s(?:(?:#|\/\/)\s*)?=>(?:\s+|$)(.*)/;
const PROMPT = /^\s*nix-repl> ?/;
const TRACE_OUTPUT = /^\s*(?:trace|(?:evaluation )?warning):/;
const ERROR_RESULT = /^(?:<error>|«error|error(?::|$))/i;
const DEFINITION = /^\s*(?:inherit\b|[\w'.-]+\s*=(?![=>]))/;

function read(code: string, as: typeof parse = parse): ParseResult {
  return as(new Source(toBytes(code), STRING_ORIGIN, "/"), MAX_NESTING_ON_DEFAULT_STACK);
}

/** Definitions in an example may leave out the last semicolon, as in the REPL. */
function withSemicolon(definitions: string): string {
  return read(definitions, parseBareBindings).problems.length > 0 ? `${definitions}\n;` : definitions;
}

const textOf = (lines: readonly Line[]): string => dedent(lines.map(({ text }) => text).join("\n"));
const marginOf = ({ text }: Line): number => text.search(/\S/);
const isFiller = ({ text }: Line): boolean => /^\s*(?:#|$)/.test(text) || TRACE_OUTPUT.test(text);
const isSentence = ({ text }: Line): boolean => /^\s*[A-Z][\w']*(?:,? [\w'`-]+){2,}[.:]\s*$/.test(text);

/** `f x -> y`. That is also Nix's implication, so it counts only in an example that has no other arrow. */
function splitAtImplication(text: string): [string, string] | undefined {
  const { root, source, problems } = read(text);
  const at = root.kind === "binary" && root.operator === "->" && problems.length === 0 ? root.operatorStart : -1;
  if (at >= 0) return [toText(source.text.slice(0, at)), toText(source.text.slice(at + 2))];
  const beforeError = /^(.*\S)\s+->\s+(<error>|error\b.*)/.exec(text);
  return beforeError ? [beforeError[1], beforeError[2]] : undefined;
}

/** The block's lines, with each result starting on a line of its own. */
function markResults({ firstLine, lines, isExample }: CodeBlock): Line[] {
  const hasOtherArrow = lines.some((text) => LEADING_ARROW.test(text) || INLINE_ARROW.test(text) || PROMPT.test(text));
  return lines.flatMap((text, offset): Line[] => {
    const index = firstLine + offset;
    if (PROMPT.test(text)) return [{ index, text: text.replace(PROMPT, ""), isResult: false, isPrompt: true }];
    const margin = /^\s*/.exec(text)?.[0];
    const leading = LEADING_ARROW.exec(text);
    if (leading) return [{ index, text: margin + (leading[2] ?? leading[4]).trimStart(), isResult: true }];
    const halves = INLINE_ARROW.exec(text)?.slice(1) ?? (isExample && !hasOtherArrow && splitAtImplication(text));
    if (!halves) return [{ index, text, isResult: false }];
    return [
      { index, text: halves[0], isResult: false },
      { index, text: margin + halves[1].trimStart(), isResult: true },
    ];
  });
}

function isUnfinished(code: string, as: typeof parse): boolean {
  if (as === parseBareBindings && read(withSemicolon(code), as).problems.length === 0) return false;
  const [problem] = read(code, as).problems;
  if (!problem) return false;
  // What is not Nix, such as `{ a = ...;`, still goes on until its brackets close.
  return !!problem.atEnd || code.replace(/[^([{]/g, "").length > code.replace(/[^)\]}]/g, "").length;
}

/** Takes the lines of one piece of code from the front: until it is complete, and then what is indented under it. */
function takePiece(pending: Line[], as: typeof parse, isResult: boolean): Line[] {
  let count = 1;
  for (; count < pending.length; count++) {
    const next = pending[count];
    if (next.isResult || next.isPrompt) break;
    const code = textOf(pending.slice(0, count));
    if (!next.text.trim() && /^let\b.*\bin$/s.test(code)) break;
    const following = /^\s*#/.test(next.text) ? (pending.slice(count).find((line) => !isFiller(line)) ?? next) : next;
    const isArgument = !isResult && as === parse && !pending[0].isPrompt && /^\s*[([{"]/.test(next.text);
    const carriesOn =
      !following.isResult && !TRACE_OUTPUT.test(next.text) && marginOf(following) > marginOf(pending[0]);
    if (!carriesOn && !isArgument && (ERROR_RESULT.test(code) || !isUnfinished(code, as))) break;
  }
  return pending.splice(0, count);
}

function dropFiller(pending: Line[]): void {
  while (pending.length > 0 && (isFiller(pending[0]) || isSentence(pending[0])) && !pending[0].isResult)
    pending.shift();
}

/** Takes what follows an arrow, leaving out the traces that come before the value. */
function takeResult(pending: Line[]): string {
  while (pending.length > 0 && isFiller(pending[0])) pending.shift();
  return pending.length > 0 && !pending[0].isPrompt ? textOf(takePiece(pending, parse, true)) : "";
}

function check(line: number, example: string, written: string): Step {
  // Authors end these as they would a binding or a sentence.
  const [code, result] = [example, written].map((text) => text.replace(/;$|(?<=[\]}"])\.$/, ""));
  const skip = (reason: string): Step => ({ kind: "skip", line, code, reason });
  if (read(code).problems.length > 0) return skip("the example is not Nix");
  if (ERROR_RESULT.test(result)) return { kind: "check", line, code, result: undefined };
  return read(result).problems.length > 0 ? skip("the result is not Nix") : { kind: "check", line, code, result };
}

function stepsOf(block: CodeBlock): Step[] {
  const pending = markResults(block);
  const steps: Step[] = [];
  for (dropFiller(pending); pending.length > 0; dropFiller(pending)) {
    const [{ index: line, text, isResult, isPrompt }] = pending;
    if (isResult) {
      steps.push({ kind: "skip", line, code: takeResult(pending), reason: "the example is not Nix" });
      continue;
    }
    const isDefinition = DEFINITION.test(text);
    const code = textOf(takePiece(pending, isDefinition ? parseBareBindings : parse, false));
    const definitions = isDefinition ? code : /^let\b(.*)\bin$/s.exec(code)?.[1];
    dropFiller(pending);
    if (definitions !== undefined) steps.push({ kind: "definition", line, code: withSemicolon(definitions) });
    else if (pending[0]?.isResult || (isPrompt && pending[0])) steps.push(check(line, code, takeResult(pending)));
  }
  if (block.isExample && steps.length === 0) {
    steps.push({
      kind: "skip",
      line: block.firstLine,
      code: dedent(block.lines.join("\n")),
      reason: "it has no result",
    });
  }
  return steps;
}

/** What the examples of a comment do, in order. A definition holds for the rest of the comment. */
export function examplesOf(comment: string): Step[] {
  const isSignature = ({ lines }: CodeBlock): boolean => /^\s*[\w.'-]+\s*::/.test(lines.join("\n"));
  return codeBlocksOf(comment).flatMap((block) => (isSignature(block) ? [] : stepsOf(block)));
}
