import { expect, test } from "vitest";
import { enterFolder, openSession } from "./session-fixture.ts";

test(":scope numbers the steps, with the names that each still supplies", () => {
  enterFolder({ "a.nix": "{ a = 1; b = 2; }" });
  const { run } = openSession();
  run("x = 1", ':l "a.nix"', ":a { b = 3; }");
  expect(run(":scope").split("\n")).toEqual([
    "  1  lib",
    "  2  x = 1",
    "  3  :l a.nix  (a)",
    "  4  :a { b = 3; }  (b)",
  ]);
});

test(":browse lists one level where there is no screen", () => {
  enterFolder();
  const { run } = openSession({ canBrowse: false });
  expect(run(':browse [ 1 [ 2 ] (throw "no") ]')).toBe("[0]  1\n[1]  [ 1 item ]\n[2]  «error: no»");
});

test.each([
  [":lod x", /unknown command ':lod'\s+Did you mean one of :load, /],
  [":t", /':t' needs an argument: :t <expr>/],
  [":r x", /unexpected argument 'x' to :r/],
  [":te x", /unexpected argument 'x' to :te/],
  [":set width 1", /unknown limit 'width'; the limits are depth, /],
  [":set depth x", /'depth' takes a whole number or 'unlimited'/],
  [":unload 9", /'9' is no number or path that :scope lists/],
  [":a 1", /merged in the global scope.*expected a set but found an integer/s],
  [":browse 1", /only a set or a list can be browsed, and this is an integer/],
  [":source map", /'builtins.map' is built into the evaluator/],
  [":e 1", /'1' has no source location information/],
])("%s says what is wrong", (input, message) => {
  enterFolder();
  expect(openSession().run(input)).toMatch(message);
});
