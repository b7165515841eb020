import { requireAsset } from "@firn/evaluator/internal/system/assets";
import { postponeSaving } from "@firn/evaluator/internal/system/user-bytecode";
import { startAhead } from "@firn/evaluator/internal/worker/threads";
import { threadOptions, WORKER_BUNDLE } from "../evaluation/thread.ts";
import { DEFAULT_SETTINGS } from "../settings.ts";

const args = process.argv.slice(2);
const willServe = args.length === 0 || args.includes("--stdio") || args.includes("--node-ipc");
if (willServe) {
  postponeSaving();
  startAhead(WORKER_BUNDLE, threadOptions("quick", DEFAULT_SETTINGS));
}
requireAsset("firn-lsp.cjs");
