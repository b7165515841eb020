import { attrsMaker } from "../runtime/attrs.ts";
import { expectText } from "../runtime/expect.ts";
import { addItem } from "../runtime/lists.ts";
import { spend } from "../runtime/meter.ts";
import type { BuiltinDefinition } from "../runtime/values.ts";
import { Char } from "../syntax/tokens.ts";
import type { Bytes } from "../system/bytes.ts";

function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

function isSeparator(code: number): boolean {
  return code === Char.Dot || code === Char.Dash;
}

/** Goes through the runs of digits and of other characters, one at a time: most comparisons end at an early one. */
class Components {
  private start = 0;
  private end = 0;
  /** Of the current one, or -1 for a word. Nix reads 32 bits, and takes a longer number for a word. */
  number = -1;

  constructor(private readonly version: Bytes) {}

  /** Empty after the last. */
  get text(): Bytes {
    return this.version.slice(this.start, this.end);
  }

  /** Whether there was another. */
  advance(): boolean {
    const { version } = this;
    let at = this.end;
    while (at < version.length && isSeparator(version.charCodeAt(at))) at++;
    const start = at;
    const isNumber = at < version.length && isDigit(version.charCodeAt(at));
    let number = 0;
    for (; at < version.length; at++) {
      const code = version.charCodeAt(at);
      if (isDigit(code) !== isNumber || isSeparator(code)) break;
      if (isNumber) number = number * 10 + (code - Char.Zero);
    }
    spend(at - this.end);
    this.start = start;
    this.end = at;
    this.number = isNumber && number < 2 ** 31 ? number : -1;
    return at > start;
  }
}

function splitVersion(version: Bytes): Bytes[] {
  const parts: Bytes[] = [];
  for (const components = new Components(version); components.advance(); ) addItem(parts, components.text);
  return parts;
}

/** `pre` comes first, then a missing component, then words, then numbers. */
function compareComponents(left: Components, right: Components): number {
  if (left.number >= 0 || right.number >= 0) return Math.sign(left.number - right.number);
  const [a, b] = [left.text, right.text];
  if (a === b) return 0;
  return a === "pre" || (b !== "pre" && a < b) ? -1 : 1;
}

function compareVersions(a: Bytes, b: Bytes): number {
  const [left, right] = [new Components(a), new Components(b)];
  for (;;) {
    const leftHasMore = left.advance();
    if (!right.advance() && !leftHasMore) return 0;
    const order = compareComponents(left, right);
    if (order !== 0) return order;
  }
}

const parsedName = attrsMaker("name", "version");

export const VERSION_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "splitVersion",
    args: ["version"],
    type: "String -> [String]",
    doc: "Splits a version into its runs of digits and of other characters, dropping dots and dashes.",
    example: ['builtins.splitVersion "2.10-rc1"', '[ "2" "10" "rc" "1" ]'],
    run: (version) => splitVersion(expectText(version)),
  },
  {
    name: "compareVersions",
    args: ["a", "b"],
    type: "String -> String -> Int",
    doc: "Compares two versions component by component: -1 if the first is older, 0 if they are equal, and 1 if it is newer. `pre` is older than anything, and a word older than a number.",
    example: ['builtins.compareVersions "2.9" "2.10"', "-1"],
    run: (a, b) => compareVersions(expectText(a), expectText(b)),
  },
  {
    name: "parseDrvName",
    args: ["fullName"],
    type: "String -> { name :: String; version :: String; }",
    doc: "Splits a package's full name into its name and version, at the first dash that is not followed by a letter.",
    example: ['builtins.parseDrvName "util-linux-2.40"', '{ name = "util-linux"; version = "2.40"; }'],
    run(fullName) {
      const text = expectText(fullName);
      const dash = text.search(/-[^a-zA-Z]/);
      return dash < 0 ? parsedName(text, "") : parsedName(text.slice(0, dash), text.slice(dash + 1));
    },
  },
];
