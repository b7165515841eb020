import { attrsOf } from "../runtime/attrs.ts";
import { expectText } from "../runtime/expect.ts";
import type { BuiltinDefinition } from "../runtime/values.ts";
import type { Bytes } from "../system/bytes.ts";

const [DASH, DOT, ZERO, NINE] = Buffer.from("-.09");

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}

function isSeparator(code: number): boolean {
  return code === DOT || code === DASH;
}

/** Reads a version's runs of digits and of other characters. Most comparisons need only the first few. */
class Components {
  private at = 0;

  constructor(private readonly version: Bytes) {}

  /** Empty after the last. */
  next(): Bytes {
    const { version } = this;
    let start = this.at;
    while (start < version.length && isSeparator(version.charCodeAt(start))) start++;
    if (start === version.length) return "";
    const isNumber = isDigit(version.charCodeAt(start));
    let end = start + 1;
    for (; end < version.length; end++) {
      const code = version.charCodeAt(end);
      if (isSeparator(code) || isDigit(code) !== isNumber) break;
    }
    this.at = end;
    return version.slice(start, end);
  }
}

function splitVersion(version: Bytes): Bytes[] {
  const components = new Components(version);
  const list: Bytes[] = [];
  for (let component = components.next(); component !== ""; component = components.next()) list.push(component);
  return list;
}

/** Nix reads a component as a 32-bit number, and takes a longer one for a word. A word gives -1. */
function numberOf(component: Bytes): number {
  const number = component !== "" && isDigit(component.charCodeAt(0)) ? Number(component) : -1;
  return number < 2 ** 31 ? number : -1;
}

/** `pre` comes first, then a missing component, then words, then numbers. */
function compareComponents(a: Bytes, b: Bytes): number {
  if (a === b) return 0;
  if (a === "pre" || b === "pre") return a === "pre" ? -1 : 1;
  const left = numberOf(a);
  const right = numberOf(b);
  if (left < 0 && right < 0) return a < b ? -1 : 1;
  return Math.sign(left - right);
}

function compareVersions(a: Bytes, b: Bytes): number {
  const left = new Components(a);
  const right = new Components(b);
  for (;;) {
    const component = left.next();
    const order = compareComponents(component, right.next());
    if (order !== 0 || component === "") return order;
  }
}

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
      return attrsOf(
        dash < 0 ? { name: text, version: "" } : { name: text.slice(0, dash), version: text.slice(dash + 1) },
      );
    },
  },
];
