import { stripVTControlCharacters } from "node:util";
import { type Bytes, toText } from "../../system/bytes.ts";
import { type BuildEvent, shortName } from "../progress.ts";
import type { StorePath } from "../store-path.ts";

export type Field = number | Bytes;

const ACTIVITY = { copyPaths: 103, builds: 104, build: 105, substitute: 108, waiting: 111 };
const RESULT = { logLine: 101, phase: 104, progress: 105 };

/** Turns the daemon's log messages into build events. */
export class Activities {
  private readonly running = new Map<string, { type: number; path: StorePath }>();
  private readonly lastCounts = new Map<string, string>();

  constructor(
    private readonly emit: (event: BuildEvent) => void,
    private readonly onLogLine?: (drvPath: StorePath, line: Bytes) => void,
  ) {}

  message(text: Bytes): void {
    this.emit({ type: "message", text: stripVTControlCharacters(toText(text)).trimEnd() });
  }

  start(id: string, type: number, text: Bytes, fields: readonly Field[]): void {
    const path = String(fields[0] ?? "");
    this.running.set(id, { type, path });
    if (type === ACTIVITY.waiting) this.message(text);
    if (type === ACTIVITY.build) this.emit({ type: "start", id, activity: "building", path: toText(path) });
    if (type === ACTIVITY.substitute) this.emit({ type: "start", id, activity: "fetching", path: toText(path) });
  }

  stop(id: string): void {
    const type = this.running.get(id)?.type;
    this.running.delete(id);
    if (type === ACTIVITY.build || type === ACTIVITY.substitute) this.emit({ type: "stop", id });
  }

  result(id: string, resultType: number, [first, second]: readonly Field[]): void {
    const activity = this.running.get(id);
    if (!activity) return;
    const { type, path } = activity;
    if (resultType === RESULT.logLine) {
      this.onLogLine?.(path, String(first));
      this.emit({ type: "log", id, name: shortName(path), lines: [toText(String(first))] });
    } else if (resultType === RESULT.phase) {
      this.emit({ type: "phase", id, phase: toText(String(first)) });
    } else if (resultType === RESULT.progress && (type === ACTIVITY.builds || type === ACTIVITY.copyPaths)) {
      // Nix repeats these at every step of its scheduler.
      const counts = `${first}/${second}`;
      if (this.lastCounts.get(id) === counts) return;
      this.lastCounts.set(id, counts);
      const of = type === ACTIVITY.builds ? "built" : "fetched";
      this.emit({ type: "counts", of, done: Number(first), expected: Number(second) });
    }
  }
}
