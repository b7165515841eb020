import { attrsOf } from "../runtime/attrs.ts";
import { expectText } from "../runtime/expect.ts";
import type { BuiltinDefinition } from "../runtime/values.ts";
import type { Bytes } from "../system/bytes.ts";

function splitVersion(version: Bytes): Bytes[] {
  return version.match(/[0-9]+|[^0-9.-]+/g) ?? [];
}

/** Nix reads a component as a 32-bit number, and takes a longer one for a word. */
function numberOf(component: Bytes): number | undefined {
  const first = component.charAt(0);
  return first >= "0" && first <= "9" && Number(component) < 2 ** 31 ? Number(component) : undefined;
}

/** `pre` comes first, then a missing component, then words, then numbers. */
function isOlder(a: Bytes, b: Bytes): boolean {
  const [left, right] = [numberOf(a), numberOf(b)];
  if (left !== undefined && right !== undefined) return left < right;
  if (a === "pre" || b === "pre") return b !== "pre";
  return right !== undefined || (left === undefined && a < b);
}

function compareVersions(a: Bytes, b: Bytes): number {
  const [left, right] = [splitVersion(a), splitVersion(b)];
  for (let i = 0; i < left.length || i < right.length; i++) {
    if (isOlder(left[i] ?? "", right[i] ?? "")) return -1;
    if (isOlder(right[i] ?? "", left[i] ?? "")) return 1;
  }
  return 0;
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
