import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { type BuildOptions, build } from "esbuild";
import { codeCacheOf, withDigest } from "../packages/evaluator/src/system/code-cache.ts";
import { bytecodeOf } from "../packages/evaluator/src/system/eager-bytecode.ts";
import { writeLicenses } from "./licenses.ts";
import { quickNodeImports } from "./node-imports.ts";

export const root: string = path.resolve(import.meta.dirname, "..");

export const version: string = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8")).version;

/** An ES module has no `require`, which bundled CommonJS dependencies call for Node's own modules. */
const ESM_BANNER = [
  'import { createRequire as firnCreateRequire } from "node:module";',
  "const require = firnCreateRequire(import.meta.url);",
  // Node sets this itself from 20.11 on.
  'import.meta.dirname ??= require("node:path").dirname(require("node:url").fileURLToPath(import.meta.url));',
].join("\n");

/** Its ES module build declares a `require` of its own, which hides the real one in a CommonJS bundle. */
const CJS_ALIASES = {
  "web-tree-sitter": createRequire(path.join(root, "packages/evaluator/package.json")).resolve("web-tree-sitter"),
};

/** Bundles one entry with all its dependencies. The extension of `outfile`, `.cjs` or `.mjs`, picks the format. */
export async function bundle(entry: string, outfile: string, options: BuildOptions = {}): Promise<void> {
  const esm = outfile.endsWith(".mjs");
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    format: esm ? "esm" : "cjs",
    tsconfig: "tsconfig.base.json",
    logLevel: "warning",
    banner: esm ? { js: ESM_BANNER } : {},
    alias: esm ? {} : CJS_ALIASES,
    // Scripts compiled from a code cache cannot call `import()`.
    supported: { "dynamic-import": esm },
    ...options,
    plugins: [quickNodeImports, ...(options.plugins ?? [])],
    metafile: true,
    define: {
      FIRN_BUNDLE_VERSION: JSON.stringify(version),
      "process.env.NODE_ENV": '"production"',
      ...(esm ? {} : { "import.meta.dirname": "__dirname", "import.meta.url": "__filename" }),
      ...options.define,
    },
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  writeLicenses(
    inputs.map((input) => path.resolve(root, input)),
    path.dirname(path.resolve(root, outfile)),
  );
}

/** Bundles an entry whose start-up time matters, and saves its bytecode for `launch` to run. */
export async function bundleWithCache(entry: string, outfile: string): Promise<void> {
  await bundle(entry, outfile);
  const file = path.resolve(root, outfile);
  const code = fs.readFileSync(file, "utf8");
  const source = withDigest(code, createHash("sha256").update(code).digest("hex"));
  fs.writeFileSync(file, source);
  fs.writeFileSync(codeCacheOf(file), bytecodeOf(file, source));
}

/** Starts a package's `dist` from what the evaluator needs beside any bundle that contains it. */
export function copyEvaluatorAssets(dist: string): void {
  const source = path.join(root, "packages/evaluator/dist");
  const filter = (file: string): boolean => !path.relative(source, file).startsWith("api");
  fs.cpSync(source, path.join(root, dist), { recursive: true, filter });
}
