import { expect, test } from "vitest";
import { Debugging } from "../../src/runtime/debugging.ts";
import { NATIVE_STACK_OVERFLOW } from "../../src/runtime/errors.ts";
import { force } from "../../src/runtime/values.ts";
import { Interrupted } from "../../src/system/errors.ts";
import { evaluate, evaluatorWith, failure } from "./evaluate.ts";

test.each([
  ['1 + "a"', "cannot add a string to an integer"],
  ["if 1 then 2 else 3", "expected a Boolean but found an integer: 1"],
  ['"${{ a = 1; }}"', "cannot coerce a set to a string: { a = 1; }"],
  ["9223372036854775807 + 1", "integer overflow in adding 9223372036854775807 + 1"],
  ["1 / 0", "division by zero"],
  ["let x = x; in x", "infinite recursion encountered"],
  ["let f = n: 1 + f n; in f 0", "stack overflow; max-call-depth exceeded"],
  ["(builtins.foldl' (a: _: { x = a.x + 1; }) { x = 0; } (builtins.genList (x: x) 200000)).x", "stack overflow"],
  ["if true then 1 else unknown", "undefined variable 'unknown'"],
  ["let f = { a }: a; in f { }", "function 'f' called without required argument 'a'"],
  ["({ name }: 1) { name = 1; nmae = 2; }", "called with unexpected argument 'nmae'"],
  ['{ }."a.b"', `attribute '"a.b"' missing`],
  ['({ }: 1) { "a b" = 1; }', `called with unexpected argument '"a b"'`],
  ["assert { a = [ 1 ]; } == { a = [ 2 ]; }; 0", "an integer with value '1' is not equal to an integer with value '2'"],
  ['builtins.tryEval (abort "no")', "evaluation aborted with the following error message: 'no'"],
  ["builtins.genList (x: x) 10000000000", "the limit is 33554432 elements"],
  ['builtins.fromJSON "[1,\\n 2 3]"', "line 2, column 4"],
  ["1 |> toString", "experimental Nix feature 'pipe-operators' is disabled"],
  ["<nixpkgs>", "<firn> has a bundled lib"],
])("%s", (code, message) => expect(failure(code)).toContain(message));

test("an error shows its place, the lines around it and a suggestion", () => {
  expect(failure("let\n  set = { colour = 1; };\nin set.color")).toBe(
    [
      "error: attribute 'color' missing",
      "       at «string»:3:8:",
      "            2|   set = { colour = 1; };",
      "            3| in set.color",
      "             |        ^",
      "       Did you mean colour?",
    ].join("\n"),
  );
});

test("the lines of an error lose their trailing spaces, and no part of a letter", () => {
  const shown = failure('# voilà\nthrow "déjà \\n  \\nlà\\n "');
  expect(shown).toContain("1| # voilà\n");
  expect(shown).toMatch(/error: déjà\n\n {7}là$/);
});

test("a short trace keeps contexts and the outermost call, and a full one every call", () => {
  const code = 'let inner = _: throw "no"; outer = x: builtins.addErrorContext "while testing" (inner x); in outer 1';
  expect(failure(code)).toMatch(/from call site\n +at «string»:1:94.*… while testing.*error: no$/s);
  expect(failure(code)).not.toContain("while calling 'inner'");
  expect(failure(code, undefined, { showTrace: true })).toMatch(/while calling 'outer'.*while calling 'inner'/s);
});

test("an interrupt passes tryEval, and leaves the value usable", () => {
  let isInterrupted = true;
  const evaluator = evaluatorWith({
    checkInterrupt() {
      if (isInterrupted) throw new Interrupted();
    },
  });
  const code = "(builtins.tryEval (builtins.foldl' builtins.add 0 (builtins.genList (x: x) 20000))).value";
  const sum = evaluator.environment.delay(evaluator.parseText(code).root);
  expect(() => evaluator.run(() => force(sum))).toThrow(expect.any(Interrupted));
  isInterrupted = false;
  expect(evaluator.run(() => force(sum))).toBe(199990000);
});

test("a chain that overflows the stack can still be evaluated from its other end", () => {
  const evaluator = evaluatorWith();
  const code = `with builtins; let sums = genList (i: { n = if i == 0 then 0 else (elemAt sums (i - 1)).n + 1; }) 50000;
    in { fromLast = (elemAt sums 49999).n; fromFirst = foldl' (_: sum: sum.n) 0 sums; }`;
  const scope = evaluator.environment.bind(evaluator.run(() => evaluator.evaluateText(code)));
  const read = (name) => evaluator.run(() => evaluator.evaluateText(name, scope));
  expect(() => read("fromLast")).toThrow(expect.objectContaining({ message: NATIVE_STACK_OVERFLOW }));
  expect([read("fromFirst"), read("fromLast")]).toEqual([49999, 49999]);
});

test("what has thrown runs once in each evaluation", () => {
  const traces = [];
  const evaluator = evaluatorWith({ report: ({ text }) => traces.push(text) });
  const code = 'let a = builtins.trace "runs" (throw "no"); in if (builtins.tryEval a).success then 1 else a';
  const value = evaluator.environment.delay(evaluator.parseText(code).root);
  for (const runs of [1, 2]) {
    evaluator.run(() => {
      for (let i = 0; i < 3; i++) expect(() => force(value)).toThrow(expect.objectContaining({ message: "no" }));
    });
    expect(traces).toHaveLength(runs);
  }
});

test("what throws again has its place and hint, and none of the earlier callers' frames", () => {
  const shown = failure(`let a = <nixpkgs>; try = text: builtins.tryEval (builtins.addErrorContext text a);
    in builtins.deepSeq (map try [ "first" "second" ])
    (builtins.addErrorContext "third" a)`);
  expect(shown.match(/… (first|second|third)/g)).toEqual(["… third"]);
  expect(shown).toMatch(/at «string»:1:9:.*<firn> has a bundled lib/s);
});

test("the debugger stops at a breakpoint and once at an error, with the variables there", () => {
  const stops = [];
  const debugging = new Debugging(({ reason, frames }) => {
    stops.push([reason, force(frames[0].environment.lookup("n"))]);
    return "continue";
  });
  const evaluator = evaluatorWith({ debugging });
  expect(evaluate("(n: break n) 1", evaluator)).toBe("1");
  expect(failure("let f = n: n.missing; g = n: f (n + 1); in g 1", evaluator)).toContain("expected a set");
  expect(stops).toEqual([
    ["breakpoint", 1],
    ["error", 2],
  ]);
});

test("a huge message is cut, and says by how much", () => {
  const report = failure(`throw (builtins.foldl' (text: _: text + text) "a\\n" (builtins.genList toString 26))`);
  expect(report.slice(-60)).toContain(`(${2 ** 27 - 2 ** 22} more bytes)`);
});

test("a syntax error names the brace that was left open, but not on its own line", () => {
  expect(failure("{\n  a = {\n    b = 1;\n  c = 2;\n}")).toMatch(/\n +The '\{' on line 2 may not be closed\.$/);
  expect(failure("{ a = { b = 1;")).not.toContain("may not be closed");
});
