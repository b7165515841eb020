import type { Document } from "../documents/document.ts";

const PAUSE_MS = 150;
/** In a long file, evaluation would hold up the next key's completion, so the pause must be longer. */
const CHARACTERS_PER_PAUSE_MS = 1000;

/** For how many milliseconds a version must last before it is evaluated unasked. */
export function pauseAfter({ text }: Document): number {
  return PAUSE_MS + text.length / CHARACTERS_PER_PAUSE_MS;
}
