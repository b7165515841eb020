import type { Assignment, Node } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import { toText } from "@firn/evaluator/internal/system/bytes";
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import type { Extent } from "../documents/edits.ts";
import { allNodes } from "../syntax/nodes.ts";

/** A written binding, or one name of an `inherit`. */
export interface OutlineEntry {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly whole: Extent;
  readonly label: Extent;
  readonly parent: OutlineEntry | undefined;
  readonly inherited: boolean;
}

function kindOf({ value }: Assignment, isVariable: boolean): SymbolKind {
  const { kind } = withoutParentheses(value);
  if (kind === "lambda") return SymbolKind.Function;
  if (isVariable) return SymbolKind.Variable;
  return kind === "attrs" ? SymbolKind.Namespace : SymbolKind.Field;
}

/** In source order, each entry before those inside it. */
export function outline(document: Document): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  const variables = new Set<Node>();
  let parent: OutlineEntry | undefined;
  for (const node of allNodes(document)) {
    if (node.kind === "let") for (const binding of node.bindings) variables.add(binding);
    if (node.kind !== "assignment" && node.kind !== "inherit") continue;
    while (parent && parent.whole.end <= node.start) parent = parent.parent;
    if (node.kind === "inherit") {
      const kind = variables.has(node) ? SymbolKind.Variable : SymbolKind.Field;
      for (const name of node.names) {
        entries.push({ name: toText(textOf(name)), kind, whole: name, label: name, parent, inherited: true });
      }
      continue;
    }
    const name = toText(node.path.map(textOf).join(".")).replace(/\s+/g, " ");
    const label = { start: node.start, end: node.path[node.path.length - 1].end };
    parent = { name, kind: kindOf(node, variables.has(node)), whole: node, label, parent, inherited: false };
    entries.push(parent);
  }
  return entries;
}

export function symbolTree(document: Document): DocumentSymbol[] {
  const roots: DocumentSymbol[] = [];
  const childrenOfEntry = new Map<OutlineEntry | undefined, DocumentSymbol[]>([[undefined, roots]]);
  for (const entry of outline(document)) {
    const { name, kind, whole, label, parent } = entry;
    const children: DocumentSymbol[] = [];
    childrenOfEntry.set(entry, children);
    childrenOfEntry
      .get(parent)
      ?.push({ name, kind, range: document.range(whole), selectionRange: document.range(label), children });
  }
  return roots;
}

export function symbolList(document: Document): SymbolInformation[] {
  return outline(document).map(({ name, kind, whole, parent }) => ({
    name,
    kind,
    location: document.location(whole),
    containerName: parent?.name,
  }));
}
