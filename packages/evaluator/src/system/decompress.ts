import fs from "node:fs";
import { Readable } from "node:stream";
import zlib from "node:zlib";
import { Decompress as Zstd } from "fzstd";
import bzip from "seek-bzip";
import { XzReadableStream } from "xz-decompress";

const PIECE_SIZE = 1 << 18;

/** Passes a file's decompressed bytes on, in pieces that the receiver may keep. */
type Decompressor = (file: string, write: (piece: Buffer) => void) => Promise<void>;

function piecesOf(file: string): Readable {
  return fs.createReadStream(file, { highWaterMark: PIECE_SIZE });
}

const plain: Decompressor = async (file, write) => {
  for await (const piece of piecesOf(file)) write(piece);
};

const gzip: Decompressor = async (file, write) => {
  for await (const piece of piecesOf(file).pipe(zlib.createGunzip({ chunkSize: PIECE_SIZE }))) write(piece);
};

const xz: Decompressor = async (file, write) => {
  for await (const piece of new XzReadableStream(Readable.toWeb(piecesOf(file)))) write(Buffer.from(piece));
};

const zstd: Decompressor = async (file, write) => {
  const decoder = new Zstd((piece) => write(Buffer.from(piece)));
  await plain(file, (piece) => decoder.push(piece));
  decoder.push(new Uint8Array(), true);
};

const bzip2: Decompressor = async (file, write) => {
  const piece = Buffer.allocUnsafe(PIECE_SIZE);
  let filled = 0;
  const flush = (): void => {
    write(Buffer.from(piece.subarray(0, filled)));
    filled = 0;
  };
  const writeByte = (byte: number): void => {
    piece[filled++] = byte;
    if (filled === PIECE_SIZE) flush();
  };
  bzip.decode(fs.readFileSync(file), { writeByte }, true);
  flush();
};

const BY_MAGIC: [string, Decompressor][] = [
  ["\x1f\x8b", gzip],
  ["\xfd7zXZ\0", xz],
  ["\x28\xb5\x2f\xfd", zstd],
  ["BZh", bzip2],
];

/** Chosen by a file's first bytes, as in Nix: its name does not count. */
export function decompressorFor(start: string): Decompressor {
  return BY_MAGIC.find(([magic]) => start.startsWith(magic))?.[1] ?? plain;
}
