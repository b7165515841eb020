import { VERSION } from "@firn/evaluator/internal/system/assets";
import { toBuffer } from "@firn/evaluator/internal/system/bytes";
import { messageOf } from "@firn/evaluator/internal/system/errors";
import { Command } from "commander";
import { writeAll } from "../terminal/descriptors.ts";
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
program.configureOutput({ writeOut: (text) => writeAll(1, Buffer.from(text)) });
for (const addTo of SUBCOMMANDS) addTo(program);
program.parseAsync(joinPairs(process.argv)).catch((error) => {
  writeAll(2, toBuffer(`error: ${messageOf(error)}\n`));
  process.exit(1);
});
