import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import { baseName } from "@firn/evaluator/internal/system/paths";
import { workingFolder } from "@firn/evaluator/internal/system/working-folder";
import type { Status } from "../protocol.ts";
import type { Settings } from "../settings.ts";
import type { EvaluationHost } from "../workspace/evaluation.ts";
import { Lane } from "./lane.ts";
import { findSources, type Sources } from "./nixpkgs.ts";
import type { LaneName, Limit, Outcome, Question, QuestionName, Questions, Task } from "./protocol.ts";

/** How long the nixpkgs that was found is trusted. No editor reports a channel update or a fetch in a terminal. */
const SOURCES_FRESH_MS = 5000;
/** A lock file with thousands of inputs takes long to check, so that gets one part in this many of the time. */
const LOOK_SHARE = 100;

export interface Reply<Answer> {
  readonly answer?: Answer;
  /** Which limit ended the question, as a sentence. */
  readonly exceeded?: string;
  /** Where the answer came from. */
  readonly lane?: LaneName;
}

export function describeLimit(limit: Limit, settings: Settings): string {
  const name = `evaluation.${limit}Limit` as const;
  const amount = limit === "memory" ? `needed more than ${settings[name]} MB` : `took more than ${settings[name]} s`;
  return `${limit === "loadTime" ? "Loading" : "Evaluation"} ${amount}. The setting 'firn.${name}' allows more.`;
}

/** A workspace folder's evaluating threads, the nixpkgs that they use, and what they are doing. */
export class Lanes {
  readonly folder: Bytes;
  private readonly lanes = new Map<LaneName, Lane>();
  private readonly loading = new Map<LaneName, string>();
  private sources: Sources;
  private freshUntil = 0;
  private reported = "";
  private isClosed = false;
  private readonly ahead = new Map<LaneName, AbortController>();

  constructor(private readonly host: EvaluationHost) {
    this.folder = host.folder ?? workingFolder();
    this.sources = this.findSources();
    this.logSources();
    this.report();
  }

  async ask<Name extends QuestionName>(
    question: Question<Name>,
    signal: AbortSignal,
    first: LaneName = "quick",
  ): Promise<Reply<Questions[Name][1]>> {
    if (performance.now() >= this.freshUntil) this.lookAgain();
    for (let name = first; !this.isClosed; ) {
      this.ahead.get(name)?.abort();
      this.ahead.delete(name);
      const outcome = await this.lane(name).ask(question, signal);
      if ("answer" in outcome) return { ...outcome, lane: name } as Reply<Questions[Name][1]>;
      if ("exceeded" in outcome) {
        const exceeded = describeLimit(outcome.exceeded, this.host.settings);
        this.host.log(`No answer to '${question.name}' in ${question.document.uri}. ${exceeded}`);
        return { exceeded };
      }
      name = outcome.moveTo;
    }
    return {};
  }

  /** For work that nobody waits for yet. It gives way to any question that needs its lane. */
  async askAhead(name: LaneName, task: Task): Promise<Outcome> {
    if (this.isClosed) return { answer: undefined };
    return this.lane(name).ask(task, cachedIn(this.ahead, name, () => new AbortController()).signal);
  }

  /** Whether the lane has lately been asked anything about the nixpkgs in use. */
  has(name: LaneName): boolean {
    return this.lanes.has(name);
  }

  status(): Omit<Status, "folder"> {
    const { nixpkgs, missingInputs, problem } = this.sources;
    const loading = [...new Set(this.loading.values())].join(", ");
    const state = loading ? "loading" : problem ? "failed" : "ready";
    const message = loading ? `Loading ${loading}` : problem;
    return { state, nixpkgs, message, missingInputs: missingInputs.length > 0 ? missingInputs : undefined };
  }

  fileChanged(path: Bytes): void {
    if (baseName(path) === "flake.lock") this.freshUntil = 0;
    for (const lane of this.lanes.values()) lane.fileChanged(path);
  }

  /** Starts afresh if another nixpkgs is the one to use now, or inputs have arrived. */
  lookAgain(): void {
    const sources = this.findSources();
    if (JSON.stringify(sources) === JSON.stringify(this.sources)) return;
    this.sources = sources;
    void this.closeLanes();
    this.logSources();
    this.report();
  }

  close(): Promise<void> {
    this.loading.clear();
    this.report();
    this.isClosed = true;
    return this.closeLanes();
  }

  private findSources(): Sources {
    const started = performance.now();
    const sources = findSources(this.host.settings, this.folder);
    this.freshUntil = started + Math.max(SOURCES_FRESH_MS, (performance.now() - started) * LOOK_SHARE);
    return sources;
  }

  private async closeLanes(): Promise<void> {
    const closing = [...this.lanes.values()].map((lane) => lane.close());
    this.lanes.clear();
    await Promise.all(closing);
  }

  private lane(name: LaneName): Lane {
    const { host, folder } = this;
    const lane: Lane =
      this.lanes.get(name) ??
      new Lane(
        { lane: name, folder, nixpkgs: this.sources.path, settings: host.settings },
        {
          openDocuments: () => host.openDocuments(),
          log: (message) => host.log(message),
          onIdle: () => {
            this.lanes.delete(name);
            void lane.close();
          },
          setLoading: (what) => {
            if (what === undefined) this.loading.delete(name);
            else this.loading.set(name, what);
            this.report();
          },
        },
      );
    this.lanes.set(name, lane);
    return lane;
  }

  private logSources(): void {
    const { nixpkgs, problem } = this.sources;
    if (problem) this.host.log(problem);
    const isBundled = nixpkgs.origin === "bundled";
    this.host.log(isBundled ? "Using the bundled lib" : `Using nixpkgs ${nixpkgs.path} (${nixpkgs.origin})`);
  }

  private report(): void {
    const status = this.status();
    const shown = JSON.stringify(status);
    if (shown !== this.reported && !this.isClosed) this.host.setStatus(status);
    this.reported = shown;
  }
}
