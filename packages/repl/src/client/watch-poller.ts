import type { SessionClient } from "./session-client.ts";

/** Polling, unlike file events, survives editors that save by renaming, and network file systems. */
const POLL_MS = 250;
/** A large tree is looked at less often, so that looking takes a small share of the time. */
const REST_FACTOR = 10;

export interface WatchPoller {
  /** Whether something is watched and the front end could show it now. */
  isWanted(): boolean;
  refresh(): void;
}

/** Has the front end refresh what `:watch` shows when its files have changed. */
export function pollWatches(session: SessionClient, { isWanted, refresh }: WatchPoller): void {
  async function poll(): Promise<void> {
    const start = performance.now();
    if (isWanted() && session.idle && (await session.query("watchIsStale")) && isWanted()) refresh();
    setTimeout(poll, Math.max(POLL_MS, REST_FACTOR * (performance.now() - start))).unref();
  }
  void poll();
}
