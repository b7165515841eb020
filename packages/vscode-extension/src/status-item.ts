import * as vscode from "vscode";
import { type CommandName, commandId } from "./contributions.ts";
import { activeNixEditor } from "./editors.ts";
import type { Server } from "./server.ts";
import { type StatusView, statusView, TOOLTIP_COMMANDS } from "./status-view.ts";

/** Shows the state of the active Nix file's folder. */
export function createStatusItem(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("firn.status", vscode.StatusBarAlignment.Right, 100);
  item.name = "Firn";

  function show(view: StatusView): void {
    const tooltip = new vscode.MarkdownString(view.tooltip);
    tooltip.isTrusted = { enabledCommands: (Object.keys(TOOLTIP_COMMANDS) as CommandName[]).map(commandId) };
    item.text = view.text;
    item.tooltip = tooltip;
    item.command = commandId(view.click);
    item.backgroundColor = view.severity && new vscode.ThemeColor(`statusBarItem.${view.severity}Background`);
  }

  let lastQuestion = 0;
  async function update(): Promise<void> {
    const question = ++lastQuestion;
    const uri = activeNixEditor()?.document.uri;
    if (!uri) return item.hide();
    if (server.failure || server.isStarting) show(statusView(server.failure, undefined));
    item.show();
    const status = await server.statusOf(uri);
    if (question === lastQuestion) show(statusView(server.failure, status));
  }

  show(statusView(undefined, undefined));
  void update();
  return vscode.Disposable.from(
    item,
    server.onDidChange(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.onDidChangeVisibleTextEditors(update),
    // Also fired when a document's language changes.
    vscode.workspace.onDidOpenTextDocument(update),
  );
}
