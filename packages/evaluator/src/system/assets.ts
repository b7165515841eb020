import { createRequire } from "node:module";
import path from "node:path";

/** Defined by the bundler; absent when the tests run the source. */
declare const FIRN_BUNDLE_VERSION: string | undefined;

const bundledVersion = typeof FIRN_BUNDLE_VERSION === "undefined" ? undefined : FIRN_BUNDLE_VERSION;

export const VERSION: string = bundledVersion ?? "0.0.0-source";

/** A file that the build puts beside the bundles: `nix/`, the grammar, or another bundle. */
export function assetPath(name: string): string {
  return path.join(import.meta.dirname, bundledVersion ? "." : "../../dist", name);
}

/** Loads an ES module bundle, which a code-cached bundle cannot do with `import()`. */
export function importAsset<Module>(name: string): Promise<Module> {
  const launcher = assetPath("launch.cjs");
  return createRequire(launcher)(launcher).importModule(assetPath(name));
}
