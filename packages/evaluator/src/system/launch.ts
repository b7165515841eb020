import path from "node:path";
import { pathToFileURL } from "node:url";
import { isMainThread, workerData } from "node:worker_threads";

/** Runs a CommonJS bundle that lies beside this one, and gives its exports. */
export function launch(bundle: string): unknown {
  return require(path.join(__dirname, bundle));
}

export function importModule(file: string): Promise<unknown> {
  return import(pathToFileURL(file).href);
}

if (!isMainThread && require.main === module) launch(workerData.bundle);
