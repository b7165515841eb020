import { describe, expect, test } from "vitest";
import { openEditor, SOURCES, useEditor, WITH_NIXPKGS } from "./editor.ts";

const editor = useEditor(
  `#- /own.nix
/** Helpers of our own. */
{
  /** Adds one. */
  increment = n: n + 1;
}
#- /with space/default.nix
1`,
  { env: WITH_NIXPKGS },
);

describe("a function's doc, however it is reached", () => {
  test.each([
    "{ lib }: lib.ta$0ke",
    "{ lib }: lib.lists.ta$0ke",
    "{ lib }: with lib; ta$0ke",
    "{ lib, unknown }: with lib.lists; with unknown; with builtins; ta$0ke",
    "{ lib }: let inherit (lib.lists) ta$0ke; in 1",
    "{ lib }: let inherit (lib.lists) take; in { inherit ta$0ke; }",
    "{ lib }: let first = lib.take; in fir$0st",
    "{ lib }: let l = lib; s = rec { a = b; b = l.take; }; in s.$0a",
    "{ pkgs }: pkgs.lib.ta$0ke",
    "(import <nixpkgs/lib>).ta$0ke",
    "{ lib }: (f: f$0 1) lib.take",
    '{ lib }: [ "😀"\r\n "😀" lib.ta$0ke',
    "{ lib }: let broken = ; in lib.ta$0ke (",
  ])("%j", async (text) => {
    expect(await editor().hover(text)).toMatch(/^```nix\n.*take :: Int -> \[a\] -> \[a\]\n```[\s\S]*\*\*Example/);
  });

  test("in a buffer that is no file", async () => {
    expect(await editor().hover("{ lib }: lib.dou$0ble", "untitled:1")).toContain("Doubles a number.");
  });
});

test.each([
  ["builtins.ma$0p", "builtins.map :: "],
  ["toStr$0ing 1", "builtins.toString :: "],
  ["(import ./own.nix).incre$0ment", "Adds one."],
  ["let /** Mine. */ f = x: x; in f$0 1", "Mine."],
  ["{ lib }: let /** Mine. */ f = lib.take; in f$0", "Mine."],
  ["{ lib }: lib.twi$0ce", "**Deprecated:** lib.twice is deprecated"],
  ["let port = 40 * 2; in po$0rt", "```nix\nport = 80\n```\n\n*integer*"],
  ["{ a.b$0 = [ 1 2 ]; }", "b = [ 1 2 ]"],
  ["let $0a.b = 1; a.c = 2; in a", "a = { b = 1; c = 2; }"],
  ['let s = { ok = "é"; bad = throw "no"; f = x: x; }; in s$0', 's = { bad = …; f = «function»; ok = "é"; }'],
  ["let s = { endless = let f = n: f (n + 1) + f n; in f 0; a = 1; }; in s$0", "s = { a = 1; endless = …; }"],
  ['let s = "```"; in s$0', '````nix\ns = "```"\n````'],
  ['let x = throw "not today"; in x$0', "Evaluating it fails:\n\n```\nnot today"],
  ["{ count ? 3 }: cou$0nt", "count = 3"],
  ["{\n  # How many.\n  count,\n}: cou$0nt", "How many."],
  ["let f = { a, b ? 5 }: b$0; in f { a = 1; b = 2; }", "b = 2"],
  ["let f = {\n # The first.\n a }: a; in f { a$0 = 1; }", "The first."],
  ["{ lib }: lib.mapAttrs (name: value: val$0ue) { a = 7; }", "value = 7"],
  ["{ stdenv }: stdenv.mkDerivation (final: { pname = final.vers$0ion; version = 1.5; })", "version = 1.5"],
  ["{ pkgs }: pkgs.go$0ne", "'gone' is no longer packaged"],
  ["./own$0.nix", "/own.nix\n```\n\nHelpers of our own."],
  ['let name = "with space"; in .$0/${name}', "/with space/default.nix\n```"],
  ["<nixpkgs/li$0b>", "nixpkgs/lib/default.nix"],
  ["./miss$0ing.nix", "Nothing is at this path."],
])("%j shows %j", async (text, shown) => {
  expect(await editor().hover(text)).toContain(shown);
});

describe("a package", () => {
  test.each([
    "{ pkgs }: pkgs.hel$0lo",
    "{ pkgs, ... }: with pkgs; [ hel$0lo ]",
    "{ stdenv, hel$0lo }: 1",
    "final: prev: { x = prev.hel$0lo; }",
    "let p = import <nixpkgs> { }; in p.hel$0lo",
    "{ pkgs ? import ./missing.nix }: pkgs.hel$0lo",
  ])("%j", async (text) => {
    expect(await editor().hover(text)).toBe(
      "**hello** 2.12\n\nGreets \\*everyone\\*\n\n- Homepage: <https://example.org/hello>\n- License: MIT License, Custom",
    );
  });

  test("comes from the scope that the builder belongs to", async () => {
    expect(await editor().hover("{ buildPythonPackage, hello }: hel$0lo")).toContain("**python-hello** 0.1");
  });

  test.each([
    ["{ hello }: hel$0lo", "python-modules/mine/default.nix"],
    ["self: super: with self; { mine = hel$0lo; }", "python-packages.nix"],
    ["{ packageOverrides = pyFinal: pyPrev: { mine = pyPrev.hel$0lo; }; }", "main.nix"],
    ["final: prev: { pythonPackagesExtensions = [ (self: super: { mine = super.hel$0lo; }) ]; }", "main.nix"],
  ])("of %j in %s is Python's", async (text, file) => {
    expect(await editor().hover(text, file)).toContain("**python-hello** 0.1");
  });

  test("that the top level lacks comes from the set that is named after a folder, or from Qt's", async () => {
    const file = `${SOURCES}/nixpkgs/pkgs/desktop/session/default.nix`;
    expect(await editor().hover("{ panel }: pan$0el", file)).toContain("**panel** 3");
    expect(await editor().hover("{ panel }: pan$0el")).toBeUndefined();
    expect(await editor().hover("{ qtbase }: qt$0base")).toContain("**qtbase** 6");
  });

  test("does not replace the default of a function that is no package", async () => {
    expect(await editor().hover('{ hello ? "hi" }: hel$0lo')).toContain('hello = "hi"');
  });
});

test.each(["x: x$0", "{ nobody }: nobody.a$0", "x: let y = x + 1; in y$0", "# lib.ta$0ke\n1", "$0", "1$0"])(
  "%j has no hover",
  async (text) => {
    expect(await editor().hover(text)).toBeUndefined();
  },
);

test("without nixpkgs, lib is the bundled one, and a client without Markdown gets plain text", async () => {
  const plain = await openEditor("", { capabilities: {} });
  const { contents, range } = await plain.ask("hover", "{ lib }: lib.ta$0ke");
  expect(contents.kind).toBe("plaintext");
  expect(contents.value).toMatch(/^lib\.lists\.take :: Int[\s\S]*\nExamples?\n[\s\S]*bundled lib/);
  expect(contents.value).not.toMatch(/```|\*\*/);
  expect([range.start.character, range.end.character]).toEqual([13, 17]);
  expect(await plain.hover("{ pkgs ? import <nixpkgs> { } }: pkgs.lib.ta$0ke")).toContain("lib.lists.take");
  expect(await plain.hover("{ lib }: lib.evalMod$0ules")).toContain("The full lib of nixpkgs may have it");
});

test("among a thousand formals, each is still its package or its default", async () => {
  const others = Array.from({ length: 1000 }, (_, i) => `other${i} ? ${i}`).join(", ");
  expect(await editor().hover(`{ stdenv, ${others}, hello }: hel$0lo`)).toContain("**hello**");
  expect(await editor().hover(`{ stdenv, ${others}, hello }: oth$0er700`)).toContain("= 700");
});
