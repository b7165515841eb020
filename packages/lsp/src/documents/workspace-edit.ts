import { toText } from "@firn/evaluator/internal/system/bytes";
import type { TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { Client } from "../client.ts";
import type { Document } from "./document.ts";
import type { Edit, NewFile } from "./edits.ts";
import { uriOfPath } from "./uris.ts";

export interface DocumentEdits {
  readonly textDocument: { readonly uri: string; readonly version: number | null };
  readonly edits: TextEdit[];
}

/** Two removals may both claim the space between them, and editors refuse edits that overlap. */
export function documentEdits(document: Document, edits: readonly Edit[]): DocumentEdits {
  let done = 0;
  const apart = edits
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end, text }) => {
      const edit = { start: Math.max(start, done), end: Math.max(end, done), text };
      done = edit.end;
      return document.textEdit(edit);
    });
  return { textDocument: { uri: document.uri, version: document.version }, edits: apart };
}

export function workspaceEdit(client: Client, changes: readonly DocumentEdits[], newFile?: NewFile): WorkspaceEdit {
  const edited = changes.filter(({ edits }) => edits.length > 0);
  if (newFile === undefined && !client.versionedEdits) {
    return { changes: Object.fromEntries(edited.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
  }
  if (newFile === undefined) return { documentChanges: edited };
  const [uri, isEmpty] = [uriOfPath(newFile.path), newFile.text === ""];
  const top = { line: 0, character: 0 };
  const filling = {
    textDocument: { uri, version: null },
    edits: [{ range: { start: top, end: top }, newText: toText(newFile.text) }],
  };
  // The file comes first, so that nothing else changes if it cannot be made.
  return {
    documentChanges: [
      { kind: "create", uri, options: { ignoreIfExists: isEmpty } },
      ...(isEmpty ? [] : [filling]),
      ...edited,
    ],
  };
}
