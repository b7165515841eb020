import { expect, test } from "vitest";
import { parseToml } from "../../src/builtins/toml.ts";
import { NixFloat } from "../../src/runtime/values.ts";

test("integers, floats and bytes stay apart", () => {
  const table = parseToml('a = 9_007_199_254_740_993\nb = 1.0\n"\xc3\xa9" = ["\\u00e9", 1]\n__proto__.x = true', false);
  expect(table.names()).toEqual(["__proto__", "a", "b", "\xc3\xa9"]);
  expect(table.get("a")).toBe(9007199254740993n);
  expect(table.get("b")).toStrictEqual(new NixFloat(1));
  expect(table.get("\xc3\xa9")).toEqual(["\xc3\xa9", 1]);
  expect(table.get("__proto__").entries()).toEqual([["x", true]]);
});

test.each([
  ["1979-05-27", "1979-05-27"],
  ["1979-05-27 07:32:00.1234z", "1979-05-27T07:32:00.123400Z"],
  ["1979-05-27T07:32:00.000-07:00", "1979-05-27T07:32:00-07:00"],
  ["00:32:00.1234567891", "00:32:00.123456789"],
])("the timestamp %s", (written, value) => {
  const table = parseToml(`s = "07:00:00" # 08:00\nt = ${written}`, true);
  expect(table.get("s")).toBe("07:00:00");
  expect(Object.fromEntries(table.get("t").entries())).toEqual({ _type: "timestamp", value });
});

test.each([
  ["a = 1\na = 2", "at line 2, column 1"],
  ["a = 2001-02-03", "Dates and times are not supported"],
  ["a = 9223372036854775808", "does not fit in 64 bits"],
  ['a = "\\u0000"', "contains null bytes"],
  ['a = "\xff"', "not valid UTF-8"],
  ["a = { b = 1, }", "a comma at the end of an inline table"],
  ["a = {\nb = 1 }", "a line break in an inline table"],
  ['a = "\\e"', "an escape"],
])("%j is refused", (text, message) => {
  expect(() => parseToml(text, false)).toThrow(message);
});

test("a list inside an inline table may span lines", () => {
  expect(parseToml("a = { b = [\n'\\e, }',\n] }", false).get("a").get("b")).toEqual(["\\e, }"]);
});
