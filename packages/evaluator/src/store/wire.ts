import { type Bytes, fromBuffer } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";

/** No name, path or message is this long; a larger length means that the stream is something else. */
const MAX_STRING_LENGTH = 1 << 28;

export function paddingOf(length: number): number {
  return (8 - (length % 8)) % 8;
}

/** A number as archives and the daemon's protocol write it: eight bytes, the lowest first. */
export function wireNumber(value: number): Bytes {
  let word = "";
  for (let rest = value; word.length < 8; rest = Math.floor(rest / 256)) word += String.fromCharCode(rest % 256);
  return word;
}

/** Each string as its length, its bytes, and zeros up to a multiple of eight. */
export function wireStrings(...strings: Bytes[]): Bytes {
  return strings.map((text) => wireNumber(text.length) + text + "\0".repeat(paddingOf(text.length))).join("");
}

export function wireList(strings: readonly Bytes[]): Bytes {
  return wireNumber(strings.length) + strings.map((text) => wireStrings(text)).join("");
}

export class EndOfStream extends FirnError {
  constructor() {
    super("unexpected end-of-file");
  }
}

export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

export class WireReader {
  private readonly chunks: AsyncIterator<Buffer> | Iterator<Buffer>;
  private chunk: Buffer = Buffer.alloc(0);

  constructor(chunks: Chunks) {
    this.chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** The next `count` bytes, as they arrive. */
  async *pieces(count: number): AsyncGenerator<Buffer> {
    for (let left = count; left > 0; ) {
      while (this.chunk.length === 0) {
        const next = await this.chunks.next();
        if (next.done) throw new EndOfStream();
        this.chunk = next.value;
      }
      const piece = this.take(left);
      left -= piece.length;
      yield piece;
    }
  }

  async bytes(count: number): Promise<Buffer> {
    if (count <= this.chunk.length) return this.take(count);
    const pieces: Buffer[] = [];
    for await (const piece of this.pieces(count)) pieces.push(piece);
    return Buffer.concat(pieces);
  }

  /** For identifiers, which use all 64 bits. */
  async bigNumber(): Promise<bigint> {
    return (await this.bytes(8)).readBigUInt64LE();
  }

  async number(): Promise<number> {
    return Number(await this.bigNumber());
  }

  async string(): Promise<Bytes> {
    const length = await this.number();
    if (length > MAX_STRING_LENGTH) throw new FirnError("string is too long");
    return fromBuffer((await this.bytes(length + paddingOf(length))).subarray(0, length));
  }

  async list<Item>(item: () => Promise<Item>): Promise<Item[]> {
    const items: Item[] = [];
    for (let left = await this.number(); left > 0; left--) items.push(await item());
    return items;
  }

  strings(): Promise<Bytes[]> {
    return this.list(() => this.string());
  }

  private take(count: number): Buffer {
    const taken = this.chunk.subarray(0, count);
    this.chunk = this.chunk.subarray(taken.length);
    return taken;
  }
}
