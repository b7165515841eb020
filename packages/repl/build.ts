import type { BuildOptions } from "esbuild";
import { bundle, bundleWithCache, copyEvaluatorAssets } from "../../scripts/bundle.ts";

const INK_OPTIONS: BuildOptions = {
  minify: true,
  // Yoga would read its inlined WebAssembly through `fetch`, which is slow to load.
  define: { fetch: "undefined" },
  // Ink would load React's developer tools, which are not installed, wherever `DEV=true` is set.
  plugins: [
    {
      name: "without-devtools",
      setup: (build) => build.onLoad({ filter: /ink[\\/]build[\\/]devtools\.js$/ }, () => ({ contents: "" })),
    },
  ],
};

export async function build(): Promise<void> {
  copyEvaluatorAssets("packages/repl/dist");
  await Promise.all([
    bundleWithCache("packages/repl/src/eval/quick.ts", "packages/repl/dist/eval-quick.cjs"),
    bundleWithCache("packages/repl/src/docs/run.ts", "packages/repl/dist/docs.cjs"),
    bundleWithCache("packages/repl/src/eval/worker.ts", "packages/repl/dist/eval-worker.cjs"),
    bundleWithCache("packages/repl/src/build/worker.ts", "packages/repl/dist/build-worker.cjs"),
    bundleWithCache("packages/repl/src/docs/worker.ts", "packages/repl/dist/docs-worker.cjs"),
    bundle("packages/repl/src/cli/start.ts", "packages/repl/dist/firn-start.cjs"),
    bundleWithCache("packages/repl/src/cli/main.ts", "packages/repl/dist/firn.cjs"),
    bundleWithCache("packages/repl/src/client/run.ts", "packages/repl/dist/repl.cjs"),
    bundleWithCache("packages/repl/src/session/worker.ts", "packages/repl/dist/repl-worker.cjs"),
    bundle("packages/repl/src/ui/view/view.tsx", "packages/repl/dist/repl-view.mjs", INK_OPTIONS),
  ]);
}
