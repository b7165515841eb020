import path from "node:path";
import { pathToFileURL } from "node:url";
import { isMainThread, workerData } from "node:worker_threads";

/** Runs a CommonJS bundle that lies beside this one. */
export function launch(bundle: string): void {
  require(path.join(__dirname, bundle));
}

export function importModule(file: string): Promise<unknown> {
  return import(pathToFileURL(file).href);
}

if (!isMainThread && require.main === module) launch(workerData.bundle);
