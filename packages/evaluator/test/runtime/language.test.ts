import { describe, expect, test } from "vitest";
import { showPlainly } from "../../src/runtime/print-plain.ts";
import { evaluate, evaluatorWith } from "./evaluate.ts";

const check = (examples) => test.each(examples)("%s", (code, expected) => expect(evaluate(code)).toBe(expected));

describe("numbers", () =>
  check([
    ["2 + 3 * 4 - -1", "15"],
    ["[ (7 / 2) (-7 / 2) (7 / 2.0) (0 * -1) ]", "[ 3 -3 3.5 0 ]"],
    ["9007199254740991 + 2", "9007199254740993"],
    ["9007199254740993 - 9007199254740992 == 1", "true"],
    ["3037000499 * 3037000499", "9223372030926249001"],
    ["[ 1.0 0.1 1.0e6 123456.5 0.00001 ]", "[ 1 0.1 1e+06 123456 1e-05 ]"],
    ["[ (1 == 1.0) (builtins.typeOf (1 + 1.0)) (toString 1.5) ]", '[ true "float" "1.500000" ]'],
  ]));

describe("strings", () =>
  check([
    ['builtins.stringLength "é😀"', "6"],
    ['"a\\tb$${c}\\${d}"', '"a\\tb$\\${c}\\${d}"'],
    ["''\n    a\n      ${\"b\"}\n    ''$c '''\n  ''", `"a\\n  b\\n$c ''\\n"`],
    ['"one\r\ntwo"', '"one\\ntwo"'],
    ["''one\r\ntwo''", '"one\\r\\ntwo"'],
    ['"${{ __toString = self: self.n; n = "x"; }}${{ outPath = "y"; }}"', '"xy"'],
    ["x:y", '"x:y"'],
    ['builtins.replaceStrings [ "ab" "" ] [ "X" "-" ] "cabd"', '"-cX-d-"'],
    ['builtins.replaceStrings [ "a" "z" ] [ "b" (throw "unused") ] "aa"', '"bb"'],
  ]));

describe("paths", () =>
  check([
    ["[ ./a/../b ~/c 1/2 ]", "[ /project/b /home/tester/c /project/1/2 ]"],
    ['./a/${"b"}c/${"../d"}', "/project/a/d"],
    ['[ (./a + "b") (./a + /b) (/. + "x/") ]', "[ /project/ab /project/a/b /x ]"],
  ]));

describe("scopes", () =>
  check([
    ["let a = b; b = 1; in a", "1"],
    ["let x = 1; in let inherit x; in rec { inherit x; y = x; }", "{ x = 1; y = 1; }"],
    ["let x = 1; in with { x = 2; y = 2; }; with { y = 3; }; [ x y ]", "[ 1 3 ]"],
    ["(x: x: x) 1 2", "2"],
    ["(x: let x = 2; in x) 1", "2"],
    [
      "let f = a: b: c: d: [ a b c d ]; g = f 1; h = g 2; in [ (h 3 4) (h 5 6) (g 7 8 9) ]",
      "[ [ 1 2 3 4 ] [ 1 2 5 6 ] [ 1 7 8 9 ] ]",
    ],
    ["({ a ? b, b ? 2 }@all: [ a all ]) { }", "[ 2 { } ]"],
    ["rec { a = 1; b = a; __overrides.a = 2; }.b", "2"],
    ["let __sub = a: b: a + b; __lessThan = a: b: true; in [ (5 - 3) (-1) (2 < 1) (1 >= 2) ]", "[ 8 1 true false ]"],
    ["let { body = x; x = 4; }", "4"],
  ]));

describe("sets", () =>
  check([
    ["{ a.b = 1; a = { c = 2; }; a.d.e = 3; }", "{ a = { b = 1; c = 2; d = { e = 3; }; }; }"],
    ['{ ${null} = 1; ${"a" + "b"}.c = 2; "if" = 3; }', '{ ab = { c = 2; }; "if" = 3; }'],
    ["{ a = 1; b = 1; } // { b = 2; c = 2; }", "{ a = 1; b = 2; c = 2; }"],
    ["[ ({ a = 1; }.a.b or 2) (1 ? a) ({ a.b = 1; } ? a.b) ]", "[ 2 false true ]"],
    ["{ __functor = self: x: self.n + x; n = 1; } 2", "3"],
    ["let a = { x = 1; }; in [ a a (removeAttrs a [ ]) ]", "[ { x = 1; } «repeated» { x = 1; } ]"],
  ]));

describe("equality", () =>
  check([
    ["let f = x: x; in [ (f == f) ([ f ] == [ f ]) ({ inherit f; } == { inherit f; }) ]", "[ false true true ]"],
    ["let s.f = x: x; in [ ([ s.f ] == [ s.f ]) (s == s) ]", "[ false true ]"],
    ['{ type = "derivation"; outPath = "a"; x = 1; } == { type = "derivation"; outPath = "a"; }', "true"],
  ]));

describe("laziness", () => {
  check([
    ['(a: b: if a then 1 else b) true (throw "unused")', "1"],
    ['let f = x: if x then 1 else 2; in [ (f true) (builtins.tryEval (f (throw "used"))).success ]', "[ 1 false ]"],
    ['let f = a: b: a + b; in [ (f 1 2) (builtins.isFunction (f (throw "unused"))) ]', "[ 3 true ]"],
    ['builtins.length (map (throw "unused") [ ])', "0"],
    ['with throw "unused"; 1', "1"],
    ['let bad = throw "twice"; in map (_: (builtins.tryEval bad).success) [ 1 2 ]', "[ false false ]"],
  ]);

  test("what is not evaluated prints as code", () => {
    const value = evaluatorWith().evaluateText('{ a = 1; b = 1 + 1; c = x: x; d = "s"; e = [ ]; }');
    expect(showPlainly(value)).toBe('{ a = 1; b = <CODE>; c = <CODE>; d = "s"; e = [ ]; }');
  });

  test("a value is computed once", () => {
    const traces = [];
    const evaluator = evaluatorWith({ report: ({ text }) => traces.push(text) });
    expect(evaluate('let inherit (builtins.trace "once" { a = 1; b = 2; }) a b; in a + a + b', evaluator)).toBe("4");
    expect(traces).toEqual(["once"]);
  });
});

test("pipes", () => {
  const evaluator = evaluatorWith({ settings: { features: ["pipe-operators"] } });
  expect(evaluate("[ (1 |> builtins.add 2 |> toString) (toString <| builtins.add 2 <| 1) ]", evaluator)).toBe(
    '[ "3" "3" ]',
  );
});

test.each([1, 31, 32, 500])("++ on lists of %i keeps the items apart, lazy and in order", (length) => {
  const joined = `builtins.genList (i: [ i ]) ${length} ++ builtins.genList (i: if i == 0 then [ "b" ] else throw "no") ${length}`;
  const probes = `[ (builtins.length l) (builtins.elemAt l ${length - 1}) (builtins.elemAt l ${length}) ]`;
  expect(evaluate(`let l = ${joined}; in ${probes}`)).toBe(`[ ${2 * length} [ ${length - 1} ] [ "b" ] ]`);
});
