import { expect, test } from "vitest";
import { matchRegex, splitRegex } from "../../src/builtins/regex.ts";

test.each([
  ["a(b)?(c*)", "a", [null, ""]],
  ["ab", "abc", null],
  [".*", "two\nlines", []],
  ["a$", "a\n", null],
  ["[[:space:]]+([[:upper:]]+)", " \tFOO", ["FOO"]],
  ["[]a\\]+", "]\\a", []],
  ["(a*)?", "", [""]],
  ["(a*)*", "aa", [""]],
  ["((a)|b)*", "ab", ["b", "a"]],
  ["(a|ab)(c|bcd)(d*)", "abcd", ["a", "bcd", ""]],
  ["a+?", "", []],
  ["(.)(.)", "\xc3\xa9", ["\xc3", "\xa9"]],
])("match %j %j", (pattern, subject, groups) => {
  expect(matchRegex(pattern, subject)).toEqual(groups);
});

test.each([
  [",", "a,b", ["a", [], "b"]],
  ["(a)|(c)", "abc", ["", ["a", null], "b", [null, "c"], ""]],
  ["a|ab", "abc", ["", [], "c"]],
  ["", "ab", ["", [], "a", [], "b", [], ""]],
  ["a*", "baa", ["", [], "b", [], "", [], ""]],
  ["^a", "aaa", ["", [], "aa"]],
])("split %j %j", (pattern, subject, pieces) => {
  expect(splitRegex(pattern, subject)).toEqual(pieces);
});

test.each(["(?:a)", "\\d", "\\]", "a{2,1}", "a{,2}", "*a", "^*", "(a", "a)", "[a", "[z-a]", "[[:nope:]]", "a\\"])(
  "%j is invalid",
  (pattern) => {
    expect(() => matchRegex(pattern, "")).toThrow(`invalid regular expression '${pattern}'`);
  },
);

test("a huge automaton is refused", () => {
  expect(() => matchRegex("(a{1000}){1000}", "")).toThrow("memory limit exceeded by regular expression");
});

test("a long subject needs no deep stack", () => {
  expect(matchRegex("((a)|b)*", `a${"b".repeat(200_000)}`)).toEqual(["b", "a"]);
});
