import fs from "node:fs";
import path from "node:path";
import { bytecodeOf } from "./eager-bytecode.ts";
import { removeOlderThan } from "./old-files.ts";
import { userCacheOf } from "./user-bytecode.ts";

/* The program that `requestUserCache` starts. Its argument is a bundle. */

/** Lets the start that asked for this have the processor first. */
const DELAY_MS = 1000;
/** What is older is mostly of a former Firn or Node. What is still in use is saved again. */
const KEPT_DAYS = 30;

/** Whole or not at all, even if the power fails: V8 does not check the contents. */
function replaceFile(file: string, contents: Buffer): void {
  const draft = `${file}.${process.pid}`;
  const descriptor = fs.openSync(draft, "wx", 0o600);
  try {
    fs.writeFileSync(descriptor, contents);
    fs.fsyncSync(descriptor);
    fs.renameSync(draft, file);
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(draft, { force: true });
  }
}

function save(bundle: string): void {
  const source = fs.readFileSync(bundle, "utf8");
  const cache = userCacheOf(bundle, source);
  if (cache === undefined) return;
  removeOlderThan(path.dirname(cache), KEPT_DAYS, "mtimeMs");
  replaceFile(cache, bytecodeOf(bundle, source));
}

setTimeout(save, DELAY_MS, process.argv[2]);
