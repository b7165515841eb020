import { type DocumentHighlight, DocumentHighlightKind, type Location } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import { type Extent, touches } from "../documents/edits.ts";
import { occurrenceAt, occurrencesOfTarget } from "../scopes/occurrences.ts";
import { namesFromWith, variablesOf, withKeyword } from "../scopes/variables.ts";
import { nodesAt } from "../syntax/nodes.ts";

interface Mention {
  readonly extent: Extent;
  readonly defines: boolean;
}

function mentionsAt(document: Document, offset: number): Mention[] {
  const target = occurrenceAt(document, offset)?.target;
  if (target)
    return occurrencesOfTarget(document, target).map(({ node, declares }) => ({ extent: node, defines: declares }));

  const [node] = nodesAt(document.syntax.root, offset);
  if (node?.kind === "with" && touches(withKeyword(node), offset)) {
    const uses = namesFromWith(document, node).map(({ variable }) => ({ extent: variable, defines: false }));
    return [{ extent: withKeyword(node), defines: true }, ...uses];
  }
  // A global or a name from a `with` is declared elsewhere, and is the same thing wherever it is free.
  const { free } = variablesOf(document);
  const symbol = free.find(({ variable }) => touches(variable, offset))?.variable.symbol;
  return free
    .filter(({ variable }) => variable.symbol === symbol)
    .map(({ variable }) => ({ extent: variable, defines: false }))
    .sort((a, b) => a.extent.start - b.extent.start);
}

export function references(document: Document, offset: number, withDeclarations: boolean): Location[] {
  return mentionsAt(document, offset)
    .filter(({ defines }) => withDeclarations || !defines)
    .map(({ extent }) => document.location(extent));
}

export function highlights(document: Document, offset: number): DocumentHighlight[] {
  return mentionsAt(document, offset).map(({ extent, defines }) => ({
    range: document.range(extent),
    kind: defines ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
