import { toBytes } from "@firn/evaluator/internal/system/bytes";
import { type Command, Option } from "commander";
import type { EvalJob, OutputFormat } from "../eval/job.ts";
import { addEvaluationFlags, collect, evaluationOptions } from "./evaluation-flags.ts";
import { inputsOf } from "./inputs.ts";
import { addDebuggerFlags, debugJob } from "./repl.ts";

const FORMATS = ["json", "xml", "raw", "parse", "findFile"] as const satisfies OutputFormat[];

/** Flags of `nix-instantiate` that change nothing here, so that Firn can stand in for it. */
const IGNORED_FLAGS = [
  "--eval",
  "--eval-only",
  "--readonly-mode",
  "--read-write-mode",
  "--dry-run",
  "--quiet",
  "--timeout <seconds>",
];

function jobOf(inputs: string[], command: Command): EvalJob {
  const flags = command.opts();
  return {
    ...evaluationOptions(command),
    inputs: inputsOf(inputs, command),
    attributes: (flags.attr ?? [""]).map(toBytes),
    apply: flags.apply === undefined ? undefined : toBytes(flags.apply),
    format: FORMATS.find((format) => flags[format]) ?? "plain",
    strict: flags.strict === true,
    locations: flags.location,
  };
}

export function addEvalCommand(program: Command): void {
  const command = program
    .command("eval")
    .summary("evaluate files or expressions, as nix-instantiate --eval does")
    .argument(
      "[inputs...]",
      "files, <lookups>, flake#attribute, or - for standard input (default: ./default.nix, else the flake here)",
    )
    .option("-E, --expr", "take the inputs as expressions")
    .option("-A, --attr <path>", "select an attribute of the result", collect)
    .option("--apply <function>", "print what this function makes of the result")
    .option("--strict", "evaluate inside sets and lists too")
    .addOption(new Option("--json", "print JSON").conflicts(["xml", "raw"]))
    .addOption(new Option("--xml", "print XML").conflicts("raw"))
    .option("--raw", "print a string as it is, without quotes or a newline")
    .option("--no-location", "leave source positions out of the XML")
    .option("--parse", "print the syntax tree instead of evaluating it")
    .option("--find-file", "print where the search path finds each input")
    .addOption(new Option("--parse-only").implies({ parse: true }).hideHelp())
    .action(async (inputs: string[]) => {
      if (command.opts().debugger) return debugJob(jobOf(inputs, command), command);
      const { runEval } = await import("../eval/run.ts");
      process.exit(await runEval(jobOf(inputs, command)));
    });
  for (const flag of IGNORED_FLAGS) command.addOption(new Option(flag).hideHelp());
  addEvaluationFlags(addDebuggerFlags(command));
}
