import { nameOf, type StorePath } from "./store-path.ts";

export type Activity = "building" | "fetching" | "waiting for";

/** What a store reports while it works. Texts are Unicode, and may hold any control character. */
export type BuildEvent =
  | { readonly type: "begin" | "end" }
  | { readonly type: "counts"; readonly of: "built" | "fetched"; readonly done: number; readonly expected: number }
  | { readonly type: "start"; readonly id: string; readonly activity: Activity; readonly path: string }
  | { readonly type: "stop"; readonly id: string }
  | { readonly type: "phase"; readonly id: string; readonly phase: string }
  | { readonly type: "log"; readonly id: string; readonly name: string; readonly lines: readonly string[] }
  | { readonly type: "message"; readonly text: string };

const SHOWN_ACTIVITIES = 4;
export const SHOWN_LOG_LINES = 5;

export function shortName(path: StorePath): string {
  return nameOf(path).replace(/\.drv$/, "");
}

/** The line that an event leaves for good. */
export function plainText(event: BuildEvent): string | undefined {
  if (event.type === "message") return event.text;
  return event.type === "start" ? `${event.activity} '${event.path}'...` : undefined;
}

function duration(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  return seconds < 60 ? `${seconds}s` : `${Math.floor(seconds / 60)}m ${seconds % 60}s`;
}

/** Folds events into a live view: counts and elapsed time, what is running, and the tail of the logs. */
export class BuildProgress {
  private began: number | undefined;
  private readonly counts = new Map<string, string>();
  private readonly running = new Map<string, { title: string; since: number; phase?: string }>();
  private tail: string[] = [];

  apply(event: BuildEvent, now: number = Date.now()): void {
    switch (event.type) {
      case "begin":
      case "end":
        this.began = event.type === "begin" ? now : undefined;
        this.counts.clear();
        this.running.clear();
        this.tail = [];
        break;
      case "counts":
        if (event.expected > 0) this.counts.set(event.of, `${event.done}/${event.expected} ${event.of}`);
        break;
      case "start":
        this.running.set(event.id, { title: `${event.activity} ${shortName(event.path)}`, since: now });
        break;
      case "stop":
        this.running.delete(event.id);
        break;
      case "phase": {
        const activity = this.running.get(event.id);
        if (activity) activity.phase = event.phase;
        break;
      }
      case "log": {
        const lines = event.lines.slice(-SHOWN_LOG_LINES).map((line) => `${event.name}> ${line}`);
        this.tail = [...this.tail, ...lines].slice(-SHOWN_LOG_LINES);
        break;
      }
    }
  }

  /** Empty while the store is idle. */
  lines(now: number = Date.now()): string[] {
    if (this.began === undefined) return [];
    const running = [...this.running.values()];
    const counts = [...this.counts.values(), ...(running.length > 0 ? [`${running.length} running`] : [])];
    const hidden = running.length - SHOWN_ACTIVITIES;
    return [
      `[${counts.join(", ") || "preparing"}] ${duration(now - this.began)}`,
      ...running
        .slice(0, SHOWN_ACTIVITIES)
        .map(({ title, since, phase }) => `  ${title}${phase ? ` (${phase})` : ""} ${duration(now - since)}`),
      ...(hidden > 0 ? [`  and ${hidden} more`] : []),
      ...this.tail.map((line) => `  ${line}`),
    ];
  }
}
