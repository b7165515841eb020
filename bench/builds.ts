import fs from "node:fs";
import path from "node:path";
import { removeTree } from "../packages/evaluator/src/store/embedded/trees.ts";
import { findProgram } from "../packages/evaluator/src/system/programs.ts";
import { root } from "../scripts/bundle.ts";
import { type Bench, FIRN, median, type Ratio, timeCommand } from "./measure.ts";

const NIX_CONF = "build-users-group =\nsubstituters =\nsandbox = true\nsandbox-paths = /usr /bin /lib /lib64?\n";

interface Build {
  readonly name: string;
  /** With `<firn>` and `builtins` in scope. */
  readonly expression: string;
  readonly store: "embedded" | "daemon";
  /** Whether it is timed the second time, when all is built. */
  readonly isRepeated?: boolean;
  readonly limit?: number;
}

const TEXTS = 'genList (n: writeText "text" (toString n)) 50';
/** Each import needs 300 other derivations to be known, as one from a package set would. */
const IMPORTS = `let
  recipes = genList (n: unsafeDiscardOutputDependency (writeText "recipe" (toString n)).drvPath) 300;
  generated = genList (n: runCommand "number" { inherit recipes; } "echo \${toString n} > $out") 10;
in writeText "numbers" (toJSON (map import generated))`;
const CHAIN = `foldl' (before: n: writeText "link" before) "" (genList (n: n) 150)`;

const BUILDS: readonly Build[] = [
  { name: "50 builds on the embedded store", expression: TEXTS, store: "embedded", limit: 2 },
  { name: "The 50 builds again, with nothing to do", expression: TEXTS, store: "embedded", isRepeated: true },
  { name: "150 builds, each with all earlier ones as inputs", expression: CHAIN, store: "embedded" },
  { name: "10 imports from finished builds", expression: IMPORTS, store: "embedded", isRepeated: true },
  {
    name: "One of the embedded store's builds writes 10 MB of digits",
    expression: `runCommand "digits" { } "printf %010000000d 0 > $out"`,
    store: "embedded",
  },
  {
    name: "One of the daemon's builds logs 200000 lines",
    expression: 'runCommand "log" { } "seq 200000; touch $out"',
    store: "daemon",
  },
];

/** The times of Firn and of `nix-build`, each on a new store. */
function timeBoth(bench: Bench, { expression, store, isRepeated }: Build): [number, number] {
  const folder = fs.mkdtempSync(path.join(bench.scratch, "builds-"));
  fs.writeFileSync(path.join(folder, "nix.conf"), NIX_CONF);
  const env = { ...bench.env, HOME: folder, NIX_CONF_DIR: folder, NIX_REMOTE: `local?root=${folder}/daemon` };
  const shared = ["-j", "2", "--no-out-link", "-E", `with builtins; with import <firn>; ${expression}`];
  const firnPath = `firn=${path.join(root, "packages/evaluator/nix")}`;
  const [firn, nix] = [
    [FIRN, "build", "--store", store, ...shared],
    ["nix-build", "--store", path.join(folder, "nix"), "-I", firnPath, ...shared],
  ].map((command) => {
    if (isRepeated) timeCommand({ ...bench, env }, command);
    return timeCommand({ ...bench, env }, command);
  });
  removeTree(folder);
  if (firn.output !== nix.output) throw new Error("firn build and nix-build made different paths");
  return [firn.wallMs, nix.wallMs];
}

/** What a store adds to a build: trivial derivations, two at a time, in a sandbox. */
export function benchBuilds(bench: Bench): Ratio[] {
  const wanted = BUILDS.filter(({ name }) => bench.wants(name));
  if (wanted.length > 0 && !["nix-build", "bwrap"].every((program) => findProgram(program, bench.env))) {
    console.log("nix-build or bwrap is missing, so the builds are skipped.");
    return [];
  }
  return wanted.map((build) => {
    const runs = Array.from({ length: bench.runs }, () => timeBoth(bench, build));
    const baseline = { name: "nix-build", value: median(runs.map(([, nix]) => nix)) };
    return { name: build.name, value: median(runs.map(([firn]) => firn)), unit: "ms", baseline, limit: build.limit };
  });
}
