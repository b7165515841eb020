import { EvalStore } from "../store/eval-store.ts";
import type { Bytes } from "../system/bytes.ts";
import { FirnError, Interrupted } from "../system/errors.ts";
import { diskFilesWithoutStreams } from "../system/file-system.ts";
import type { Environment } from "../system/xdg.ts";
import { startWorker } from "../worker/client.ts";
import { Fetcher, type FetchProgress } from "./fetcher.ts";
import { type Input, without } from "./input.ts";
import { allInputs, isFollows, readLockFile } from "./lock-file.ts";
import { relativePathOf } from "./schemes.ts";

export interface FetchReport {
  /** Inputs are named by their path, such as `home-manager/nixpkgs`. */
  fetched: Bytes[];
  failed: { input: Bytes; message: Bytes }[];
}

export interface InputProgress extends FetchProgress {
  input: Bytes;
  /** How many inputs are finished, of how many. */
  finished: number;
  count: number;
}

export interface LockedInputsService {
  fetchMissing(folder: Bytes): FetchReport;
}

/** The inputs in a folder's `flake.lock` that are in neither the Nix store nor the cache, by their paths. */
export function missingInputs(folder: Bytes, env: Environment = process.env): Map<Bytes, Input> {
  const fetcher = new Fetcher({ store: new EvalStore(), env, offline: true, trustsLocks: true });
  const missing = new Map<Bytes, Input>();
  for (const [path, edge] of allInputs(readLockFile(diskFilesWithoutStreams, folder))) {
    if (isFollows(edge) || relativePathOf(edge.locked) !== undefined) continue;
    const input = without(edge.locked, "dir");
    try {
      fetcher.fetchTree(input, true);
    } catch (error) {
      if (!(error instanceof FirnError) || error instanceof Interrupted) throw error;
      missing.set(path.join("/"), input);
    }
  }
  return missing;
}

/** Fetches what `missingInputs` lists into the cache, in a thread of its own. One failure does not stop the rest. */
export async function fetchMissingInputs(
  folder: Bytes,
  options: { env?: Environment; signal?: AbortSignal; onProgress?(progress: InputProgress): void } = {},
): Promise<FetchReport> {
  const { env = process.env, signal, onProgress } = options;
  if (signal?.aborted) throw new Interrupted();
  const worker = startWorker<LockedInputsService, InputProgress>("fetch-inputs.cjs", {
    options: { ...env },
    onEvent: onProgress,
  });
  signal?.addEventListener("abort", worker.interrupt);
  try {
    return await worker.call.fetchMissing(folder);
  } finally {
    signal?.removeEventListener("abort", worker.interrupt);
    await worker.close();
  }
}
