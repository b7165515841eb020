import { lineStart } from "@firn/evaluator/internal/syntax/lines";
import {
  changeWord,
  type Edit,
  erase,
  kill,
  lineEnd,
  move,
  spacedWordStart,
  transpose,
  undo,
  wordEnd,
  wordStart,
  yank,
  yankOlder,
} from "./editor.ts";
import { nextBoundary, previousBoundary } from "./graphemes.ts";

/** A key press: `text` or `paste` with its text, or a name such as `left`, `ctrl-a` or `alt-enter`. */
export interface Key {
  readonly name: string;
  readonly text?: string;
}

/** Keys that mean the same as another wherever they are pressed. */
export const KEY_ALIASES: ReadonlyMap<string, string> = new Map([
  ["ctrl-a", "home"],
  ["ctrl-e", "end"],
  ["ctrl-b", "left"],
  ["ctrl-f", "right"],
  ["ctrl-p", "up"],
  ["ctrl-n", "down"],
  ["ctrl-left", "alt-b"],
  ["alt-left", "alt-b"],
  ["ctrl-right", "alt-f"],
  ["alt-right", "alt-f"],
  ["ctrl-delete", "alt-d"],
  ["ctrl-g", "escape"],
]);

/** Readline's keys for changing the text. Those for history and completion are in `prompt.ts`. */
export const EDITS: ReadonlyMap<string, Edit> = new Map([
  ["left", move(previousBoundary)],
  ["right", move(nextBoundary)],
  ["home", move(lineStart)],
  ["end", move(lineEnd)],
  ["alt-b", move(wordStart)],
  ["alt-f", move(wordEnd)],
  ["ctrl-home", move(() => 0)],
  ["ctrl-end", move((text) => text.length)],
  ["backspace", erase(previousBoundary)],
  ["delete", erase(nextBoundary)],
  ["ctrl-d", erase(nextBoundary)],
  ["ctrl-k", kill((text, cursor) => (text[cursor] === "\n" ? cursor + 1 : lineEnd(text, cursor)))],
  ["ctrl-u", kill((text, cursor) => (text[cursor - 1] === "\n" ? cursor - 1 : lineStart(text, cursor)))],
  ["ctrl-w", kill(spacedWordStart)],
  ["alt-backspace", kill(wordStart)],
  ["alt-d", kill(wordEnd)],
  ["ctrl-y", yank],
  ["alt-y", yankOlder],
  ["ctrl-_", undo],
  ["ctrl-t", transpose(previousBoundary, nextBoundary)],
  ["alt-t", transpose(wordStart, wordEnd)],
  ["alt-u", changeWord((word) => word.toUpperCase())],
  ["alt-l", changeWord((word) => word.toLowerCase())],
  ["alt-c", changeWord((word) => word.toLowerCase().replace(/\p{L}/u, (letter) => letter.toUpperCase()))],
]);
