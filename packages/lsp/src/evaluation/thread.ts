import type { ThreadOptions } from "@firn/evaluator/internal/worker/threads";
import type { Settings } from "../settings.ts";

export const WORKER_BUNDLE = "firn-lsp-worker.cjs";

/** The worker keeps to the limit itself. V8 ends the whole process if one large allocation overshoots its own. */
const HEAP_HEADROOM_MB = 2048;

export function threadOptions(settings: Settings): ThreadOptions {
  return { memoryMb: settings["evaluation.memoryLimit"] + HEAP_HEADROOM_MB };
}
