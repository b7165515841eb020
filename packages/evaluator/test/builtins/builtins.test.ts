import { expect, test } from "vitest";
import { BUILTINS } from "../../src/builtins/index.ts";
import { evaluate, evaluatorWith, failure } from "../runtime/evaluate.ts";

const examples = [...BUILTINS.values()].flatMap(({ name, example }) => (example ? [[name, ...example]] : []));

test.each(examples)("the example of %s holds", (_, expression, result) =>
  expect(evaluate(expression)).toBe(evaluate(result)),
);

test("what a builtin leaves lazy is one of its arguments", () => {
  for (const { args = [], lazy = [] } of BUILTINS.values()) expect(args).toEqual(expect.arrayContaining(lazy));
});

const drv = (extra = "") => `(derivation { name = "a"; system = "x86_64-linux"; builder = "/bin/sh"; ${extra} })`;

test.each([
  ['builtins.fromJSON "[1, 1.0, 9223372036854775807, \\"\\\\ud83d\\\\ude00\\"]"', '[ 1 1 9223372036854775807 "😀" ]'],
  ['builtins.fromJSON "{\\"a\\": 1, \\"a\\": 2}"', "{ a = 2; }"],
  ["builtins.toJSON [ 1.0 0.1 1.0e20 0.00001 ]", '"[1.0,0.1,1e+20,1e-05]"'],
  ['map (builtins.compareVersions "1.0") [ "1.0pre1" "1.0" "1.0a" "1.0.1" ]', "[ 1 0 -1 -1 ]"],
  ['map (builtins.compareVersions "1.2") [ "01-.2." "1.2.0" "1.2147483648" "" ]', "[ 0 -1 1 1 ]"],
  ['map (builtins.compareVersions "1a") [ "1pre" "1b" "1" "1-a" "1.0" ]', "[ 1 -1 1 0 -1 ]"],
  ['builtins.elem "a" [ 1 "b" ("a" + builtins.substring 0 0 (builtins.toFile "a" "")) (throw "no") ]', "true"],
  ['builtins.elem (throw "no") [ ]', "false"],
  ['builtins.splitVersion ".1a_b--20."', '[ "1" "a_b" "20" ]'],
  [
    "map (x: x.n) (builtins.sort (a: b: a.k < b.k) [ { k = 1; n = 1; } { k = 0; n = 2; } { k = 1; n = 3; } ])",
    "[ 2 1 3 ]",
  ],
  ["builtins.bitAnd (-1) 9007199254740993", "9007199254740993"],
  ['toString [ 1 [ ] [ null "a" ] ]', '"1  a"'],
  ['builtins.getEnv "GREETING" + builtins.getEnv "constructor"', '"hi"'],
  [
    `with ${drv('outputs = [ "lib" "dev" ];')}; [ outputName (map (o: o.outputName) all) dev.lib.outputName ]`,
    '[ "lib" [ "lib" "dev" ] "lib" ]',
  ],
  [`${drv("__ignoreNulls = true; x = null;")}.drvPath == ${drv()}.drvPath`, "true"],
  [`builtins.attrValues (builtins.getContext (builtins.substring 0 0 "\${${drv()}}"))`, '[ { outputs = [ "out" ]; } ]'],
  [`(import ${drv()}.drvPath).outPath == ${drv()}.outPath`, "true"],
  [`(scopedImport { } ${drv()}.drvPath).outPath == ${drv()}.outPath`, "true"],
])("%s", (code, expected) => expect(evaluate(code)).toBe(expected));

test("a derivation has the path that Nix gives it", () => {
  expect(evaluate(`${drv()}.drvPath`)).toBe('"/nix/store/7g5giqf764p3y3zv7a8rqsy9sqqq5kw4-a.drv"');
});

test("reading an output where nothing may be built says so", () => {
  expect(failure(`builtins.readFile ${drv()}`)).toContain("cannot build");
});

test("pure evaluation hides the machine", () => {
  const evaluator = evaluatorWith({ settings: { pure: true } });
  expect(evaluate('[ (builtins ? currentSystem) (builtins.getEnv "GREETING") ]', evaluator)).toBe('[ false "" ]');
});

test("a derivation's __json is hashed in its normal form, with a warning", () => {
  const warnings = [];
  const evaluator = evaluatorWith({ report: ({ text }) => warnings.push(text) });
  const code = `(derivation { name = "a"; system = "x"; builder = "/b"; __json = ''{"b": 1, "a":{"outPath":1.50}}''; }).drvPath`;
  // From Nix 2.34.
  expect(evaluate(code, evaluator)).toBe('"/nix/store/bxh9ynvq85hai19blfxmb0dzz18yvdcd-a.drv"');
  expect(warnings).toEqual([expect.stringContaining("'__json' is deprecated")]);
  expect(failure(`${drv('__json = "[1]";')}.drvPath`, evaluator)).toContain("cannot process __json attribute");
});
