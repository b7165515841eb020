import { createHost, type StandardHost } from "@firn/evaluator/internal/evaluation/host";
import { Fetcher, type FetchProgress } from "@firn/evaluator/internal/fetch/fetcher";
import { Debugging, type OnStop } from "@firn/evaluator/internal/runtime/debugging";
import type { Message } from "@firn/evaluator/internal/runtime/host";
import { DEFAULT_MAX_CALL_DEPTH, metered } from "@firn/evaluator/internal/runtime/meter";
import { capturingMessages } from "@firn/evaluator/internal/runtime/runtime";
import type { BuildEvent } from "@firn/evaluator/internal/store/progress";
import { Interrupted } from "@firn/evaluator/internal/system/errors";
import { diskFilesWithoutStreams } from "@firn/evaluator/internal/system/file-system";
import { hostOptionsOf } from "../cli/host-options.ts";
import type { SessionOptions } from "./options.ts";
import { LoggedEvaluator } from "./scope/logged-evaluator.ts";

export interface EngineHooks {
  checkInterrupt(): void;
  report(message: Message): void;
  onBuildEvent(event: BuildEvent): void;
  onFetchProgress(progress: FetchProgress | undefined): void;
  onStop: OnStop;
}

/** Ends work that the user did not ask for, where going on would cost too much. */
export class Declined extends Interrupted {}

/** What a session's evaluators share: the store, the parsed files, the debugger, and the limits on their work. */
export class Engine {
  readonly host: StandardHost;
  /** Set while evaluating for a hint or a preview. */
  private unasked: { readonly deadline: number } | undefined = undefined;
  private readonly downloaders = new Set<Fetcher>();

  constructor(
    readonly options: SessionOptions,
    private readonly hooks: EngineHooks,
  ) {
    this.host = createHost({
      ...hostOptionsOf(options),
      effects: true,
      // Hints read files unasked, and reloading reads them again.
      files: diskFilesWithoutStreams,
      debugging: options.debugger ? new Debugging(hooks.onStop, options.ignoreTry) : undefined,
      report: hooks.report,
      onBuildEvent: hooks.onBuildEvent,
      checkInterrupt: () => this.checkInterrupt(),
    });
  }

  newEvaluator(): LoggedEvaluator {
    const { store, env, checkInterrupt } = this.host;
    const fetcher: Fetcher = new Fetcher({
      store,
      env,
      checkInterrupt,
      offline: this.options.offline,
      warn: (text) => evaluator.warn(text),
      onProgress: (progress) => {
        if (progress) this.decline("needs a download");
        this.downloaders.add(fetcher);
        this.hooks.onFetchProgress(progress);
      },
    });
    const evaluator = new LoggedEvaluator({ ...this.host, fetcher }, this.options.settings, () =>
      this.decline("needs a build"),
    );
    return evaluator;
  }

  checkInterrupt(): void {
    this.hooks.checkInterrupt();
    if (this.unasked && performance.now() > this.unasked.deadline) this.decline("takes long");
  }

  /** All evaluation happens inside this. */
  run<Result>(work: () => Result): Result {
    const { maxCallDepth = DEFAULT_MAX_CALL_DEPTH } = this.options.settings;
    try {
      return metered({ maxCallDepth, checkInterrupt: () => this.checkInterrupt() }, work);
    } finally {
      // Each has a thread, which it starts again when needed.
      for (const fetcher of this.downloaders) fetcher.close();
      this.downloaders.clear();
    }
  }

  /** Evaluates without traces or stops in the debugger. */
  runSilently<Result>(work: () => Result): Result {
    const silent = (): Result => capturingMessages([], () => this.run(work));
    return this.host.debugging ? this.host.debugging.suspended(silent) : silent();
  }

  /** Evaluates silently, and throws `Declined` sooner than build, download or go over the time. */
  runUnasked<Result>(budgetMs: number, work: () => Result): Result {
    this.unasked = { deadline: performance.now() + budgetMs };
    try {
      return this.runSilently(work);
    } finally {
      this.unasked = undefined;
    }
  }

  /** As `runUnasked`, but it declines at a trace or a warning too, which is thus kept for whoever asks for the value. */
  runAhead<Result>(budgetMs: number, work: () => Result): Result {
    return this.runUnasked(budgetMs, () => capturingMessages({ push: () => this.decline("has a message") }, work));
  }

  private decline(reason: string): void {
    if (this.unasked) throw new Declined(reason);
  }
}
