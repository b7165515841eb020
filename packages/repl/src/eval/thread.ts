import type { ThreadOptions } from "@firn/evaluator/internal/worker/threads";

export const EVAL_BUNDLE = "eval-worker.cjs";

export const EVAL_THREAD: ThreadOptions = { isTuned: true };
