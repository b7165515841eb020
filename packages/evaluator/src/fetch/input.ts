import { type Hash, parseHash } from "../store/hash.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";

export type InputValue = Bytes | number | boolean;

/** What to fetch, as the attributes that `fetchTree` takes and lock files hold. `type` names the scheme. */
export type Input = Readonly<Record<Bytes, InputValue>>;

interface AttributeTypes {
  string: Bytes;
  number: number;
  boolean: boolean;
}

const TYPE_NAMES = { string: "a string", number: "an integer", boolean: "a Boolean" };

function attribute<Type extends keyof AttributeTypes>(
  input: Input,
  name: Bytes,
  type: Type,
): AttributeTypes[Type] | undefined {
  const value: InputValue | undefined = input[name];
  if (value === undefined || typeof value === type) return value as AttributeTypes[Type] | undefined;
  throw new FirnError(`input attribute '${name}' is not ${TYPE_NAMES[type]}`);
}

export function optionalString(input: Input, name: Bytes): Bytes | undefined {
  return attribute(input, name, "string");
}

export function requiredString(input: Input, name: Bytes): Bytes {
  const value = optionalString(input, name);
  if (value === undefined) throw new FirnError(`input attribute '${name}' is missing`);
  return value;
}

export function optionalNumber(input: Input, name: Bytes): number | undefined {
  return attribute(input, name, "number");
}

export function isSet(input: Input, name: Bytes): boolean {
  return attribute(input, name, "boolean") ?? false;
}

export const NULL_REV: string = "0".repeat(40);

export function isRev(text: Bytes): boolean {
  return /^[0-9a-f]{40}$/i.test(text);
}

/** The commit, in lower-case base 16. */
export function revOf(input: Input): string | undefined {
  const rev = optionalString(input, "rev");
  return rev === undefined ? undefined : parseHash(rev, /^sha256[:-]/.test(rev) ? "sha256" : "sha1").hex;
}

export function narHashOf(input: Input): Hash | undefined {
  const text = optionalString(input, "narHash");
  if (text === undefined) return undefined;
  if (text === "") return { algorithm: "sha256", hex: "0".repeat(64) };
  if (!text.includes("-")) throw new FirnError(`hash '${text}' is not SRI`);
  const hash = parseHash(text);
  if (hash.algorithm !== "sha256") throw new FirnError("narHash must use SHA-256");
  return hash;
}

/** The attributes that have a value. */
export function definedOnly(attributes: Record<Bytes, InputValue | undefined>): Input {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined)) as Input;
}

export function without(input: Input, ...names: Bytes[]): Input {
  return Object.fromEntries(Object.entries(input).filter(([name]) => !names.includes(name)));
}

/** Sorted, so that equal inputs give equal text. */
export function inputToJson(input: Input): Bytes {
  return JSON.stringify(input, Object.keys(input).sort());
}

export function sameInput(a: Input, b: Input): boolean {
  return inputToJson(a) === inputToJson(b);
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** From a parsed lock file or registry. */
export function inputFromJson(json: unknown): Input {
  if (!isJsonObject(json)) throw new FirnError("a flake reference is not an object");
  const entries = Object.entries(json).map(([name, value]) => {
    if (typeof value === "string") return [toBytes(name), toBytes(value)];
    if (typeof value === "number" || typeof value === "boolean") return [toBytes(name), value];
    throw new FirnError(`unsupported type of the input attribute '${toBytes(name)}'`);
  });
  return Object.fromEntries(entries);
}
