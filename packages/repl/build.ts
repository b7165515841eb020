import { bundle, copyEvaluatorAssets } from "../../scripts/bundle.ts";

export async function build(): Promise<void> {
  copyEvaluatorAssets("packages/repl/dist");
  await Promise.all([
    bundle("packages/repl/src/eval/worker.ts", "packages/repl/dist/eval-worker.cjs"),
    bundle("packages/repl/src/build/worker.ts", "packages/repl/dist/build-worker.cjs"),
    bundle("packages/repl/src/docs/worker.ts", "packages/repl/dist/docs-worker.cjs"),
    bundle("packages/repl/src/cli/main.ts", "packages/repl/dist/firn.cjs"),
  ]);
}
