import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, evaluatorWith } from "../runtime/evaluate.ts";

const evaluator = evaluatorWith();

/** Where each element of the result was before. */
function placesAfter(comparison, keys) {
  const key = (name) => `builtins.elemAt keys ${name}`;
  const sorted = `builtins.sort (a: b: ${key("a")} ${comparison} ${key("b")}) (builtins.genList (i: i) ${keys.length})`;
  return (evaluate(`let keys = [ ${keys.join(" ")} ]; in ${sorted}`, evaluator).match(/\d+/g) ?? []).map(Number);
}

const run = fc
  .tuple(fc.array(fc.nat(30), { maxLength: 60, size: "max" }), fc.constantFrom(0, 1, -1))
  .map(([keys, direction]) => keys.toSorted((a, b) => direction * (a - b)));
const keysInRuns = fc.array(run, { maxLength: 5 }).map((runs) => runs.flat());

test("a strict order sorts stably, and any other loses no element", () => {
  const property = fc.property(keysInRuns, (keys) => {
    expect(placesAfter("<", keys)).toEqual([...keys.keys()].sort((a, b) => keys[a] - keys[b]));
    expect(placesAfter("!=", keys).sort((a, b) => a - b)).toEqual([...keys.keys()]);
  });
  fc.assert(property, { seed: 1 });
});

test("under <=, equal elements come out as in Nix 2.34", () => {
  const keys = [2, 0, 1, 1, 2, 0, 0, 1, 1, 1, 2, 2, 0, 1, 0, 2, 1, 0];
  expect(placesAfter("<=", keys).join(" ")).toBe("17 14 12 6 5 1 16 13 7 8 9 3 2 15 11 10 4 0");
});
