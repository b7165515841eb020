import type { Binding, Node } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { BLANKS, indentationAt, skipSpaces, skipSpacesBack } from "@firn/evaluator/internal/syntax/lines";
import { isPlainName } from "@firn/evaluator/internal/syntax/quoting";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../documents/document.ts";
import { type Change, replace } from "../documents/edits.ts";
import { assignmentFor } from "../syntax/inherits.ts";
import { reindented, separatorAt } from "../syntax/layout.ts";
import { hasComment, isInComment } from "../syntax/nodes.ts";
import { bindingAtCursor } from "./refactoring.ts";

function canBePrefixed(binding: Binding): boolean {
  if (binding.kind === "assignment") return true;
  const { from, names } = binding;
  return names.length > 0 && !hasComment(binding) && (!!from || names.every((name) => isPlainName(textOf(name))));
}

/** `a = { b = 1; c = 2; };` becomes `a.b = 1; a.c = 2;`. */
export function flattenAttributes(nodes: readonly Node[], document: Document): Change | undefined {
  const { binding } = bindingAtCursor(nodes[0]?.kind === "attrs" ? nodes.slice(1) : nodes) ?? {};
  if (binding?.kind !== "assignment") return undefined;
  const { path, value, source } = binding;
  if (value.kind !== "attrs" || value.recursive || value.bindings.length === 0) return undefined;
  if (path.some(({ kind }) => kind === "dynamic") || !value.bindings.every(canBePrefixed)) return undefined;
  if (hasComment({ source, start: binding.start, end: value.start })) return undefined;
  if (hasComment({ source, start: value.end, end: binding.end })) return undefined;

  const prefix = source.text.slice(binding.start, path[path.length - 1].end);
  const outer = indentationAt(source.text, binding.start);
  const inner = indentationAt(source.text, value.bindings[0].start);
  const piece = (start: number, end: number): Bytes => reindented(document, { start, end }, inner, outer);
  const separator = separatorAt(source.text, binding.start);
  let text = "";
  let copied = skipSpaces(source.text, value.start + 1, BLANKS);
  for (const member of value.bindings) {
    const assignments =
      member.kind === "assignment"
        ? [piece(member.start, member.end)]
        : member.names.map((name) => assignmentFor(member, textOf(name), textOf(name)));
    text += piece(copied, member.start) + assignments.map((assignment) => `${prefix}.${assignment}`).join(separator);
    copied = member.end;
  }
  const last = skipSpacesBack(source.text, value.end - 1, BLANKS);
  const endsLine = /^[ \t]*\r?\n/.test(source.text.slice(binding.end));
  text += piece(copied, last) + (isInComment(source, last) && !endsLine ? `\n${outer}` : "");
  return { title: `Flatten '${prefix}'`, edits: [replace(binding, text)] };
}
