import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Session } from "../session.ts";
import { BUILD_COMMANDS } from "./builds.ts";
import type { Command, CommandGroup } from "./command.ts";
import { DEBUGGER_COMMANDS } from "./debugging.ts";
import { DOC_COMMANDS } from "./docs.ts";
import { EDIT_COMMAND } from "./edit.ts";
import { PREFERENCE_COMMANDS } from "./preferences.ts";
import { SCOPE_COMMANDS } from "./scope.ts";
import { VALUE_COMMANDS } from "./values.ts";

const INPUT_FORMS: readonly [string, string][] = [
  ["<expr>", "Evaluate it, and print the value"],
  ["<name> = <expr>", "Bind a name; a.b = 1; and inherit work too"],
];

const HELP: Command = { names: [":?", ":help"], help: "Show this help", run: printHelp };

const QUIT: Command = {
  names: [":q", ":quit"],
  help: "Quit, or give up the evaluation that the debugger has stopped",
  run(session) {
    if (session.stop) session.stop.decision = "quit";
    else session.exitStatus = 0;
  },
};

const GROUPS: readonly CommandGroup[] = [
  { title: "Values", commands: VALUE_COMMANDS },
  { title: "Scope", commands: SCOPE_COMMANDS },
  { title: "Docs and code", commands: [...DOC_COMMANDS, EDIT_COMMAND] },
  { title: "Builds", commands: BUILD_COMMANDS },
  { title: "With --debugger, at a stop", commands: DEBUGGER_COMMANDS },
  { title: "This session", commands: [...PREFERENCE_COMMANDS, HELP, QUIT] },
];

export const COMMANDS: readonly Command[] = GROUPS.flatMap(({ commands }) => commands);

export function findCommand(name: Bytes): Command | undefined {
  return COMMANDS.find(({ names }) => names.includes(name));
}

export function usageOf({ names, usage }: Command): string {
  return `${names.join(", ")} ${usage ?? ""}`.trimEnd();
}

function printHelp({ printer }: Session): void {
  const sections = GROUPS.map(({ title, commands }) => ({
    title,
    rows: commands.map((command): [string, string] => [usageOf(command), command.help]),
  }));
  printer.document({ kind: "help", sections: [{ title: "Input", rows: INPUT_FORMS }, ...sections] });
}
