import { createRequire } from "node:module";
import type { Plugin } from "esbuild";

const NAMESPACE = "node-import";

function exportsOf(id: string): string {
  const names = Object.keys(createRequire(import.meta.url)(id));
  const named = names.map((name) => `export const ${name} = /* @__PURE__ */ member("${name}");`);
  const opening = `const loaded = require("${id}"); const member = (name) => loaded[name]; export default loaded;`;
  return [opening, ...named].join("\n");
}

const LATE_CHILD_PROCESS = 'module.exports = new Proxy({}, { get: (_, name) => require("node:child_process")[name] });';

/** Takes two costs out of each start, which together are a third of an empty Node's. */
export const quickNodeImports: Plugin = {
  name: "quick-node-imports",
  setup(build) {
    if (build.initialOptions.format !== "cjs") return;
    // esbuild would copy all of a module's members for each file that imports it.
    build.onResolve({ filter: /^node:(fs|os|path)$/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: NAMESPACE } : undefined,
    );
    // Commander loads this for a kind of subcommand that we have none of.
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: NAMESPACE } : undefined,
    );
    build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
      contents: path === "node:child_process" ? LATE_CHILD_PROCESS : exportsOf(path),
    }));
  },
};
