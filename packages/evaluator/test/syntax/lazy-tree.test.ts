import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../src/syntax/parser.ts";
import { firstUndefinedVariable } from "../../src/syntax/scopes.ts";
import { Source } from "../../src/syntax/source.ts";
import { intern } from "../../src/syntax/symbols.ts";
import { childrenOf } from "../../src/syntax/tree.ts";
import { evaluate, failure } from "../runtime/evaluate.ts";

const parseText = (text) => parse(new Source(text, "/a/file.nix", "/a"));
const form = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values));
const name = fc.constantFrom("a", "b", "c", "g");

const { expression } = fc.letrec((tie) => {
  const operand = tie("expression").map((inner) => `(${inner})`);
  const binding = fc.oneof(
    form((key, value) => `${key} = ${value};`, name, tie("expression")),
    form((key, inner, value) => `${key}.${inner} = ${value};`, name, name, operand),
    form((key, value) => `\${${key}} = ${value};`, operand, operand),
    form((key) => `inherit ${key};`, name),
    form((from, key) => `inherit (${from}) ${key};`, operand, name),
  );
  const bindings = fc.array(binding, { maxLength: 3 }).map((all) => all.join(" "));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(name, fc.constant("1")),
      form((prefix, inside) => `${prefix}{ ${inside} }`, fc.constantFrom("", "rec ", "let "), bindings),
      form((inside, body) => `let ${inside} in ${body}`, bindings, operand),
      form((parameter, body) => `${parameter}: ${body}`, name, operand),
      form((a, value, b, body) => `{ ${a} ? ${value} }@${b}: ${body}`, name, operand, name, operand),
      form((set, body) => `with ${set}; ${body}`, operand, operand),
      form((set, key, other) => `${set}.${key}."x\${${other}}"`, operand, name, operand),
    ),
  };
});

test("the tape finds the same undefined variables as the tree, or leaves the answer to it", () => {
  const isGlobal = (symbol) => symbol === intern("g");
  const verdicts = new Set();
  const property = fc.property(expression, (code) => {
    const tree = parseText(code);
    if (tree.problems.length > 0) return;
    const isSurelyClosed = tree.isSurelyClosed(isGlobal);
    const isClosed = firstUndefinedVariable(tree.root, isGlobal) === undefined;
    if (isSurelyClosed || !code.includes("rec")) expect(isSurelyClosed).toBe(isClosed);
    verdicts.add(isSurelyClosed);
  });
  fc.assert(property, { seed: 9, numRuns: 3000 });
  expect(verdicts).toEqual(new Set([true, false]));
});

test("a set that is merged into another takes on that one's scope", () => {
  expect(evaluate("{ a = rec { x = 1; }; a.y = x; }")).toBe("{ a = { x = 1; y = 1; }; }");
  expect(failure("{ a.y = 1; a = rec { x = 1; z = x; }; }.a.y")).toContain("undefined variable 'x'");
});

test.each([
  ["{ a = 1; a = 2; b = ; }", "attribute 'a' already defined"],
  ["{ b = ; a = 1; a = 2; }", "unexpected ';'"],
  ["{ a = 1; a = { b = 1; b = 2; }; }", "attribute 'b' already defined"],
  ["{ used = 1; unused = x: { c.d = 1; c.d = 2; }; }.used", "attribute 'c.d' already defined"],
])("the first problem of %s is the one that Nix meets", (text, message) => {
  expect(parseText(text).problems[0].message).toContain(message);
});

test("a notable node is the very one in the tree, whichever is built first", () => {
  const all = (node) => [node, ...childrenOf(node).flatMap(all)];
  const code = "{ a = x: [ ./p ]; b.c = f (1 |> g); d = [ http://host ]; }";
  const [early, late] = [parseText(code), parseText(code)];
  early.notable();
  for (const tree of [early, late]) {
    const nodes = all(tree.root);
    expect(tree.notable().map((node) => nodes.includes(node) && node.kind)).toEqual(["path", "binary", "string"]);
  }
});
