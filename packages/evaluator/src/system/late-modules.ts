/* Parts of Node that take milliseconds to load, and that a short evaluation has no use for. */

function late<Module>(load: () => Module): () => Module {
  let loaded: Module | undefined;
  return () => {
    loaded ??= load();
    return loaded;
  };
}

export const nodeChildProcess = late((): typeof import("node:child_process") => require("node:child_process"));
export const nodeCrypto = late((): typeof import("node:crypto") => require("node:crypto"));
export const nodeV8 = late((): typeof import("node:v8") => require("node:v8"));
export const nodeWorkerThreads = late((): typeof import("node:worker_threads") => require("node:worker_threads"));
