import readline from "node:readline";
import { KEY_ALIASES, type Key } from "../editor/keymap.ts";

const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";
const ESCAPE_WAIT_MS = 50;

/** What Node's decoder leaves unnamed, or names in a way that hides the difference. */
const NAMES_BY_SEQUENCE: ReadonlyMap<string, string> = new Map([
  ["\r", "enter"],
  ["\n", "enter"],
  ["\x1b", "escape"],
  ["\x1b\x1b", "escape"],
  ["\x1b\r", "alt-enter"],
  ["\x1b\n", "alt-enter"],
  ["\x1b<", "alt-<"],
  ["\x1b>", "alt->"],
  ["\x1f", "ctrl-_"],
]);

function keyOf({ sequence = "", name, ctrl, meta, shift }: readline.Key): Key {
  if (/^\P{Cc}+$/u.test(sequence)) return { name: "text", text: sequence };
  const modifiers = `${ctrl ? "ctrl-" : ""}${meta ? "alt-" : ""}${shift && name === "tab" ? "shift-" : ""}`;
  const fullName = NAMES_BY_SEQUENCE.get(sequence) ?? `${modifiers}${name}`;
  return { name: KEY_ALIASES.get(fullName) ?? fullName };
}

/** Decodes a terminal's input, however it is cut into chunks. A bracketed paste is one key. */
export function readKeys(input: NodeJS.ReadableStream, onKey: (key: Key) => void): void {
  let pasted: string | undefined;
  let previous = "";
  // The decoder reads only this option of the interface that it expects.
  readline.emitKeypressEvents(input, { escapeCodeTimeout: ESCAPE_WAIT_MS } as unknown as readline.Interface);
  input.on("keypress", (_: unknown, decoded: readline.Key) => {
    const { sequence = "" } = decoded;
    if (pasted !== undefined) {
      pasted += sequence;
      if (!sequence.endsWith("~") || !pasted.endsWith(PASTE_END)) return;
      const text = pasted.slice(0, -PASTE_END.length).replace(/\r\n?/g, "\n");
      pasted = undefined;
      onKey({ name: "paste", text });
    } else if (sequence.endsWith(PASTE_START)) pasted = "";
    else if (sequence !== "\n" || previous !== "\r") onKey(keyOf(decoded));
    previous = sequence;
  });
}
