import type { Key } from "../editor/keymap.ts";

/** Hands on keys in order, and keeps those that come while an earlier one is still being dealt with. */
export class KeyQueue {
  private keys: Key[] = [];
  private holds = 0;

  constructor(private readonly handle: (key: Key) => void) {}

  push(key: Key): void {
    this.keys.push(key);
    this.drain();
  }

  discard(): void {
    this.keys = [];
  }

  /** Keeps keys back until the work is over, or for at most `limitMs`. */
  holdFor(work: Promise<unknown>, limitMs?: number): void {
    const limit = new Promise((resolve) => limitMs && setTimeout(resolve, limitMs).unref());
    this.holds++;
    void Promise.race([work, limit]).finally(() => {
      this.holds--;
      this.drain();
    });
  }

  private drain(): void {
    let taken = 0;
    const { keys } = this;
    while (this.holds === 0 && taken < keys.length) this.handle(keys[taken++]);
    keys.splice(0, taken);
  }
}
