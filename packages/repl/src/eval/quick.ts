import { createHost } from "@firn/evaluator/internal/evaluation/host";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { Interrupted } from "@firn/evaluator/internal/system/errors";
import { hostOptionsOf } from "../cli/host-options.ts";
import { type EvalJob, runJob } from "./job.ts";

function giveUp(): never {
  throw new Interrupted();
}

/**
 * The output of a job that takes less time than starting a worker would. At the first sign of more, such as a file,
 * a message, an error or a few thousand calls, it gives up, having done nothing that can be seen.
 */
export function runQuickly(job: EvalJob): Bytes | undefined {
  try {
    const host = createHost({
      ...hostOptionsOf(job),
      effects: false,
      files: { stat: giveUp, readFile: giveUp, readDirectory: giveUp, readLink: giveUp },
      report: giveUp,
      checkInterrupt: giveUp,
    });
    const fetcher = new Proxy(host.fetcher, { get: giveUp });
    let output = "";
    runJob(job, { ...host, fetcher }, (text) => {
      output += text;
    });
    return output;
  } catch {
    return undefined;
  }
}
