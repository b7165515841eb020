import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { findProgram } from "../packed.ts";

/** VS Code 1.100, served to a browser, with a Node 20 extension host. */
const VERSION = "4.100.3";
/** The only one that it supports. Under another, the tests may wait for it until they time out. */
const NODE_MAJOR = "20";

/** Installs code-server in the user's cache once, which takes about two minutes, and returns its entry script. */
export function installCodeServer(): string {
  if (process.versions.node.split(".")[0] !== NODE_MAJOR) {
    throw new Error(`code-server ${VERSION} needs Node ${NODE_MAJOR}, and this is Node ${process.versions.node}`);
  }
  const cache = process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache");
  const folder = path.join(cache, "firn-tests", `code-server-${VERSION}`);
  const server = path.join(folder, "node_modules/code-server");
  const vscode = path.join(server, "lib/vscode");
  const complete = path.join(folder, "complete");
  const entry = path.join(server, "out/node/entry.js");
  if (fs.existsSync(complete)) return entry;

  const ripgrep = findProgram("rg");
  const npm = (cwd: string, ...args: string[]): unknown => execFileSync("npm", args, { cwd, stdio: "pipe" });
  // The packages' own install scripts download binaries, so only their compile step is run.
  const compile = (cwd: string, name: string): unknown => npm(cwd, "explore", name, "--", "node-gyp rebuild -j 2");

  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  npm(folder, "install", "--ignore-scripts", `code-server@${VERSION}`);
  for (const cwd of [vscode, path.join(vscode, "extensions")]) npm(cwd, "install", "--ignore-scripts", "--omit=dev");
  execFileSync("npm", ["rebuild", "argon2"], {
    cwd: folder,
    env: { ...process.env, npm_config_build_from_source: "true" },
    stdio: "pipe",
  });
  for (const name of ["@vscode/spdlog", "native-watchdog", "node-pty"]) compile(vscode, name);
  fs.rmSync(path.join(vscode, "node_modules.asar"), { force: true });
  fs.symlinkSync("node_modules", path.join(vscode, "node_modules.asar"));
  const ripgrepFolder = path.join(vscode, "node_modules/@vscode/ripgrep/bin");
  fs.mkdirSync(ripgrepFolder, { recursive: true });
  fs.symlinkSync(ripgrep, path.join(ripgrepFolder, "rg"));
  fs.writeFileSync(complete, "");
  return entry;
}
