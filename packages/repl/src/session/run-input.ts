import { NixError } from "@firn/evaluator/internal/runtime/errors";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { COMMANDS, findCommand } from "./commands/table.ts";
import { type CommandLine, commandLineOf } from "./input/command-line.ts";
import { parseStatement, trimBytes } from "./input/statement.ts";
import { addToScope } from "./loading.ts";
import type { Session } from "./session.ts";

function runCommand(session: Session, { name, argument }: CommandLine): void {
  const command = findCommand(name);
  if (!command) {
    const error = new NixError(`unknown command '${name}'`);
    error.hint = "Type :? for the commands.";
    throw error.wanting(name, () => COMMANDS.flatMap(({ names }) => names).filter(({ length }) => length > 3));
  }
  if (argument === "" && command.usage?.startsWith("<"))
    throw new FirnError(`'${name}' needs an argument: ${name} ${command.usage}`);
  if (argument !== "" && !command.takes) throw new FirnError(`unexpected argument '${argument}' to ${name}`);
  command.run(session, argument);
}

/** Runs a command, binds names, or prints a value. */
export function runInput(session: Session, typed: Bytes): void {
  const input = trimBytes(typed);
  const line = commandLineOf(input);
  session.anticipation.startAnew();
  if (line) runCommand(session, line);
  else if (parseStatement(input).isBindings) addToScope(session, { kind: "bindings", text: input });
  else session.printer.value(session.evaluate(input), session.printLimits);
}
