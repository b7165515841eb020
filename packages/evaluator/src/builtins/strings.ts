import { coerceToString, KEEP_PATHS, TO_STRING_BUILTIN } from "../runtime/coerce.ts";
import { contextOf, StringBuilder, withContext } from "../runtime/context.ts";
import { NixError } from "../runtime/errors.ts";
import { expectInt, expectList, expectString, expectText } from "../runtime/expect.ts";
import { spend, spendOnText } from "../runtime/meter.ts";
import {
  type BuiltinDefinition,
  force,
  type Lazy,
  type NixList,
  NixPath,
  type NixString,
  textOf,
} from "../runtime/values.ts";
import type { Bytes } from "../system/bytes.ts";
import { parentPath } from "../system/paths.ts";
import { matchRegex, splitRegex } from "./regex.ts";

function replaceStrings(from: NixList, to: NixList, string: Lazy): NixString {
  const patterns = new Array<Bytes>(from.length);
  // Where each pattern next occurs, so that the search runs in the engine and not byte by byte.
  const next = new Array<number>(from.length);
  for (let i = 0; i < from.length; i++) patterns[i] = textOf(expectString(from[i]));
  const subject = expectString(string);
  const result = new StringBuilder();
  const text = spendOnText(result.absorb(subject));
  const never = text.length + 1;
  let copied = 0;
  for (let at = 0; at < never; ) {
    let chosen = -1;
    let found = never;
    for (let i = 0; i < patterns.length; i++) {
      if (at === 0 || next[i] < at) {
        const index = text.indexOf(patterns[i], at);
        next[i] = index < 0 ? never : index;
      }
      if (next[i] >= found) continue;
      found = next[i];
      chosen = i;
    }
    if (chosen < 0) break;
    result.append(text.slice(copied, found));
    result.append(expectString(to[chosen]));
    copied = found + patterns[chosen].length;
    at = Math.max(copied, found + 1);
  }
  result.append(text.slice(copied));
  return result.finish();
}

function joinStrings(separator: NixString, items: NixList): NixString {
  const result = new StringBuilder();
  const between = result.absorb(separator);
  for (let i = 0; i < items.length; i++) {
    if (i > 0) result.append(between);
    result.append(coerceToString(items[i]));
  }
  const joined = result.finish();
  spend(items.length);
  spendOnText(textOf(joined));
  return joined;
}

/** Changes a string's text and keeps its context. */
function mapText(string: NixString, change: (text: Bytes) => Bytes): NixString {
  return withContext(change(textOf(string)), contextOf(string));
}

export const STRING_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "toString",
    global: true,
    args: ["value"],
    type: "Any -> String",
    doc: 'Converts a value to a string. A path stays where it is and is not copied to the store. `true` gives `"1"`, `false` and `null` give `""`, and a list gives its elements with spaces between. A set needs `__toString` or `outPath`.',
    example: ['toString [ 1 "two" true ]', '"1 two 1"'],
    run: (value: Lazy) => coerceToString(value, TO_STRING_BUILTIN),
  },
  {
    name: "stringLength",
    args: ["string"],
    type: "String -> Int",
    doc: "Counts the bytes of a string. A character outside ASCII takes several.",
    example: ['builtins.stringLength "firn"', "4"],
    run: (string) => textOf(coerceToString(string)).length,
  },
  {
    name: "substring",
    args: ["start", "length", "string"],
    type: "Int -> Int -> String -> String",
    doc: "Takes a part of a string, by its start and length in bytes. The part ends where the string does, and a negative length takes all the rest.",
    example: ['builtins.substring 3 (-1) "glacier"', '"cier"'],
    run(start, length, string) {
      const from = Number(expectInt(start));
      if (from < 0) throw new NixError("negative start position in 'substring'");
      const count = Number(expectInt(length));
      const subject = coerceToString(string);
      const text = textOf(subject);
      return withContext(text.slice(from, count < 0 ? text.length : from + count), contextOf(subject));
    },
  },
  {
    name: "concatStringsSep",
    args: ["separator", "strings"],
    type: "String -> [String] -> String",
    doc: "Joins a list of strings into one, with a separator between each two.",
    example: ['builtins.concatStringsSep ":" [ "/bin" "/sbin" ]', '"/bin:/sbin"'],
    run: (separator, strings) => joinStrings(expectString(separator), expectList(strings)),
  },
  {
    name: "replaceStrings",
    args: ["from", "to", "string"],
    type: "[String] -> [String] -> String -> String",
    doc: "Replaces each occurrence of a string of the first list by the string at the same index of the second. It goes from left to right once, and where several match, the first in the list wins.",
    example: ['builtins.replaceStrings [ "-" "." ] [ "_" "" ] "v1.2-rc"', '"v12_rc"'],
    run(from, to, string) {
      const patterns = expectList(from);
      const replacements = expectList(to);
      if (patterns.length === replacements.length) return replaceStrings(patterns, replacements, string);
      throw new NixError("'from' and 'to' arguments passed to builtins.replaceStrings have different lengths");
    },
  },
  {
    name: "match",
    args: ["regex", "string"],
    type: "String -> String -> [String | Null] | Null",
    doc: "Matches a whole string against an extended POSIX regular expression. It gives the list of the groups, with `null` for one that took no part, or `null` if there is no match.",
    example: ['builtins.match "([a-z]+)-([0-9]+)" "gcc-14"', '[ "gcc" "14" ]'],
    run: (regex, string) => matchRegex(expectText(regex), spendOnText(textOf(expectString(string)))),
  },
  {
    name: "split",
    args: ["regex", "string"],
    type: "String -> String -> [String | [String | Null]]",
    doc: "Splits a string at each match of an extended POSIX regular expression. The pieces alternate with lists of each match's groups.",
    example: ['builtins.split "([,;])" "a,b"', '[ "a" [ "," ] "b" ]'],
    run(regex, string) {
      const pieces = splitRegex(expectText(regex), spendOnText(textOf(expectString(string))));
      return pieces.length === 1 ? [string] : pieces;
    },
  },
  {
    name: "baseNameOf",
    global: true,
    args: ["path"],
    type: "(Path | String) -> String",
    doc: "Gives the file name of a path: what follows its last slash, not counting one at the very end.",
    example: ['baseNameOf "/etc/nixos/"', '"nixos"'],
    run: (path) =>
      mapText(coerceToString(path, KEEP_PATHS), (text) => {
        const trimmed = text.endsWith("/") ? text.slice(0, -1) : text;
        return trimmed.slice(trimmed.lastIndexOf("/") + 1);
      }),
  },
  {
    name: "dirOf",
    global: true,
    args: ["path"],
    type: "(Path | String) -> (Path | String)",
    doc: "Gives the parent directory of a path: what comes before its last slash. A path gives a path, and a string a string.",
    example: ['dirOf "src/main.c"', '"src"'],
    run(path) {
      const value = force(path);
      if (value instanceof NixPath) return new NixPath(parentPath(value.path), value.runtime);
      return mapText(coerceToString(value, KEEP_PATHS), (text) => (text.includes("/") ? parentPath(text) : "."));
    },
  },
];
