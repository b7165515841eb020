import * as vscode from "vscode";
import { activeResource } from "../editors.ts";
import type { Server } from "../server.ts";
import { oneLine, withoutLinks } from "../text.ts";

const SHOW_LOG = "Show Log";

export async function fetchFlakeInputs(server: Server, log: vscode.LogOutputChannel): Promise<void> {
  const result = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: "Fetching the flake's inputs", cancellable: true },
    (_progress, token) =>
      server.request("firn/fetchFlakeInputs", { uri: activeResource()?.toString() }, token).catch((error) => {
        if (!token.isCancellationRequested) throw error;
      }),
  );
  if (!result) return;

  const { fetched, failed } = result;
  if (failed.length === 0) {
    const outcome = fetched.length > 0 ? `Fetched ${fetched.join(", ")}.` : "The flake's inputs are on disk already.";
    void vscode.window.showInformationMessage(withoutLinks(outcome));
    return;
  }
  for (const { input, message } of failed) log.error(`Fetching the input '${input}': ${message}`);
  const summary = `Could not fetch ${failed.map(({ input }) => input).join(", ")}: ${oneLine(failed[0].message, 200)}`;
  void vscode.window.showErrorMessage(withoutLinks(summary), SHOW_LOG).then((choice) => choice && log.show(true));
}
