import { SECTION } from "firn-lsp/settings";
import * as vscode from "vscode";
import { type CommandName, commandId } from "../contributions.ts";
import { activeResource } from "../editors.ts";
import { nameOf, originOf } from "../nixpkgs-names.ts";
import type { Server } from "../server.ts";
import { withoutIcons } from "../text.ts";

interface Choice extends vscode.QuickPickItem {
  choose?(): Thenable<unknown>;
}

/** Writes where it takes effect: in the narrowest settings that the resource has. */
async function setNixpkgs(resource: vscode.Uri | undefined, path: string | undefined): Promise<void> {
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const folder = resource && vscode.workspace.getWorkspaceFolder(resource);
  const target = folder ? WorkspaceFolder : vscode.workspace.workspaceFolders ? Workspace : Global;
  const settings = (): vscode.WorkspaceConfiguration => vscode.workspace.getConfiguration(SECTION, resource);
  await settings().update("nixpkgs", path, target);
  // Wider settings may still name one.
  if (path === undefined && settings().get("nixpkgs")) await settings().update("nixpkgs", "", target);
}

async function browse(resource: vscode.Uri | undefined): Promise<void> {
  const options = { canSelectFiles: false, canSelectFolders: true, title: "A checkout of nixpkgs", openLabel: "Use" };
  const [folder] = (await vscode.window.showOpenDialog(options)) ?? [];
  if (folder) await setNixpkgs(resource, folder.fsPath);
}

export async function selectNixpkgs(server: Server): Promise<void> {
  const resource = activeResource();
  const status = await server.statusOf(resource);
  const candidates = await server.request("firn/nixpkgsCandidates", { uri: resource?.toString() });
  const separator: Choice = { label: "", kind: vscode.QuickPickItemKind.Separator };
  const command = (label: string, name: CommandName, description?: string): Choice => ({
    label,
    description,
    choose: () => vscode.commands.executeCommand(commandId(name)),
  });
  const missing = status.missingInputs ?? [];

  const choices: Choice[] = [
    ...candidates.map((nixpkgs) => ({
      label: `$(${nixpkgs.path === status.nixpkgs?.path ? "check" : "blank"}) ${withoutIcons(nameOf(nixpkgs))}`,
      description: originOf(nixpkgs),
      detail: nixpkgs.origin === "bundled" ? undefined : `$(blank) ${withoutIcons(nixpkgs.path)}`,
      choose: () => setNixpkgs(resource, nixpkgs.path),
    })),
    separator,
    {
      label: "$(sparkle) Automatic",
      description: "the flake's, NIX_PATH, the registry, a channel, the bundled lib",
      choose: () => setNixpkgs(resource, undefined),
    },
    { label: "$(folder-opened) Choose a folder…", choose: () => browse(resource) },
  ];
  if (missing.length > 0) {
    const names = withoutIcons(missing.join(", "));
    choices.push(command("$(cloud-download) Fetch the flake's inputs", "fetchFlakeInputs", names));
  }
  if (status.state === "failed") {
    choices.push(command("$(output) Show the log", "showLog", withoutIcons(status.message ?? "")));
  }
  const options = { placeHolder: "Select the nixpkgs that lib, packages and options come from", matchOnDetail: true };
  await (await vscode.window.showQuickPick(choices, options))?.choose?.();
}
