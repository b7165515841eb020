import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withoutControls } from "@firn/evaluator/internal/docs/markdown-text";
import { SECTION } from "firn-lsp/settings";
import * as vscode from "vscode";
import { FILES, REPL_PROFILE } from "../contributions.ts";
import { activeNixEditor, activeResource, requireNixEditor } from "../editors.ts";
import { argumentsToInclude, argumentsToLoad } from "../repl-loads.ts";
import type { Server } from "../server.ts";

const NAME = "Firn REPL";
const POLL_MS = 20;

/** A bracketed paste, so that several lines are one input and a tab completes nothing. */
const asPaste = (text: string): string => `\x1b[200~${withoutControls(text)}\x1b[201~`;

const startingMarkerOf = (terminal: vscode.Terminal): string =>
  (terminal.creationOptions as vscode.TerminalOptions).shellArgs?.[1] ?? "";

/** REPLs in the editor's terminal. They run on the editor's own Node. */
export class Repls implements vscode.Disposable {
  private lastUsed: vscode.Terminal | undefined;
  private readonly subscriptions = vscode.Disposable.from(
    vscode.window.registerTerminalProfileProvider(REPL_PROFILE, {
      provideTerminalProfile: async () =>
        new vscode.TerminalProfile(await this.terminalOptions(NAME, activeResource(), [])),
    }),
    vscode.window.onDidChangeActiveTerminal((terminal) => {
      if (terminal && this.isLiveRepl(terminal)) this.lastUsed = terminal;
    }),
  );

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {}

  /** Loads a file, or the flake of a `flake.nix`. With no Nix file on disk in view, the REPL starts empty. */
  async openOn(chosen: vscode.Uri | undefined): Promise<void> {
    const file = chosen ?? activeNixEditor()?.document.uri;
    if (file?.scheme !== "file") return (await this.create(NAME, activeResource(), [])).show();
    const document = await vscode.workspace.openTextDocument(file);
    if (document.isDirty && !(await document.save())) return;
    const loads = argumentsToLoad(file.fsPath, this.context.asAbsolutePath(FILES.nixHelpers));
    (await this.create(`${path.basename(file.fsPath)} REPL`, file, loads)).show();
  }

  /** Sends the selection, or without one the cursor's line. */
  async sendSelection(): Promise<void> {
    const { document, selections } = requireNixEditor();
    const inputs = selections
      .map((selection) => (selection.isEmpty ? document.lineAt(selection.active).text : document.getText(selection)))
      .map((text) => text.trim())
      .filter(Boolean);
    const terminal = this.current() ?? (await this.create(NAME, activeResource(), []));
    terminal.show(true);
    while (this.isLiveRepl(terminal) && fs.existsSync(startingMarkerOf(terminal))) await sleep(POLL_MS);
    if (this.isLiveRepl(terminal)) for (const input of inputs) terminal.sendText(asPaste(input));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private get host(): string {
    return this.context.asAbsolutePath(FILES.replHost);
  }

  private isLiveRepl(terminal: vscode.Terminal): boolean {
    const { shellArgs } = terminal.creationOptions as vscode.TerminalOptions;
    return shellArgs?.[0] === this.host && terminal.exitStatus === undefined;
  }

  private current(): vscode.Terminal | undefined {
    return [...vscode.window.terminals, this.lastUsed].findLast((terminal) => terminal && this.isLiveRepl(terminal));
  }

  private async create(name: string, resource: vscode.Uri | undefined, loads: string[]): Promise<vscode.Terminal> {
    this.lastUsed = vscode.window.createTerminal(await this.terminalOptions(name, resource, loads));
    return this.lastUsed;
  }

  private async terminalOptions(
    name: string,
    resource: vscode.Uri | undefined,
    loads: string[],
  ): Promise<vscode.TerminalOptions> {
    const settings = vscode.workspace.getConfiguration(SECTION, resource);
    const { nixpkgs } = await this.server.statusOf(resource);
    const folder =
      resource && (vscode.workspace.getWorkspaceFolder(resource) ?? vscode.workspace.workspaceFolders?.[0])?.uri;
    const isFile = resource && resource.fsPath !== folder?.fsPath;
    return {
      name,
      shellPath: process.execPath,
      shellArgs: [
        this.host,
        fs.mkdtempSync(path.join(os.tmpdir(), "firn-repl-")),
        "repl",
        ...(nixpkgs && nixpkgs.origin !== "bundled" ? ["--nixpkgs", nixpkgs.path] : []),
        ...argumentsToInclude(settings.get("nixPath", []), folder?.fsPath ?? "."),
        ...settings.get<string[]>("repl.arguments", []),
        ...loads,
      ],
      env: { ELECTRON_RUN_AS_NODE: "1" },
      // Relative paths in what is sent then mean what they mean in the file.
      cwd: isFile ? path.dirname(resource.fsPath) : folder,
      iconPath: vscode.Uri.file(this.context.asAbsolutePath(FILES.fileIcon)),
      isTransient: true,
    };
  }
}
