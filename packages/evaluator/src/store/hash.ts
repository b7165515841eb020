import { type Bytes, toBuffer } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { nodeCrypto } from "../system/late-modules.ts";
import { decodeNix32, encodeNix32, nix32Length } from "./nix32.ts";

const DIGEST_SIZES = { blake3: 32, md5: 16, sha1: 20, sha256: 32, sha512: 64 };

export type HashAlgorithm = keyof typeof DIGEST_SIZES;
export type HashFormat = "base16" | "nix32" | "base64" | "sri";

/** Plain data, so that it can be sent to a worker or saved as JSON. */
export interface Hash {
  readonly algorithm: HashAlgorithm;
  readonly hex: string;
}

export interface Hasher {
  update(chunk: Uint8Array): void;
  finish(): Hash;
}

const ALGORITHMS = Object.keys(DIGEST_SIZES) as HashAlgorithm[];

/** Gives our own string: one that has been used as a key makes V8 widen every text that it is joined into. */
export function findHashAlgorithm(name: Bytes): HashAlgorithm | undefined {
  return ALGORITHMS.find((algorithm) => algorithm === name);
}

export function parseHashAlgorithm(name: Bytes): HashAlgorithm {
  const algorithm = findHashAlgorithm(name);
  if (algorithm) return algorithm;
  throw new FirnError(`unknown hash algorithm '${name}', expect 'blake3', 'md5', 'sha1', 'sha256', or 'sha512'`);
}

export function parseHashFormat(name: Bytes, warn?: (message: Bytes) => void): HashFormat {
  if (name === "base16" || name === "nix32" || name === "base64" || name === "sri") return name;
  if (name !== "base32") {
    throw new FirnError(`unknown hash format '${name}', expect 'base16', 'base32', 'base64', or 'sri'`);
  }
  warn?.('"base32" is a deprecated alias for hash format "nix32".');
  return "nix32";
}

export function createHasher(algorithm: HashAlgorithm): Hasher {
  // Loaded on first use, since almost nothing asks for BLAKE3.
  const state: { update(chunk: Uint8Array): unknown; digest(): Uint8Array } =
    algorithm === "blake3" ? require("@noble/hashes/blake3").blake3.create({}) : nodeCrypto().createHash(algorithm);
  return {
    update: (chunk) => void state.update(chunk),
    finish: () => ({ algorithm, hex: Buffer.from(state.digest()).toString("hex") }),
  };
}

/** Told of each chunk before it is hashed. What it throws stops the reading. */
export type ChunkWatcher = (chunk: Buffer) => void;

export function hashChunks(algorithm: HashAlgorithm, chunks: Iterable<Buffer>, onChunk?: ChunkWatcher): Hash {
  const hasher = createHasher(algorithm);
  for (const chunk of chunks) {
    onChunk?.(chunk);
    hasher.update(chunk);
  }
  return hasher.finish();
}

const scratch = Buffer.allocUnsafeSlow(1 << 16);

function bufferOf(bytes: Bytes): Buffer {
  return bytes.length <= scratch.length ? scratch.subarray(0, scratch.write(bytes, "latin1")) : toBuffer(bytes);
}

/** The digest in base 16. Every derivation takes several, so short input allocates no buffer and no hash object. */
export function hexDigest(algorithm: HashAlgorithm, content: Bytes | Buffer): string {
  const data = typeof content === "string" ? bufferOf(content) : content;
  const crypto = nodeCrypto();
  // `crypto.hash` came with Node 20.12.
  if (algorithm === "blake3" || !crypto.hash) return hashChunks(algorithm, [data]).hex;
  return crypto.hash(algorithm, data, "hex");
}

export function hashBytes(algorithm: HashAlgorithm, bytes: Bytes): Hash {
  return { algorithm, hex: hexDigest(algorithm, bytes) };
}

export function sameHash(a: Hash, b: Hash): boolean {
  return a.algorithm === b.algorithm && a.hex === b.hex;
}

/** Only `sri` names the algorithm. */
export function printHash(hash: Hash, format: HashFormat = "sri"): string {
  if (format === "base16") return hash.hex;
  const digest = Buffer.from(hash.hex, "hex");
  if (format === "nix32") return encodeNix32(digest);
  return (format === "sri" ? `${hash.algorithm}-` : "") + digest.toString("base64");
}

const DECODERS = {
  base16: (text: Bytes) => (/^[0-9a-f]*$/i.test(text) ? Buffer.from(text, "hex") : undefined),
  nix32: decodeNix32,
  Base64: decodeBase64,
  SRI: decodeBase64,
};

function decodeBase64(text: Bytes): Buffer | undefined {
  const digits = text.split("=", 1)[0];
  return /^[A-Za-z0-9+/\n]*$/.test(digits) ? Buffer.from(digits, "base64") : undefined;
}

function encodingOfLength(digits: Bytes, algorithm: HashAlgorithm): keyof typeof DECODERS {
  const size = DIGEST_SIZES[algorithm];
  if (digits.length === size * 2) return "base16";
  if (digits.length === nix32Length(size)) return "nix32";
  if (digits.length === Math.ceil(size / 3) * 4) return "Base64";
  throw new FirnError(`hash '${digits}' has wrong length for hash algorithm '${algorithm}'`);
}

/** Reads `algorithm:digits`, SRI, or bare digits of the `expected` algorithm, in any of the three bases. */
export function parseHash(text: Bytes, expected?: HashAlgorithm): Hash {
  const separator = text.includes(":") ? text.indexOf(":") : text.indexOf("-");
  const algorithm = separator < 0 ? expected : parseHashAlgorithm(text.slice(0, separator));
  if (!algorithm) {
    throw new FirnError(`hash '${text}' does not include a type, nor is the type otherwise known from context`);
  }
  if (expected && algorithm !== expected) throw new FirnError(`hash '${text}' should have type '${expected}'`);
  const digits = text.slice(separator + 1);
  const encoding = text[separator] === "-" ? "SRI" : encodingOfLength(digits, algorithm);
  const digest = DECODERS[encoding](digits);
  const size = DIGEST_SIZES[algorithm];
  if (digest?.length !== size) {
    throw new FirnError(
      `invalid ${encoding} hash '${digits}', length ${digest?.length ?? 0} != expected length ${size}`,
    );
  }
  return { algorithm, hex: digest.toString("hex") };
}

/** As `parseHash`, but the empty string stands for all zeros: how users ask a mismatch to tell them the hash. */
export function parseHashOrEmpty(
  text: Bytes,
  expected: HashAlgorithm | undefined,
  warn: (message: Bytes) => void,
): Hash {
  if (text !== "") return parseHash(text, expected);
  if (!expected) throw new FirnError("empty hash requires explicit hash algorithm");
  const zeros = { algorithm: expected, hex: "00".repeat(DIGEST_SIZES[expected]) };
  warn(`found empty hash, assuming '${printHash(zeros)}'`);
  return zeros;
}
