import path from "node:path";
import { readJson, writeJson } from "./api/json.ts";
import type { ApiService, Outcome, ServiceOptions } from "./api/service.ts";
import { EvaluationError, type Evaluator, type EvaluatorOptions, type Json, type Message } from "./api/types.ts";
import { VERSION } from "./system/assets.ts";
import { toText } from "./system/bytes.ts";
import { FirnError } from "./system/errors.ts";
import { startWorker, type WorkerClient, WorkerLost } from "./worker/client.ts";

/** All that `@firn/evaluator` promises. `docs/api.md` describes it. */

export * from "./api/types.ts";

export const version: string = VERSION;

type Calls = WorkerClient<ApiService>["call"];

function printMessage({ kind, text }: Message): void {
  console.error(`${kind}: ${text}`);
}

/** Starts no thread until the first call. An idle evaluator does not keep the process alive. */
export function createEvaluator(options: EvaluatorOptions = {}): Evaluator {
  const { onMessage = printMessage, folder = ".", searchPath, nixpkgs, system, readOnly } = options;
  const serviceOptions: ServiceOptions = { folder: path.resolve(folder), searchPath, nixpkgs, system, readOnly };
  let worker: WorkerClient<ApiService> | undefined;
  let closed = false;
  // An interrupt stops the worker's oldest call, so it is given only one at a time.
  let previous: Promise<unknown> = Promise.resolve();

  async function run(call: (calls: Calls) => Promise<Outcome>, signal: AbortSignal | undefined): Promise<Json> {
    signal?.throwIfAborted();
    if (closed) throw new EvaluationError("the evaluator is closed");
    worker ??= startWorker("api.cjs", { options: serviceOptions, onEvent: onMessage, letsProcessExit: true });
    const { interrupt } = worker;
    signal?.addEventListener("abort", interrupt);
    try {
      const outcome = await call(worker.call);
      if ("json" in outcome) return readJson(outcome.json);
      throw new EvaluationError(outcome.message, outcome.report, outcome.position);
    } catch (error) {
      if (error instanceof WorkerLost) worker = undefined;
      if (!(error instanceof FirnError)) throw error;
      throw new EvaluationError(closed ? "the evaluator is closed" : toText(error.message));
    } finally {
      signal?.removeEventListener("abort", interrupt);
    }
  }

  function enqueue(call: (calls: Calls) => Promise<Outcome>, signal: AbortSignal | undefined): Promise<Json> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = (): void => reject(signal?.reason);
      signal?.addEventListener("abort", abort);
      previous = previous
        .then(() => run(call, signal))
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener("abort", abort));
    });
  }

  return {
    async evaluate(expression, { scope = {}, signal } = {}) {
      const json = writeJson(scope);
      return enqueue((calls) => calls.evaluate(expression, json), signal);
    },
    async evaluateFile(file, { attribute = "", args = {}, signal } = {}) {
      const json = writeJson(args);
      return enqueue((calls) => calls.evaluateFile(file, attribute, json), signal);
    },
    async close() {
      closed = true;
      await worker?.close();
    },
  };
}
