import type { Json } from "./types.ts";

/** JSON with 64-bit integers. One passes through `JSON` as a string that starts with NUL, which no Nix string holds. */

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][\d.eE+-]*/g;

export function readJson(text: string): Json {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  const isTooLarge = (token: string): boolean => /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
  const marked = text.replace(STRING_OR_NUMBER, (token) => (isTooLarge(token) ? `"\\u0000${token}"` : token));
  return JSON.parse(marked, (_, value) =>
    typeof value === "string" && value.startsWith("\0") ? BigInt(value.slice(1)) : value,
  );
}

/** Throws a TypeError for what `JSON.stringify` would drop or change. */
export function writeJson(root: Json): string {
  const text = JSON.stringify(root, (name, value: unknown) => {
    const refuse = (what: string): never => {
      throw new TypeError(`Nix has no value for ${what}, in '${name}'`);
    };
    if (typeof value === "bigint") return BigInt.asIntN(64, value) === value ? `\0${value}` : refuse(String(value));
    if (typeof value === "number" && !Number.isFinite(value)) refuse(String(value));
    if (typeof value === "string" && value.includes("\0")) refuse("a string with NUL");
    if (["undefined", "function", "symbol"].includes(typeof value)) refuse(`the type ${typeof value}`);
    if (value instanceof Map || value instanceof Set) refuse(`a ${value.constructor.name}`);
    return value;
  });
  return text.replace(STRING_OR_NUMBER, (token) => /^"\\u0000(-?\d+)"$/.exec(token)?.[1] ?? token);
}
