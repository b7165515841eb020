import { LSPErrorCodes, type Position } from "vscode-languageserver";
import type { Json, TestClient } from "./client.ts";

const METHODS = [
  ...["hover", "completion", "definition", "signatureHelp", "inlayHint", "references", "documentHighlight"],
  ...["prepareRename", "rename", "documentSymbol", "semanticTokens/full", "semanticTokens/range", "foldingRange"],
  ...["selectionRange", "documentLink", "codeAction"],
];

/** Sends requests at one place, and describes those that failed. A refused rename is an answer. */
export async function askEverything(
  client: TestClient,
  uri: string,
  position: Position,
  methods = METHODS,
): Promise<string[]> {
  const params = {
    textDocument: { uri },
    position,
    positions: [position],
    range: { start: position, end: position },
    newName: "renamed",
    context: { diagnostics: [], includeDeclaration: true, triggerKind: 1 },
  };
  const failures = await Promise.all(
    methods.map((method) =>
      client.request(`textDocument/${method}`, params).then(
        () => [],
        ({ code, message }: Json) =>
          /rename/i.test(method) && code === LSPErrorCodes.RequestFailed
            ? []
            : [`${method} at ${uri}:${position.line}:${position.character}: ${message}`],
      ),
    ),
  );
  return failures.flat();
}
