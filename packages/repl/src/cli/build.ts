import { toBytes } from "@firn/evaluator/internal/system/bytes";
import { type Command, Option } from "commander";
import type { BuildJob } from "../build/job.ts";
import { addEvaluationFlags, collect, evaluationOptions, parseWholeNumber } from "./evaluation-flags.ts";
import { inputsOf } from "./inputs.ts";

function jobOf(inputs: string[], command: Command): BuildJob {
  const flags = command.opts();
  const { keepFailed, keepGoing, maxJobs, printBuildLogs } = flags;
  const link = flags.link && flags.outLink ? flags.outLink : undefined;
  return {
    ...evaluationOptions(command),
    inputs: inputsOf(inputs, command),
    attributes: (flags.attr ?? [""]).map(toBytes),
    build: { link, keepFailed, keepGoing, maxJobs, wholeLog: printBuildLogs },
  };
}

export function addBuildCommand(program: Command): void {
  const command = program
    .command("build")
    .summary("build derivations and link their outputs, with or without Nix")
    .argument(
      "[inputs...]",
      "files, <lookups>, flake#attribute, or - for standard input (default: ./default.nix, else the flake here)",
    )
    .option("-E, --expr", "take the inputs as expressions")
    .option("-A, --attr <path>", "select an attribute to build", collect)
    .option("-o, --out-link <name>", "the name of the link to the output", "result")
    .option("--no-link", "make no links")
    .addOption(new Option("--no-out-link").hideHelp())
    .option("-K, --keep-failed", "keep the folder of a failed build")
    .option("-k, --keep-going", "after a failure, build what does not depend on it")
    .option("-j, --max-jobs <n>", "build at most this many at once", parseWholeNumber)
    .option("-L, --print-build-logs", "print every line of the logs")
    .action(async (inputs: string[]) => {
      const { runBuild } = await import("../build/run.ts");
      process.exit(await runBuild(jobOf(inputs, command)));
    });
  addEvaluationFlags(command);
}
