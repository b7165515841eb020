import { createHost, showMessage } from "@firn/evaluator/internal/evaluation/host";
import { showError } from "@firn/evaluator/internal/runtime/print-error";
import type { BuiltOutput } from "@firn/evaluator/internal/store/build";
import type { BuildEvent } from "@firn/evaluator/internal/store/progress";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { type Channel, serve } from "@firn/evaluator/internal/worker/serve";
import { hostOptionsOf } from "../cli/host-options.ts";
import { announcingFetches, type ReportTarget, reportOptions } from "../terminal/reports.ts";
import { type BuildJob, runJob } from "./job.ts";

/** A report is a trace, a warning or the error, ready for the terminal. */
export type WorkerEvent = BuildEvent | { readonly type: "report"; readonly text: Bytes };

export interface BuildService {
  /** Undefined after reporting an error. */
  run(job: BuildJob, stderr: ReportTarget): BuiltOutput[] | undefined;
}

serve(
  (_, { emit, checkInterrupt }: Channel<WorkerEvent>): BuildService => ({
    run(job, stderr) {
      const options = reportOptions(stderr, job.showTrace);
      try {
        const host = createHost({
          ...hostOptionsOf(job),
          effects: true,
          report: (message) => emit({ type: "report", text: showMessage(message, options) }),
          onFetchProgress: announcingFetches(stderr, (text) => emit({ type: "report", text })),
          onBuildEvent: emit,
          checkInterrupt,
        });
        return runJob(job, host);
      } catch (error) {
        emit({ type: "report", text: showError(error, options) });
        return undefined;
      }
    },
  }),
);
