import type { Binding, Formal, Name, Pattern } from "@firn/evaluator/internal/syntax/ast";
import { commentsBefore, docCommentBefore, nextToken } from "@firn/evaluator/internal/syntax/comments";
import { BLANKS, lineEnd, skipSpaces, skipSpacesBack, startsLine } from "@firn/evaluator/internal/syntax/lines";
import { type Edit, remove } from "../documents/edits.ts";
import { removeInherited } from "./inherits.ts";
import { removeTidily } from "./layout.ts";

/** A doc comment goes with its binding, or it would describe the next one. Other comments stay. */
export function removeBinding(binding: Binding, name: Name): Edit {
  if (binding.kind === "inherit" && binding.names.length > 1) return removeInherited(name);
  const doc = docCommentBefore(binding);
  const start = doc && doc.start === commentsBefore(binding)[0].start ? doc.start : binding.start;
  return removeTidily(binding.source.text, { start, end: binding.end });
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
