import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { disagreements } from "./disagreements.ts";
import { MARKDOWN_SCOPE, tokenize } from "./tokenize.ts";

/** The scopes of the character after `$0`. */
function scopesAtCursor(marked, scope?) {
  return tokenize(marked.replace("$0", ""), scope).scopesAt[marked.indexOf("$0")].join(" ");
}

describe("agrees with the parser on", () => {
  test.each([
    '"a \\" \\${b} $${c} $" + "${{ x = "}"; }.x}$"',
    "''a ''' ''${b} ''\\' $${c} '${d} $'' + ''\n  # ${e /* } */}\n''",
    "''''$'' + '''''''",
    "[ ./a ../a/b.nix ~/a /a a/b a.b/c 1/2 ./a/${b}/c.${d} ./${a} a/${b} <nixpkgs> <a/b> ]",
    "a / b // c ++ d - 1 -> e |> f",
    "a//b < c && d > e || !f != -g",
    "[ https://example.org/a?b=c&d x:x (x: x) ]",
    "[ 1 1.5 .5 1. 1.5e-3 0.1E3 ]",
    "{ a, b ? { c = 1; }, ... }@args: args@{ }: x: y : a",
    "{ lib\n, a ? with b; c # why\n, d /* e */\n, ...\n} @ f:\nlib",
    "{\n  a,\n  b ? let c = 1; in c,\n  d\n}: a",
    'rec { a.b."c".${d} = 1; "e" = 2; or = 3; true = 4; import.map = 5; }',
    '{ inherit a; inherit (b.c { d = 1; })\n e "f"; }',
    "let a = with b; assert c; d; in-x = let in e; in' = 1; in a",
    "let { body = 1; } + let\n{ body = 2; }",
    "a.b.or or c.true.import or (d ? e.f)",
    "[ if' then_ else-1 rec1 x-in x'let lets builtins.map builtins.mine map-it ]",
    "if a == b then { } else [ ]",
    "/**/ /***/ /* # */ /** `*/ a # */ ''",
    "/**\n  ```nix\n  \"open ${ ''\n*/ a",
    "/**\n  # Heading */ a",
    "{\r\n  a,\r\n  b\r\n}: # c\r\n{ d = ''\r\n''; }\r\n",
  ])("%j", (code) => {
    expect(disagreements(code)).toEqual([]);
  });

  test("the Nix code that Firn ships", () => {
    const folder = path.resolve(import.meta.dirname, "../../evaluator/nix");
    const files = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".nix"));
    expect(files.length).toBeGreaterThan(0);
    expect(files.flatMap((file) => disagreements(fs.readFileSync(path.join(folder, file), "latin1"), file))).toEqual(
      [],
    );
  });
});

test("the comparison notices the one form that a line cannot decide", () => {
  expect(disagreements("{ a\n = 1; }")).toEqual([expect.stringContaining("example:1:3: variable.parameter")]);
});

test.each([
  ['"a$0\\n"', "constant.character.escape"],
  ["''a$0''${b}''", "constant.character.escape"],
  ['"${$0a}"', "meta.embedded.nix"],
  ["$0import ./a", "support.function.builtin"],
  ["builtins.$0attrNames", "support.function.builtin"],
  ["$0null", "constant.language"],
  ["/** $0a */", "comment.block.documentation"],
  ["/**\n  # $0Type\n*/", "markup.heading"],
  ["/** a `$0b` */", "markup.inline.raw"],
  ["/**\n  ```nix\n  f $01\n  ```\n*/", "constant.numeric"],
  ["/**\n  ```\n  # $0a\n  ```\n*/", "markup.raw.block"],
  ["/**\n  ```\n  ```\n  # $0a\n*/", "markup.heading"],
  ['/**\n  ```nix\n  "a\n  ```\n  # $0a\n*/', "documentation.nix markup.heading"],
  ["services.$0a.enable = true;", "entity.other.attribute-name"],
])("%j is %s", (marked, scope) => {
  expect(scopesAtCursor(marked)).toContain(scope);
});

describe("half-typed code leaves the rest alone", () => {
  test.each([
    "{\n  a = lib.\n  $0b = 1;\n}",
    "{\n  a = [ (f x;\n  $0b = 1;\n}",
    "{\n  a = with b\n  $0c = 1;\n}",
    "{\n  a = { b = 1 };\n  inherit $0c;\n}",
    "{\n  a = let b = 1 in b;\n  inherit $0c;\n}",
    "{\n  a\n  $0b = 1;\n}",
  ])("%j", (marked) => {
    expect(scopesAtCursor(marked)).toContain("entity.other.attribute-name");
    expect(tokenize(marked.replace("$0", "")).closed).toBe(true);
  });
});

describe("in Markdown", () => {
  test.each(["```nix\n$0let\n```", "~~~~ Nix title\n\n$0let\n~~~~", "  ```nix\n  1\n  $0let\n  ```"])(
    "%j",
    (marked) => {
      expect(scopesAtCursor(marked, MARKDOWN_SCOPE)).toContain("meta.embedded.block.nix keyword.control.let");
    },
  );

  test.each(["```nix\n{ a = ''\n```\n$0let", "```nix\n```\n$0let", "```nixos\n$0let\n```"])("%j is prose", (marked) => {
    expect(scopesAtCursor(marked, MARKDOWN_SCOPE)).toBe(MARKDOWN_SCOPE);
  });
});
