import { VERSION } from "@firn/evaluator/internal/system/assets";
import { Command } from "commander";
import { addBuildCommand } from "./build.ts";
import { addDocCommands } from "./docs.ts";
import { addEvalCommand } from "./eval.ts";
import { joinPairs } from "./evaluation-flags.ts";
import { addGcCommand } from "./gc.ts";
import { addReplCommand } from "./repl.ts";

/** Each subcommand adds itself to the program, and loads its heavy parts only when it runs. */
const SUBCOMMANDS: ((program: Command) => void)[] = [
  addReplCommand,
  addEvalCommand,
  addBuildCommand,
  addGcCommand,
  addDocCommands,
];

const program = new Command("firn").description("A Nix REPL and evaluator").version(VERSION);
for (const addTo of SUBCOMMANDS) addTo(program);
void program.parseAsync(joinPairs(process.argv));
