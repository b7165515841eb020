import path from "node:path";
import { describe, expect, test } from "vitest";
import { Doctest } from "../../src/docs/doctest/run.ts";
import { toBytes } from "../../src/system/bytes.ts";
import { folderWith, openDocs } from "./fixtures.ts";

function run(...paths) {
  const doctest = new Doctest(openDocs().evaluator);
  return doctest.filesOf(paths.map(toBytes)).flatMap((file) => doctest.runFile(file));
}

const runCode = (code) => run(folderWith({ "a.nix": code }));
const documented = (example) => `{ lib }: {\n/**\n# Examples\n\`\`\`nix\n${example}\n\`\`\`\n*/\ndouble = n: n * 2; }`;

describe("an example", () => {
  test.each([
    ["double 2\n=> 4", "passed"],
    ["double 2 => 4\ndouble 3 => 7", "passed failed"],
    ["double 2 -> 4", "passed"],
    ["double 2\n->\n  4", "passed"],
    ["double 2 # => 4", "passed"],
    ['"a => b"\n=> "a => b"', "passed"],
    ["''a => b'' + ''c''\n=> \"a => bc\"", "passed"],
    ["''\n  a'' => \"a\"", "passed"],
    [`length [ ${"''a'' ".repeat(40)}]\n=> 40`, "passed"],
    ["map double [\n  1\n\n  2\n]\n=> [\n  2 4\n]\ndouble 1\n=> 2", "passed passed"],
    ["x = 4\n# a remark\nx = double x;\ndouble x\n=> 16", "passed"],
    ["nix-repl> x = 4\n\nnix-repl> double x\n8", "passed"],
    ["This is some prose.\ndouble 2\n=> 4", "passed"],
    ["lib.traceVal (last [ 1 ])\ntrace: 1\n=> 1", "passed"],
    ['double "a"\n=> <error>', "passed"],
    ['{ a = throw "deep"; }\n=> error: deep', "passed"],
    ["let go = n: go n + 1; in go 1\n=> 1", "failed"],
    ["double 2\n=> <error>", "failed"],
    ["duoble 2\n=> <error>", "failed"],
    ['double "a"\n=> 2', "failed"],
    ["double 2\n=> twice as much", "skipped"],
    ["{ a = 1; }\n=> { ... }", "skipped"],
    ["double <n>)\n=> 4", "skipped"],
    ["n = pkgs.hello.size\ndouble n\n=> 4", "skipped"],
    ["double\n=> n: n * 2", "skipped"],
    ["double 2", "skipped"],
  ])("%j", (example, outcomes) => {
    expect(runCode(documented(example)).map(({ outcome }) => outcome)).toEqual(outcomes.split(" "));
  });
});

test("a failure has its position, and both values", () => {
  expect(runCode(documented("double 1 => 2\n\n  double 2\n  => 5"))[1]).toMatchObject({
    location: { line: 7, column: 3 },
    code: "double 2",
    expected: "5",
    actual: "4",
  });
});

test.each([
  ["the older form", "{\n/* Example:\n     one\n     => 1\n   Type: one :: a -> b\n*/\none = 1; }"],
  ["a private function", "let base = 1;\n/** Adds.\n```\nadd 1 => 2\n```*/\nadd = n: n + base; in { }"],
  ["a nested set", "{ inner = {\n/** One.\n```\none + inner.one => 2\n```\n*/\none = 1; }; }"],
  ["a file that needs more than lib", "{ pkgs, lib }: {\n/** One.\n```\none => 1\n```\n*/\none = 1; two = pkgs.two; }"],
])("examples run in %s", (_, code) => {
  expect(runCode(code).map(({ outcome }) => outcome)).toEqual(["passed"]);
});

test("a file that does not parse fails, and the others still run", () => {
  const results = run(folderWith({ "a.nix": "{\n  a = ;\n}", "b/c.nix": documented("double 1 => 2") }));
  expect(results).toMatchObject([{ outcome: "failed", location: { line: 2 } }, { outcome: "passed" }]);
});

test.each(["../../nix/lib", "../../../../examples/documented-library"])("every example in %s passes", (folder) => {
  const results = run(path.resolve(import.meta.dirname, folder));
  expect(results.length).toBeGreaterThan(5);
  expect(results.filter(({ outcome }) => outcome !== "passed")).toEqual([]);
});
