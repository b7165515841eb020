import fs from "node:fs";
import { similarNames } from "@firn/evaluator/internal/runtime/suggestions";
import { requireAsset } from "@firn/evaluator/internal/system/assets";
import { toBytes } from "@firn/evaluator/internal/system/bytes";
import { type Command, Option } from "commander";
import type { EvalJob } from "../eval/job.ts";
import type { ReplOptions } from "../session/options.ts";
import { addEvaluationFlags, evaluationOptions } from "./evaluation-flags.ts";

export function addDebuggerFlags(command: Command): Command {
  return command
    .option("--debugger", "stop at errors and builtins.break, with a prompt in their scope")
    .option("--ignore-try", "do not stop at errors inside builtins.tryEval");
}

async function open(command: Command, options: Pick<ReplOptions, "loads" | "init" | "job">): Promise<void> {
  const { debugger: debugs = false, ignoreTry = false } = command.opts();
  const { runRepl } = requireAsset<typeof import("../client/run.ts")>("repl.cjs");
  await runRepl({ ...evaluationOptions(command), ...options, debugger: debugs, ignoreTry });
}

/** `firn eval --debugger` is a REPL session that runs one job. */
export function debugJob(job: EvalJob, command: Command): Promise<void> {
  return open(command, { loads: { installables: [] }, init: false, job });
}

export function addReplCommand(program: Command): void {
  const command = program
    .command("repl", { isDefault: true })
    .summary("evaluate Nix interactively (the default)")
    .argument("[inputs...]", "files, <lookups> or flakes to load; with --file or --expr, attributes of that")
    .addOption(new Option("-f, --file <file>", "load the attributes of this file").conflicts("expr"))
    .option("--expr <expr>", "load the attributes of this expression")
    .option("--no-init", "skip the start-up file, firn/init.nix in the config folder")
    .action((inputs: string[]) => {
      const { file, expr, init } = command.opts();
      // `firn evl` is a typing mistake, and no flake to look up on the network.
      if (program.args[0] !== "repl" && !file && !expr && /^\w+$/.test(inputs[0] ?? "") && !fs.existsSync(inputs[0])) {
        const commands = program.commands.map((known) => known.name());
        const [meant] = similarNames(inputs[0], commands);
        const advice = meant ? `Did you mean ${meant}?` : "See 'firn --help'.";
        program.error(
          `error: unknown command '${inputs[0]}'\n(${advice} To load a flake, use 'firn repl ${inputs[0]}'.)`,
        );
      }
      const loads = {
        file: file && toBytes(file),
        expression: expr && toBytes(expr),
        installables: inputs.map(toBytes),
      };
      return open(command, { loads, init });
    });
  addEvaluationFlags(addDebuggerFlags(command));
}
