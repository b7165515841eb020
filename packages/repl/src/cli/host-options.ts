import type { HostOptions } from "@firn/evaluator/internal/evaluation/host";
import type { EvaluationOptions } from "./evaluation-flags.ts";

/** `--option` adds to `NIX_CONFIG`, which every thread reads, as do the programs of Nix that Firn starts. */
export function hostOptionsOf({ store, offline, nixConfig }: EvaluationOptions): Omit<HostOptions, "effects"> {
  if (!nixConfig) return { store, offline };
  const NIX_CONFIG = [process.env.NIX_CONFIG ?? [], nixConfig].flat().join("\n");
  return { store, offline, env: { ...process.env, NIX_CONFIG } };
}
