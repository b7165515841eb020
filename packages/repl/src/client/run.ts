import { isatty } from "node:tty";
import type { ReplOptions } from "../session/options.ts";
import { createStyle, wantsColour } from "../terminal/style.ts";
import { SessionClient } from "./session-client.ts";

/** Opens the REPL that suits the terminal, if there is one, and ends the process with it. */
export async function runRepl(options: ReplOptions): Promise<void> {
  const [hasUser, hasScreen] = [isatty(0), isatty(1)];
  const isInteractive = hasUser && hasScreen && process.env.TERM !== "dumb";
  const coloured = wantsColour({ isTTY: hasScreen });
  const greets = hasUser && !options.job;
  const session = new SessionClient({ ...options, coloured, announcesLib: greets, canBrowse: isInteractive });
  const style = createStyle(coloured);
  if (isInteractive) {
    const { file, expression, installables } = options.loads;
    const waitsForStart = (options.job ?? file ?? expression ?? installables[0]) !== undefined;
    (await import("../ui/run-interactive.ts")).runInteractiveRepl(session, style, { greets, waitsForStart });
  } else process.exit(await (await import("../plain/plain-repl.ts")).runPlainRepl(session, style, greets));
}
