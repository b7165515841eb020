import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { homeFolder } from "@firn/evaluator/internal/system/xdg";
import { addToScope, rebuildScope, reload } from "../loading.ts";
import type { Entry } from "../scope/scope.ts";
import { showStep } from "../scope/step.ts";
import type { Session } from "../session.ts";
import { shown } from "../shown.ts";
import { AN_EXPRESSION, type Command } from "./command.ts";

const LONGEST_STEP = 100;

/** No shell stands between the user and a command, so `~` and quotes are dealt with here. */
export function pathArgument(argument: Bytes): Bytes {
  return argument.replace(/^"(.*)"$/s, "$1").replace(/^~(?=\/|$)/, () => toBytes(homeFolder()));
}

/** Those that the user knows of, in the order that numbers them. */
function listedEntries({ scope }: Session): Entry[] {
  return scope.entries.filter(({ step, supply }) => step.kind !== "start-up" || supply?.names.size !== 0);
}

function remarkOn({ step, supply }: Entry, { scope }: Session): string {
  if (!supply) return "failed";
  const names = supply.names.names();
  const visible = names.filter((name) => scope.supplierOf(name) === supply);
  if (names.length > 0 && visible.length === 0) return "replaced";
  if (step.kind === "bindings" || step.kind === "lib") return "";
  return visible.length > 5 ? `${visible.length} names` : shown(visible.map(quoteName).join(", "));
}

export const SCOPE_COMMANDS: readonly Command[] = [
  {
    names: [":l", ":load"],
    takes: "path",
    usage: "<path>",
    help: "Add the attributes of a Nix file to the scope",
    run: (session, path) => addToScope(session, { kind: "file", text: pathArgument(path) }),
  },
  {
    names: [":lf", ":load-flake"],
    takes: "path",
    usage: "<ref>",
    help: "Add the outputs of a flake to the scope; '.' is the one here",
    run: (session, reference) => addToScope(session, { kind: "flake", text: pathArgument(reference) }),
  },
  {
    names: [":a", ":add"],
    ...AN_EXPRESSION,
    help: "Add the attributes of a set to the scope",
    run: (session, text) => addToScope(session, { kind: "add", text }),
  },
  {
    names: [":ll", ":last-loaded"],
    help: "List the names that were added last",
    run({ lastLoaded, printer }) {
      if (!lastLoaded) throw new FirnError("nothing has been loaded yet");
      const { compare } = new Intl.Collator("en", { numeric: true });
      for (const name of lastLoaded.names.names().map(shown).sort(compare)) printer.line(name);
    },
  },
  {
    names: [":r", ":reload"],
    help: "Reload what has changed, and keep your bindings",
    run: reload,
  },
  {
    names: [":scope"],
    help: "List your loads and bindings, in order",
    run(session) {
      const { printer } = session;
      for (const [index, entry] of listedEntries(session).entries()) {
        const step = shown(showStep(entry.step));
        const remark = remarkOn(entry, session);
        const cut = step.length > LONGEST_STEP ? `${step.slice(0, LONGEST_STEP)}…` : step;
        printer.line(
          `${printer.style.grey(String(index + 1).padStart(3))}  ${cut}${remark && printer.style.grey(`  (${remark})`)}`,
        );
      }
    },
  },
  {
    names: [":unload"],
    takes: "path",
    usage: "<number|path>",
    help: "Drop a line of :scope, and reload without it",
    run(session, argument) {
      const isNamed = ({ step }: Entry, index: number): boolean =>
        argument === String(index + 1) || ("text" in step && step.text === pathArgument(argument));
      const dropped = listedEntries(session).filter(isNamed);
      if (dropped.length === 0) throw new FirnError(`'${argument}' is no number or path that :scope lists`);
      // What fails without it is left out, and does not stop the unloading.
      const kept = session.scope.entries.filter((entry) => !dropped.includes(entry));
      rebuildScope(session, kept, { announces: false, tolerant: true });
    },
  },
];
