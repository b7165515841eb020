import { EvalStore } from "../store/eval-store.ts";
import { FirnError, Interrupted } from "../system/errors.ts";
import type { Environment } from "../system/xdg.ts";
import { type Channel, serve } from "../worker/serve.ts";
import { Fetcher, type FetchProgress } from "./fetcher.ts";
import { type FetchReport, type InputProgress, type LockedInputsService, missingInputs } from "./locked-inputs.ts";

serve(
  (env: Environment, { emit, checkInterrupt }: Channel<InputProgress>): LockedInputsService => ({
    fetchMissing(folder) {
      const report: FetchReport = { fetched: [], failed: [] };
      const missing = [...missingInputs(folder, env)];
      let finished = 0;
      const onProgress = (progress: FetchProgress | undefined): void => {
        if (progress) emit({ ...progress, input: missing[finished][0], finished, count: missing.length });
      };
      const fetcher = new Fetcher({ store: new EvalStore(), env, onProgress, checkInterrupt });
      for (; finished < missing.length; finished++) {
        const [input, locked] = missing[finished];
        try {
          fetcher.fetchTree(locked, true);
          report.fetched.push(input);
        } catch (error) {
          if (!(error instanceof FirnError) || error instanceof Interrupted) throw error;
          report.failed.push({ input, message: error.message });
        }
      }
      return report;
    },
  }),
);
