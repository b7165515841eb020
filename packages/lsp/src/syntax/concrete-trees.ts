import { type ConcreteTree, loadNixGrammar, maskGrammarGaps } from "@firn/evaluator/internal/syntax/tree-sitter";
import type { Document } from "../documents/document.ts";
import { sharedEnds } from "../documents/edits.ts";

function pointAt(text: string, index: number): { row: number; column: number } {
  const lines = text.slice(0, index).split("\n");
  return { row: lines.length - 1, column: lines[lines.length - 1].length };
}

function tellOfEdit(tree: ConcreteTree, before: string, after: string): void {
  const { prefix, suffix } = sharedEnds(before, after);
  const [oldEndIndex, newEndIndex] = [before.length - suffix, after.length - suffix];
  const edit = {
    startIndex: prefix,
    oldEndIndex,
    newEndIndex,
    startPosition: pointAt(before, prefix),
    oldEndPosition: pointAt(before, oldEndIndex),
    newEndPosition: pointAt(after, newEndIndex),
  };
  // `edit` reads these fields alone, and the class that it asks for would load tree-sitter at start-up.
  tree.edit(edit as Parameters<ConcreteTree["edit"]>[0]);
}

/** tree-sitter's tree of each document, brought up to date incrementally when it is asked for. */
export class ConcreteTrees {
  private readonly trees = new Map<string, { masked: string; tree: ConcreteTree }>();

  /** The tree may be freed once `read` returns. */
  async read<Result>(document: Document, read: (tree: ConcreteTree) => Result): Promise<Result> {
    const grammar = await loadNixGrammar();
    // An edit can change the mask far from itself, so the masked texts are what is compared.
    const masked = maskGrammarGaps(document.text);
    const last = this.trees.get(document.uri);
    if (last?.masked === masked) return read(last.tree);
    if (last) tellOfEdit(last.tree, last.masked, masked);
    const tree = grammar.parse(document.text, last?.tree);
    this.forget(document.uri);
    this.trees.set(document.uri, { masked, tree });
    return read(tree);
  }

  forget(uri: string): void {
    this.trees.get(uri)?.tree.delete();
    this.trees.delete(uri);
  }
}
