import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { Interrupted } from "@firn/evaluator/internal/system/errors";
import { isWorkingFolderDeleted } from "@firn/evaluator/internal/system/working-folder";
import { startWorker, type WorkerClient, WorkerLost } from "@firn/evaluator/internal/worker/client";
import type { Document } from "../documents/document.ts";
import {
  type Changes,
  type EvaluationService,
  MAX_CHANGED_PATHS,
  type Outcome,
  type Task,
  type WorkerEvent,
  type WorkerOptions,
} from "./protocol.ts";
import { Queue } from "./queue.ts";
import { threadOptions, WORKER_BUNDLE } from "./thread.ts";

/** Beyond the time limit, for a thread to start on a busy machine or to collect a large heap. */
const SILENCE_GRACE_MS = 10_000;
/** A package set is not worth its memory in an editor that nobody uses. */
const IDLE_MS = 30 * 60_000;

export interface LaneHost {
  openDocuments(): Iterable<Document>;
  setLoading(what: string | undefined): void;
  log(message: string): void;
  /** Called when the lane has had no question for long, and should be closed. */
  onIdle(): void;
}

/** One evaluating thread, started when it is needed and replaced when it is lost. It takes one question at a time. */
export class Lane {
  private worker: WorkerClient<EvaluationService> | undefined;
  private sent = new Map<Bytes, Document>();
  private readonly changed = new Set<Bytes>();
  private readonly queue = new Queue({
    interrupt: () => this.worker?.interrupt(),
    isOutdated: ({ uri, text }) =>
      [...this.host.openDocuments()].some((open) => open.uri === uri && open.text !== text),
  });
  /** Stops a worker that has gone silent during a question, or that has had none for long. */
  private timer: NodeJS.Timeout | undefined;
  private askedAt = 0;
  private isClosed = false;

  constructor(
    private readonly options: WorkerOptions,
    private readonly host: LaneHost,
  ) {}

  ask(task: Task, signal: AbortSignal): Promise<Outcome> {
    return this.queue.add(task, () => this.askNow(task, signal));
  }

  fileChanged(path: Bytes): void {
    if (this.worker && this.changed.size < MAX_CHANGED_PATHS) this.changed.add(path);
  }

  private start(): WorkerClient<EvaluationService> {
    // The editor may outlive the folder that it was started in.
    if (!this.worker && isWorkingFolderDeleted()) process.chdir("/");
    this.worker ??= startWorker<EvaluationService, WorkerEvent>(WORKER_BUNDLE, {
      options: this.options,
      ...threadOptions(this.options.lane, this.options.settings),
      onEvent: (event) => {
        this.timer?.refresh();
        if (event.kind === "loading") this.host.setLoading(event.what);
        else if (event.kind === "log") this.host.log(event.message);
      },
    });
    return this.worker;
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.stop();
  }

  private async stop(): Promise<void> {
    const { worker } = this;
    clearTimeout(this.timer);
    this.worker = undefined;
    this.sent = new Map();
    await worker?.close();
  }

  private after(milliseconds: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, Math.min(milliseconds, IDLE_MS)).unref();
  }

  private async askNow(task: Task, signal: AbortSignal): Promise<Outcome> {
    const isQuestion = task.name !== "reloadAhead";
    if (signal.aborted || this.isClosed || !(isQuestion || this.worker)) return { answer: undefined };
    if (isQuestion) this.askedAt = performance.now();
    const worker = this.start();
    signal.addEventListener("abort", worker.interrupt);
    this.after(this.options.settings["evaluation.timeLimit"] * 1000 + SILENCE_GRACE_MS, () => this.stop());
    const open = new Map<Bytes, Document>();
    for (const document of this.host.openDocuments()) if (document.path) open.set(document.path, document);
    const changes = this.takeChanges(open);
    try {
      const outcome = await worker.call.ask(task, changes);
      // Only now, since a cancelled question may not have been read.
      if (this.worker === worker) this.sent = open;
      if ("exceeded" in outcome && outcome.exceeded === "memory") await this.stop();
      return outcome;
    } catch (error) {
      for (const path of changes.paths) this.fileChanged(path);
      if (error instanceof Interrupted || this.isClosed) return { answer: undefined };
      if (!(error instanceof WorkerLost)) throw error;
      const wasSilent = this.worker !== worker;
      await this.stop();
      if (wasSilent || error.outOfMemory) return { exceeded: wasSilent ? "time" : "memory" };
      throw error;
    } finally {
      signal.removeEventListener("abort", worker.interrupt);
      this.host.setLoading(undefined);
      if (this.options.lane === "quick" || this.isClosed) {
        clearTimeout(this.timer);
        this.timer = undefined;
      } else this.after(this.askedAt + IDLE_MS - performance.now(), () => this.host.onIdle());
    }
  }

  private takeChanges(open: ReadonlyMap<Bytes, Document>): Changes {
    const edited = [...new Set([...open.keys(), ...this.sent.keys()])].filter(
      (path) => open.get(path) !== this.sent.get(path),
    );
    const paths = [...this.changed];
    this.changed.clear();
    return { buffers: edited.map((path) => [path, open.get(path)?.text]), paths };
  }
}
