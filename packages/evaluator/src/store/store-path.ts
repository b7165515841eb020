import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { baseName, canonicalPath, parentPath } from "../system/paths.ts";
import { type Hash, hashBytes, hexDigest, printHash } from "./hash.ts";
import { encodeNix32 } from "./nix32.ts";

/** A whole path directly in the store, such as `/nix/store/…-hello`. */
export type StorePath = Bytes;

/** What is hashed: a file's bytes, or the archive of a file or tree. */
export type HashMethod = "flat" | "nar";

export interface ContentAddress {
  readonly method: HashMethod;
  readonly hash: Hash;
}

export const DEFAULT_STORE_DIR = "/nix/store";
export const HASH_PART_LENGTH = 32;

const MAX_NAME_LENGTH = 211;
const ILLEGAL_IN_NAME = /[^A-Za-z0-9+\-._?=]/;

/** Why a store path cannot have this name, in Nix's words. Undefined if it can. */
export function nameProblem(name: Bytes): Bytes | undefined {
  if (name === "") return "name must not be empty";
  if (name.length > MAX_NAME_LENGTH) return `name '${name}' must be no longer than ${MAX_NAME_LENGTH} characters`;
  if (name[0] === ".") {
    const first = name.split("-", 1)[0];
    if (first === "." || first === "..") {
      const detail = first === name ? "" : `: first dash-separated component must not be '${first}'`;
      return `name '${name}' is not valid${detail}`;
    }
  }
  const illegal = ILLEGAL_IN_NAME.exec(name);
  return illegal ? `name '${name}' contains illegal character '${illegal[0]}'` : undefined;
}

function checkName(hashPart: string, name: Bytes): void {
  const problem = nameProblem(name);
  if (problem) throw new FirnError(`path '${hashPart}-${name}' is not a valid store path: ${problem}`);
}

export function parseStorePath(storeDir: Bytes, text: Bytes): StorePath {
  if (text === "") throw new FirnError("empty path is not a valid store path");
  if (text[0] !== "/") throw new FirnError(`not an absolute path: "${text}"`);
  const path = canonicalPath(text);
  if (parentPath(path) !== storeDir) throw new FirnError(`path "${path}" is not in the Nix store`);
  const base = baseName(path);
  if (base.length <= HASH_PART_LENGTH) throw new FirnError(`'${base}' is too short to be a valid store path`);
  if (base[HASH_PART_LENGTH] !== "-") {
    throw new FirnError(`'${base}' can't name a store path because the hash part is not followed by a '-'`);
  }
  const illegal = /[^0-9a-df-np-sv-z]/.exec(hashPartOf(path));
  if (illegal) throw new FirnError(`store path '${base}' contains illegal base-32 character '${illegal[0]}'`);
  checkName(hashPartOf(path), nameOf(path));
  return path;
}

export function isStorePath(storeDir: Bytes, text: Bytes): boolean {
  try {
    parseStorePath(storeDir, text);
    return true;
  } catch {
    return false;
  }
}

/** The entry of the store that a canonical path is, or lies in. Its name is not checked. */
export function enclosingStorePath(storeDir: Bytes, path: Bytes): StorePath | undefined {
  if (path[storeDir.length] !== "/" || !path.startsWith(storeDir)) return undefined;
  const end = path.indexOf("/", storeDir.length + 1);
  return end < 0 ? path : path.slice(0, end);
}

export function hashPartOf(path: StorePath): string {
  return baseName(path).slice(0, HASH_PART_LENGTH);
}

export function nameOf(path: StorePath): Bytes {
  return baseName(path).slice(HASH_PART_LENGTH + 1);
}

export function isDerivationPath(path: StorePath): boolean {
  return path.endsWith(".drv");
}

/** The name that a derivation was given: that of its file, without `.drv`. */
export function derivationNameOf(drvPath: StorePath): Bytes {
  return nameOf(drvPath).slice(0, -".drv".length);
}

const folded = new Uint8Array(20);

function hexDigitAt(hex: string, index: number): number {
  const code = hex.charCodeAt(index);
  return code < 97 ? code - 48 : code - 87;
}

function makeStorePath(storeDir: Bytes, type: Bytes, sha256Hex: string, name: Bytes): StorePath {
  const hex = hexDigest("sha256", `${type}:sha256:${sha256Hex}:${storeDir}:${name}`);
  folded.fill(0);
  for (let i = 0; i < 32; i++) folded[i % 20] ^= (hexDigitAt(hex, 2 * i) << 4) | hexDigitAt(hex, 2 * i + 1);
  const hashPart = encodeNix32(folded);
  checkName(hashPart, name);
  // Joined, so that the string is flat: paths are kept, compared and used as keys.
  return [storeDir, "/", hashPart, "-", name].join("");
}

function withReferences(type: string, references: readonly StorePath[]): Bytes {
  return references.length === 0 ? type : `${type}:${references.join(":")}`;
}

/** The path of a `toFile` result or a `.drv` file. References are sorted. */
export function textPath(
  storeDir: Bytes,
  name: Bytes,
  text: Bytes | Buffer,
  references: readonly StorePath[],
): StorePath {
  return makeStorePath(storeDir, withReferences("text", references), hexDigest("sha256", text), name);
}

/** How a `.drv` file names a method and an algorithm, such as `r:sha256`. */
export function methodAndAlgorithm({ method, hash }: ContentAddress): string {
  return method === "nar" ? `r:${hash.algorithm}` : hash.algorithm;
}

/** The path of a source or a fixed output. References are sorted. */
export function fixedPath(
  storeDir: Bytes,
  name: Bytes,
  address: ContentAddress,
  references: readonly StorePath[] = [],
): StorePath {
  const { method, hash } = address;
  if (method === "nar" && hash.algorithm === "sha256") {
    return makeStorePath(storeDir, withReferences("source", references), hash.hex, name);
  }
  if (references.length > 0) {
    throw new FirnError(`fixed output derivation '${name}' is not allowed to refer to other store paths.`);
  }
  const inner = hexDigest("sha256", `fixed:out:${methodAndAlgorithm(address)}:${hash.hex}:`);
  return makeStorePath(storeDir, "output:out", inner, name);
}

export function outputPathName(derivationName: Bytes, output: Bytes): Bytes {
  return output === "out" ? derivationName : `${derivationName}-${output}`;
}

export function outputPath(storeDir: Bytes, derivationName: Bytes, output: Bytes, moduloHex: string): StorePath {
  return makeStorePath(storeDir, `output:${output}`, moduloHex, outputPathName(derivationName, output));
}

/** What `builtins.placeholder` gives, and a build replaces with the output's path. */
export function placeholder(output: Bytes): Bytes {
  return `/${printHash(hashBytes("sha256", `nix-output:${output}`), "nix32")}`;
}
