import { setImmediate } from "node:timers/promises";

/** How long a walk over the files may keep other requests waiting. */
const TURN_MS = 8;

/** Lets long work make way for other requests, and be cancelled. */
export class Turn {
  private endsAt = performance.now() + TURN_MS;

  constructor(private readonly signal: AbortSignal) {}

  isOver(): boolean {
    return performance.now() >= this.endsAt;
  }

  async pass(): Promise<void> {
    await setImmediate();
    this.signal.throwIfAborted();
    this.endsAt = performance.now() + TURN_MS;
  }
}
