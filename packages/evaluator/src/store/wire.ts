import { type Bytes, fromBuffer } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";

/** No name, path or message is this long; a larger length means that the stream is something else. */
const MAX_STRING_LENGTH = 1 << 28;
const WORD = 8;

export function paddingOf(length: number): number {
  return (WORD - (length % WORD)) % WORD;
}

/** A number as archives and the daemon's protocol write it: eight bytes, the lowest first. */
export function wireNumber(value: number): Bytes {
  let word = "";
  for (let rest = value; word.length < WORD; rest = Math.floor(rest / 256)) word += String.fromCharCode(rest % 256);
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

/** What has already arrived is read without waiting or cutting, since a log or an archive has millions of words. */
export class WireReader {
  private readonly chunks: AsyncIterator<Buffer> | Iterator<Buffer>;
  private chunk: Buffer = Buffer.alloc(0);
  private offset = 0;

  constructor(chunks: Chunks) {
    this.chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** The next `count` bytes, as they arrive. */
  async *pieces(count: number): AsyncGenerator<Buffer> {
    for (let left = count; left > 0; ) {
      while (this.available === 0) {
        const next = await this.chunks.next();
        if (next.done) throw new EndOfStream();
        this.chunk = next.value;
        this.offset = 0;
      }
      const length = Math.min(left, this.available);
      left -= length;
      yield this.chunk.subarray(this.advance(length), this.offset);
    }
  }

  async bytes(count: number): Promise<Buffer> {
    if (count <= this.available) return this.chunk.subarray(this.advance(count), this.offset);
    const pieces: Buffer[] = [];
    for await (const piece of this.pieces(count)) pieces.push(piece);
    return Buffer.concat(pieces);
  }

  /** For identifiers, which use all 64 bits. */
  async bigNumber(): Promise<bigint> {
    return this.available >= WORD
      ? this.chunk.readBigUInt64LE(this.advance(WORD))
      : (await this.bytes(WORD)).readBigUInt64LE();
  }

  async number(): Promise<number> {
    return this.available >= WORD ? this.takeNumber() : Number(await this.bigNumber());
  }

  async string(): Promise<Bytes> {
    const length = this.available >= WORD ? this.takeNumber() : await this.number();
    if (length > MAX_STRING_LENGTH) throw new FirnError("string is too long");
    const padded = length + paddingOf(length);
    if (padded > this.available) return fromBuffer((await this.bytes(padded)).subarray(0, length));
    const start = this.advance(padded);
    return this.chunk.toString("latin1", start, start + length);
  }

  async list<Item>(item: () => Promise<Item>): Promise<Item[]> {
    const items: Item[] = [];
    for (let left = await this.number(); left > 0; left--) items.push(await item());
    return items;
  }

  strings(): Promise<Bytes[]> {
    return this.list(() => this.string());
  }

  private get available(): number {
    return this.chunk.length - this.offset;
  }

  /** Gives the offset that it leaves. */
  private advance(count: number): number {
    this.offset += count;
    return this.offset - count;
  }

  private takeNumber(): number {
    const start = this.advance(WORD);
    return this.chunk.readUInt32LE(start) + this.chunk.readUInt32LE(start + 4) * 2 ** 32;
  }
}
