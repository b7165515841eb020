import { derivationsIn } from "@firn/evaluator/internal/evaluation/derivations";
import { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import type { StandardHost } from "@firn/evaluator/internal/evaluation/host";
import { evaluateInstallable, flakeEvaluator, isInstallable } from "@firn/evaluator/internal/evaluation/installables";
import { selectPath, topLevelArguments } from "@firn/evaluator/internal/evaluation/selection";
import { NixError } from "@firn/evaluator/internal/runtime/errors";
import type { BuildOptions, BuildTarget, BuiltOutput } from "@firn/evaluator/internal/store/build";
import { type EvalJob, type Input, parseInput } from "../eval/job.ts";

/** What `firn build` was asked to do. Plain data. */
export interface BuildJob extends Omit<EvalJob, "apply" | "format" | "strict" | "locations"> {
  readonly build: BuildOptions;
}

function targetsOf(input: Input, job: BuildJob, host: StandardHost): BuildTarget[] {
  const flake = input.kind === "file" && isInstallable(input.text, host) ? input.text : undefined;
  const evaluator = flake ? flakeEvaluator(host, job.settings, job.impure) : new Evaluator(host, job.settings);
  return evaluator.run(() => {
    const args = topLevelArguments(evaluator, job.arguments);
    const { value, outputs } = flake
      ? evaluateInstallable(evaluator, flake)
      : { value: evaluator.evaluateTree(parseInput(input, evaluator)), outputs: undefined };
    return job.attributes
      .flatMap((path) => derivationsIn(selectPath(value, path, args), args, host.store.storeDir))
      .map((drvPath) => ({ drvPath, outputs: outputs?.includes("*") ? undefined : outputs }));
  });
}

export function runJob(job: BuildJob, host: StandardHost): BuiltOutput[] {
  host.backing.prepare();
  const found = job.inputs.flatMap((input) => targetsOf(input, job, host));
  const targets = [...new Map(found.map((target) => [`${target.drvPath}^${target.outputs}`, target])).values()];
  if (targets.length === 0) throw new NixError("there is no derivation to build here; select one with -A");
  return host.backing.build(host.store.plan(targets), job.build);
}
