import { describeType } from "@firn/evaluator/internal/runtime/expect";
import { isString, textOf } from "@firn/evaluator/internal/runtime/values";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { Browsed } from "../assist/browsed.ts";
import { refreshWatches } from "../watch.ts";
import { AN_EXPRESSION, type Command } from "./command.ts";

function showDuration(milliseconds: number): string {
  return milliseconds < 1000 ? `${milliseconds.toFixed(1)} ms` : `${(milliseconds / 1000).toFixed(2)} s`;
}

export const VALUE_COMMANDS: readonly Command[] = [
  {
    names: [":p", ":print"],
    ...AN_EXPRESSION,
    help: "Print the whole value, or a string without quotes",
    run(session, code) {
      const value = session.evaluate(code);
      if (isString(value)) session.printer.write(`${textOf(value)}\n`);
      else session.printer.value(value, {});
    },
  },
  {
    names: [":t", ":type"],
    ...AN_EXPRESSION,
    help: "Say what type the value has",
    run: (session, code) => session.printer.write(`${describeType(session.evaluate(code))}\n`),
  },
  {
    names: [":browse"],
    ...AN_EXPRESSION,
    help: "Walk a set or list as a tree, with its docs",
    run(session, code) {
      const browsed = new Browsed(session, code, session.evaluate(code));
      if (session.options.canBrowse) session.browsed = browsed;
      else browsed.printTopLevel();
    },
  },
  {
    names: [":time"],
    ...AN_EXPRESSION,
    help: "Print the value, and how long that took",
    isTimed: true,
    run(session, code) {
      const start = performance.now();
      session.printer.value(session.evaluate(code), session.printLimits);
      session.printer.line(session.printer.style.grey(`time: ${showDuration(performance.now() - start)}`));
    },
  },
  {
    names: [":watch"],
    ...AN_EXPRESSION,
    help: "Print the value anew whenever a file it read changes",
    run(session, code) {
      if (session.stop) throw new FirnError("nothing can be watched while the debugger is stopped");
      // A typing mistake should not be watched.
      session.prepare(code);
      session.watches = [...session.watches.filter((watch) => watch.code !== code), { code }];
      refreshWatches(session);
    },
  },
  {
    names: [":unwatch"],
    help: "Stop watching, as Ctrl-C does at an empty prompt",
    run(session) {
      session.watches = [];
    },
  },
];
