import { sharedByBundles } from "../system/assets.ts";
import { largeHeapMb, youngGenerationMb } from "../system/engine.ts";
import { type Connection, connect } from "./protocol.ts";

/** 10,000 nested Nix calls take up to 32 MB of stack; this leaves room for a raised `max-call-depth`. */
const STACK_MB = 256;

/** What is fixed once a thread has started. */
export interface ThreadOptions {
  /** The worker's heap limit. Otherwise V8's default, or for a tuned worker most of the machine's memory. */
  memoryMb?: number;
  /** Whether the worker may change V8's flags, which hold for the whole process. */
  isTuned?: boolean;
}

interface Spare {
  readonly options: ThreadOptions;
  readonly connection: Connection;
}

const spares = (): Map<string, Spare> => sharedByBundles("spare threads", () => new Map());

function startThread(bundle: string, { memoryMb, isTuned = false }: ThreadOptions): Connection {
  const heapMb = memoryMb ?? (isTuned ? largeHeapMb() : undefined);
  const limits = {
    stackSizeMb: STACK_MB,
    maxYoungGenerationSizeMb: youngGenerationMb(isTuned),
    ...(heapMb ? { maxOldGenerationSizeMb: heapMb } : {}),
  };
  return connect(bundle, limits, isTuned);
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
  if (spare && spare.options.memoryMb === options.memoryMb && spare.options.isTuned === options.isTuned) {
    spare.connection.worker.ref();
    return spare.connection;
  }
  void spare?.connection.worker.terminate();
  return startThread(bundle, options);
}
