import type { Binding, Formal, Let, Name, Pattern } from "@firn/evaluator/internal/syntax/ast";
import { commentsBefore, docCommentBefore, nextToken } from "@firn/evaluator/internal/syntax/comments";
import {
  BLANKS,
  lineEnd,
  lineStart,
  skipSpaces,
  skipSpacesBack,
  startsLine,
} from "@firn/evaluator/internal/syntax/lines";
import { type Edit, type Extent, remove } from "../documents/edits.ts";
import { removeInherited } from "./inherits.ts";
import { removeTidily } from "./layout.ts";

/** All that define a name: there are several in `a.b = 1; a.c = 2;`. */
export function bindingsOf({ bindings }: Let, { symbol }: Name): Binding[] {
  return bindings.filter((binding) => {
    const names = binding.kind === "assignment" ? binding.path.slice(0, 1) : binding.names;
    return names.some((name) => name.kind === "name" && name.symbol === symbol);
  });
}

/** From `let` to `in`, with the white space after that. */
export function letClause({ source, bindings, start }: Let): Extent {
  const afterIn = nextToken(source, bindings.at(-1)?.end ?? start + "let".length) + "in".length;
  return { start, end: skipSpaces(source.text, afterIn, BLANKS) };
}

/** A doc comment goes with its binding, or it would describe the next one. Other comments stay. */
export function removeBinding(binding: Binding, name: Name): Edit {
  if (binding.kind === "inherit" && binding.names.length > 1) return removeInherited(name);
  const doc = docCommentBefore(binding);
  const start = doc && doc.start === commentsBefore(binding)[0].start ? doc.start : binding.start;
  const { text } = binding.source;
  const edit = removeTidily(text, { start, end: binding.end });
  // One that stood apart takes a blank line along.
  const lineBefore = text.slice(lineStart(text, Math.max(0, edit.start - 1)), edit.start);
  const blankAfter = /^[ \t]*\r?\n/.exec(text.slice(edit.end))?.[0] ?? "";
  return /^[ \t]*(?:let)?\r?\n$/.test(lineBefore) ? remove(edit.start, edit.end + blankAfter.length) : edit;
}

/** Removes a formal with one of its commas, in either layout: commas at the ends of lines, or at their starts. */
export function removeFormal({ source, formals, start: open }: Pattern, formal: Formal): Edit {
  const { text } = source;
  const previous = formals[formals.indexOf(formal) - 1];
  const [before, after] = [previous && nextToken(source, previous.end), nextToken(source, formal.end)];
  if (before !== undefined && startsLine(text, before) && lineEnd(text, before) > formal.start) {
    return removeTidily(text, { start: before, end: formal.end });
  }
  if (text[after] !== ",") {
    return remove(before ?? Math.max(open + 1, skipSpacesBack(text, formal.start, BLANKS)), formal.end);
  }
  if (startsLine(text, after)) return remove(formal.start, skipSpaces(text, after + 1));
  return removeTidily(text, { start: formal.start, end: after + 1 });
}
