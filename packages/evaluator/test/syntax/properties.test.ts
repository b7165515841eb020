import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../src/syntax/parser.ts";
import { quoteName, quoteString } from "../../src/syntax/quoting.ts";
import { resolveVariables } from "../../src/syntax/scopes.ts";
import { Source } from "../../src/syntax/source.ts";
import { childrenOf } from "../../src/syntax/tree.ts";
import { unparse } from "../../src/syntax/unparse.ts";
import { evaluate } from "../runtime/evaluate.ts";

const SEEDED = { seed: 145, numRuns: 1500 };
const parseText = (text) => parse(new Source(text, "/a/file.nix", "/a"));

const SAMPLES = ["lib/lists.nix", "lib/strings.nix", "default.nix", "compat/fetchurl.nix"].map((file) =>
  fs
    .readFileSync(new URL(`../../nix/${file}`, import.meta.url), "latin1")
    .replace(/\/\*\*.*?\*\//gs, "")
    .slice(0, 1500),
);
const PIECES = [
  ..."{}[]()\"'$.;:=@?/\\\n#<~\0\xff",
  "''",
  "${",
  "let ",
  " in ",
  "inherit ",
  " or ",
  "rec ",
  "/*",
  "./",
  "...",
  "if ",
  "",
];

const mutatedSource = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.nat(1500), fc.nat(12), fc.constantFrom(...PIECES)), { maxLength: 8 }),
  )
  .map(([sample, edits]) =>
    edits.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), sample),
  );
const tokenSoup = fc
  .array(fc.constantFrom(...PIECES, "a", " b ", "1"), { maxLength: 30, size: "max" })
  .map((pieces) => pieces.join(""));

test("the parser never throws, and its nodes lie within their parents", () => {
  fc.assert(
    fc.property(fc.oneof(mutatedSource, tokenSoup), (text) => {
      const { root } = parseText(text);
      resolveVariables(root, () => {});
      const isWithin = (node, start, end) =>
        start <= node.start &&
        node.start <= node.end &&
        node.end <= end &&
        childrenOf(node).every((child) => isWithin(child, node.start, node.end));
      expect(isWithin(root, 0, text.length)).toBe(true);
    }),
    { ...SEEDED, numRuns: 5000 },
  );
});

const text = fc.string({ unit: fc.constantFrom(..."ab \"'\\${}\n\r\té") });
const name = fc.oneof(fc.constantFrom("a", "or", "if", "a-b'", "1"), text).map(quoteName);
const bindings = (value) =>
  fc
    .uniqueArray(fc.tuple(name, value), { selector: ([key]) => key, maxLength: 3 })
    .map((pairs) => pairs.map(([key, item]) => `${key} = ${item};`).join(" "));

const { expression } = fc.letrec((tie) => {
  const operand = tie("expression").map((inner) => `(${inner})`);
  const form = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.constantFrom("x", "1", "2.5", "./p", "<q>"), text.map(quoteString)),
      form(
        (a, operator, b) => `${a} ${operator} ${b}`,
        operand,
        fc.constantFrom(..."+ - * / < >= == && || -> // ++".split(" "), ""),
        operand,
      ),
      form((a, key, b) => `${a}.${key} or ${b}`, operand, name, operand),
      form((a, b, c) => `if ${a} then ${b} else with ${c}; x`, operand, operand, operand),
      form((a, b) => `{ y ? ${a}, ... }@x: [ ${b} ]`, operand, operand),
      form((inside) => `rec { ${inside} }`, bindings(operand)),
      form((inside, body) => `let inherit (x) z; ${inside} in !${body}`, bindings(operand), operand),
    ),
  };
});

test("a printed tree parses to the same tree", () => {
  fc.assert(
    fc.property(expression, (code) => {
      const first = parseText(code);
      const second = parseText(unparse(first.root));
      expect([first.problems, second.problems, unparse(second.root)]).toEqual([[], [], unparse(first.root)]);
    }),
    SEEDED,
  );
});

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.constantFrom("null", "true"), fc.bigInt(0n, 2n ** 63n - 1n).map(String), text.map(quoteString)),
    fc.array(tie("data"), { maxLength: 3 }).map((items) => `[ ${items.join(" ")} ]`),
    bindings(tie("data")).map((inside) => `{ ${inside} }`),
  ),
}));

test("a value reads back from its printed form, and from its JSON", () => {
  fc.assert(
    fc.property(data, (code) => {
      expect(evaluate(`${evaluate(code)} == ${code} && builtins.fromJSON (builtins.toJSON ${code}) == ${code}`)).toBe(
        "true",
      );
    }),
    { ...SEEDED, numRuns: 400 },
  );
});
