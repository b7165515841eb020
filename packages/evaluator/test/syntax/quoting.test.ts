import { expect, test } from "vitest";
import { escapeString, showFixedFloat, showFloat } from "../../src/syntax/quoting.ts";

test.each([
  [0.0078125, "0.007812", "0.0078125"],
  [0.0234375, "0.023438", "0.0234375"],
  [-1.015625, "-1.015625", "-1.01562"],
  [1000005, "1000005.000000", "1e+06"],
  [1000015, "1000015.000000", "1.00002e+06"],
  // Written as a half, but stored a little above it.
  [0.0000025, "0.000003", "2.5e-06"],
  [1 / 7, "0.142857", "0.142857"],
])("only an exact half is rounded to the even digit: %d", (value, fixed, short) => {
  expect([showFixedFloat(value), showFloat(value)]).toEqual([fixed, short]);
});

test.each([0, 1, 2, 3])("a long string is escaped alike wherever it is cut (%d)", (count) => {
  const [start, repeats] = ["x".repeat(count * 2), 300_000];
  const escaped = escapeString(start + "\n${a".repeat(repeats));
  expect(escaped === start + "\\n\\${a".repeat(repeats)).toBe(true);
});
