import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { bundle, root } from "../../scripts/bundle.ts";

const here = import.meta.dirname;

/** Bundles that the evaluator starts by name, as `name: entry`. */
const BUNDLES: Record<string, string> = {
  "fetch.cjs": "src/fetch/service.ts",
  "store.cjs": "src/store/worker.ts",
  "fetchurl.cjs": "src/store/embedded/fetchurl.ts",
  "fetch-inputs.cjs": "src/fetch/locked-inputs-service.ts",
  "save-bytecode.cjs": "src/system/save-bytecode.ts",
};

/** Files that are used as they are, as `name in dist: source`. */
const ASSETS: Record<string, string> = {
  nix: "nix",
  "tree-sitter/web-tree-sitter.wasm": "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "tree-sitter/LICENSE.web-tree-sitter": "node_modules/web-tree-sitter/LICENSE",
  "tree-sitter/tree-sitter-nix.wasm": "node_modules/@cursorless/tree-sitter-wasms/out/tree-sitter-nix.wasm",
  "tree-sitter/LICENSE.tree-sitter-wasms": "node_modules/@cursorless/tree-sitter-wasms/LICENSE",
  "tree-sitter/highlights.scm": "node_modules/tree-sitter-nix/queries/highlights.scm",
  "tree-sitter/LICENSE.tree-sitter-nix": "node_modules/tree-sitter-nix/LICENSE",
};

/** The public API, as `npm pack` ships it. The other packages do not copy these files. */
async function buildApi(inDist: (name: string) => string): Promise<void> {
  await bundle(path.join(here, "src/index.ts"), inDist("api.mjs"));
  await bundle(path.join(here, "src/api/service.ts"), inDist("api.cjs"));
  const tsc = path.join(root, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", path.join(here, "tsconfig.api.json")], { stdio: "inherit" });
  fs.copyFileSync(path.join(root, "LICENSE"), inDist("licenses/firn.txt"));
}

export async function build(): Promise<void> {
  const inDist = (name: string): string => path.join(here, "dist", name);
  const keepImport = { supported: { "dynamic-import": true } };
  await bundle(path.join(here, "src/system/launch.ts"), inDist("launch.cjs"), keepImport);
  await Promise.all(Object.entries(BUNDLES).map(([name, entry]) => bundle(path.join(here, entry), inDist(name))));
  await buildApi(inDist);
  for (const [name, source] of Object.entries(ASSETS)) {
    fs.cpSync(path.join(here, source), inDist(name), { recursive: true, dereference: true });
  }
}
