import { type Bytes, toBytes } from "../system/bytes.ts";

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

export function nullByteMessage(text: Bytes): Bytes {
  return `input string '${text.replaceAll("\0", toBytes("␀"))}' cannot be represented as Nix string because it contains null bytes`;
}

export function integerOf(digits: Bytes): number | bigint {
  const value = Number(digits);
  return Number.isSafeInteger(value) ? value : BigInt(digits);
}

/** What a piece of a quoted string stands for. Any line ending in it is a newline. */
export function unescapeQuoted(written: Bytes): Bytes {
  return written.replace(/\\(.?)|\r\n?/gs, (_, escaped?: Bytes) =>
    escaped === undefined ? "\n" : (ESCAPES[escaped] ?? escaped),
  );
}

/** What `''$`, `'''` or `''\n` stands for. */
export function unescapeIndented(written: Bytes): Bytes {
  if (written.length > 3) return ESCAPES[written[3]] ?? written[3];
  return written === "''$" ? "$" : "''";
}
