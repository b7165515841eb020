import type { Bytes } from "../../system/bytes.ts";
import { quoteForShell } from "../shell-words.ts";
import { isJsonObject, type Json, type JsonObject } from "./attributes.ts";

function byName<Value>([a]: [Bytes, Value], [b]: [Bytes, Value]): number {
  return a < b ? -1 : 1;
}

/** The members of a JSON object as they are written, since parsing would round 64-bit integers and drop a `.0`. */
function writtenMembers(json: Bytes): Map<Bytes, Bytes> {
  const members = new Map<Bytes, Bytes>();
  let [depth, start, colon, inString] = [0, 0, 0, false];
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (inString) {
      if (character === "\\") at++;
      inString = character !== '"';
    } else if (character === '"') {
      inString = true;
    } else if (character === "{" || character === "[") {
      if (depth++ === 0) start = at + 1;
    } else if (depth > 1) {
      if (character === "}" || character === "]") depth--;
    } else if (character === ":") {
      colon = at;
    } else if ((character === "," || character === "}") && colon > start) {
      members.set(JSON.parse(json.slice(start, colon)), json.slice(colon + 1, at).trim());
      start = at + 1;
    }
  }
  return members;
}

/** The text of `.attrs.json`: the derivation's attributes, with `added` over them. */
export function attrsJson(json: Bytes, added: ReadonlyMap<Bytes, Json>): Bytes {
  const members = writtenMembers(json);
  for (const [name, value] of added) members.set(name, JSON.stringify(value));
  return `{${[...members]
    .sort(byName)
    .map(([name, text]) => `${JSON.stringify(name)}:${text}`)
    .join(",")}}`;
}

function shellWord(value: Json | undefined): Bytes | undefined {
  if (typeof value === "string") return quoteForShell(value);
  // Nix tests a 32-bit float for wholeness, and prints a 32-bit integer.
  if (typeof value === "number") return Number.isInteger(Math.fround(value)) ? String(value | 0) : undefined;
  if (typeof value === "boolean") return value ? "1" : "";
  return value === null ? "''" : undefined;
}

function declaration(name: Bytes, value: Json | undefined): Bytes {
  const word = shellWord(value);
  if (word !== undefined) return `declare ${name}=${word}\n`;
  const items: [Bytes, Json | undefined][] | undefined = isJsonObject(value)
    ? Object.entries(value)
        .sort(byName)
        .map(([key, item]) => [`[${quoteForShell(key)}]=`, item])
    : Array.isArray(value)
      ? value.map((item) => ["", item])
      : undefined;
  if (!items?.every(([, item]) => shellWord(item) !== undefined)) return "";
  const words = items.map(([label, item]) => `${label}${shellWord(item)} `).join("");
  return `declare ${Array.isArray(value) ? "-a" : "-A"} ${name}=(${words})\n`;
}

/** The text of `.attrs.sh`: the attributes that Bash can hold, as variables and arrays. */
export function attrsShell(json: Bytes): Bytes {
  return Object.entries(JSON.parse(json) as JsonObject)
    .filter(([name]) => /^[A-Za-z_]\w*$/.test(name))
    .sort(byName)
    .map(([name, value]) => declaration(name, value))
    .join("");
}
