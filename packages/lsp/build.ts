import { bundle, bundleWithCache, copyEvaluatorAssets } from "../../scripts/bundle.ts";

export async function build(): Promise<void> {
  copyEvaluatorAssets("packages/lsp/dist");
  await Promise.all([
    bundle("packages/lsp/src/cli/start.ts", "packages/lsp/dist/firn-lsp-start.cjs"),
    bundleWithCache("packages/lsp/src/cli/main.ts", "packages/lsp/dist/firn-lsp.cjs"),
    bundleWithCache("packages/lsp/src/evaluation/worker/main.ts", "packages/lsp/dist/firn-lsp-worker.cjs"),
  ]);
}
