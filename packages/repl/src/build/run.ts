import path from "node:path";
import { isatty } from "node:tty";
import type { BuiltOutput } from "@firn/evaluator/internal/store/build";
import { BuildProgress, plainText } from "@firn/evaluator/internal/store/progress";
import { toBuffer, toText } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { startWorker } from "@firn/evaluator/internal/worker/client";
import { writeAll } from "../terminal/descriptors.ts";
import { safeLog } from "../terminal/safe-text.ts";
import { wantsColour } from "../terminal/style.ts";
import { BUILD_THREAD } from "../threads.ts";
import type { BuildJob } from "./job.ts";
import { StatusLines } from "./status-lines.ts";
import type { BuildService, WorkerEvent } from "./worker.ts";

const REDRAW_MS = 100;
const INTERRUPTED_STATUS = 130;

function describe({ output, path: storePath, link, location }: BuiltOutput): string {
  const elsewhere = location && location !== storePath ? toText(location) : undefined;
  const files = link === undefined ? elsewhere : path.isAbsolute(link) || link.startsWith(".") ? link : `./${link}`;
  return `  ${output} -> ${toText(storePath)}${files ? ` (${files})` : ""}`;
}

/** Gives the exit status. */
export async function runBuild(job: BuildJob): Promise<number> {
  const isTerminal = isatty(2);
  const isLive = isTerminal && process.env.TERM !== "dumb";
  const progress = new BuildProgress();
  const status = new StatusLines();
  const redraw = (above?: Uint8Array): void => status.update(isLive ? progress.lines() : [], above);
  const say = (text: string): void => redraw(Buffer.from(`${safeLog(text)}\n`));

  function onEvent(event: WorkerEvent): void {
    if (event.type === "report") {
      redraw(toBuffer(`${event.text}\n`));
    } else if (event.type === "log" && job.build.wholeLog) {
      say(event.lines.map((line) => `${event.name}> ${safeLog(line)}`).join("\n"));
    } else {
      progress.apply(event);
      const text = plainText(event);
      if (text !== undefined) say(text);
    }
  }

  const worker = startWorker<BuildService, WorkerEvent>(BUILD_THREAD.bundle, { ...BUILD_THREAD.options, onEvent });
  let isInterrupted = false;
  process.on("SIGINT", () => {
    // Only a build has anything to clean up, and a second Ctrl-C does not wait for that.
    if (isInterrupted || progress.lines().length === 0) process.exit(INTERRUPTED_STATUS);
    isInterrupted = true;
    worker.interrupt();
  });
  if (isLive) setInterval(() => redraw(), REDRAW_MS);

  try {
    const built = await worker.call.run(job, { isTerminal, coloured: wantsColour({ isTTY: isTerminal }) });
    if (!built) return isInterrupted ? INTERRUPTED_STATUS : 1;
    say(built.map(describe).join("\n"));
    if (!isatty(1)) writeAll(1, toBuffer(built.map((output) => `${output.path}\n`).join("")));
    return 0;
  } catch (error) {
    if (!(error instanceof FirnError)) throw error;
    status.update([], toBuffer(`error: ${error.message}\n`));
    return 1;
  }
}
