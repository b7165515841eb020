import { attrsMaker } from "../runtime/attrs.ts";
import { coerceToString, KEEP_PATHS } from "../runtime/coerce.ts";
import { NixError, traced } from "../runtime/errors.ts";
import { expectString } from "../runtime/expect.ts";
import { spendOnCatch } from "../runtime/meter.ts";
import { showValue } from "../runtime/print.ts";
import { forceDeeply } from "../runtime/print-plain.ts";
import {
  type Builtin,
  type BuiltinDefinition,
  force,
  isString,
  type Lazy,
  textOf,
  type Value,
} from "../runtime/values.ts";
import { FirnError, Interrupted } from "../system/errors.ts";

function trace(this: Builtin, message: Lazy, value: Lazy): Value {
  const shown = force(message);
  this.runtime.report({ kind: "trace", text: isString(shown) ? textOf(shown) : showValue(shown) });
  return force(value);
}

const outcomeOf = attrsMaker("success", "value");

export const CONTROL_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "throw",
    global: true,
    args: ["message"],
    type: "String -> a",
    doc: "Fails with a message. `builtins.tryEval` can catch it, so tools that walk many packages can skip the one that throws.",
    example: ['(builtins.tryEval (throw "unsupported")).success', "false"],
    run(message) {
      throw new NixError(textOf(coerceToString(message)), undefined, "thrown");
    },
  },
  {
    name: "abort",
    global: true,
    args: ["message"],
    type: "String -> a",
    doc: "Ends the whole evaluation with a message. Unlike `throw`, nothing can catch it.",
    run(message) {
      throw new NixError(`evaluation aborted with the following error message: '${textOf(coerceToString(message))}'`);
    },
  },
  {
    name: "tryEval",
    args: ["value"],
    lazy: ["value"],
    type: "a -> { success :: Bool; value :: a | Bool; }",
    doc: "Evaluates a value and catches a `throw` or a failed `assert`, giving `{ success = false; value = false; }`. Other errors are not caught. It does not look inside sets and lists: use `deepSeq` for that.",
    example: ["builtins.tryEval (1 + 1)", "{ success = true; value = 2; }"],
    run(value) {
      const { debugging } = this.runtime;
      if (debugging) debugging.tries++;
      try {
        force(value);
        return outcomeOf(true, value);
      } catch (error) {
        if (!(error instanceof NixError) || error.kind !== "thrown") throw error;
        spendOnCatch(error);
        return outcomeOf(false, false);
      } finally {
        if (debugging) debugging.tries--;
      }
    },
  },
  {
    name: "addErrorContext",
    args: ["message", "value"],
    lazy: ["message", "value"],
    type: "String -> a -> a",
    doc: "Gives back the value. If evaluating it fails, the message is added to the error's trace.",
    example: ['builtins.addErrorContext "while reading the port" 80', "80"],
    run(message, value) {
      try {
        return force(value);
      } catch (error) {
        if (!(error instanceof FirnError) || error instanceof Interrupted) throw error;
        throw traced(error, textOf(coerceToString(message, KEEP_PATHS)), undefined, "context");
      }
    },
  },
  {
    name: "seq",
    args: ["first", "value"],
    type: "a -> b -> b",
    doc: "Evaluates the first argument, without what it holds, and then gives back the second.",
    example: ['builtins.seq [ (throw "not reached") ] "done"', '"done"'],
    run(first, value) {
      force(first);
      return force(value);
    },
  },
  {
    name: "deepSeq",
    args: ["first", "value"],
    lazy: ["value"],
    type: "a -> b -> b",
    doc: "Evaluates the first argument and all that it holds, and then gives back the second.",
    example: ['(builtins.tryEval (builtins.deepSeq [ (throw "reached") ] "done")).success', "false"],
    run(first, value) {
      forceDeeply(first);
      return force(value);
    },
  },
  {
    name: "trace",
    args: ["message", "value"],
    lazy: ["value"],
    type: "Any -> a -> a",
    doc: "Prints a message or any value on standard error, and gives back the second argument. Parts that are not evaluated yet are printed as `«thunk»`.",
    run: trace,
  },
  {
    name: "traceVerbose",
    args: ["message", "value"],
    lazy: ["message", "value"],
    type: "Any -> a -> a",
    doc: "Is `trace` under `--trace-verbose`, and otherwise just gives back the second argument.",
    run(message, value) {
      return this.runtime.settings.traceVerbose ? trace.call(this, message, value) : force(value);
    },
  },
  {
    name: "warn",
    args: ["message", "value"],
    lazy: ["value"],
    type: "String -> a -> a",
    doc: "Prints a warning on standard error, and gives back the second argument. Under `--abort-on-warn` it fails instead, which shows where the warning comes from.",
    run(message, value) {
      this.runtime.report({ kind: "evaluation warning", text: textOf(expectString(message)) });
      if (!this.runtime.settings.abortOnWarn) return force(value);
      throw new NixError("aborting to reveal stack trace of warning, as abort-on-warn is set");
    },
  },
  {
    name: "break",
    global: true,
    args: ["value"],
    lazy: ["value"],
    type: "a -> a",
    doc: "Gives back the value. Under `--debugger` it first stops, with the variables at this place in scope.",
    example: ["break 1", "1"],
    run(value) {
      this.runtime.debugging?.stop("breakpoint");
      return force(value);
    },
  },
];
