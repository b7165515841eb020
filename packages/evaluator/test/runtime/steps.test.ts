import { expect, test } from "vitest";
import { force } from "../../src/runtime/values.ts";
import { evaluate, evaluatorWith, failure } from "./evaluate.ts";

test.each([
  ["({ a.b = 1; }.a.c or 2) + ({ a.b = 1; }.a.b or 2)", "3"],
  ['map (set: if set.kind or "" == "x" then 1 else 2) [ { kind = "x"; } { } 0 { kind = 0; } ]', "[ 1 2 2 2 ]"],
  ["map (set: !(set ? a.b)) [ { a.b = 1; } { a = 1; } { } ]", "[ false true true ]"],
  ['map (name: { a.x = 1; b.x = 2; }.${name}.x or 0) [ "a" "b" "no such name" "a" ]', "[ 1 2 0 1 ]"],
  ["map (n: (if n > 0 then { v = n; } else { }).v or 9) [ 1 0 ]", "[ 1 9 ]"],
  ["map (n: if !(n < 1 || n >= 3 && n != 5 -> n <= 0) then n else 0) [ 0 1 3 5 ]", "[ 0 0 3 0 ]"],
  ["let x = 1; in (let x = 2; in x) + x", "3"],
  ["(assert true; { a = 1; }).a", "1"],
])("each way through %s reaches what follows it", (code, result) => expect(evaluate(code)).toBe(result));

test.each([
  ["if true && 1 then 2 else 3", "expected a Boolean", "1:12"],
  ["!(false || 1 + 1)", "expected a Boolean", "1:14"],
  ["{ a.b = 1; }.a.c.d", "attribute 'c' missing", "1:16"],
  ["{ a.b = 1; }.a.b.d.e", "expected a set", "1:18"],
  ['let n = "c"; in { a.b = 1; }.a.${n}.${n}', "attribute 'c' missing", "1:32"],
  ["({ a.b = 1; }.x).a.b", "attribute 'x' missing", "1:15"],
  ["1 // { }", "expected a set", "1:1"],
  ["let x = 1 + x.a; in x", "infinite recursion", "1:13"],
])("%s blames its own part", (code, message, place) => {
  expect(failure(code)).toMatch(new RegExp(`error: ${message}.*\\n +at «string»:${place}:`));
});

test.each(["+", "-", "<", ">="])("%s with a literal gives what it does with a variable", (operator) => {
  const outcomeOf = (code) => {
    try {
      return evaluate(code);
    } catch (error) {
      return error.message;
    }
  };
  const integers = ["0", "7", "1073741823", "9007199254740991", "9223372036854775807"];
  for (const left of [...integers, ...integers.map((each) => `-${each}`), "0.5", '"a"', "null"]) {
    for (const right of ["0", "7", "1073741823", "1073741824", "9007199254740993"]) {
      const inScope = (operand) => `let a = ${left}; b = ${right}; in a ${operator} ${operand}`;
      expect(outcomeOf(inScope(right)), inScope(right)).toBe(outcomeOf(inScope("b")));
    }
  }
});

test("an expression that cannot be compiled fails the same way each time", () => {
  const evaluator = evaluatorWith({ settings: { pure: true } });
  const lazy = evaluator.environment.delay(evaluator.parseText("(x: x) 1 == ~/file").root);
  for (const _ of [1, 2]) expect(() => evaluator.run(() => force(lazy))).toThrow("pure mode");
});

test("an unchecked expression fails at an undefined variable", () => {
  const evaluator = evaluatorWith();
  const { root } = evaluator.parseText("unknown.a");
  expect(() => evaluator.run(() => evaluator.environment.evaluate(root))).toThrow("undefined variable 'unknown'");
});
