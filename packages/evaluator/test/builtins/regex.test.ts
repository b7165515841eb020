import fc from "fast-check";
import { expect, test } from "vitest";
import { matchRegex, splitRegex } from "../../src/builtins/regex.ts";
import { nativeMatcher, nativeSearcher } from "../../src/builtins/regex-native.ts";
import { parseRegex } from "../../src/builtins/regex-syntax.ts";
import { DEFAULT_MAX_CALL_DEPTH, metered } from "../../src/runtime/meter.ts";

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

test("a search that backtracks without end can be interrupted, and its pattern still works", () => {
  const pattern = "(c)?(a|a)+";
  const checkInterrupt = () => {
    throw new Error("interrupted");
  };
  const limits = { maxCallDepth: DEFAULT_MAX_CALL_DEPTH, checkInterrupt };
  for (const length of [60, 600]) {
    expect(() => metered(limits, () => splitRegex(pattern, `c${"a".repeat(length)}b`))).toThrow("interrupted");
    expect(splitRegex(pattern, "ab")).toEqual(["", [null, "a"], "b"]);
  }
});

test.each(["(a+)+b", "(a|aa)+b", "(.*a)+b", "(aa?){2,200}b", "((a+)c?)+b", "((a|a)*)*b"])(
  "%s gives up on a long subject without trying every way through it",
  (pattern) => {
    let polls = 0;
    const limits = { maxCallDepth: DEFAULT_MAX_CALL_DEPTH, checkInterrupt: () => expect(++polls).toBeLessThan(1000) };
    expect(nativeMatcher(parseRegex(pattern).pattern)).toBeUndefined();
    expect(nativeSearcher(parseRegex(pattern).pattern)).toBeUndefined();
    expect(metered(limits, () => matchRegex(pattern, "a".repeat(300)))).toBeNull();
  },
);

test.each(["([a-z]+-)*[a-z]+", "[0-9]+(\\.[0-9]+)*", "(/[^/]+)+", "(ab|cd)*", ".*a.*"])(
  "%s, whose loops go one way only, gets a RegExp",
  (pattern) => expect(nativeMatcher(parseRegex(pattern).pattern)).toBeInstanceOf(RegExp),
);

const { choice } = fc.letrec((tie) => {
  const byte = fc.constantFrom("a", "b", "c", ".", "[ab]", "[^a]");
  const group = tie("choice").map((body) => `(${body})`);
  const atom = fc.oneof({ maxDepth: 1 }, { arbitrary: byte, weight: 3 }, group);
  const repeat = fc.constantFrom("", "", "", "*", "+", "?", "{2}", "{0,2}", "{1,}");
  const repeated = fc.tuple(atom, repeat).map((parts) => parts.join(""));
  const item = fc.oneof({ arbitrary: repeated, weight: 12 }, fc.constantFrom("^", "$"));
  const sequence = fc.array(item, { maxLength: 3 }).map((items) => items.join(""));
  return { choice: fc.array(sequence, { minLength: 1, maxLength: 2 }).map((branches) => branches.join("|")) };
});

test.each([
  ["match", matchRegex],
  ["split", splitRegex],
])("%s gives the same result however often a pattern is used", (_, use) => {
  const subject = fc.string({ unit: fc.constantFrom("a", "b", "c"), maxLength: 4 });
  const property = fc.property(choice, subject, (pattern, text) => {
    const first = use(pattern, text);
    for (let round = 0; round < 8; round++) expect(use(pattern, text)).toEqual(first);
  });
  fc.assert(property, { seed: 9, numRuns: 500 });
});
