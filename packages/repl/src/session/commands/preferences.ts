import { FirnError } from "@firn/evaluator/internal/system/errors";
import type { Command } from "./command.ts";

const LIMITS = ["depth", "length", "string-length"] as const;
const UNLIMITED = "unlimited";

export const PREFERENCE_COMMANDS: readonly Command[] = [
  {
    names: [":set"],
    takes: "text",
    usage: "[limit number]",
    choices: LIMITS,
    help: `Show or change how much is printed: ${LIMITS.join(", ")}`,
    run(session, argument) {
      const [word, amount, ...excess] = argument.split(/[ \t=]+/);
      const limit = LIMITS.find((name) => name === word);
      if (word !== "" && !limit) throw new FirnError(`unknown limit '${word}'; the limits are ${LIMITS.join(", ")}`);
      if (limit && amount !== undefined) {
        if (excess.length > 0 || !(amount === UNLIMITED || /^\d+$/.test(amount))) {
          throw new FirnError(`'${limit}' takes a whole number or '${UNLIMITED}'`);
        }
        session.preferences = { ...session.preferences, [limit]: amount === UNLIMITED ? Infinity : Number(amount) };
      }
      for (const name of limit ? [limit] : LIMITS) {
        const value = session.preferences[name];
        session.printer.line(`${name} ${value === Infinity ? UNLIMITED : value}`);
      }
    },
  },
  {
    names: [":te", ":trace-enable"],
    takes: "text",
    usage: "[bool]",
    choices: ["true", "false"],
    help: "Switch whole error traces on or off",
    run(session, argument) {
      if (!["", "true", "false"].includes(argument)) throw new FirnError(`unexpected argument '${argument}' to :te`);
      const showTrace = argument === "" ? !session.preferences.showTrace : argument === "true";
      session.preferences = { ...session.preferences, showTrace };
      session.printer.line(`${showTrace ? "" : "not "}showing error traces`);
    },
  },
];
