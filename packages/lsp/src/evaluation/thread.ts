import type { ThreadOptions } from "@firn/evaluator/internal/worker/threads";
import type { Settings } from "../settings.ts";
import type { LaneName } from "./protocol.ts";

export const WORKER_BUNDLE = "firn-lsp-worker.cjs";

/** The worker keeps to the limit itself. V8 ends the whole process if one large allocation overshoots its own. */
const HEAP_HEADROOM_MB = 2048;

export function threadOptions(lane: LaneName, settings: Settings): ThreadOptions {
  // Threads start slower once V8 is tuned, which only a heavy load makes up for.
  const tuning = lane === "packages" || lane === "options" ? "compiler" : undefined;
  return { memoryMb: settings["evaluation.memoryLimit"] + HEAP_HEADROOM_MB, tuning };
}
