import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { root, version } from "./bundle.ts";
import { stageCommands } from "./commands.ts";

/** Packs what is built into `dist`, or into the folder given as the argument. */
const destination = path.resolve(process.argv[2] ?? path.join(root, "dist"));
const extension = path.join(root, "packages/vscode-extension");

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
}

function npmPack(folder: string): string {
  return path.join(destination, run(folder, "npm", "pack", "--silent", "--pack-destination", destination));
}

function packCommands(): string {
  const staging = fs.mkdtempSync(path.join(os.tmpdir(), "firn-package-"));
  try {
    stageCommands(staging);
    return npmPack(staging);
  } finally {
    fs.rmSync(staging, { recursive: true });
  }
}

function packExtension(): string {
  const vsix = path.join(destination, `firn-${version}.vsix`);
  const vsce = createRequire(path.join(extension, "package.json")).resolve("@vscode/vsce/vsce");
  const flags = ["--no-dependencies", "--allow-missing-repository", "--no-rewrite-relative-links"];
  run(path.join(extension, "dist"), process.execPath, vsce, "package", ...flags, "--out", vsix);
  return vsix;
}

fs.mkdirSync(destination, { recursive: true });
for (const file of [packCommands(), npmPack(path.join(root, "packages/evaluator")), packExtension()]) {
  console.log(`${path.relative(".", file)}  ${(fs.statSync(file).size / 1e6).toFixed(1)} MB`);
}
