import { lastAtOrBefore } from "@firn/evaluator/internal/syntax/source";

/** Converts between offsets in a text's UTF-8 bytes, as Nix counts, and in its UTF-16 units, as editors do. */
export class ByteOffsets {
  /** Where each character beyond ASCII ends. Between two of them both counts advance together. */
  private readonly unitEnds = [0];
  private readonly byteEnds = [0];

  constructor(text: string) {
    let extraBytes = 0;
    for (const { 0: character, index } of text.matchAll(/[^\0-\x7f]/gu)) {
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
