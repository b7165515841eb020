import { createHost, showMessage } from "@firn/evaluator/internal/evaluation/host";
import { showError } from "@firn/evaluator/internal/runtime/print-error";
import { plainText } from "@firn/evaluator/internal/store/progress";
import { type Bytes, toBuffer, toBytes } from "@firn/evaluator/internal/system/bytes";
import { serve } from "@firn/evaluator/internal/worker/serve";
import { hostOptionsOf } from "../cli/host-options.ts";
import { writeAll } from "../terminal/descriptors.ts";
import { announcingFetches, type ReportTarget, reportOptions } from "../terminal/reports.ts";
import { safeLog } from "../terminal/safe-text.ts";
import { type EvalJob, runJob } from "./job.ts";

export interface EvalService {
  /** Writes the results and errors itself, and gives the exit status. */
  run(job: EvalJob, stderr: ReportTarget): number;
}

const printError = (line: Bytes): void => writeAll(2, toBuffer(`${line}\n`));

serve(
  (): EvalService => ({
    run(job, stderr) {
      const options = reportOptions(stderr, job.showTrace);
      try {
        const host = createHost({
          ...hostOptionsOf(job),
          effects: true,
          report: (message) => printError(showMessage(message, options)),
          onFetchProgress: announcingFetches(stderr, printError),
          onBuildEvent(event) {
            const line = plainText(event);
            if (line) printError(toBytes(safeLog(line)));
          },
        });
        runJob(job, host, (text) => writeAll(1, toBuffer(text)));
        return 0;
      } catch (error) {
        printError(showError(error, options));
        return 1;
      }
    },
  }),
);
