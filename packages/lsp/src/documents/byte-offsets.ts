import { isUtf8 } from "node:buffer";
import { lastAtOrBefore } from "@firn/evaluator/internal/syntax/source";
import { type Bytes, toBuffer, toText } from "@firn/evaluator/internal/system/bytes";

const SEQUENCE_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** The flag `u` would say the same, and take four times as long. */
const BEYOND_ASCII = /[\ud800-\udbff][\udc00-\udfff]|[^\0-\x7f]/g;

/** Each byte that is not UTF-8 becomes `?`, which takes one byte and one unit, as it takes one column in an editor. */
export function toTextOfSameSize(bytes: Bytes): string {
  if (isUtf8(toBuffer(bytes))) return toText(bytes);
  return toText(
    bytes.replace(SEQUENCE_OR_BYTE, (found) => (isUtf8(toBuffer(found)) ? found : "?".repeat(found.length))),
  );
}

/** Converts between offsets in a text's UTF-8 bytes, as Nix counts, and in its UTF-16 units, as editors do. */
export class ByteOffsets {
  /** Where each character beyond ASCII ends. Between two of them both counts advance together. */
  private readonly unitEnds = [0];
  private readonly byteEnds = [0];

  constructor(text: string) {
    let extraBytes = 0;
    for (const { 0: character, index } of text.matchAll(BEYOND_ASCII)) {
      extraBytes += Buffer.byteLength(character) - character.length;
      this.unitEnds.push(index + character.length);
      this.byteEnds.push(index + character.length + extraBytes);
    }
  }

  toByteOffset(unitOffset: number): number {
    return convert(unitOffset, this.unitEnds, this.byteEnds);
  }

  toUnitOffset(byteOffset: number): number {
    return convert(byteOffset, this.byteEnds, this.unitEnds);
  }
}

function convert(offset: number, from: readonly number[], to: readonly number[]): number {
  const last = lastAtOrBefore(from, offset);
  // An offset inside a character must not pass that character's end.
  return Math.min(to[last] + offset - from[last], to[last + 1] ?? Number.POSITIVE_INFINITY);
}
