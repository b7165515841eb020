import { SECTION } from "firn-lsp/settings";
import * as vscode from "vscode";
import { InlineResults } from "./commands/evaluate.ts";
import { fetchFlakeInputs } from "./commands/fetch-inputs.ts";
import { Repls } from "./commands/repl.ts";
import { DocPages, searchDocs } from "./commands/search-docs.ts";
import { selectNixpkgs } from "./commands/select-nixpkgs.ts";
import { type CommandName, commandId } from "./contributions.ts";
import { Server } from "./server.ts";
import { createStatusItem } from "./status-item.ts";
import { messageOf, withoutLinks } from "./text.ts";
import { registerOutdentOnEnter } from "./typing.ts";

/** Menus pass the file that they were opened on. */
type Handler = (file?: unknown) => unknown;

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Firn", { log: true });
  const server = new Server(context, log);
  const results = new InlineResults(server);
  const repls = new Repls(context, server);
  const pages = new DocPages();

  const handlers: Record<CommandName, Handler> = {
    evaluateSelection: () => results.evaluateSelection(),
    sendToRepl: () => repls.sendSelection(),
    openRepl: (file) => repls.openOn(file instanceof vscode.Uri ? file : undefined),
    searchDocs: () => searchDocs(server, pages, log),
    selectNixpkgs: () => selectNixpkgs(server),
    fetchFlakeInputs: () => fetchFlakeInputs(server, log),
    restartServer: () => server.restart(),
    showLog: () => log.show(true),
  };

  /** The user asked, so one message answers. */
  async function run(name: CommandName, file: unknown): Promise<void> {
    try {
      await handlers[name](file);
    } catch (error) {
      log.error(`${commandId(name)}: ${messageOf(error)}`);
      void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
    }
  }

  context.subscriptions.push(
    log,
    results,
    repls,
    pages,
    createStatusItem(server),
    registerOutdentOnEnter(),
    ...(Object.keys(handlers) as CommandName[]).map((name) =>
      vscode.commands.registerCommand(commandId(name), (file) => run(name, file)),
    ),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(`${SECTION}.server`)) void server.restart();
    }),
  );
  running = server;
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
