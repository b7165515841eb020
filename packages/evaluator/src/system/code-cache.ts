import vm from "node:vm";

const DIGEST_MARK = "// digest ";
const DIGEST_LENGTH = 16;

/** V8 checks only its own version and flags, and not the platform or what Node and Electron have patched. */
export function codeCacheOf(bundle: string): string {
  const { v8, electron } = process.versions;
  return `${bundle}.${v8}${electron ? `-${electron}` : ""}-${process.platform}-${process.arch}.cache`;
}

/** Marks a bundle as worth caching. V8 would take the bytecode of any other text of the same length. */
export function withDigest(source: string, digest: string): string {
  return source + DIGEST_MARK + digest.slice(0, DIGEST_LENGTH);
}

export function digestOf(source: string): string | undefined {
  return source.endsWith(DIGEST_MARK, source.length - DIGEST_LENGTH) ? source.slice(-DIGEST_LENGTH) : undefined;
}

/** A CommonJS bundle, as a script that gives its module function. V8 ignores a cache that does not fit. */
export function compileBundle(bundle: string, source: string, cachedData?: Buffer): vm.Script {
  const code = `(function (module, exports, require, __filename, __dirname) {${source}\n})`;
  return new vm.Script(code, { filename: bundle, cachedData });
}
