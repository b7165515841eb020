import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { codeCacheOf, compileBundle } from "./code-cache.ts";

const modules = new Map<string, { exports: unknown }>();

/** Runs a CommonJS bundle that lies beside this one, from the bytecode that the build saved, and gives its exports. */
export function launch(bundle: string): unknown {
  let loaded = modules.get(bundle);
  if (!loaded) {
    const file = path.join(__dirname, bundle);
    const cache = codeCacheOf(file);
    loaded = { exports: {} };
    modules.set(bundle, loaded);
    const run = compileBundle(file, fs.existsSync(cache) ? fs.readFileSync(cache) : undefined).runInThisContext();
    run(loaded, loaded.exports, require, file, __dirname);
  }
  return loaded.exports;
}

export function importModule(file: string): Promise<unknown> {
  return import(pathToFileURL(file).href);
}

// As a worker's script, it is told which bundle to run.
if (require.main === module) launch(require("node:worker_threads").workerData.bundle);
