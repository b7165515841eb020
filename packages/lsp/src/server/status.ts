import type { Connection, WorkDoneProgressServerReporter } from "vscode-languageserver";
import type { Client } from "../client.ts";
import { STATUS_NOTIFICATION, type Status } from "../protocol.ts";
import type { EvaluationHost } from "../workspace/evaluation.ts";

/** Work that ends sooner than this would only make the editor flicker. */
const PROGRESS_DELAY_MS = 200;

/** Progress that appears only if the work turns out to be slow. */
export class SlowProgress {
  private readonly timer: NodeJS.Timeout;
  private reporter: WorkDoneProgressServerReporter | undefined;
  private ended = false;

  constructor(
    connection: Connection,
    private message: string,
  ) {
    const begin = (reporter: WorkDoneProgressServerReporter): void => {
      this.reporter = reporter;
      reporter.begin("Firn", undefined, this.message);
      if (this.ended) reporter.done();
    };
    // A client that refuses to show progress loses nothing else.
    this.timer = setTimeout(() => connection.window.createWorkDoneProgress().then(begin, () => {}), PROGRESS_DELAY_MS);
  }

  report(message: string): void {
    if (message !== this.message) this.reporter?.report(message);
    this.message = message;
  }

  end(): void {
    this.ended = true;
    clearTimeout(this.timer);
    this.reporter?.done();
  }
}

export async function withProgress<Result>(
  connection: Connection,
  message: string,
  work: Promise<Result>,
): Promise<Result> {
  const progress = new SlowProgress(connection, message);
  try {
    return await work;
  } finally {
    progress.end();
  }
}

/** Tells the client what one folder's evaluation is doing: by Firn's own notification, and as progress. */
export function statusReporter(
  connection: Connection,
  client: Client,
  folder: string | null,
): EvaluationHost["setStatus"] {
  let progress: SlowProgress | undefined;
  return (status) => {
    if (client.status) void connection.sendNotification(STATUS_NOTIFICATION, { ...status, folder } satisfies Status);
    if (status.state === "loading") {
      const message = status.message ?? "Loading";
      progress ??= new SlowProgress(connection, message);
      progress.report(message);
    } else {
      progress?.end();
      progress = undefined;
    }
  };
}
