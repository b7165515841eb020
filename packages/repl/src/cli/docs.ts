import { requireAsset } from "@firn/evaluator/internal/system/assets";
import { type Command, InvalidArgumentError } from "commander";
import type { DocsOptions } from "../docs/worker.ts";
import { addEvaluationFlags, collect, evaluationOptions } from "./evaluation-flags.ts";

const commands = (): typeof import("../docs/run.ts") => requireAsset("docs.cjs");

const FILE_HELP = "also look in what this file defines";

function optionsOf(command: Command): DocsOptions {
  return { ...evaluationOptions(command), files: command.opts().file ?? [] };
}

function parseLimit(text: string): number {
  if (!/^[1-9][0-9]*$/.test(text)) throw new InvalidArgumentError("It must be a positive whole number.");
  return Number(text);
}

export function addDocCommands(program: Command): void {
  const doc = program
    .command("doc")
    .summary("show the documentation of a function")
    .argument("<name>", "such as lib.lists.take, take or builtins.map; any expression will do")
    .option("-f, --file <file>", FILE_HELP, collect)
    .option("--source", "show the implementation instead")
    .option("--json", "print JSON")
    .action(async (name: string) => {
      process.exit(await commands().runDoc(name, optionsOf(doc), doc.opts()));
    });
  const search = program
    .command("search")
    .summary("find functions by name, by what they do, or by type")
    .argument("<query...>", "such as recursiveUpdte, 'merge two sets' or '[a] -> int'")
    .option("-f, --file <file>", FILE_HELP, collect)
    .option("-n, --limit <count>", "list at most this many (default: 10)", parseLimit)
    .option("--json", "print JSON")
    .action(async (words: string[]) => {
      process.exit(await commands().runSearch(words.join(" "), optionsOf(search), search.opts()));
    });
  const doctest = program
    .command("doctest")
    .summary("check the examples in doc comments")
    .argument("<paths...>", "Nix files, or folders to look for them in")
    .option("-v, --verbose", "list the examples that pass too")
    .option("--json", "print JSON")
    .action(async (paths: string[]) => {
      process.exit(await commands().runDoctest(paths, optionsOf(doctest), doctest.opts()));
    });
  for (const command of [doc, search, doctest]) addEvaluationFlags(command);
}
