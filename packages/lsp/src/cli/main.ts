import { VERSION } from "@firn/evaluator/internal/system/assets";
import { Command, Option } from "commander";
import { closestName } from "../closest-name.ts";
import type { CheckOptions } from "./check.ts";

async function runServer({ stdio, nodeIpc }: { stdio?: boolean; nodeIpc?: boolean }): Promise<void> {
  if (!stdio && !nodeIpc && process.stdin.isTTY) program.help();
  const [{ createConnection }, { serve }, { createEvaluation }] = await Promise.all([
    import("vscode-languageserver/node"),
    import("../server/server.ts"),
    import("../evaluation/evaluation.ts"),
  ]);
  // The library reads the transport from the command line, and with `--stdio` keeps `console` off standard output.
  if (!stdio && !nodeIpc) process.argv.push("--stdio");
  serve(createConnection(), createEvaluation);
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const program = new Command("firn-lsp")
  .description("A Nix language server. An editor starts it and talks to it on standard input and output.")
  .version(VERSION)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));

program
  .command("serve", { isDefault: true, hidden: true })
  .allowExcessArguments()
  .action((_, command: Command) => {
    if (command.args.length === 0) return runServer(program.opts());
    const meant = closestName(command.args[0], ["check", "help"]);
    return program.error(`error: unknown command '${command.args[0]}'${meant ? `\n(Did you mean ${meant}?)` : ""}`);
  });

program
  .option("--stdio", "talk on standard input and output (the default)")
  .option("--node-ipc", "talk on Node's IPC channel")
  .addOption(new Option("--clientProcessId <pid>").hideHelp());

program
  .command("check")
  .description("print the diagnostics of files and folders; exit with 1 if there is an error")
  .argument("<path...>", "Nix files, or folders to search for them")
  .option("--json", "print one JSON list")
  .option("--ignore <codes>", "leave out these diagnostic codes, separated by commas", collect)
  .addOption(
    new Option("--severity <level>", "leave out what is less severe")
      .choices(["error", "warning", "hint"])
      .default("hint"),
  )
  .option("--nixpkgs <folder>", "the nixpkgs whose lib names are checked against")
  .option("-I, --include <entry>", "add an entry to the lookup path", collect)
  .action(async (paths: string[], options: CheckOptions) => {
    const { check } = await import("./check.ts");
    const { createEvaluation } = await import("../evaluation/evaluation.ts");
    process.exitCode = await check(paths, options, createEvaluation);
  });

void program.parseAsync();
