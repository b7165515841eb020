import { spawnSync } from "node:child_process";
import path from "node:path";
import { onTestFinished } from "vitest";
import { isolatedEnv } from "../packages/evaluator/test/fetch/fixtures.ts";

const FIRN = path.resolve(import.meta.dirname, "../packages/repl/bin/firn.js");
const NIX_SETTINGS = "experimental-features = nix-command flakes\nsubstituters =\nbuild-users-group =\nsandbox = false";

export const hasProgram = (name) => spawnSync("sh", ["-c", 'command -v "$0"', name]).status === 0;

/** Tests leave out what has changed since Debian 12's Nix 2.8, unless the one in `PATH` is about as new as Firn's. */
export const IS_CURRENT_NIX = Number(/ 2\.(\d+)/.exec(spawnSync("nix-instantiate", ["--version"]).stdout)?.[1]) >= 34;

/** Firn and the installed Nix, each with a home and a store of its own. */
export function evaluators(variables = {}) {
  const [ofFirn, ofNix] = [isolatedEnv(), isolatedEnv(NIX_SETTINGS)];
  ofNix.NIX_CONFIG += `\nflake-registry = ${ofNix.HOME}/none.json\nstore = ${ofNix.HOME}/store`;
  // A store's folders are read-only.
  onTestFinished(() => void spawnSync("chmod", ["-R", "u+w", ofNix.HOME, ofFirn.HOME]));
  const run = (env, program, args, options) =>
    spawnSync(program, args, { env: { ...env, ...variables }, encoding: "utf8", maxBuffer: Infinity, ...options });
  const firn = (args, options) => run(ofFirn, process.execPath, [FIRN, ...args], options);
  const nix = ([program, ...args], options) => run(ofNix, program, args, options);
  const json = ({ status, stdout, stderr }) => {
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  };
  const flags = ["--strict", "--json"];
  return {
    firn,
    nix,
    firnValue: (...args) => json(firn(["eval", ...flags, ...args])),
    nixValue: (...args) => json(nix(["nix-instantiate", "--eval", "--read-write-mode", ...flags, ...args])),
  };
}
