import fs from "node:fs";
import path from "node:path";
import { root } from "./bundle.ts";

/** In dependency order. Each package says what it builds in its own `build.ts`. */
const PACKAGES = ["evaluator", "repl", "lsp", "vscode-extension"];
const STAMP = path.join(root, "node_modules/.firn-built");
const NOT_INPUTS = new Set(["node_modules", "dist", "test"]);

function lastChange(file: string): number {
  const stats = fs.statSync(file);
  if (!stats.isDirectory()) return stats.mtimeMs;
  const inputs = fs.readdirSync(file).filter((name) => !NOT_INPUTS.has(name));
  return Math.max(stats.mtimeMs, ...inputs.map((name) => lastChange(path.join(file, name))));
}

function isFresh(): boolean {
  const inputs = ["packages", "scripts", "package.json", "pnpm-lock.yaml"];
  // The bytecode fits only the Node that built it.
  const isOwn = fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === process.version;
  return isOwn && inputs.every((input) => lastChange(path.join(root, input)) <= lastChange(STAMP));
}

if (!(process.argv.includes("--if-stale") && isFresh())) {
  fs.rmSync(STAMP, { force: true });
  for (const name of PACKAGES) {
    const folder = path.join(root, "packages", name);
    fs.rmSync(path.join(folder, "dist"), { recursive: true, force: true });
    if (fs.existsSync(path.join(folder, "build.ts"))) await (await import(path.join(folder, "build.ts"))).build();
  }
  fs.writeFileSync(STAMP, process.version);
}
