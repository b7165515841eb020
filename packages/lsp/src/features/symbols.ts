import type { OutlineEntry } from "@firn/evaluator/internal/syntax/outline";
import { toText } from "@firn/evaluator/internal/system/bytes";
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";

export function symbolName({ name }: OutlineEntry): string {
  return toText(name).replace(/\s+/g, " ");
}

export function symbolKind({ value, isInLet }: OutlineEntry): SymbolKind {
  if (value === "function") return SymbolKind.Function;
  if (isInLet) return SymbolKind.Variable;
  return value === "set" ? SymbolKind.Namespace : SymbolKind.Field;
}

export function symbolTree(document: Document): DocumentSymbol[] {
  const roots: DocumentSymbol[] = [];
  const childrenOfEntry = new Map<OutlineEntry | undefined, DocumentSymbol[]>([[undefined, roots]]);
  for (const entry of document.syntax.outline()) {
    const { whole, label, parent } = entry;
    const [name, kind] = [symbolName(entry), symbolKind(entry)];
    const children: DocumentSymbol[] = [];
    childrenOfEntry.set(entry, children);
    childrenOfEntry
      .get(parent)
      ?.push({ name, kind, range: document.range(whole), selectionRange: document.range(label), children });
  }
  return roots;
}

export function symbolList(document: Document): SymbolInformation[] {
  return document.syntax.outline().map((entry) => ({
    name: symbolName(entry),
    kind: symbolKind(entry),
    location: document.location(entry.whole),
    containerName: entry.parent && symbolName(entry.parent),
  }));
}
