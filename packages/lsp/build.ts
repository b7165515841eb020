import { bundleWithCache, copyEvaluatorAssets } from "../../scripts/bundle.ts";

/** As `name in dist: entry`. */
const BUNDLES: Record<string, string> = {
  "firn-lsp.cjs": "src/cli/main.ts",
  "firn-lsp-worker.cjs": "src/evaluation/worker/main.ts",
};

export async function build(): Promise<void> {
  copyEvaluatorAssets("packages/lsp/dist");
  await Promise.all(
    Object.entries(BUNDLES).map(([name, entry]) =>
      bundleWithCache(`packages/lsp/${entry}`, `packages/lsp/dist/${name}`),
    ),
  );
}
