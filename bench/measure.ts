import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root } from "../scripts/bundle.ts";

export const FIRN: string = path.join(root, "packages/repl/bin/firn.js");
export const FIRN_LSP: string = path.join(root, "packages/lsp/bin/firn-lsp.js");

/** What every part of the benchmark is given. */
export interface Bench {
  /** How often to measure each thing. */
  readonly runs: number;
  /** A folder that is removed afterwards. */
  readonly scratch: string;
  /** For every measured process: a home of its own, and nothing that slows Node's start. */
  readonly env: NodeJS.ProcessEnv;
  /** `FIRN_CORPUS`, if it is set. */
  readonly corpus: string | undefined;
  /** Whether a row of this name was asked for. */
  wants(name: string): boolean;
}

export interface Baseline {
  readonly name: string;
  readonly value: number;
}

/** A figure that is judged as a multiple of another from the same run. */
export interface Ratio {
  readonly name: string;
  readonly value: number;
  readonly unit: "ms" | "MB";
  /** What it is divided by. By default, an empty Node start that was timed just before. */
  readonly baseline?: Baseline;
  readonly limit?: number;
}

export interface Usage {
  readonly wallMs: number;
  readonly cpuMs: number;
  readonly peakMb: number;
}

export function percentile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * fraction))];
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

export function medianUsage(usages: readonly Usage[]): Usage {
  const of = (field: keyof Usage): number => median(usages.map((usage) => usage[field]));
  return { wallMs: of("wallMs"), cpuMs: of("cpuMs"), peakMb: of("peakMb") };
}

export function createBench(runs: number, names: readonly string[]): Bench {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "firn-bench-")));
  process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
  return {
    runs,
    scratch,
    env: { PATH: process.env.PATH, HOME: scratch, LANG: "C.UTF-8", NIX_PATH: "" },
    corpus: process.env.FIRN_CORPUS ? path.resolve(process.env.FIRN_CORPUS) : undefined,
    wants: (name) => names.length === 0 || names.some((wanted) => name.includes(wanted)),
  };
}

/** Runs a command to its end, and fails if it does. */
export function timeCommand(
  { env }: Bench,
  [command, ...args]: readonly string[],
  input?: string,
): { wallMs: number; output: string } {
  const options = { env, input, encoding: "latin1", maxBuffer: 2 ** 30 } as const;
  const start = performance.now();
  const { status, error, stdout, stderr } = spawnSync(command, args, options);
  const wallMs = performance.now() - start;
  if (status !== 0) throw new Error(`${[command, ...args].join(" ")} failed: ${error?.message ?? stderr}`);
  return { wallMs, output: stdout };
}

/** Also with the CPU time and peak memory, which GNU time reads from the kernel. */
export function measureCommand(bench: Bench, command: readonly string[]): Usage & { output: string } {
  const report = path.join(bench.scratch, "usage");
  const { wallMs, output } = timeCommand(bench, ["time", "-f", "%U %S %M", "-o", report, ...command]);
  const [user, system, peakKb] = fs.readFileSync(report, "utf8").split(" ").map(Number);
  return { wallMs, cpuMs: (user + system) * 1000, peakMb: peakKb / 1024, output };
}

/** The times of a Node that runs an empty file. */
export function timeEmptyNode(bench: Bench, count: number): number[] {
  const file = path.join(bench.scratch, "empty.cjs");
  fs.writeFileSync(file, "");
  return Array.from({ length: count }, () => timeCommand(bench, [process.execPath, file]).wallMs);
}

export function emptyNodeBaseline(times: readonly number[]): Baseline {
  return { name: "empty Node", value: median(times) };
}
