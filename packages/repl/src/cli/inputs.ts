import { toBytes } from "@firn/evaluator/internal/system/bytes";
import type { Command } from "commander";
import type { Input } from "../eval/job.ts";
import { readStandardInput } from "../terminal/descriptors.ts";

/** The arguments of a command that takes files, or expressions after `-E`. */
export function inputsOf(inputs: string[], command: Command): Input[] {
  const flags = command.opts();
  if (flags.expr && inputs.length === 0) command.error("error: -E needs an expression");
  return (inputs.length > 0 ? inputs : ["."]).map((input) => {
    if (input === "-") return { kind: "stdin", content: readStandardInput() };
    return { kind: flags.expr ? "expression" : "file", text: toBytes(input) };
  });
}
