import { isUtf8 } from "node:buffer";
import type { TomlDate } from "smol-toml";
import { fitsInt, fromBigInt } from "../runtime/arithmetic.ts";
import { attrsFromEntries, attrsOf } from "../runtime/attrs.ts";
import { checkRoomFor, spend } from "../runtime/meter.ts";
import { NixFloat, type Value } from "../runtime/values.ts";
import { type Bytes, toBuffer, toBytes, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";

const STRING = String.raw`"""(?:[^\\"]|\\[^]|"(?!""))*"{3,5}|'''[^]*?'{3,5}|"(?:[^\\"]|\\.)*"|'[^']*'`;
const TIME = String.raw`(?:\d{4}-\d\d-\d\d[Tt ])?\d\d:\d\d[\d:.]*(?:[Zz]|[+-]\d\d:\d\d)?`;
/** In a valid document: strings, comments, times and what nests. */
const TOKEN = new RegExp(String.raw`${STRING}|#.*|(${TIME})|,[ \t]*\}|[[\]{}\n]`, "g");

function failure(reason: Bytes): FirnError {
  return new FirnError(`while parsing TOML: ${reason}`);
}

/** About what the library takes for a table or a list. An element, a key or an escape is counted as one too. */
const BYTES_PER_PART = 200;

/** The library cannot be stopped, and V8 may end the process if it fills the heap. */
function checkRoomToParse(text: string): void {
  const startOfPart = /[[{,.=\\]/g;
  let parts = 0;
  while (startOfPart.test(text)) parts++;
  checkRoomFor(parts * BYTES_PER_PART);
}

function parseDocument(text: string): unknown {
  checkRoomToParse(text);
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

/** The library gives integers as bigints, and floats as numbers. */
function convert(value: unknown, timestamp: (date: TomlDate) => Value): Value {
  spend(1);
  if (typeof value === "string") return stringValue(value);
  if (typeof value === "boolean") return value;
  if (typeof value === "number") return new NixFloat(value);
  if (typeof value === "bigint") {
    if (fitsInt(value)) return fromBigInt(value);
    throw failure(`the integer ${value} does not fit in 64 bits`);
  }
  if (Array.isArray(value)) return value.map((item) => convert(item, timestamp));
  if (value instanceof Date) return timestamp(value as TomlDate);
  const table = value as Record<string, unknown>;
  return attrsFromEntries(Object.keys(table).map((key) => [stringValue(key), convert(table[key], timestamp)]));
}

/** The document of `builtins.fromTOML`. With `timestamps`, a date or time is `{ _type = "timestamp"; value; }`. */
export function parseToml(source: Bytes, timestamps: boolean): Value {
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
    return attrsOf({ _type: "timestamp", value });
  });
}
