import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { banner, promptLabel } from "../client/labels.ts";
import { renderFailure, renderOutput } from "../client/render-output.ts";
import { runProgram } from "../client/run-program.ts";
import type { SessionClient } from "../client/session-client.ts";
import { pollWatches } from "../client/watch-poller.ts";
import type { Outcome } from "../session/protocol.ts";
import { outputFailure } from "../terminal/descriptors.ts";
import type { Style } from "../terminal/style.ts";

const BYTE_ORDER_MARK = toBytes("\ufeff");
const INTERRUPTED_STATUS = 130;

/** As many whole lines as have arrived, each time. */
async function* linesOf(input: NodeJS.ReadStream): AsyncGenerator<Bytes> {
  let rest: Bytes = "";
  for await (const chunk of input.setEncoding("latin1")) {
    const end: number = chunk.lastIndexOf("\n") + 1;
    if (end > 0) yield rest + chunk.slice(0, end);
    rest = (end > 0 ? "" : rest) + chunk.slice(end);
  }
  if (rest !== "") yield rest;
}

function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve) => stream.write(text, () => resolve()));
}

/** The REPL for pipes and dumb terminals: lines in, text out, and prompts only for a person. Gives the exit status. */
export async function runPlainRepl(session: SessionClient, style: Style, greets: boolean): Promise<number> {
  const { stdin, stdout, stderr } = process;
  const promptStream = stdout.isTTY ? stdout : stderr;
  let outcome: Outcome = { debugging: false, watching: [] };
  let pending: Bytes = "";
  let busy = 0;

  const report = (failure: unknown): void => void stderr.write(renderFailure(failure, style));
  function showPrompt(): void {
    if (!stdin.isTTY || busy > 0) return;
    const label = promptLabel(outcome);
    promptStream.write(pending === "" ? label : " ".repeat(label.length));
  }
  async function perform(work: () => Promise<Outcome>): Promise<void> {
    busy++;
    try {
      outcome = await work();
    } catch (failure) {
      report(failure);
    }
    busy--;
  }

  session.attach({
    async show(output) {
      const stream = output.kind === "text" && output.stream === "stderr" ? stderr : stdout;
      await write(stream, await renderOutput(output, style, stdout.isTTY ? stdout.columns : undefined));
    },
    report,
    runProgram,
  });
  for (const stream of [stdout, stderr]) {
    stream.on("error", (error) => {
      const failure = outputFailure(error);
      if (failure && stream === stdout) report(failure);
      process.exit(failure ? 1 : 0);
    });
  }
  process.on("SIGINT", () => {
    if (busy > 0) return session.interrupt();
    if (!stdin.isTTY && outcome.watching.length === 0) process.exit(INTERRUPTED_STATUS);
    if (stdin.isTTY) promptStream.write("\n");
    pending = "";
    void perform(() => session.command("stopWatching")).then(showPrompt);
  });
  pollWatches(session, {
    isWanted: () => outcome.watching.length > 0 && busy === 0,
    refresh: () => void perform(() => session.command("refreshWatch")).then(showPrompt),
  });

  if (greets) promptStream.write(banner(style));
  await perform(() => session.command("start"));
  if (outcome.exitStatus !== undefined) return outcome.exitStatus;
  showPrompt();
  for await (const lines of linesOf(stdin)) {
    const text = pending + (lines.startsWith(BYTE_ORDER_MARK) ? lines.slice(BYTE_ORDER_MARK.length) : lines);
    const split = await session.command("split", text, "pipe").catch(report);
    pending = split?.unfinished ?? "";
    for (const [index, input] of split?.inputs.entries() ?? []) {
      await perform(() => session.command("run", input, index > 0));
      if (outcome.exitStatus !== undefined) return outcome.exitStatus;
    }
    showPrompt();
  }
  if (stdin.isTTY) promptStream.write("\n");
  // An unfinished input gets its syntax error, and a debugger that nobody can continue is left.
  if (pending !== "") await perform(() => session.command("run", pending));
  if (outcome.debugging) await perform(() => session.command("run", ":q"));
  return outcome.exitStatus ?? 0;
}
