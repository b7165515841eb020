import fc from "fast-check";
import { expect, test } from "vitest";
import { type Attrs, buildAttrs, updateAttrs } from "../../src/runtime/attrs.ts";
import type { Position } from "../../src/syntax/ast.ts";
import { intern } from "../../src/syntax/symbols.ts";

/** Many share their first bytes, or are the start of another. */
const NAMES = Array.from({ length: 300 }, (_, i) => `${["", "a", "package-", "\xff"][i % 4]}${(i * 7919) % 1000}`);

type Model = Map<string, number>;

/** Each value is also its attribute's position. */
function make(names: string[], value: number): [Attrs, Model] {
  const positions = names.map(() => ({ start: value }) as Position);
  const values = names.map(() => value);
  return [buildAttrs(names.map(intern), values, positions), new Map(names.map((name) => [name, value]))];
}

const anyName = fc.constantFrom(...NAMES);
const step = fc.record({
  under: fc.nat(3),
  added: fc.oneof({ weight: 5, arbitrary: fc.array(anyName, { maxLength: 5 }) }, fc.subarray(NAMES)),
  isSwapped: fc.nat(5).map((n) => n === 0),
  lookups: fc.array(anyName, { maxLength: 8 }),
});

test("any series of updates and lookups gives what maps give, whether or not it is kept in layers", () => {
  const property = fc.property(fc.subarray(NAMES), fc.array(step, { size: "medium" }), (first, steps) => {
    const sets = [make(first, 0)];
    for (const { under, added, isSwapped, lookups } of steps) {
      const pair = [sets[Math.max(0, sets.length - 1 - under)], make(added, sets.length)];
      const [left, right] = isSwapped ? pair.reverse() : pair;
      const [attrs, model] = [updateAttrs(left[0], right[0]), new Map([...left[1], ...right[1]])];
      sets.push([attrs.copy(), model]);
      const found = lookups.map((name) => [attrs.get(name), attrs.positionOf(name)?.start]);
      expect(found).toEqual(lookups.map((name) => [model.get(name), model.get(name)]));
    }
    for (const [attrs, model] of sets.reverse()) {
      const entries = attrs.entries().map(([name, value]) => `${name} ${value} ${attrs.positionOf(name)?.start}`);
      const names = [...model.keys()].sort();
      expect(entries.join()).toBe(names.map((name) => `${name} ${model.get(name)} ${model.get(name)}`).join());
    }
  });
  fc.assert(property, { seed: 9, numRuns: 40 });
});
