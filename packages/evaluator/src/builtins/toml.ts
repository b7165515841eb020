import { isUtf8 } from "node:buffer";
import type { TomlDate } from "smol-toml";
import { type Bytes, toBuffer, toBytes, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";

/** Integers are bigints and floats are numbers. */
export type TomlValue = bigint | number | boolean | Bytes | TomlValue[] | Map<Bytes, TomlValue>;

const STRING = String.raw`"""(?:[^\\"]|\\[^]|"(?!""))*"{3,5}|'''[^]*?'{3,5}|"(?:[^\\"]|\\.)*"|'[^']*'`;
const TIME = String.raw`(?:\d{4}-\d\d-\d\d[Tt ])?\d\d:\d\d[\d:.]*(?:[Zz]|[+-]\d\d:\d\d)?`;
/** In a valid document: strings, comments, times and what nests. */
const TOKEN = new RegExp(String.raw`${STRING}|#.*|(${TIME})|,[ \t]*\}|[[\]{}\n]`, "g");

function failure(reason: Bytes): FirnError {
  return new FirnError(`while parsing TOML: ${reason}`);
}

function parseDocument(text: string): unknown {
  const { parse, TomlError }: typeof import("smol-toml") = require("smol-toml");
  try {
    return parse(text, { integersAsBigInt: true });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n")[0].replace("Invalid TOML document: ", "");
    throw failure(toBytes(`${reason}, at line ${error.line}, column ${error.column}\n${error.codeblock.trimEnd()}`));
  }
}

/** The library reads TOML 1.1, and Nix only 1.0. */
function rejectNewerSyntax(text: string): void {
  if (!/\{|\\[ex]|\d:\d/.test(text)) return;
  const open: string[] = [];
  for (const { 0: token, 1: time, index } of text.matchAll(TOKEN)) {
    let newer: string | undefined;
    if (token === "[" || token === "{") open.push(token);
    else if (token === "]" || token === "}") open.pop();
    else if (token[0] === ",") newer = "a comma at the end of an inline table";
    else if (token === "\n" && open.at(-1) === "{") newer = "a line break in an inline table";
    else if (token[0] === '"' && /\\[ex]/.test(token.replaceAll("\\\\", ""))) newer = "an escape with \\e or \\x";
    else if (time && !/\d\d:\d\d:\d\d/.test(time)) newer = "a time without seconds";
    if (newer) throw failure(`${newer} is not allowed in TOML 1.0, at line ${text.slice(0, index).split("\n").length}`);
  }
}

/** Nix writes a `T`, a `Z` for any zero offset, and 0, 3, 6 or 9 digits of a second. */
function normalTime(time: string): string {
  const fraction = (_: string, digits: string): string =>
    `.${digits.padEnd(9, "0").slice(0, 9)}`.replace(/(000)+$/, "").replace(/\.$/, "");
  return time
    .toUpperCase()
    .replace(" ", "T")
    .replace(/[+-]00:00$/, "Z")
    .replace(/\.(\d+)/, fraction);
}

function stringValue(text: string): Bytes {
  if (!text.includes("\0")) return toBytes(text);
  const shown = toBytes(text.replaceAll("\0", "␀"));
  throw failure(`error: input string '${shown}' cannot be represented as Nix string because it contains null bytes`);
}

function convert(value: unknown, timestamp: (date: TomlDate) => TomlValue): TomlValue {
  if (typeof value === "string") return stringValue(value);
  if (typeof value === "bigint" && BigInt.asIntN(64, value) !== value) {
    throw failure(`the integer ${value} does not fit in 64 bits`);
  }
  if (typeof value !== "object") return value as bigint | number | boolean;
  if (Array.isArray(value)) return value.map((item) => convert(item, timestamp));
  if (value instanceof Date) return timestamp(value as TomlDate);
  return new Map(Object.entries(value as object).map(([key, item]) => [stringValue(key), convert(item, timestamp)]));
}

/** The document of `builtins.fromTOML`. With `timestamps`, a date or time is `{ _type = "timestamp"; value; }`. */
export function parseToml(source: Bytes, timestamps: boolean): Map<Bytes, TomlValue> {
  if (!isUtf8(toBuffer(source))) throw failure("the text is not valid UTF-8");
  const text = toText(source);
  let document = parseDocument(text);
  rejectNewerSyntax(text);
  // The library keeps only milliseconds, so each time is read again as the instant that is its number in this list.
  const times: string[] = [];
  if (timestamps) {
    const numbered = (token: string, time?: string): string =>
      time ? new Date(times.push(normalTime(time)) - 1).toISOString() : token;
    document = parseDocument(text.replace(TOKEN, numbered));
  }
  return convert(document, (date) => {
    if (!timestamps) throw failure("Dates and times are not supported");
    const value = date.isDate() ? date.toISOString() : times[date.getTime()];
    return new Map(Object.entries({ _type: "timestamp", value }));
  }) as Map<Bytes, TomlValue>;
}
