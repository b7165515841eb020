import fs from "node:fs";
import path from "node:path";
import { findProgram } from "../packages/evaluator/src/system/programs.ts";
import { root } from "../scripts/bundle.ts";
import { type Bench, FIRN, median, type Ratio, timeCommand } from "./measure.ts";

const COUNT = 50;
const NIX_CONF = "build-users-group =\nsubstituters =\nsandbox = true\nsandbox-paths = /usr /bin /lib /lib64?\n";

/** What a store adds to a build: trivial derivations, two at a time, in a sandbox, on a new store each run. */
export function benchBuilds(bench: Bench): Ratio[] {
  const name = `${COUNT} builds on the embedded store`;
  if (!bench.wants(name)) return [];
  if (!findProgram("nix-build", bench.env) || !findProgram("bwrap", bench.env)) {
    console.log("nix-build or bwrap is missing, so the builds are skipped.");
    return [];
  }
  const expression = `builtins.genList (n: (import <firn>).writeText "text" (toString n)) ${COUNT}`;
  const shared = ["-j", "2", "--no-out-link", "-E", expression];
  const runs = Array.from({ length: bench.runs }, () => {
    const folder = fs.mkdtempSync(path.join(bench.scratch, "builds-"));
    fs.writeFileSync(path.join(folder, "nix.conf"), NIX_CONF);
    const fresh = { ...bench, env: { ...bench.env, HOME: folder, NIX_CONF_DIR: folder } };
    const firnPath = `firn=${path.join(root, "packages/evaluator/nix")}`;
    const firn = timeCommand(fresh, [FIRN, "build", "--store", "embedded", ...shared]);
    const nix = timeCommand(fresh, ["nix-build", "--store", path.join(folder, "nix"), "-I", firnPath, ...shared]);
    if (firn.output !== nix.output) throw new Error("firn build and nix-build made different paths");
    return [firn.wallMs, nix.wallMs];
  });
  const baseline = { name: "nix-build", value: median(runs.map(([, nix]) => nix)) };
  return [{ name, value: median(runs.map(([firn]) => firn)), unit: "ms", baseline, limit: 2 }];
}
