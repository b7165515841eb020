import { stripVTControlCharacters } from "node:util";

/** Control characters but tab and newline, and the marks that reorder or break a line. */
const UNSAFE = /[^\P{Cc}\t\n]|[\u2028-\u202e\u2066-\u2069]/gu;

const CONTROL_PICTURES = 0x2400;

function visible(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
  return code === 0x7f ? "␡" : `<U+${code.toString(16).toUpperCase().padStart(4, "0")}>`;
}

/** Text that a terminal can only display: each character that could drive it becomes a visible sign, such as `␛`. */
export function safeText(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(UNSAFE, visible);
}

/** For logs and traces, whose colour codes are noise and whose carriage returns start a line over. */
export function safeLog(text: string): string {
  return safeText(stripVTControlCharacters(text).replace(/^[^\n]*\r(?=[^\r\n])|\r+$/gm, ""));
}

/** Safe text that stays on one row. */
export function safeLine(text: string): string {
  return safeText(text).replace(/[ \t]*\n\s*|\t/g, " ");
}
