import { setImmediate } from "node:timers/promises";
import type { Document } from "../documents/document.ts";

const PAUSE_MS = 150;
/** In a long file, evaluation would hold up the next key's completion, so the pause must be longer. */
const CHARACTERS_PER_PAUSE_MS = 1000;
/** More messages than an editor sends between two edits. */
const MESSAGES_AHEAD = 16;

/**
 * A macro or a `:global` sends edits faster than their versions can be parsed. The library hands over one waiting
 * message in each turn of the event loop, so after this, a document is outdated if its next edit was waiting.
 */
export async function takeWaitingEdit(): Promise<void> {
  for (let turn = 0; turn < MESSAGES_AHEAD; turn++) await setImmediate();
}

/** For how many milliseconds a version must last before it is evaluated unasked. */
export function pauseAfter({ text }: Document): number {
  return PAUSE_MS + text.length / CHARACTERS_PER_PAUSE_MS;
}
