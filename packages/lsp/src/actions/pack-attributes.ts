import type { Assignment, Binding, Node } from "@firn/evaluator/internal/syntax/ast";
import { BLANKS, indentationAt, skipSpaces, skipSpacesBack, startsLine } from "@firn/evaluator/internal/syntax/lines";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../documents/document.ts";
import { type Change, replace } from "../documents/edits.ts";
import { indentUnit, reindented, removeTidily, withComments } from "../syntax/layout.ts";
import { hasComment } from "../syntax/nodes.ts";
import { bindingAtCursor } from "./refactoring.ts";

/** What a binding adds to the packed set, indented for it. Undefined where its value cannot be merged. */
function packed(document: Document, binding: Assignment, depth: number, inner: Bytes): Bytes | undefined {
  const { path, value, source } = binding;
  const { start, end } = withComments(binding);
  const piece = (from: number, to: number, anchor = binding.start): Bytes =>
    reindented(document, { start: from, end: to }, indentationAt(source.text, anchor), inner);
  if (path.length > depth) return piece(start, binding.start) + piece(path[depth].start, end);
  if (value.kind !== "attrs" || value.recursive || value.bindings.length === 0) return undefined;
  const first = skipSpaces(source.text, value.start + 1, BLANKS);
  const last = skipSpacesBack(source.text, value.end - 1, BLANKS);
  return piece(start, binding.start) + piece(first, last, first) + piece(binding.end, end);
}

/** `a.b = 1; a.c = 2;` becomes `a = { b = 1; c = 2; };`, up to the name at the cursor. */
export function packAttributes(nodes: readonly Node[], document: Document): Change | undefined {
  const { binding, owner } = bindingAtCursor(nodes) ?? {};
  if (binding?.kind !== "assignment" || !owner) return undefined;
  const { path, source } = binding;
  const depth = Math.max(1, Math.min((path as readonly Node[]).indexOf(nodes[0]) + 1, path.length - 1));
  const sharesPrefix = (other: Binding): other is Assignment =>
    other.kind === "assignment" &&
    path.slice(0, depth).every((name, i) => {
      const theirs = other.path[i];
      return name.kind === "name" && theirs?.kind === "name" && theirs.symbol === name.symbol;
    });
  const group = owner.bindings.filter(sharesPrefix);
  if (!group.some((member) => member.path.length > depth)) return undefined;

  const outer = indentationAt(source.text, group[0].start);
  const inner = outer + indentUnit(document);
  const pieces = group.map((member) => packed(document, member, depth, inner));
  if (pieces.includes(undefined)) return undefined;
  const prefix = source.text.slice(binding.start, path[depth - 1].end);
  const extents = group.map(withComments);
  const isInline =
    !startsLine(source.text, group[0].start) && !extents.some((extent) => hasComment({ source, ...extent }));
  const set = isInline ? `{ ${pieces.join(" ")} }` : `{\n${inner}${pieces.join(`\n${inner}`)}\n${outer}}`;
  const removals = extents.slice(1).map((extent) => removeTidily(source.text, extent));
  return { title: `Pack '${prefix}' into one set`, edits: [replace(extents[0], `${prefix} = ${set};`), ...removals] };
}
