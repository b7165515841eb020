import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, failure } from "../runtime/evaluate.ts";

const NAMES = Array.from({ length: 70 }, (_, i) => `n${(i * 37) % 100}`);

test("gives each name its values in the order of the sets, for few sets and for many", () => {
  const names = fc.oneof(fc.subarray(NAMES.slice(0, 5)), fc.subarray(NAMES));
  const property = fc.property(fc.array(names, { maxLength: 9 }), (sets) => {
    const written = sets.map((set, i) => `({ ${set.map((name) => `${name} = ${i};`).join(" ")} } // { top = ${i}; })`);
    const expected = [...NAMES, "top"].sort().flatMap((name) => {
      const values = sets.flatMap((set, i) => (name === "top" || set.includes(name) ? [i] : []));
      return values.length > 0 ? [`${name} = [ "${name}" ${values.join(" ")} ]; `] : [];
    });
    const zipped = evaluate(`builtins.zipAttrsWith (name: values: [ name ] ++ values) [ ${written.join(" ")} ]`);
    expect(zipped).toBe(`{ ${expected.join("")}}`);
  });
  fc.assert(property, { seed: 9, numRuns: 60 });
});

test.each([2, 9])("evaluates all of %i sets at once, but no value and no call", (count) => {
  const sets = `builtins.genList (_: { a = throw "value"; }) ${count - 1}`;
  const namesOf = (last) => `builtins.attrNames (builtins.zipAttrsWith (_: throw "call") (${sets} ++ [ ${last} ]))`;
  expect(evaluate(namesOf("{ b = 1; }"))).toBe('[ "a" "b" ]');
  expect(failure(namesOf("1"))).toContain("expected a set but found an integer");
  expect(evaluate(`builtins.zipAttrsWith (_: builtins.length) (${sets})`)).toBe(`{ a = ${count - 1}; }`);
});
