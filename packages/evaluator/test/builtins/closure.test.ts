import fc from "fast-check";
import { expect, test } from "vitest";
import { OrderedSet } from "../../src/builtins/ordered-set.ts";
import { evaluate, failure } from "../runtime/evaluate.ts";

const isLess = (a, b) => a < b;

function expectToKnowItsItems(items) {
  const set = new OrderedSet(isLess);
  expect(items.filter((item) => set.add(item))).toEqual([...new Set(items)]);
  expect(items.filter((item) => set.add(item))).toEqual([]);
}

test("an ordered set takes each item once, in any order", () => {
  const items = fc.array(fc.nat(5000), { maxLength: 4000, size: "max" });
  fc.assert(fc.property(items, expectToKnowItsItems), { seed: 9, numRuns: 20 });
});

test.each([1, -1])("an ordered set takes items that come in steps of %i", (step) => {
  expectToKnowItsItems(Array.from({ length: 3000 }, (_, i) => (i + 1) * step));
});

const keysOf = (startSet, operator = "_: [ ]") =>
  `map (item: item.key) (builtins.genericClosure { startSet = ${startSet}; operator = ${operator}; })`;

test("a closure visits each of many list keys once", () => {
  const operator = `{ key }: let n = builtins.head key; in
    map (next: { key = [ next "x" ]; }) [ (n / 2) (if n < 2999 then n + 1 else 0) ]`;
  expect(evaluate(`builtins.length (${keysOf('[ { key = [ 0 "x" ]; } ]', operator)})`)).toBe("3000");
});

test("list keys are evaluated only as far as telling them apart takes", () => {
  const keys = keysOf('[ { key = [ 1 (throw "a") ]; } { key = [ 2 (throw "b") ]; } ]');
  expect(evaluate(`map builtins.head (${keys})`)).toBe("[ 1 2 ]");
});

test("list keys must be comparable", () => {
  expect(failure(keysOf('[ { key = [ 1 ]; } { key = [ "a" ]; } ]'))).toContain("cannot compare");
});
