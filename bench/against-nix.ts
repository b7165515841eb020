import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../scripts/bundle.ts";
import { type Bench, FIRN, measureCommand, medianUsage, type Usage } from "./measure.ts";
import { judged, printTable } from "./table.ts";

const NIX = ["nix-instantiate", "--eval", "--readonly-mode", "--store", "dummy://", "--option", "substituters", ""];
const MEMORY_LIMIT = 1.2;

export const SHARED_WORKLOADS: string = path.join(root, "../shared/workloads");

interface Workload {
  readonly name: string;
  readonly args: readonly string[];
  /** Of Firn's wall time, as a multiple of Nix's. */
  readonly limit?: number;
}

export function libArgument(corpus: string): string[] {
  return ["--arg", "lib", `import ${JSON.stringify(path.join(corpus, "nixpkgs.lib/lib"))}`];
}

function pathArgument(name: string, ...parts: string[]): string[] {
  return ["--arg", name, `/. + ${JSON.stringify(path.join(...parts))}`];
}

/** These are over before V8 has warmed up, which the long workloads hide. */
function shortWorkloads(corpus: string): Workload[] {
  return [
    { name: "One call of lib", args: ["-E", '{ lib }: lib.toUpper "firn"', ...libArgument(corpus)] },
    {
      name: "One package",
      args: ["-E", "{ src }: (import src { }).zlib.drvPath", ...pathArgument("src", corpus, "corepkgs")],
    },
  ];
}

function workloads({ corpus }: Bench): Workload[] {
  const folder = path.join(root, "bench/workloads");
  const files = fs.readdirSync(folder).map((file) => ({ name: file, args: [path.join(folder, file)] }));
  const own = corpus ? [...shortWorkloads(corpus), ...files] : files;
  if (!fs.existsSync(SHARED_WORKLOADS)) return own;
  const shared = (name: string, limit: number, ...args: string[]): Workload => ({
    name,
    limit,
    args: [path.join(SHARED_WORKLOADS, name), ...args],
  });
  const calls = shared("calls.nix", 0.5, "--arg", "none", "0");
  if (!corpus) return [...own, calls];
  return [
    ...own,
    calls,
    shared("strings.nix", 0.9, ...libArgument(corpus)),
    shared("attrsets.nix", 1.0, ...libArgument(corpus)),
    shared("modules.nix", 1.5, ...libArgument(corpus)),
    shared(
      "packages.nix",
      1.3,
      ...pathArgument("src", corpus, "corepkgs"),
      ...pathArgument("names", SHARED_WORKLOADS, "corepkgs.names.json"),
    ),
    shared("nixos.nix", 1.5, ...pathArgument("src", corpus, "triton")),
  ];
}

/** The two take turns, so that a busy machine slows both. The first turn only warms the file cache. */
function compare(bench: Bench, { name, args }: Workload): [firn: Usage, nix: Usage] {
  const turns = Array.from({ length: bench.runs + 1 }, () => {
    const [firn, nix] = [[FIRN, "eval"], NIX].map((command) =>
      measureCommand(bench, [...command, "--strict", "--json", ...args]),
    );
    if (firn.output.trimEnd() !== nix.output.trimEnd()) throw new Error(`Firn and Nix disagree on ${name}`);
    return [firn, nix];
  }).slice(1);
  return [medianUsage(turns.map(([firn]) => firn)), medianUsage(turns.map(([, nix]) => nix))];
}

export function benchAgainstNix(bench: Bench): void {
  const version = spawnSync(NIX[0], ["--version"], { encoding: "utf8" }).stdout?.trim();
  console.log(version ? `Firn / ${version}\n` : "nix-instantiate is not installed, so nothing is compared with it.\n");
  if (!version) return;
  const rows = workloads(bench)
    .filter(({ name }) => bench.wants(name))
    .map((workload) => {
      const [firn, nix] = compare(bench, workload);
      const cells = (field: keyof Usage, limit?: number): string[] => [
        `${firn[field].toFixed(0)} / ${nix[field].toFixed(0)}`,
        judged(firn[field] / nix[field], limit),
      ];
      const { name, limit } = workload;
      return [name, ...cells("wallMs", limit), ...cells("cpuMs"), ...cells("peakMb", limit && MEMORY_LIMIT)];
    });
  printTable([["Workload", "Wall, ms", "Ratio", "CPU, ms", "Ratio", "Peak, MB", "Ratio"], ...rows]);
}
