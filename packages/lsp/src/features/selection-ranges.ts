import type { ConcreteNode, ConcreteTree } from "@firn/evaluator/internal/syntax/tree-sitter";
import type { SelectionRange } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import { type Extent, touches } from "../documents/edits.ts";

/** The answer nests once for each step, and JSON cannot nest without bound. */
const MAX_STEPS = 200;

export function selectionRange(document: Document, tree: ConcreteTree, offset: number): SelectionRange {
  const { offsets, text } = document;
  const index = offsets.toUnitOffset(offset);
  const endsWord = /[\w'-]/.test(text.charAt(index - 1)) && !/[\w'-]/.test(text.charAt(index));
  const extents: Extent[] = [];
  let node: ConcreteNode | null = tree.rootNode.namedDescendantForIndex(endsWord ? index - 1 : index);
  for (; node && extents.length < MAX_STEPS; node = node.parent) {
    const extent = { start: offsets.toByteOffset(node.startIndex), end: offsets.toByteOffset(node.endIndex) };
    const last = extents.at(-1);
    if (touches(extent, offset) && (last?.start !== extent.start || last.end !== extent.end)) extents.push(extent);
  }
  const widest = undefined as SelectionRange | undefined;
  const chain = extents.reduceRight((parent, extent) => ({ range: document.range(extent), parent }), widest);
  return chain ?? { range: document.range({ start: offset, end: offset }) };
}
