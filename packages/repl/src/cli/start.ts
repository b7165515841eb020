import { requireAsset } from "@firn/evaluator/internal/system/assets";
import { startAhead } from "@firn/evaluator/internal/worker/threads";
import { EVAL_BUNDLE, EVAL_THREAD } from "../eval/thread.ts";

/** An expression is first tried without a thread. */
const WITHOUT_THREAD = ["-E", "--expr", "-h", "--help"];

const [command, ...args] = process.argv.slice(2);
if (command === "eval" && !WITHOUT_THREAD.some((flag) => args.includes(flag))) startAhead(EVAL_BUNDLE, EVAL_THREAD);
requireAsset("firn.cjs");
