import type { FetchProgress } from "@firn/evaluator/internal/fetch/fetcher";
import { BuildProgress } from "@firn/evaluator/internal/store/progress";
import { FirnError, Interrupted } from "@firn/evaluator/internal/system/errors";
import { startWorker, type WorkerClient, WorkerLost } from "@firn/evaluator/internal/worker/client";
import { decodeFailure } from "@firn/evaluator/internal/worker/protocol";
import type { SessionOptions } from "../session/options.ts";
import type {
  Commands,
  Output,
  Program,
  ProgramResult,
  Queries,
  Question,
  Request,
  SavedSession,
  SessionEvent,
  SessionService,
} from "../session/protocol.ts";
import { REPL_THREAD } from "../threads.ts";

/** What a session needs from whoever shows it. */
export interface FrontEnd {
  show(output: Output): Promise<void>;
  report(failure: unknown): void;
  runProgram(program: Program): Promise<ProgramResult>;
}

interface Job extends Request {
  readonly isQuery: boolean;
  interrupted?: boolean;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Work that ignores an interrupt for this long, such as one huge builtin call, loses its worker. */
const PATIENCE_MS = 2000;

/** When one of these loses the worker, the outcome of restoring the scope stands in for its own. */
const GIVE_OUTCOMES: ReadonlySet<Request["method"]> = new Set(["start", "restore", "run", "refreshWatch"]);

/**
 * The session in its worker. It sends one request at a time, so that a query can give way to a later request, and
 * it replaces a worker that ran out of memory or would not stop.
 */
export class SessionClient {
  readonly progress = new BuildProgress();
  download: FetchProgress | undefined = undefined;
  private worker: WorkerClient<SessionService>;
  private waiting: Job[] = [];
  private running: Job | undefined = undefined;
  /** Set while the debugger waits for a request. */
  private resume: ((request: Request) => void) | undefined = undefined;
  private saved: SavedSession | undefined = undefined;
  /** Why the worker is being stopped, if that is our own doing. */
  private dismissal: FirnError | undefined = undefined;
  private shown: Promise<void> = Promise.resolve();
  private impatience: NodeJS.Timeout | undefined = undefined;
  private replacedAt = 0;
  private closed = false;
  private frontEnd!: FrontEnd;

  /** The worker starts at once, while the front end is still loading. */
  constructor(private readonly options: SessionOptions) {
    this.worker = this.startWorker();
  }

  attach(frontEnd: FrontEnd): void {
    this.frontEnd = frontEnd;
  }

  /** Resolves once all that it printed has been shown. */
  async command<Method extends keyof Commands>(
    method: Method,
    ...args: Parameters<Commands[Method]>
  ): Promise<ReturnType<Commands[Method]>> {
    try {
      return (await this.enqueue({ method, args }, false)) as ReturnType<Commands[Method]>;
    } finally {
      await this.shown;
    }
  }

  /** Resolves to undefined if it fails or is overtaken. */
  query<Method extends keyof Queries>(
    method: Method,
    ...args: Parameters<Queries[Method]>
  ): Promise<ReturnType<Queries[Method]> | undefined> {
    return this.enqueue({ method, args }, true).catch(() => undefined) as Promise<ReturnType<Queries[Method]>>;
  }

  get idle(): boolean {
    return this.running === undefined;
  }

  /** Stops what is running and drops what waits. */
  interrupt(): void {
    // Someone who keeps pressing Ctrl-C does not mean to stop the scope from coming back.
    if (this.running?.method === "restore" && performance.now() - this.replacedAt < PATIENCE_MS) return;
    for (const job of this.waiting) this.drop(job);
    this.interruptRunning();
    if (!this.running) return;
    this.impatience ??= setInterval(() => {
      // A build cleans up after itself, however long that takes.
      if (this.progress.lines().length === 0) void this.dismissWorker(new Interrupted());
    }, PATIENCE_MS);
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.impatience);
    await this.worker.close();
  }

  private startWorker(): WorkerClient<SessionService> {
    return startWorker<SessionService, SessionEvent>(REPL_THREAD.bundle, {
      ...REPL_THREAD.options,
      options: this.options,
      onEvent: (event) => this.receive(event),
      onQuestion: (question) => this.answer(question as Question),
    });
  }

  private enqueue(request: Request, isQuery: boolean): Promise<unknown> {
    for (const job of this.waiting.filter((waiting) => waiting.isQuery)) this.drop(job);
    if (this.running?.isQuery) this.interruptRunning();
    return new Promise((resolve, reject) => {
      this.waiting.push({ ...request, isQuery, resolve, reject });
      this.sendNext();
    });
  }

  private drop(job: Job): void {
    this.waiting = this.waiting.filter((other) => other !== job);
    job.reject(new Interrupted());
  }

  private interruptRunning(): void {
    if (!this.running) return;
    this.running.interrupted = true;
    this.worker.interrupt();
  }

  private dismissWorker(reason: FirnError): Promise<void> {
    this.dismissal = reason;
    return this.worker.close();
  }

  private sendNext(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    const { method, args } = this.running;
    const { resume } = this;
    this.resume = undefined;
    if (resume) resume({ method, args });
    else this.callWorker({ method, args });
  }

  private callWorker({ method, args }: Request): void {
    const call = this.worker.call[method] as (...args: readonly unknown[]) => Promise<unknown>;
    // After a stop in the debugger, this call's end answers a later job: the one that continued.
    call(...args).then(
      (result) => this.finish((job) => job.resolve(result)),
      (error) => {
        if (error instanceof WorkerLost) this.replaceWorker(error);
        else this.finish((job) => job.reject(error));
      },
    );
  }

  private finish(settle: (job: Job) => void): void {
    clearInterval(this.impatience);
    this.impatience = undefined;
    this.progress.apply({ type: "end" });
    this.download = undefined;
    if (this.running) settle(this.running);
    this.running = undefined;
    this.sendNext();
  }

  private replaceWorker(loss: WorkerLost): void {
    const lost = this.running;
    if (this.closed || !lost) return;
    if (lost.method === "restore" && this.saved === undefined) {
      this.finish((job) => job.reject(loss));
      return;
    }
    // A scope that kills the worker while it is being restored would kill the next one too.
    if (lost.method === "restore") this.saved = undefined;
    const cause = this.dismissal ?? loss;
    this.dismissal = undefined;
    const remedy = `The evaluator was restarted${this.saved === undefined ? "" : ", and the scope restored"}.`;
    this.shown = this.shown.then(() => this.frontEnd.report(new FirnError(`${cause.message}\n${remedy}`)));
    this.worker = this.startWorker();
    this.replacedAt = performance.now();
    this.resume = undefined;
    const resolve = GIVE_OUTCOMES.has(lost.method) ? lost.resolve : () => lost.reject(new Interrupted());
    this.waiting.unshift({ method: "restore", args: [this.saved], isQuery: false, resolve, reject: lost.reject });
    this.finish(() => {});
  }

  private receive(event: SessionEvent): void {
    if ("saved" in event) {
      const steps = this.saved?.steps ?? [];
      steps.splice(event.keptSteps);
      for (const step of event.saved.steps) steps.push(step);
      this.saved = { ...event.saved, steps };
    } else if ("download" in event) this.download = event.download;
    else if ("build" in event) this.progress.apply(event.build);
    else this.shown = this.shown.then(() => this.frontEnd.show(event.output));
  }

  private async answer(question: Question): Promise<unknown> {
    await this.shown;
    if ("program" in question) return this.frontEnd.runProgram(question.program);
    if ("exhausted" in question) return this.dismissWorker(new FirnError(question.exhausted));
    if ("drain" in question) {
      // Lets the keyboard be read.
      await new Promise(setImmediate);
      return this.running?.interrupted === true;
    }
    const response = question.paused;
    return new Promise<Request>((resume) => {
      this.resume = resume;
      this.finish((job) =>
        "result" in response ? job.resolve(response.result) : job.reject(decodeFailure(response.failure)),
      );
    });
  }
}
