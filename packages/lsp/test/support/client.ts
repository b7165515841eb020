import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  type CancellationToken,
  createMessageConnection,
  type Diagnostic,
  type MessageConnection,
  type Range,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";

export const SERVER = fileURLToPath(new URL("../../bin/firn-lsp.js", import.meta.url));

// biome-ignore lint/suspicious/noExplicitAny: tests look into answers of every shape
export type Json = any;

/** What a current editor declares. */
export const FULL_CAPABILITIES = {
  textDocument: {
    hover: { contentFormat: ["markdown", "plaintext"] },
    completion: { completionItem: { documentationFormat: ["markdown", "plaintext"] } },
    signatureHelp: { signatureInformation: { documentationFormat: ["markdown"] } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    rename: { prepareSupport: true },
  },
  workspace: {
    configuration: true,
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true, resourceOperations: ["create"] },
    didChangeWatchedFiles: { dynamicRegistration: true },
  },
  window: { workDoneProgress: true },
  experimental: { firnStatus: true },
};

export interface ClientOptions {
  capabilities?: object;
  clientInfo?: { name: string };
  /** Added to an environment that has a home of its own and no `NIX_PATH`. */
  env?: Record<string, string>;
  folders?: string[];
  /** The `firn` section for every folder. */
  settings?: object;
  initializationOptions?: unknown;
  nodeArguments?: string[];
  /** Another copy of `firn-lsp.js`. */
  server?: string;
}

export const uriOf = (file: string): string => pathToFileURL(file).href;

export function temporaryFolder(): string {
  return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "firn-lsp-")));
}

/** Keeps the user's own Nix set-up out of a test. */
export function isolatedEnvironment(home: string): Record<string, string> {
  const nowhere = path.join(home, "nix");
  return { PATH: process.env.PATH ?? "", HOME: home, NIX_PATH: "", NIX_CONF_DIR: nowhere, NIX_STATE_DIR: nowhere };
}

/** An editor's side of the protocol, talking to the built `firn-lsp --stdio`. */
export class TestClient {
  readonly home = temporaryFolder();
  readonly process: ChildProcess;
  /** All that the server has sent unasked, but for diagnostics. */
  readonly received: { method: string; params: Json }[] = [];
  /** The `firn` section by folder URI. */
  readonly settings = new Map<string, object>();
  /** While this is set, each answer about settings waits here until it is called. */
  heldSettings: (() => void)[] | undefined;
  capabilities: Json;
  stderr = "";
  private readonly connection: MessageConnection;
  private readonly versions = new Map<string, number>();
  readonly published = new Map<string, { version?: number; diagnostics: Diagnostic[] }>();
  private wake: (() => void)[] = [];

  private constructor({ env, settings, nodeArguments = [], server = SERVER }: ClientOptions) {
    const options = { cwd: this.home, env: { ...isolatedEnvironment(this.home), ...env } };
    const child = spawn(process.execPath, [...nodeArguments, server, "--stdio"], options);
    this.process = child;
    child.stderr.on("data", (chunk) => {
      this.stderr += chunk;
    });
    this.connection = createMessageConnection(
      new StreamMessageReader(child.stdout),
      new StreamMessageWriter(child.stdin),
    );
    child.on("exit", () => this.connection.dispose());
    this.connection.onNotification((method: string, params: Json) => this.receive(method, params));
    this.connection.onUnhandledProgress((params) => this.receive("$/progress", params));
    this.connection.onRequest(async (method: string, params: Json) => {
      this.receive(method, params);
      if (method !== "workspace/configuration") return null;
      if (this.heldSettings) await new Promise<void>((release) => this.heldSettings?.push(release));
      return params.items.map(({ scopeUri }: Json) => this.settings.get(scopeUri) ?? settings ?? null);
    });
    this.connection.listen();
  }

  static async start(options: ClientOptions = {}): Promise<TestClient> {
    const client = new TestClient(options);
    const { capabilities } = await client.request("initialize", {
      processId: process.pid,
      clientInfo: options.clientInfo,
      rootUri: null,
      workspaceFolders: options.folders?.map((folder) => ({ uri: uriOf(folder), name: path.basename(folder) })),
      capabilities: options.capabilities ?? FULL_CAPABILITIES,
      initializationOptions: options.initializationOptions,
    });
    client.capabilities = capabilities;
    client.notify("initialized", {});
    return client;
  }

  request(method: string, params?: object, token?: CancellationToken): Promise<Json> {
    return this.connection.sendRequest(method, ...[params, token].filter(Boolean));
  }

  notify(method: string, params?: object): void {
    void (params ? this.connection.sendNotification(method, params) : this.connection.sendNotification(method));
  }

  open(uri: string, text: string): void {
    this.notify("textDocument/didOpen", {
      textDocument: { uri, languageId: "nix", version: this.nextVersion(uri), text },
    });
  }

  /** Replaces a range, or without one the whole text. */
  edit(uri: string, text: string, range?: Range): void {
    this.editMany(uri, [{ range, text }]);
  }

  editMany(uri: string, contentChanges: { range?: Range; text: string }[]): void {
    const textDocument = { uri, version: this.nextVersion(uri) };
    this.notify("textDocument/didChange", { textDocument, contentChanges });
  }

  /** As Neovim sends a macro's, each with a request that is cancelled. One write, so nothing may be half sent. */
  editInBurst(uri: string, changes: { range: Range; text: string }[]): void {
    const messages = changes.flatMap((change) => {
      const textDocument = { uri, version: this.nextVersion(uri) };
      const id = `burst ${textDocument.version}`;
      return [
        { method: "textDocument/didChange", params: { textDocument, contentChanges: [change] } },
        { id, method: "textDocument/semanticTokens/full", params: { textDocument } },
        { method: "$/cancelRequest", params: { id } },
      ];
    });
    const bodies = messages.map((message) => JSON.stringify({ jsonrpc: "2.0", ...message }));
    this.process.stdin?.write(
      bodies.map((body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`).join(""),
    );
  }

  close(uri: string): void {
    this.notify("textDocument/didClose", { textDocument: { uri } });
  }

  changeFolders(added: string[], removed: string[] = []): void {
    const named = (folder: string) => ({ uri: uriOf(folder), name: path.basename(folder) });
    this.notify("workspace/didChangeWorkspaceFolders", {
      event: { added: added.map(named), removed: removed.map(named) },
    });
  }

  /** Waits until `find` gives something, trying again at each message from the server. */
  async until<Found>(find: () => Found | undefined | false): Promise<Found> {
    for (;;) {
      const found = find();
      if (found) return found;
      await new Promise<void>((resolve) => this.wake.push(resolve));
    }
  }

  /** Those of the document's current version. Pass `ready` to wait for the ones that evaluation adds. */
  diagnostics(uri: string, ready: (diagnostics: Diagnostic[]) => boolean = () => true): Promise<Diagnostic[]> {
    return this.until(() => {
      const last = this.published.get(uri);
      const isCurrent = last && (last.version ?? this.versions.get(uri)) === this.versions.get(uri);
      return isCurrent && ready(last.diagnostics) && last.diagnostics;
    });
  }

  sent(method: string): Json[] {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  /** Shuts the server down as the protocol says, and gives its exit status. */
  async stop(): Promise<number | null> {
    if (this.process.exitCode === null && this.process.signalCode === null) {
      const exited = once(this.process, "exit");
      await this.request("shutdown");
      this.notify("exit");
      await exited;
    }
    fs.rmSync(this.home, { recursive: true, force: true });
    return this.process.exitCode;
  }

  private nextVersion(uri: string): number {
    const version = (this.versions.get(uri) ?? 0) + 1;
    this.versions.set(uri, version);
    return version;
  }

  private receive(method: string, params: Json): void {
    if (method === "textDocument/publishDiagnostics") this.published.set(params.uri, params);
    else this.received.push({ method, params });
    for (const resolve of this.wake.splice(0)) resolve();
  }
}
