import fs from "node:fs";
import path from "node:path";
import { bundle } from "../../scripts/bundle.ts";

const here = import.meta.dirname;

/** Bundles that the evaluator starts by name, as `name: entry`. */
const BUNDLES: Record<string, string> = {
  "fetch.cjs": "src/fetch/service.ts",
  "store.cjs": "src/store/worker.ts",
  "fetch-inputs.cjs": "src/fetch/locked-inputs-service.ts",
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

export async function build(): Promise<void> {
  const inDist = (name: string): string => path.join(here, "dist", name);
  const keepImport = { supported: { "dynamic-import": true } };
  await bundle(path.join(here, "src/system/launch.ts"), inDist("launch.cjs"), keepImport);
  await Promise.all(Object.entries(BUNDLES).map(([name, entry]) => bundle(path.join(here, entry), inDist(name))));
  for (const [name, source] of Object.entries(ASSETS)) {
    fs.cpSync(path.join(here, source), inDist(name), { recursive: true, dereference: true });
  }
}
