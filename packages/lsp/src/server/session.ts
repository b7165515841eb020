import { toText } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { type Connection, MessageType, ShowMessageNotification } from "vscode-languageserver";
import type { Client } from "../client.ts";
import type { PathContext } from "../features/links.ts";
import { ConcreteTrees } from "../syntax/concrete-trees.ts";
import type { CreateEvaluation, Evaluation } from "../workspace/evaluation.ts";
import { Folder } from "../workspace/folder.ts";
import { Workspace } from "../workspace/workspace.ts";
import { statusReporter } from "./status.ts";

/** A failure's message, without a JavaScript stack. */
export function describeFailure(error: unknown): string {
  if (error instanceof FirnError) return toText(error.message);
  return error instanceof Error ? error.message : String(error);
}

/** What the handlers of one connection share. */
export class Session {
  readonly workspace: Workspace;
  readonly trees = new ConcreteTrees();
  /** Settles when the client has sent the settings that were last asked for. */
  configured: Promise<void> = Promise.resolve();
  private readonly shownWarnings = new Set<string>();

  constructor(
    readonly connection: Connection,
    readonly client: Client,
    createEvaluation: CreateEvaluation,
  ) {
    this.workspace = new Workspace(client.watchesFiles, (uri) => {
      const surroundings = {
        client,
        openDocuments: () => this.workspace.openDocuments(),
        setStatus: statusReporter(connection, client, uri),
        log: (message: string) => connection.console.info(message),
      };
      return new Folder(uri, surroundings, createEvaluation);
    });
  }

  async folderOf(uri: string | undefined): Promise<Folder> {
    await this.configured;
    return this.workspace.folderOf(uri);
  }

  async evaluationOf(uri: string | undefined): Promise<Evaluation> {
    return (await this.folderOf(uri)).evaluation;
  }

  async pathContextOf(uri: string): Promise<PathContext> {
    const folder = await this.folderOf(uri);
    return { files: this.workspace.files, lookupRoots: () => folder.lookupRoots() };
  }

  /** Goes to the log each time, and to the screen the first time. */
  warn(message: string): void {
    this.connection.console.warn(message);
    if (this.shownWarnings.has(message)) return;
    this.shownWarnings.add(message);
    this.show(MessageType.Warning, message);
  }

  show(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }

  logFailure(doing: string, error: unknown): void {
    this.connection.console.error(`${doing} failed: ${describeFailure(error)}`);
  }
}
