/**
 * A Nix string, name, path or message: a JavaScript string with one byte in each character.
 * It becomes Unicode text only at the edges, with `toText`.
 */
export type Bytes = string;

const NON_ASCII = /[\u0080-\uffff]/;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

const START = /^/;

/** V8 keeps a joined string as a tree of its parts, until something such as a search needs it in one piece. */
export function flattened(bytes: Bytes): Bytes {
  START.test(bytes);
  return bytes;
}

export function toBytes(text: string): Bytes {
  return isAscii(text) ? text : Buffer.from(text, "utf8").toString("latin1");
}

/** Bytes that are not UTF-8 become U+FFFD. */
export function toText(bytes: Bytes): string {
  return isAscii(bytes) ? bytes : toBuffer(bytes).toString("utf8");
}

export function toBuffer(bytes: Bytes): Buffer {
  return Buffer.from(bytes, "latin1");
}

export function fromBuffer(buffer: Buffer): Bytes {
  return buffer.toString("latin1");
}

/** A path in the form that `node:fs` passes to the system unchanged. */
export function toSystemPath(path: Bytes): string | Buffer {
  return isAscii(path) ? path : toBuffer(path);
}
