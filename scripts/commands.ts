import fs from "node:fs";
import path from "node:path";
import { root } from "./bundle.ts";

/** Puts the built `firn` and `firn-lsp` in `target/bin`, on one `target/dist` that holds what they share once. */
export function copyCommands(target: string): void {
  function isNew(source: string, destination: string): boolean {
    if (!fs.existsSync(destination) || fs.statSync(source).isDirectory()) return true;
    if (fs.readFileSync(source).equals(fs.readFileSync(destination))) return false;
    throw new Error(`${source} has the name of another package's file; both are packed into one folder`);
  }
  for (const name of ["repl", "lsp"]) {
    for (const folder of ["bin", "dist"]) {
      const source = path.join(root, "packages", name, folder);
      fs.cpSync(source, path.join(target, folder), { recursive: true, filter: isNew });
    }
  }
}

/** Writes the npm package `firn`: both commands, with no dependencies and no scripts. */
export function stageCommands(target: string): void {
  const workspace = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  const { version, description, license, engines } = workspace;
  const bin = { firn: "bin/firn.js", "firn-lsp": "bin/firn-lsp.js" };
  fs.rmSync(target, { recursive: true, force: true });
  copyCommands(target);
  for (const name of ["README.md", "LICENSE", "docs"]) {
    fs.cpSync(path.join(root, name), path.join(target, name), { recursive: true });
  }
  const manifest = { name: "firn", version, description, license, engines, bin };
  fs.writeFileSync(path.join(target, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}
