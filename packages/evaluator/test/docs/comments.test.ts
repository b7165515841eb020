import { describe, expect, test } from "vitest";
import { docToMarkdown, signatureOf } from "../../src/docs/render.ts";
import { docOfBinding, docOfFile } from "../../src/docs/syntax-doc.ts";
import { parse } from "../../src/syntax/parser.ts";
import { Source } from "../../src/syntax/source.ts";
import { toBytes } from "../../src/system/bytes.ts";

const read = (code) => parse(new Source(toBytes(code), "/a.nix", "/"));

/** The doc of the last of some bindings. */
function docOf(bindings) {
  const { binding, name } = read(`{\n${bindings}\n}`).root.definitions.at(-1);
  return docOfBinding(binding, name);
}

describe("which comment is the doc", () => {
  test.each([
    ["/** Über */ f = 1;", "Über"],
    ["/** Binding */ f = /** Lambda */ x: x;", "Lambda"],
    ["/** Doc */\n# aside\nf = 1;", "Doc"],
    ["/* Old style */\nf = x: x;", "Old style"],
    ["/**\r\n  Two\r\n  lines\r\n*/\r\nf = 1;", "Two\nlines"],
    ["/**\n * Starred\n * border\n */\nf = 1;", "Starred\nborder"],
    ["/**\n  * one\n  * two\n*/\nf = 1;", "- one\n- two"],
    ["/* Gives `x.y' back */\nf = 1;", "Gives `x.y` back"],
    ["/* Gives\n   {\n     a = 1;\n   }\n   back */\nf = 1;", "Gives\n\n```nix\n{\n  a = 1;\n}\n```\n\nback"],
    ["inherit /** Taken */ f;", "Taken"],
    ["# A remark\nf = 1;", ""],
    ["/* Section */\n\nf = 1;", ""],
    ["/* g = 2; */\nf = 1;", ""],
    ["g = 2; /* About g */\nf = 1;", ""],
    ["/** For b */ a.b = 1;", ""],
  ])("%j", (code, text) => {
    expect(docOf(code).text).toBe(text);
  });

  test.each([
    ["/** Doc */\n{ }", "Doc"],
    ["# Copyright 2020\n\n# Helpers for\n# ports.\n{ lib }: { }", "Helpers for\nports."],
    ["#!/usr/bin/env nix-build\n{ }", undefined],
  ])("of the file %j", (code, text) => {
    expect(docOfFile(read(code))?.text).toBe(text);
  });
});

test("the sections of a comment become the parts of a doc", () => {
  const doc = docOf(`
    /**
      Clamps a number.

      :::{.warning}
      This function is deprecated; use \`limit\`.
      :::

      # Inputs

      \`low\`

      : 1\\. Function argument

      \`n\` (Int)
      : The number.

      # Type

      \`\`\`
      clamp :: Int -> Int -> Int
      \`\`\`

      # Examples
      :::{.example}
      ## \`lib.clamp\` usage example

      \`\`\`nix
      clamp 0 9
      => 9
      \`\`\`
      :::
    */
    clamp = low: max low;`);
  expect(doc).toMatchObject({
    text: "Clamps a number.",
    type: "Int -> Int -> Int",
    deprecation: "This function is deprecated; use `limit`.",
    arguments: [
      { name: "low", description: "" },
      { name: "n", description: "(Int) The number." },
    ],
    examples: [{ text: "```nix\nclamp 0 9\n=> 9\n```" }],
    location: { file: "/a.nix", line: 35, column: 5 },
  });
  expect(docToMarkdown(doc)).not.toMatch(/Function argument|usage example|:::/);
});

test("prose after an indented example is no part of it", () => {
  const doc = docOf("/**\n  Makes one.\n\n  Example:\n\n      make { }\n\n  Takes a set.\n*/\nmake = x: x;");
  expect(doc).toMatchObject({ text: "Makes one.\n\nTakes a set.", examples: [{ text: "```nix\nmake { }\n```" }] });
});

test("the older form has labels, and # comments on arguments", () => {
  const doc = docOf(`
    /* Clamps a number.

       Type: clamp :: int -> int -> int

       Example:
         clamp 0 9
         => 9
    */
    clamp =
      # The lower
      # bound
      low:
      # The number
      n: max low n;`);
  expect(doc).toMatchObject({
    text: "Clamps a number.",
    type: "int -> int -> int",
    arguments: [
      { name: "low", description: "The lower\nbound" },
      { name: "n", description: "The number" },
    ],
    examples: [{ text: "```nix\nclamp 0 9\n=> 9\n```" }],
  });
});

test.each([
  "{\n/** A */\na,\n/** B */\nb ? 1, ... }",
  "{ # A\n  a\n, # B\n  b ? 1\n, ... }",
  "{\n# A\n  a\n# B\n, b ? 1\n, ... }",
  "{\na, # A\nb ? 1, # B\n... }",
])("the fields of %j", (pattern) => {
  const doc = docOf(`f = ${pattern}: x: x;`);
  expect(doc.arguments[0].fields).toEqual([
    { name: "a", description: "A" },
    { name: "b", description: "B", default: "1" },
  ]);
  const { label, parameters } = signatureOf(doc);
  expect(parameters.map(({ start, end }) => label.slice(start, end))).toEqual(["{ a, b?, ... }", "x"]);
});

test("inputs that name a pattern's fields describe those fields", () => {
  const doc = docOf("/**\n# Inputs\n\n`b`\n: B\n\n`x`\n: X\n*/\nf = { a, b }: x: x;");
  expect(doc.arguments).toMatchObject([{ fields: [{ description: "" }, { description: "B" }] }, { description: "X" }]);
});

test("inputs are matched by name where their order differs, and keep what follows them unindented", () => {
  const doc = docOf("/**\n# Inputs\n\n`b`\n: Takes:\n\n1. `x`: X\n\n`a`\n: A\n*/\nf = a: b: a;");
  expect(doc.arguments).toEqual([
    { name: "a", description: "A" },
    { name: "b", description: "Takes:\n\n1. `x`: X" },
  ]);
});
