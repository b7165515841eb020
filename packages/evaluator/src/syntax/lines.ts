import type { Bytes } from "../system/bytes.ts";

export const BLANKS = " \t\r\n";

export function lineStart(text: Bytes, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** Before the line's ending. */
export function lineEnd(text: Bytes, offset: number): number {
  const feed = text.indexOf("\n", offset);
  if (feed < 0) return text.length;
  return feed > offset && text[feed - 1] === "\r" ? feed - 1 : feed;
}

export function skipSpaces(text: Bytes, offset: number, spaces = " \t"): number {
  let at = offset;
  while (at < text.length && spaces.includes(text[at])) at++;
  return at;
}

export function skipSpacesBack(text: Bytes, offset: number, spaces = " \t"): number {
  let at = offset;
  while (at > 0 && spaces.includes(text[at - 1])) at--;
  return at;
}

/** Without white space at its end. `trim` and `\s` take the byte A0 for a space too, and so break an `à`. */
export function chomp(text: Bytes): Bytes {
  return text.slice(0, skipSpacesBack(text, text.length, BLANKS));
}

/** The indentation of the line that holds `offset`. */
export function indentationAt(text: Bytes, offset: number): Bytes {
  const start = lineStart(text, offset);
  return text.slice(start, skipSpaces(text, start));
}

export function startsLine(text: Bytes, offset: number): boolean {
  const at = skipSpacesBack(text, offset);
  return at === 0 || text[at - 1] === "\n";
}
