import type { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import { toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { once } from "@firn/evaluator/internal/system/cached";
import { type FirnError, Interrupted } from "@firn/evaluator/internal/system/errors";
import type { Channel } from "@firn/evaluator/internal/worker/serve";
import type { WorkerEvent, WorkerOptions } from "../protocol.ts";
import { failureOf, Unknown } from "../scope/values.ts";
import { Budget, LimitExceeded } from "./budget.ts";
import { Landmarks } from "./landmarks.ts";
import { type LoadKind, Loads } from "./loads.ts";

const OWN_FILES: LoadKind = { name: "files", capacity: 1, isCostly: false };

/** All that one evaluating thread keeps between questions. */
export class World {
  readonly budget: Budget;
  readonly loads: Loads;
  readonly landmarks: Landmarks;

  constructor(
    readonly options: WorkerOptions,
    private readonly channel: Channel<WorkerEvent>,
  ) {
    this.budget = new Budget(options, channel);
    this.loads = new Loads(options, this.budget);
    this.landmarks = new Landmarks(this.loads.host.files);
  }

  /** For documents, and the files that they import. */
  get evaluator(): Evaluator {
    return this.loads.get(OWN_FILES, "", (evaluator) => evaluator);
  }

  /** A value that is slow to make. A failure is logged and remembered, so that no later question waits for it again. */
  loading<Result>(what: string, work: () => Result): () => Result {
    let failure: FirnError | undefined;
    return once(() => {
      if (failure) throw failure;
      try {
        return this.budget.load(what, work);
      } catch (thrown) {
        const isTooSlow = thrown instanceof LimitExceeded && thrown.limit === "loadTime";
        if (thrown instanceof Interrupted && !isTooSlow) throw thrown;
        const reason = isTooSlow ? "it took too long" : failureOf(thrown).message;
        this.channel.emit({ kind: "log", message: `Could not load ${what}: ${toText(reason)}` });
        failure = new Unknown(`${toBytes(what)} could not be loaded: ${reason}`);
        throw isTooSlow ? thrown : failure;
      }
    });
  }
}
