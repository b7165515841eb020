import { VERSION } from "@firn/evaluator/internal/system/assets";
import { toBytes } from "@firn/evaluator/internal/system/bytes";
import {
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { type Client, describeClient } from "../client.ts";
import { uriOfPath } from "../documents/uris.ts";
import { ACTION_KINDS } from "../features/code-actions.ts";
import { TOKEN_LEGEND } from "../features/semantic-tokens.ts";
import { APPLY_EDIT_COMMAND, FETCH_INPUTS_COMMAND } from "../protocol.ts";
import type { CreateEvaluation } from "../workspace/evaluation.ts";
import { Configuration } from "./configuration.ts";
import { answerWithEvaluation } from "./evaluated-requests.ts";
import { answerOwnRequests } from "./own-requests.ts";
import { Publisher } from "./publisher.ts";
import { Session } from "./session.ts";
import { synchronize } from "./synchronization.ts";
import { answerFromText } from "./text-requests.ts";
import { wouldStallOnWatching } from "./watching.ts";

function capabilitiesFor(client: Client): ServerCapabilities {
  // A path literal can point to any kind of file.
  const anyFile = { filters: [{ scheme: "file", pattern: { glob: "**/*" } }] };
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
    hoverProvider: true,
    completionProvider: { triggerCharacters: [".", "/", "<", '"'], resolveProvider: true },
    signatureHelpProvider: { triggerCharacters: [" ", "{", "("], retriggerCharacters: [";"] },
    definitionProvider: true,
    inlayHintProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.prepareRename ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    semanticTokensProvider: { legend: TOKEN_LEGEND, full: true, range: true },
    foldingRangeProvider: true,
    selectionRangeProvider: true,
    documentLinkProvider: { resolveProvider: false },
    codeActionProvider: client.codeActions ? { codeActionKinds: ACTION_KINDS } : true,
    documentFormattingProvider: true,
    executeCommandProvider: { commands: [FETCH_INPUTS_COMMAND, ...(client.codeActions ? [] : [APPLY_EDIT_COMMAND])] },
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: { willRename: anyFile, didRename: anyFile },
    },
  };
}

function foldersOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return workspaceFolders.map(({ uri }) => uri);
  if (rootUri) return [rootUri];
  return rootPath ? [uriOfPath(toBytes(rootPath))] : [];
}

/** Serves one client. */
export function serve(connection: Connection, createEvaluation: CreateEvaluation): void {
  connection.onInitialize((params) => {
    const [declared, folders] = [describeClient(params.capabilities), foldersOf(params)];
    const watchesFiles = declared.watchesFiles && !wouldStallOnWatching(params.clientInfo, folders);
    const client = { ...declared, watchesFiles };
    const session = new Session(connection, client, createEvaluation);
    const publisher = new Publisher(session);
    const configuration = new Configuration(session, params.initializationOptions, () => {
      publisher.scheduleAll();
      if (client.refreshesInlayHints) connection.languages.inlayHint.refresh().catch(() => {});
    });
    session.workspace.changeFolders(folders, []);
    synchronize(session, publisher, configuration);
    answerFromText(session, publisher);
    answerWithEvaluation(session);
    answerOwnRequests(session);
    connection.onShutdown(async () => {
      publisher.stopAll();
      await Promise.all(session.workspace.folders.map((folder) => folder.close()));
    });
    // A fault in work that no request waits for must not end the server.
    process.on("uncaughtException", (error) => session.logFailure("Background work", error));
    process.on("unhandledRejection", (error) => session.logFailure("Background work", error));
    return { capabilities: capabilitiesFor(client), serverInfo: { name: "firn-lsp", version: VERSION } };
  });
  connection.listen();
}
