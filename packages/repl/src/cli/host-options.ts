import type { HostOptions } from "@firn/evaluator/internal/evaluation/host";
import type { Environment } from "@firn/evaluator/internal/system/xdg";
import type { EvaluationOptions } from "./evaluation-flags.ts";

/** `--option` adds to `NIX_CONFIG`, which every thread reads, as do the programs of Nix that Firn starts. */
export function environmentWith(nixConfig: readonly string[] | undefined): Environment {
  if (!nixConfig) return process.env;
  const env: NodeJS.ProcessEnv = { ...process.env };
  env.NIX_CONFIG = [env.NIX_CONFIG ?? [], nixConfig].flat().join("\n");
  // The variable wins over the setting, unless that is on the command line.
  if (nixConfig.some((line) => line.startsWith("nix-path ="))) delete env.NIX_PATH;
  return env;
}

export function hostOptionsOf({ store, offline, nixConfig }: EvaluationOptions): Omit<HostOptions, "effects"> {
  return { store, offline, env: environmentWith(nixConfig) };
}
