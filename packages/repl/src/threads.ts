import type { ThreadOptions } from "@firn/evaluator/internal/worker/threads";

export interface Thread {
  readonly bundle: string;
  readonly options: ThreadOptions;
}

export const EVAL_THREAD: Thread = { bundle: "eval-worker.cjs", options: { isTuned: true } };
export const BUILD_THREAD: Thread = { bundle: "build-worker.cjs", options: { isTuned: true } };
export const REPL_THREAD: Thread = { bundle: "repl-worker.cjs", options: { isTuned: true } };
export const DOCS_THREAD: Thread = { bundle: "docs-worker.cjs", options: {} };
