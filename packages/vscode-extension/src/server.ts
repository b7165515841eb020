import { type Requests, STATUS_NOTIFICATION, type Status } from "firn-lsp/protocol";
import { SECTION } from "firn-lsp/settings";
import * as vscode from "vscode";
import {
  CloseAction,
  ErrorAction,
  LanguageClient,
  type LanguageClientOptions,
  RevealOutputChannelOn,
  type ServerOptions,
  State,
  type StaticFeature,
  TransportKind,
} from "vscode-languageclient/node";
import { FILES, LANGUAGE } from "./contributions.ts";
import { messageOf } from "./text.ts";

/** A server that stops more often than this within the window is left stopped. */
const MAX_CRASHES = 4;
const CRASH_WINDOW_MS = 180_000;

/** The library forces a pop-up for some failures. Ours go to the log and the status item. */
class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

const wantsStatus: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { ...capabilities.experimental, firnStatus: true };
  },
  initialize() {},
  getState: () => ({ kind: "static" }),
  clear() {},
};

/** The language server's process. */
export class Server {
  /** Why no server runs. */
  failure: string | undefined;
  private client: LanguageClient | undefined;
  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires when it starts or stops, and when the status of any folder may have changed. */
  readonly onDidChange: vscode.Event<void> = this.changed.event;
  /** Starts and stops run one after another. */
  private settled: Promise<void> = Promise.resolve();
  private crashes: number[] = [];
  /** So that a program that never answers does not hold up the next start. */
  private abandonStart = (): void => {};

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  get isStarting(): boolean {
    return !this.client && !this.failure;
  }

  /** The server decides which folder a file belongs to, so it is asked each time. */
  statusOf(uri: vscode.Uri | undefined): Promise<Status> {
    return this.request("firn/status", { uri: uri?.toString() }).catch((error) => ({
      folder: null,
      state: "failed",
      message: messageOf(error),
    }));
  }

  restart(): Promise<void> {
    this.crashes = [];
    return this.enqueue(() => this.start());
  }

  stop(): Promise<void> {
    return this.enqueue(() => this.discardClient());
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method][1]> {
    for (let awaited: unknown; awaited !== this.settled; ) {
      awaited = this.settled;
      await awaited;
    }
    if (!this.client) throw new Error(this.failure ?? "The language server is not running.");
    return token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params);
  }

  private enqueue(step: () => Promise<void>): Promise<void> {
    this.abandonStart();
    this.settled = this.settled.then(step);
    return this.settled;
  }

  private async start(): Promise<void> {
    await this.discardClient();
    this.setFailure(undefined);
    const client = new QuietClient(SECTION, "Firn", this.serverOptions(), this.clientOptions());
    client.registerFeature(wantsStatus);
    client.onNotification(STATUS_NOTIFICATION, () => this.changed.fire());
    const abandoned = new Promise<"abandoned">((resolve) => {
      this.abandonStart = () => resolve("abandoned");
    });
    const outcome = await Promise.race([client.start().catch(messageOf), abandoned]);
    // `start` also resolves when the process ends before it has answered.
    if (!client.isRunning()) {
      // This fails for a client that is not running, but ends its process.
      client.dispose().catch(() => {});
      if (outcome !== "abandoned") this.setFailure(`The language server did not start: ${outcome ?? "it exited"}.`);
      return;
    }
    this.client = client;
    this.changed.fire();
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped && this.client === client) this.recover();
    });
  }

  private recover(): void {
    this.crashes = [...this.crashes.filter((time) => Date.now() - time < CRASH_WINDOW_MS), Date.now()];
    if (this.crashes.length <= MAX_CRASHES) {
      this.log.warn("The language server stopped. Starting it again.");
      void this.enqueue(() => this.start());
    } else {
      void this.stop();
      this.setFailure(`The language server stopped ${this.crashes.length} times in a row.`);
    }
  }

  private async discardClient(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    await client?.dispose().catch((error) => this.log.warn(`Stopping the language server: ${messageOf(error)}`));
  }

  private setFailure(failure: string | undefined): void {
    this.failure = failure;
    if (failure) this.log.error(failure);
    this.changed.fire();
  }

  private serverOptions(): ServerOptions {
    const setting = vscode.workspace.getConfiguration(SECTION).get<string[] | string>("server.command") ?? [];
    const [command, ...args] = [setting].flat();
    const transport = TransportKind.stdio;
    // A module is run by the editor's own Node.
    return command ? { command, args, transport } : { module: this.context.asAbsolutePath(FILES.server), transport };
  }

  private clientOptions(): LanguageClientOptions {
    return {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: LANGUAGE })),
      synchronize: { configurationSection: SECTION },
      middleware: {
        workspace: {
          // The server says nothing of new settings until it is asked.
          didChangeConfiguration: (sections, next) => next(sections).then(() => this.changed.fire()),
        },
      },
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => ({ action: CloseAction.DoNotRestart, handled: true }),
      },
    };
  }
}
