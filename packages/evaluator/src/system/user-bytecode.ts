import fs from "node:fs";
import path from "node:path";
import { codeCacheOf, digestOf } from "./code-cache.ts";
import { nodeChildProcess, nodeWorkerThreads } from "./late-modules.ts";
import { DAY_MS } from "./old-files.ts";
import { firnFolder, xdgFolder } from "./xdg.ts";

/*
 * The build's bytecode fits only its own Node. For any other, such as an editor's, the user's cache keeps some.
 * Firn runs the same without it, so no failure here is reported.
 */

/** The name of a value that threads inherit. */
const POSTPONES = "firn: postpones saving bytecode";
const POSTPONED_MS = 1000;

function isOwn(stats: fs.Stats | undefined): boolean {
  return stats !== undefined && stats.uid === (process.getuid?.() ?? stats.uid);
}

/** Undefined for a bundle that is not worth caching. */
export function userCacheOf(bundle: string, source: string): string | undefined {
  const digest = digestOf(source);
  return digest && path.join(firnFolder("cache"), "bytecode/v1", codeCacheOf(`${path.basename(bundle)}.${digest}`));
}

/** Bytecode is a program, so under `sudo` that of another user must not run. */
export function readUserCache(cache: string): Buffer | undefined {
  try {
    const stats = fs.lstatSync(cache);
    return isOwn(stats) && stats.size > 0 ? fs.readFileSync(cache) : undefined;
  } catch {
    return undefined;
  }
}

/** Dates the file, which may be empty so far, so that what keeps failing is tried only once a day. */
function claim(cache: string): boolean {
  const statsOf = (file: string): fs.Stats | undefined => fs.statSync(file, { throwIfNoEntry: false });
  const base = xdgFolder("cache");
  if (!isOwn(statsOf(base) ?? statsOf(path.dirname(base)))) return false;
  const now = new Date();
  if (now.getTime() - (statsOf(cache)?.mtimeMs ?? 0) < DAY_MS) return false;
  fs.mkdirSync(path.dirname(cache), { recursive: true, mode: 0o700 });
  fs.appendFileSync(cache, "");
  fs.utimesSync(cache, now, now);
  return true;
}

/** A process of its own, since this one should not wait, or have its flags changed. */
function startSaver(bundle: string, cache: string): void {
  try {
    if (!claim(cache)) return;
    const folder = path.dirname(bundle);
    nodeChildProcess()
      .spawn(process.execPath, [path.join(folder, "save-bytecode.cjs"), bundle], {
        cwd: folder,
        // The bytecode is for V8's default flags, and an editor's executable must not open a window.
        env: { ...process.env, NODE_OPTIONS: "", ELECTRON_RUN_AS_NODE: "1" },
        stdio: "ignore",
        detached: true,
        windowsHide: true,
      })
      .on("error", () => {})
      .unref();
  } catch {
    // The cache is read-only, or no process can be started.
  }
}

/** For a program that keeps running. Even starting the saver takes processor time from its first answer. */
export function postponeSaving(): void {
  nodeWorkerThreads().setEnvironmentData(POSTPONES, true);
}

/** Has it saved for the next start. */
export function requestUserCache(bundle: string, cache: string): void {
  if (nodeWorkerThreads().getEnvironmentData(POSTPONES)) setTimeout(startSaver, POSTPONED_MS, bundle, cache).unref();
  else startSaver(bundle, cache);
}
