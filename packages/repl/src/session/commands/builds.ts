import { drvPathOf } from "@firn/evaluator/internal/evaluation/derivations";
import type { BuildOptions, BuildPlan, HandOverKind } from "@firn/evaluator/internal/store/build";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { safeLog } from "../../terminal/safe-text.ts";
import type { Session } from "../session.ts";
import { shown } from "../shown.ts";
import { AN_EXPRESSION, type Command } from "./command.ts";
import { runOnTerminal } from "./programs.ts";

function planFor(session: Session, code: Bytes): BuildPlan {
  const { store } = session.engine.host;
  return store.plan([{ drvPath: drvPathOf(session.evaluate(code), store.storeDir) }]);
}

function build(options: BuildOptions): Command["run"] {
  return (session, code) => {
    const { printer } = session;
    const outputs = session.engine.host.backing.build(planFor(session, code), options);
    session.doubtImports();
    printer.line("This derivation produced the following outputs:");
    for (const { output, path, location, link } of outputs) {
      printer.line(`  ${shown(link ? toBytes(`./${link}`) : output)} -> ${printer.style.green(shown(path))}`);
      if (location && location !== path && !link) printer.line(printer.style.grey(`    stored at ${shown(location)}`));
    }
  };
}

function handOver(kind: HandOverKind): Command["run"] {
  return (session, code) => runOnTerminal(session, session.engine.host.backing.handOver(planFor(session, code), kind));
}

export const BUILD_COMMANDS: readonly Command[] = [
  { names: [":b"], ...AN_EXPRESSION, help: "Build a derivation", run: build({}) },
  {
    names: [":bl"],
    ...AN_EXPRESSION,
    help: "Build it, and keep its outputs with ./repl-result-* links",
    run: build({ link: "repl-result", nameEveryLink: true }),
  },
  {
    names: [":log"],
    ...AN_EXPRESSION,
    help: "Show the log of its build",
    run(session, code) {
      const log = session.engine.host.backing.log(planFor(session, code));
      session.printer.write(toBytes(safeLog(toText(log))));
    },
  },
  { names: [":sh"], ...AN_EXPRESSION, help: "Start nix-shell with its dependencies", run: handOver("shell") },
  { names: [":u"], ...AN_EXPRESSION, help: "Build it, and start nix-shell with it", run: handOver("use") },
  { names: [":i"], ...AN_EXPRESSION, help: "Build it, and install it with nix-env", run: handOver("install") },
];
