import { createRequire } from "node:module";
import path from "node:path";
import { cachedIn } from "./cached.ts";

/** Defined by the bundler; absent when the tests run the source. */
declare const FIRN_BUNDLE_VERSION: string | undefined;

const bundledVersion = typeof FIRN_BUNDLE_VERSION === "undefined" ? undefined : FIRN_BUNDLE_VERSION;

export const VERSION: string = bundledVersion ?? "0.0.0-source";

/** A file that the build puts beside the bundles: `nix/`, the grammar, or another bundle. */
export function assetPath(name: string): string {
  return path.join(import.meta.dirname, bundledVersion ? "." : "../../dist", name);
}

function launcher(): typeof import("./launch.ts") {
  const file = assetPath("launch.cjs");
  return createRequire(file)(file);
}

/** Loads a CommonJS bundle, which keeps its size out of the start-up of commands that do not need it. */
export function requireAsset<Module>(name: string): Module {
  return launcher().launch(name) as Module;
}

/** Loads an ES module bundle, which a code-cached bundle cannot do with `import()`. */
export function importAsset<Module>(name: string): Promise<Module> {
  return launcher().importModule(assetPath(name)) as Promise<Module>;
}

/** One value for all the bundles of this thread. */
export function sharedByBundles<Value>(name: string, create: () => Value): Value {
  return cachedIn(launcher().shared, name, create) as Value;
}
