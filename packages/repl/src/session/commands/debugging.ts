import { showValue } from "@firn/evaluator/internal/runtime/print";
import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { enterFrame, printFrame, type Stop } from "../debugger.ts";
import type { Session } from "../session.ts";
import { shown } from "../shown.ts";
import type { Command } from "./command.ts";

const VARIABLES_SHOWN = 40;
const BRIEFLY = { maxDepth: 1, maxAttrs: 3, maxListItems: 3, maxStringLength: 40 };

function stopOf({ stop, options }: Session): Stop {
  if (stop) return stop;
  throw new FirnError(`the debugger is not stopped${options.debugger ? "" : "; start Firn with --debugger to use it"}`);
}

/** Evaluates nothing, since that could fail or change what is being debugged. */
function printVariables({ printer }: Session, { frames, frame }: Stop): void {
  const variables = [...frames[frame].environment.variables()];
  for (const [name, value] of variables.slice(0, VARIABLES_SHOWN)) {
    printer.line(`${shown(quoteName(name))} = ${printer.style.grey(shown(showValue(value, BRIEFLY)))}`);
  }
  const rest = variables.slice(VARIABLES_SHOWN).map(([name]) => name);
  const more = rest.length > 5 * VARIABLES_SHOWN ? `${rest.length} more; Tab lists them` : shown(rest.join(" "));
  if (rest.length > 0) printer.line(printer.style.grey(`... and ${more}`));
  if (variables.length === 0) printer.line("No variables are in scope here.");
}

function decide(decision: Stop["decision"]): Command["run"] {
  return (session) => {
    stopOf(session).decision = decision;
  };
}

export const DEBUGGER_COMMANDS: readonly Command[] = [
  {
    names: [":env"],
    help: "List the variables of this frame, innermost first",
    run: (session) => printVariables(session, stopOf(session)),
  },
  {
    names: [":bt", ":backtrace"],
    help: "Show all frames",
    run(session) {
      const stop = stopOf(session);
      for (const index of stop.frames.keys()) printFrame(session, stop, index);
    },
  },
  {
    names: [":st"],
    takes: "text",
    usage: "[number]",
    help: "Show this frame, or move to another",
    run(session, number) {
      const stop = stopOf(session);
      if (!/^\d*$/.test(number) || Number(number) >= stop.frames.length) {
        throw new FirnError(`there is no frame '${number}': they go from 0 to ${stop.frames.length - 1}`);
      }
      if (number !== "") enterFrame(session, stop, Number(number));
      printFrame(session, stop, stop.frame);
      printVariables(session, stop);
    },
  },
  { names: [":s", ":step"], help: "Go on to the next expression", run: decide("step") },
  { names: [":c", ":continue"], help: "Go on to the next error or builtins.break", run: decide("continue") },
];
