import { type Bytes, fromBuffer, toBytes } from "../system/bytes.ts";

export interface DecodedFile {
  readonly text: Bytes;
  /** The encoding that a byte-order mark announced. Nix refuses such a file. */
  readonly mark?: "UTF-8" | "UTF-16";
}

/** A source file's bytes, as they would be had it been saved without a byte-order mark. */
export function decodeSourceFile(content: Buffer): DecodedFile {
  if (content[0] === 0xef && content[1] === 0xbb && content[2] === 0xbf) {
    return { text: fromBuffer(content.subarray(3)), mark: "UTF-8" };
  }
  const isBigEndian = content[0] === 0xfe && content[1] === 0xff;
  if (!isBigEndian && !(content[0] === 0xff && content[1] === 0xfe)) return { text: fromBuffer(content) };
  const units = Buffer.from(content.subarray(2, content.length & ~1));
  return { text: toBytes((isBigEndian ? units.swap16() : units).toString("utf16le")), mark: "UTF-16" };
}
