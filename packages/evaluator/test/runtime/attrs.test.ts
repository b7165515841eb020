import fc from "fast-check";
import { expect, test } from "vitest";
import { type Attrs, attrsMaker, buildAttrs, subsetOf, updateAttrs } from "../../src/runtime/attrs.ts";
import type { Position } from "../../src/syntax/ast.ts";
import { intern, nameOf } from "../../src/syntax/symbols.ts";

/** Many share their first bytes, or are the start of another. */
const NAMES = Array.from({ length: 700 }, (_, i) => `${["", "a", "package-", "\xff"][i % 4]}${(i * 7919) % 1000}`);

type Model = Map<string, number>;

/** Each value is also its attribute's position. */
function make(names: string[], serial: number): [Attrs, Model] {
  const values = names.map((name) => serial * NAMES.length + NAMES.indexOf(name));
  const positions = values.map((start) => ({ start }) as Position);
  return [buildAttrs(names.map(intern), values, positions), new Map(names.map((name, i) => [name, values[i]]))];
}

function without([attrs, model]: [Attrs, Model], names: string[]): [Attrs, Model] {
  const kept = attrs.shape.keys.flatMap((key, index) => (names.includes(nameOf(key)) ? [] : [index]));
  return [subsetOf(attrs, kept, kept.length), new Map([...model].filter(([name]) => !names.includes(name)))];
}

const anyName = fc.constantFrom(...NAMES);
const step = fc.record({
  under: fc.nat(3),
  added: fc.oneof({ weight: 5, arbitrary: fc.array(anyName, { maxLength: 5 }) }, fc.subarray(NAMES)),
  isSwapped: fc.boolean(),
  removed: fc.option(fc.array(anyName), { freq: 2 }),
  lookups: fc.array(anyName, { maxLength: 8 }),
});

test("any series of updates, removals and lookups gives what maps give, whether or not it is kept in layers", () => {
  const property = fc.property(fc.subarray(NAMES), fc.array(step, { size: "medium" }), (first, steps) => {
    const sets = [make(first, 0)];
    for (const { under, added, isSwapped, removed, lookups } of steps) {
      const pair = [sets[Math.max(0, sets.length - 1 - under)], make(added, sets.length)];
      const [left, right] = isSwapped ? pair.reverse() : pair;
      const [attrs, model] = [updateAttrs(left[0], right[0]), new Map([...left[1], ...right[1]])];
      sets.push([attrs.copy(), model]);
      if (removed) sets.push(without([attrs.copy(), model], removed));
      const found = lookups.map((name) => [attrs.get(name), attrs.positionOf(name)?.start]);
      expect(found).toEqual(lookups.map((name) => [model.get(name), model.get(name)]));
    }
    for (const [attrs, model] of sets.reverse()) {
      const entries = attrs.entries().map(([name, value]) => `${name} ${value} ${attrs.positionOf(name)?.start}`);
      const names = [...model.keys()].sort();
      expect(entries.join()).toBe(names.map((name) => `${name} ${model.get(name)} ${model.get(name)}`).join());
    }
  });
  // Shrinking sets this large takes minutes.
  fc.assert(property, { seed: 9, numRuns: 40, endOnFailure: true });
});

test("a long fold over a small set keeps each attribute's position", () => {
  let [attrs, model] = make(NAMES.slice(0, 20), 0);
  for (let serial = 1; serial < 100; serial++) {
    const [added, addedModel] = make([NAMES[10 + (serial % 15)]], serial);
    [attrs, model] = [updateAttrs(attrs, added), new Map([...model, ...addedModel])];
    expect([...model.keys()].map((name) => attrs.positionOf(name)?.start)).toEqual([...model.values()]);
  }
});

test.each([true, false])("so does one over a large set, which has positions: %j", (hasPositions) => {
  let [attrs, model] = make(NAMES.slice(0, 400), 0);
  if (!hasPositions) attrs = buildAttrs(attrs.shape.keys, attrs.values);
  for (let serial = 1; serial < 100; serial++) {
    const [added, addedModel] = make([NAMES[(serial * 37) % 500]], serial);
    const removed = [NAMES[(serial * 111) % 500]];
    [attrs, model] = without([updateAttrs(attrs, added), new Map([...model, ...addedModel])], removed);
    const expected = [...model.values()].map((value) => (hasPositions || value >= NAMES.length ? value : undefined));
    expect([...model.keys()].map((name) => attrs.positionOf(name)?.start)).toEqual(expected);
  }
});

test("a fold of removals from a large set keeps each attribute's position, and leaves earlier steps as they were", () => {
  const names = Array.from({ length: 2060 }, (_, i) => `removed-${i}`);
  const values = names.map((_, i) => i);
  const positions = values.map((start) => ({ start }) as Position);
  const steps = [buildAttrs(names.map(intern), values, positions)];
  // Past both sizes at which keys are stored in another way.
  for (let i = 0; i < 130; i++) {
    const kept = values.slice(8, steps[i].size);
    steps.push(subsetOf(steps[i], kept, kept.length));
  }
  steps.forEach((attrs, i) => {
    const found = attrs.shape.keys.map((key) => `${attrs.find(key)} ${attrs.shape.positionOf(key)?.start}`);
    expect(found).toEqual(values.slice(8 * i).map((value) => `${value} ${value}`));
  });
});

test("a maker gives each name its own value, in a new set each time", () => {
  const someNames = fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 6 });
  const property = fc.property(someNames, (names) => {
    const maker = attrsMaker(...names);
    const [first, second] = [maker(...names), maker(...names.map((_, index) => index))];
    expect(first.entries()).toEqual(names.toSorted().map((name) => [name, name]));
    expect(names.map((name) => second.get(name))).toEqual([...names.keys()]);
  });
  fc.assert(property, { seed: 1 });
});
