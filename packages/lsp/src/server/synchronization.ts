import { statIfReadable } from "@firn/evaluator/internal/system/file-system";
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
} from "vscode-languageserver";
import { pathOfUri } from "../documents/uris.ts";
import { SECTION } from "../settings.ts";
import type { Configuration } from "./configuration.ts";
import type { Publisher } from "./publisher.ts";
import type { Session } from "./session.ts";

/** Keeps the session in step with the client's buffers, files, folders and settings. */
export function synchronize(session: Session, publisher: Publisher, configuration: Configuration): void {
  const { connection, workspace, client } = session;

  connection.onDidOpenTextDocument(({ textDocument: { uri, text, version } }) => {
    const { path } = workspace.open(uri, text, version);
    workspace.files.changed(path === undefined ? [] : [path]);
    // A buffer for a file that is not saved yet mends the paths that point to it.
    if (path !== undefined && !statIfReadable(path)) publisher.scheduleAll();
    publisher.schedule(uri);
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const document = workspace.edit(uri, contentChanges, version);
    if (document) publisher.schedule(document.uri);
  });
  connection.onDidCloseTextDocument(({ textDocument }) => {
    const document = workspace.openDocument(textDocument.uri);
    if (!document) return;
    workspace.close(document.uri);
    session.trees.forget(document.uri);
    publisher.forget(document.uri);
    if (document.path !== undefined && !statIfReadable(document.path)) publisher.scheduleAll();
  });

  function changedOnDisk(uris: readonly string[]): void {
    const paths = uris.flatMap((uri) => pathOfUri(uri) ?? []).filter((path) => !path.includes("/.git/objects/"));
    if (paths.length === 0) return;
    workspace.changedOnDisk(paths);
    publisher.scheduleAll();
  }
  connection.onDidSaveTextDocument(({ textDocument }) => changedOnDisk([textDocument.uri]));
  connection.onDidChangeWatchedFiles(({ changes }) => changedOnDisk(changes.map(({ uri }) => uri)));
  connection.workspace.onDidRenameFiles(({ files }) =>
    changedOnDisk(files.flatMap((file) => [file.oldUri, file.newUri])),
  );

  connection.onDidChangeConfiguration((params) => configuration.refresh(params?.settings));

  connection.onInitialized(() => {
    // Registered only now, since the library puts its own handler in place while it initialises.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
      workspace.changeFolders(
        added.map(({ uri }) => uri),
        removed.map(({ uri }) => uri),
      );
      configuration.refresh();
      publisher.scheduleAll();
    });
    configuration.refresh();
    const logRefusal = (error: unknown): void => session.logFailure("Registering for changes", error);
    // Any file can be read by `readFile`, or be what a path points to.
    const watchers = [{ globPattern: "**/*" }];
    if (client.watchesFiles)
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(logRefusal);
    if (client.registersConfiguration) {
      connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(logRefusal);
    }
  });
}
