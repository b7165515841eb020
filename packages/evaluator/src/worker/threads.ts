import { sharedByBundles } from "../system/assets.ts";
import { largeHeapMb, type Tuning, youngGenerationMb } from "../system/engine.ts";
import { type Connection, connect } from "./protocol.ts";

/** 10,000 nested Nix calls take up to 32 MB of stack; this leaves room for a raised `max-call-depth`. */
const STACK_MB = 256;

/** What is fixed once a thread has started. */
export interface ThreadOptions {
  /** The worker's heap limit. Otherwise V8's default, or with `all` tuned most of the machine's memory. */
  memoryMb?: number;
  tuning?: Tuning;
}

interface Spare {
  readonly options: ThreadOptions;
  readonly connection: Connection;
}

const spares = (): Map<string, Spare> => sharedByBundles("spare threads", () => new Map());

function startThread(bundle: string, { memoryMb, tuning }: ThreadOptions): Connection {
  const heapMb = memoryMb ?? (tuning === "all" ? largeHeapMb() : undefined);
  const limits = {
    stackSizeMb: STACK_MB,
    maxYoungGenerationSizeMb: youngGenerationMb(tuning),
    ...(heapMb ? { maxOldGenerationSizeMb: heapMb } : {}),
  };
  return connect(bundle, limits, tuning);
}

/**
 * A thread takes longer to start than Node itself, so a command that expects to need one starts it before it loads.
 * A wrong guess changes nothing that the command does.
 */
export function startAhead(bundle: string, options: ThreadOptions): void {
  const connection = startThread(bundle, options);
  spares().set(bundle, { options, connection });
  // The thread that replaces it will fail in the same way, and that is reported.
  connection.worker.on("error", () => spares().delete(bundle)).unref();
}

/** The thread that was started ahead if it fits, or else a new one. */
export function takeThread(bundle: string, options: ThreadOptions): Connection {
  const spare = spares().get(bundle);
  spares().delete(bundle);
  if (spare && spare.options.memoryMb === options.memoryMb && spare.options.tuning === options.tuning) {
    spare.connection.worker.ref();
    return spare.connection;
  }
  void spare?.connection.worker.terminate();
  return startThread(bundle, options);
}
