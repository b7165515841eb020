import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Script } from "node:vm";
import type { MessagePort } from "node:worker_threads";
import { codeCacheOf, compileBundle } from "./code-cache.ts";
import { readUserCache, requestUserCache, userCacheOf } from "./user-bytecode.ts";

const modules = new Map<string, { exports: unknown }>();

/** For `sharedByBundles`. Each bundle has its own copy of every module but this one. */
export const shared: Map<string, unknown> = new Map();

function compileQuickly(file: string): Script {
  const source = fs.readFileSync(file, "utf8");
  const built = codeCacheOf(file);
  if (fs.existsSync(built)) return compileBundle(file, source, fs.readFileSync(built));
  const cache = userCacheOf(file, source);
  const script = compileBundle(file, source, cache === undefined ? undefined : readUserCache(cache));
  if (cache !== undefined && script.cachedDataRejected !== false) requestUserCache(file, cache);
  return script;
}

/** Runs a CommonJS bundle that lies beside this one, from saved bytecode where there is some, and gives its exports. */
export function launch(bundle: string): unknown {
  let loaded = modules.get(bundle);
  if (!loaded) {
    const file = path.join(__dirname, bundle);
    loaded = { exports: {} };
    modules.set(bundle, loaded);
    const run = compileQuickly(file).runInThisContext();
    run(loaded, loaded.exports, require, file, __dirname);
  }
  return loaded.exports;
}

export function importModule(file: string): Promise<unknown> {
  return import(pathToFileURL(file).href);
}

// As a worker's script, it is told which bundle to run.
if (require.main === module) {
  const { bundle, port }: { bundle: string; port: MessagePort } = require("node:worker_threads").workerData;
  // A client that is blocked gets no `error` event.
  process.once("uncaughtExceptionMonitor", (error) => port.postMessage({ crash: String(error?.message ?? error) }));
  launch(bundle);
}
