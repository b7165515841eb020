import os from "node:os";
import type { SessionClient } from "../client/session-client.ts";
import type { Style } from "../terminal/style.ts";
import { InteractiveRepl, type Opening } from "./interactive-repl.ts";
import { Screen } from "./screen.ts";

/** Ties the REPL to this process's terminal and signals. However it ends, the terminal is left as it was found. */
export function runInteractiveRepl(session: SessionClient, style: Style, opening: Opening): void {
  const { stdin, stdout } = process;
  const screen = new Screen(stdin, stdout);
  const repl = new InteractiveRepl(session, screen, style, (status) => process.exit(status));
  const hangUp = (): never => process.exit(128 + os.constants.signals.SIGHUP);
  process.on("exit", () => screen.release());
  process.on("SIGTERM", () => process.exit(128 + os.constants.signals.SIGTERM));
  process.on("SIGINT", () => screen.held && repl.receive({ name: "ctrl-c" }));
  process.on("SIGCONT", () => {
    if (screen.held) screen.acquire();
    repl.redraw();
  });
  process.on("uncaughtException", (error) => repl.report(error));
  stdout.on("resize", () => repl.redraw()).on("error", hangUp);
  stdin.on("end", hangUp).on("error", hangUp);
  repl.start(opening);
}
