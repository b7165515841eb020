import { cachedIn } from "../system/cached.ts";
import { type BuildEvent, SHOWN_LOG_LINES } from "./progress.ts";

const BATCH_MS = 50;

/** Joins log events, so that a builder that floods its log cannot flood the terminal's thread. */
export function batchingLogs(
  send: (event: BuildEvent) => void,
  wholeLog: boolean,
): { emit(event: BuildEvent): void; flush(): void } {
  const waiting = new Map<string, { name: string; lines: string[] }>();
  let timer: NodeJS.Timeout | undefined;

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    for (const [id, { name, lines }] of waiting) send({ type: "log", id, name, lines });
    waiting.clear();
  }

  function emit(event: BuildEvent): void {
    if (event.type !== "log") {
      flush();
      send(event);
      return;
    }
    const batch = cachedIn(waiting, event.id, () => ({ name: event.name, lines: [] }));
    for (const line of event.lines) batch.lines.push(line);
    if (!wholeLog) batch.lines = batch.lines.slice(-SHOWN_LOG_LINES);
    timer ??= setTimeout(flush, BATCH_MS);
  }

  return { emit, flush };
}
