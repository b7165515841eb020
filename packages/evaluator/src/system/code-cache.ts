import fs from "node:fs";
import vm from "node:vm";

/** V8 checks its version and flags itself, but not the platform. */
export function codeCacheOf(bundle: string): string {
  return `${bundle}.${process.platform}-${process.arch}.cache`;
}

/** A CommonJS bundle, as a script that gives its module function. V8 ignores a cache that does not fit. */
export function compileBundle(bundle: string, cachedData?: Buffer): vm.Script {
  const code = `(function (module, exports, require, __filename, __dirname) {${fs.readFileSync(bundle, "utf8")}\n})`;
  return new vm.Script(code, { filename: bundle, cachedData });
}
