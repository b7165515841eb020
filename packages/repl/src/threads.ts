import type { ThreadOptions } from "@firn/evaluator/internal/worker/threads";

export interface Thread {
  readonly bundle: string;
  readonly options: ThreadOptions;
}

export const EVAL_THREAD: Thread = { bundle: "eval-worker.cjs", options: { tuning: "all" } };
export const BUILD_THREAD: Thread = { bundle: "build-worker.cjs", options: { tuning: "all" } };
export const REPL_THREAD: Thread = { bundle: "repl-worker.cjs", options: { tuning: "all" } };
export const DOCS_THREAD: Thread = { bundle: "docs-worker.cjs", options: { tuning: "all" } };
