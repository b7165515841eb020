import v8 from "node:v8";
import { compileBundle } from "./code-cache.ts";

/** Of every function, and not only the top level. It changes V8's flags meanwhile, so no other thread may be at work. */
export function bytecodeOf(bundle: string, source: string): Buffer {
  v8.setFlagsFromString("--no-lazy");
  const script = compileBundle(bundle, source);
  // The cache records the flags.
  v8.setFlagsFromString("--lazy");
  return script.createCachedData();
}
