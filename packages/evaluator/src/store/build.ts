import type { Bytes } from "../system/bytes.ts";
import type { AddedObject } from "./added.ts";
import { type Derivation, outputOf } from "./derivation.ts";
import type { BuildEvent } from "./progress.ts";
import type { StorePath } from "./store-path.ts";

/** Outputs of a derivation; all of them if none is named. */
export interface BuildTarget {
  readonly drvPath: StorePath;
  readonly outputs?: readonly Bytes[];
}

/** All that a store needs for a build. Plain data. */
export interface BuildPlan {
  readonly targets: readonly BuildTarget[];
  /** What the targets refer to and evaluation added, each after its own references. */
  readonly objects: readonly AddedObject[];
}

export interface BuildOptions {
  /** Leaves links that are roots: `LINK` for `out`, else `LINK-<output>`, and `LINK-2…` for a second target. */
  readonly link?: string;
  /** `LINK-out` too. */
  readonly nameEveryLink?: boolean;
  readonly keepFailed?: boolean;
  readonly keepGoing?: boolean;
  readonly maxJobs?: number;
  /** Reports every line of the logs, where otherwise a flood is cut to its tail. */
  readonly wholeLog?: boolean;
}

export interface WantedOutput {
  readonly drvPath: StorePath;
  readonly output: Bytes;
  readonly path: StorePath;
}

export interface BuiltOutput extends WantedOutput {
  /** The path that evaluation gave, where the embedded store is not isolated and so had to use another. */
  readonly plannedPath?: StorePath;
  /** Where the files lie on this machine. Undefined if they do not. */
  readonly location?: Bytes;
  /** As `BuildOptions.link` spelled it. */
  readonly link?: string;
}

export interface Collected {
  readonly paths: readonly Bytes[];
  readonly bytesFreed: number;
}

export type HandOverKind = "shell" | "use" | "install";

/** A program to run on the user's terminal. */
export interface HandOver {
  readonly command: string;
  readonly args: readonly string[];
  readonly env: Record<string, string | undefined>;
}

/** What every call to a store gets. */
export interface Task {
  readonly signal: AbortSignal;
  emit(event: BuildEvent): void;
}

/** A store that holds files and builds: Nix's, or the embedded one. What it builds is safe from collection until exit. */
export interface RealStore {
  /** The wanted outputs of each target. */
  build(plan: BuildPlan, options: BuildOptions, task: Task): Promise<BuiltOutput[][]>;
  /** Holds the outputs without a plan, which can be thousands of objects. Undefined unless all are valid. */
  findBuilt(outputs: readonly WantedOutput[], task: Task): Promise<BuiltOutput[] | undefined>;
  /** Makes `link` point to the output and hold it. False where the store is out of a link's reach. */
  addRoot(output: BuiltOutput, link: string, task: Task): Promise<boolean>;
  log(plan: BuildPlan, task: Task): Promise<Bytes | undefined>;
  collectGarbage(dryRun: boolean, task: Task): Promise<Collected>;
}

export function wantedOutputs(derivation: Derivation, { drvPath, outputs }: BuildTarget): WantedOutput[] {
  const names = outputs ?? [...derivation.outputs.keys()];
  return names.map((output) => ({ drvPath, output, path: outputOf(derivation, drvPath, output).path }));
}
