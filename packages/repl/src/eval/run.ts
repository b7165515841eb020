import { requireAsset } from "@firn/evaluator/internal/system/assets";
import { toBuffer } from "@firn/evaluator/internal/system/bytes";
import { writeAll } from "../terminal/descriptors.ts";
import { EVAL_THREAD } from "../threads.ts";
import type { EvalJob } from "./job.ts";
import type { EvalService } from "./worker.ts";

/** Evaluation needs a far deeper stack than the main thread has. */
async function runInWorker(job: EvalJob): Promise<number> {
  const { startWorker } = await import("@firn/evaluator/internal/worker/client");
  const worker = startWorker<EvalService>(EVAL_THREAD.bundle, EVAL_THREAD.options);
  const [{ isatty }, { wantsColour }] = await Promise.all([import("node:tty"), import("../terminal/style.ts")]);
  const isTerminal = isatty(2);
  return worker.call.run(job, { isTerminal, coloured: wantsColour({ isTTY: isTerminal }) });
}

/** Gives the exit status. */
export async function runEval(job: EvalJob): Promise<number> {
  const mayBeQuick = job.inputs.every(({ kind }) => kind === "expression");
  const output = mayBeQuick ? requireAsset<typeof import("./quick.ts")>("eval-quick.cjs").runQuickly(job) : undefined;
  if (output === undefined) return runInWorker(job);
  writeAll(1, toBuffer(output));
  return 0;
}
