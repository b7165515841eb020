import { FirnError } from "@firn/evaluator/internal/system/errors";
import type { FileRename, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import { hasSyntaxError } from "../diagnostics/finding.ts";
import type { Document } from "../documents/document.ts";
import { pathOfUri } from "../documents/uris.ts";
import { type DocumentEdits, documentEdits, workspaceEdit } from "../documents/workspace-edit.ts";
import { codeActions, offered } from "../features/code-actions.ts";
import { editsForMoves } from "../features/file-renames.ts";
import { foldingRanges } from "../features/folding.ts";
import { format } from "../features/formatting.ts";
import { documentLinks } from "../features/links.ts";
import { highlights, references } from "../features/references.ts";
import { prepareRename, rename } from "../features/rename.ts";
import { selectionRange } from "../features/selection-ranges.ts";
import { semanticTokens } from "../features/semantic-tokens.ts";
import { symbolList, symbolTree } from "../features/symbols.ts";
import { SymbolIndex } from "../features/workspace-symbols.ts";
import { Handlers } from "./handlers.ts";
import type { Publisher } from "./publisher.ts";
import { describeFailure, type Session } from "./session.ts";
import { withProgress } from "./status.ts";

async function editForRenames(
  { workspace, client }: Session,
  files: FileRename[],
  signal: AbortSignal,
): Promise<WorkspaceEdit | null> {
  const moves = files.flatMap(({ oldUri, newUri }) => {
    const [from, to] = [pathOfUri(oldUri), pathOfUri(newUri)];
    return from === undefined || to === undefined ? [] : [{ from, to }];
  });
  const changes: DocumentEdits[] = [];
  const moved = moves.map(({ from }) => from);
  await workspace.visitNixFiles(signal, moved, (file) => {
    const document = file.read();
    const edits = document ? editsForMoves(document, moves) : [];
    if (document && edits.length > 0) changes.push(documentEdits(document, edits));
  });
  return changes.length > 0 ? workspaceEdit(client, changes) : null;
}

async function formatOrExplain(session: Session, document: Document, signal: AbortSignal): Promise<TextEdit[] | null> {
  try {
    const edits = await format(document, (await session.folderOf(document.uri)).settings.formatter, signal);
    // The edits of a text that has changed since would garble it.
    return session.workspace.document(document.uri)?.text === document.text ? edits : null;
  } catch (error) {
    if (!(error instanceof FirnError) || signal.aborted) throw error;
    // With a syntax error on the screen, a formatter's failure is no news.
    if (hasSyntaxError(document)) session.connection.console.warn(describeFailure(error));
    else session.warn(describeFailure(error));
    return null;
  }
}

/** The requests that are answered from text and scopes, and so never wait for evaluation. */
export function answerFromText(session: Session, publisher: Publisher): void {
  const { connection, client, trees } = session;
  const handle = new Handlers(session);
  const index = new SymbolIndex(session.workspace);

  connection.onReferences(
    handle.ofDocument((document, { position, context }) =>
      references(document, document.offsetAt(position), context?.includeDeclaration ?? true),
    ),
  );
  connection.onDocumentHighlight(
    handle.ofDocument((document, { position }) => highlights(document, document.offsetAt(position))),
  );
  connection.onPrepareRename(
    handle.ofDocument((document, { position }) => prepareRename(document, document.offsetAt(position))),
  );
  connection.onRenameRequest(
    handle.ofDocument((document, { position, newName }) => {
      const edits = rename(document, document.offsetAt(position), newName);
      return workspaceEdit(client, [documentEdits(document, edits)]);
    }),
  );
  connection.onDocumentSymbol(
    handle.ofDocument((document) => (client.symbolTree ? symbolTree(document) : symbolList(document))),
  );
  connection.onWorkspaceSymbol(
    handle.of(({ query }, signal) => withProgress(connection, "Reading the workspace", index.search(query, signal))),
  );
  connection.languages.semanticTokens.on(handle.ofDocument((document) => semanticTokens(document)));
  connection.languages.semanticTokens.onRange(
    handle.ofDocument((document, { range }) => semanticTokens(document, document.extent(range))),
  );
  connection.onFoldingRanges(
    handle.ofDocument((document) => trees.read(document, (tree) => foldingRanges(document, tree))),
  );
  connection.onSelectionRanges(
    handle.ofDocument((document, { positions }) =>
      trees.read(document, (tree) =>
        positions.map((position) => selectionRange(document, tree, document.offsetAt(position))),
      ),
    ),
  );
  connection.onDocumentLinks(
    handle.ofDocument(async (document) => documentLinks(document, await session.pathContextOf(document.uri))),
  );
  connection.onCodeAction(
    handle.ofDocument(async (document, { range, context }) => {
      await session.configured;
      const request = { selection: document.extent(range), files: session.workspace.files };
      const actions = codeActions(document, request, publisher.findings(document), client);
      return offered(actions, context?.only, client);
    }),
  );
  connection.onDocumentFormatting(
    handle.ofDocument((document, _, signal) => formatOrExplain(session, document, signal)),
  );
  connection.workspace.onWillRenameFiles(
    handle.of(({ files }, signal) =>
      withProgress(connection, "Updating paths", editForRenames(session, files, signal)),
    ),
  );
}
