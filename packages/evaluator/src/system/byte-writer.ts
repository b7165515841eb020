import type { Bytes } from "./bytes.ts";

/** Below this length, copying in JavaScript beats a call into Node. */
const SHORT = 40;

/** For each byte, what to write in its place, and how much longer that is. */
export interface Escapes {
  readonly texts: readonly Bytes[];
  readonly growth: Uint8Array;
}

/** Each replacement is at least two bytes long. */
export function escapesOf(replacements: Readonly<Record<Bytes, Bytes>>): Escapes {
  const escapes = { texts: new Array<Bytes>(256).fill(""), growth: new Uint8Array(256) };
  for (const [char, text] of Object.entries(replacements)) {
    escapes.texts[char.charCodeAt(0)] = text;
    escapes.growth[char.charCodeAt(0)] = text.length - 1;
  }
  return escapes;
}

/** Builds a long text from many pieces. Joining strings would leave an object or two behind for each. */
export class ByteWriter {
  length = 0;
  private buffer = Buffer.allocUnsafe(1024);

  write(text: Bytes): void {
    const start = this.extend(text.length);
    const { buffer } = this;
    if (text.length >= SHORT) buffer.write(text, start, "latin1");
    else for (let i = 0; i < text.length; i++) buffer[start + i] = text.charCodeAt(i);
  }

  writeEscaped(text: Bytes, escapes: Escapes): void {
    const start = this.length;
    this.write(text);
    const { buffer, length } = this;
    const { growth } = escapes;
    let added = 0;
    for (let i = start; i < length; i++) added += growth[buffer[i]];
    if (added > 0) this.escapeInPlace(added, escapes);
  }

  /** Writes an earlier part again. */
  repeat(start: number, end: number): void {
    const target = this.extend(end - start);
    this.buffer.copyWithin(target, start, end);
  }

  /** Holds until the next write. */
  view(start = 0): Buffer {
    return this.buffer.subarray(start, this.length);
  }

  /** Works from the back, until the text has grown by all that its escapes add. */
  private escapeInPlace(added: number, { texts, growth }: Escapes): void {
    let from = this.extend(added);
    const { buffer } = this;
    for (let to = this.length; to > from; ) {
      const byte = buffer[--from];
      if (growth[byte] === 0) buffer[--to] = byte;
      else for (let i = growth[byte]; i >= 0; i--) buffer[--to] = texts[byte].charCodeAt(i);
    }
  }

  /** Makes room, and gives its offset. */
  private extend(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.buffer.length) this.grow(start);
    return start;
  }

  private grow(used: number): void {
    const larger = Buffer.allocUnsafe(this.length * 2);
    this.buffer.copy(larger, 0, 0, used);
    this.buffer = larger;
  }
}
