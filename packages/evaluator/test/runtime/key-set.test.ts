import fc from "fast-check";
import { expect, test } from "vitest";
import { keySetOf, unionOf } from "../../src/runtime/key-set.ts";
import { evaluate, folderWith } from "./evaluate.ts";

const ascending = (keys) => [...new Set(keys)].sort((a, b) => a - b);

test("a union has the keys of both, also where its cache has been overwritten", () => {
  const lists = fc.sample(fc.array(fc.nat(40)).map(ascending), { seed: 9, numRuns: 160 });
  lists.push(Array.from({ length: 3000 }, (_, i) => 2 * i));
  const sets = lists.map((keys) => keySetOf(keys));
  for (let round = 0; round < 2; round++) {
    const wrong = sets.flatMap((left, i) =>
      sets.filter((right, j) => unionOf(left, right).keys.join() !== ascending([...lists[i], ...lists[j]]).join()),
    );
    expect(wrong).toEqual([]);
  }
});

test("sets that share their keys keep their own positions", () => {
  const code = `map (set: (builtins.unsafeGetAttrPos "a" set).line or null) [
    ({ a = 1; } // { b = 1; })
    ({ a = 1; } // { b = 1; })
    (removeAttrs { a = 1; b = 1; c = 1; } [ "c" ])
    (builtins.listToAttrs [ { name = "a"; value = 1; } ])
    (builtins.listToAttrs [ { name = "a"; value = 1; } ])
    (builtins.mapAttrs (_: x: x) { a = 1; b = 1; })
  ]`;
  expect(evaluate(`import ${folderWith({ "default.nix": code })}`)).toBe("[ 2 3 4 5 6 null ]");
});
