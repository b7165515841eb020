import { expect, test } from "vitest";
import { CompletionItemKind, CompletionItemTag } from "vscode-languageserver";
import { ENDLESS, useEditor, WITH_NIXPKGS } from "./editor.ts";

const editor = useEditor("#- /function.nix\n{ first, second ? 2 }: first", { env: WITH_NIXPKGS });
/** As `overrideAttrs`, it finds out by a call whether its function takes one argument or two. */
const extending = "(f: let a.a = 1; all = a // (if builtins.isFunction (f a) then f all a else f a); in all)";

test.each([
  ["let s = { a = 1; b = throw ''no''; }; in s.$0", ["a", "b"]],
  ["let s = { a.x = 1; }; y = s.a.$0", ["x"]],
  ["let s = { a.x = 1; }; in [ s.a.$0 ]", ["x"]],
  ["let s = { a.x = 1; }; in {\n  y = s.a.$0\n  z = 2;\n}", ["x"]],
  ['let s = { a.x = 1; }; in "${s.${"a"}.$0}"', ["x"]],
  ["{ a = 1; } ? $0", ["a"]],
  ["with { one = 1; }; with { other = 2; x = 3; }; o$0", ["other", "one"]],
  ["unknown: with { one = 1; }; with unknown; on$0", ["one"]],
  ["let s = { a = 1; b = 2; c = 3; }; in { c = 0; inherit (s) a $0; }", ["b"]],
  ["let f = { a, b ? 1, c, d }: a; in f { a = 1; $0 }", ["c", "d", "b"]],
  ["let f = x: { a }: a; in f 1 { $0 }", ["a"]],
  ["derivation { name = 1; $0 }", ["system", "builder", "args", "outputs"]],
  ["builtins.fetchTarball { $0 }", ["url", "name", "sha256"]],
  ["{ stdenv }: stdenv.mkDerivation { postIns$0 }", ["postInstall", "postInstallCheck"]],
  ["{ stdenv }: stdenv.mkDerivation (finalAttrs: { pnam$0 })", ["pname"]],
  ["{ buildGoModule }: buildGoModule { ver$0 }", ["version", "vendorHash"]],
  ["{ buildGoModule }: buildGoModule (finalAttrs: { vendo$0 })", ["vendorHash"]],
  ["package: package.overrideAttrs (final: previous: { pnam$0 })", ["pname"]],
  ["package: package.overridePythonAttrs { pythonImp$0 }", ["pythonImportsCheck"]],
  ["{ buildGoModule }: buildGoModule { subP$0 }", ["subPackages"]],
  ["let buildDotnetModule = given: 1; in buildDotnetModule (finalAttrs: { nugetD$0 })", ["nugetDeps"]],
  ['{ runCommand }: runCommand "name" { dontStr$0 }', ["dontStrip"]],
  ["let fetchFromForge = { repo, ... }: 1; in fetchFromForge { $0 }", ["repo", "hash", "sha256", "name", "postFetch"]],
  ["let fetchFromForge = { repo }: 1; in fetchFromForge { $0 }", ["repo"]],
  ["({ a, ... }@args: [ (args.b or a) (args ? c) (args: args.d) ]) { $0 }", ["a", "b", "c"]],
  ["{ stdenv }: stdenv.mkDerivation { meta = with lib; { homep$0 }; }", ["homepage"]],
  ["{ stdenv }: stdenv.mkDerivation { meta = { homepage = 1; homep$0 }; }", []],
  ["pkgs: pkgs.stdenv.mkDerivation { tests = 1; passthru.$0 }", ["tests", "updateScript"]],
  ["{ meta.homep$0 }", []],
  ["map (item: { $0 }) [ ]", []],
  ["import ./function.nix { $0 }", ["first", "second"]],
  ["{ pkgs }: pkgs.callPackage ./function.nix { s$0 }", ["second", "first"]],
  ["{ pkgs }: pkgs.hello.override { $0 }", ["isLoud", "stdenv"]],
  ["{ stdenv, hel$0 }: 1", ["hello"]],
  ["{\n  hel$0\n  stdenv,\n}: 1", ["hello"]],
  ["{ one.a = 1; other = { }; plain = 1; $0 }", ["one"]],
  ['let a.b.c = 1; a."d e".f = 1; a.g = 1; x.y.z = 1; a.$0 in 1', ["b", "d e"]],
  ["map (item: item.$0) [ { name = 1; } ]", ["name"]],
  ["let get = item: item.$0; in get { name = 1; }", ["name"]],
  ["{ lib }: lib.fix (self: { a = 1; b = self.$0; })", ["a", "b"]],
  [`${extending} (own: old: { b = own.$0; })`, ["a", "b"]],
  [`${extending} (own: old: { b = old.$0; })`, ["a"]],
  ["map (item: later: item.$0) [ { name = 1; } { other = 1; } ]", ["name"]],
  ['(f: { drvPath = ""; dependencies = f { rust = 1; }; }) (grammars: [ grammars.$0 ])', ["rust"]],
  ["(f: f { all.a = 1; }) ({ all }: all.$0)", ["a"]],
  ["(f: f { }) ({ own ? { a = 1; } }: own.$0)", ["a"]],
  ["(f: f { all = 1; enabled = 2; }) ({ all, e$0 }: 1)", ["enabled"]],
  ["(f: f { a = 1; b = 2; }) (given@{ a, ... }: given.$0)", ["a", "b"]],
  ["({ choose }: choose { a = 1; }) { choose = set: set.$0; }", ["a"]],
  ["let choose = set: set.$0; in (given: given.choose { a = 1; }) { inherit choose; }", ["a"]],
  ["{ lib }: lib.fix (own: { chosen = own.choose { z = 1; }; choose = set: set.$0; })", ["z"]],
  ["(given: given.other { a = 1; }) { choose = set: set.$0; other = set: 1; }", []],
  ["builtins.mapAttrs (_: f: f { z = 1; }) { a = f: 1; b = f: 1; c = f: 1; d = f: 1; e = set: set.$0; }", ["z"]],
  ["{ pkgs }: let make = { stdenv, hel$0 }: 1; in pkgs.callPackage make { }", ["hello"]],
  ["{ pkgs }: let make = { stdenv }: stdenv.$0; in [ make (pkgs.callPackage (make) { }) ]", ["mkDerivation"]],
  ["{ pkgs }: let make = { stdenv }: stdenv.$0; in pkgs.callPackage ./function.nix make", []],
  ["{ pkgs }: pkgs.callPackage ({ hello }: hello.$0) { hello.own = 1; }", ["own"]],
  ["{ pkgs }: unknown: pkgs.callPackage ({ stdenv }: stdenv.$0) { stdenv = unknown; }", ["mkDerivation"]],
  ["{ pkgs }: pkgs.desktop.callPackage ({ pane$0 }: 1) { }", ["panel"]],
  ["let scope.hello.own = 1; in scope.callPackage ({ hello }: hello.$0) { }", ["own"]],
  [`let pkgs = ${ENDLESS}; in pkgs.callPackage ({ stdenv }: stdenv.$0) { }`, ["mkDerivation"]],
  ["args@{ a, b }: args.$0", ["a", "b"]],
  ["{ mkDerivation = 1; } // { a = 1; }.a.$0", []],
  ["x: x.$0", []],
  ["x: [ x.a.b (x ? c) (x.d or x.e) { inherit (x) f; } (x: x.g) x.$0 ]", ["a", "c", "d", "e", "f"]],
  ["x: let y = x.z; in { inherit (y.a) b; c = [ y.a.c y.d.e y.a.$0 ]; }", ["b", "c"]],
  ["x: { inherit (x.on$0) a; b = x.only; }", ["only"]],
  ["x: [ x.${a}.name x.${b}.n$0 ]", ["name"]],
  ["let x = { a = 1; }; in [ x.absent x.$0 ]", ["a"]],
])("%j offers %j", async (text, labels) => {
  expect(await editor().labels(text)).toEqual(labels);
});

test("all of lib comes in one list, and what starts with the typed letters comes first", async () => {
  const { items, isIncomplete } = await editor().ask("completion", "{ lib }: let y = lib.$0");
  expect(isIncomplete).toBe(false);
  expect(items).toContainEqual(expect.objectContaining({ label: "mapAttrs", kind: CompletionItemKind.Function }));
  expect(items).toContainEqual(expect.objectContaining({ label: "lists", kind: CompletionItemKind.Module }));
  const labels = await editor().labels("{ lib }: lib.map$0");
  expect(labels.slice(0, 2)).toEqual(["map", "mapAttrs"]);
  expect(labels).toContain("concatMap");
  expect(labels).not.toContain("take");
});

test("a long list is cut and says so, and nothing in it is evaluated", async () => {
  const all = await editor().ask("completion", "{ pkgs }: pkgs.$0");
  expect([all.isIncomplete, all.items.length]).toEqual([true, 200]);
  const narrow = await editor().ask("completion", "{ pkgs }: pkgs.filler999$0");
  expect([narrow.isIncomplete, narrow.items.length]).toEqual([false, 1]);
});

test.each([
  ["{ lib }: lib.fla$0tt x", "flatten", "{ lib }: lib.flatten x"],
  ["{ lib }: [ ''é😀'' lib.$0 ]", "take", "{ lib }: [ ''é😀'' lib.take ]"],
  ["{ pkgs }: pkgs.zip$0", "7zip", '{ pkgs }: pkgs."7zip"'],
  ['{ "a b" = 1; }."a$0"', "a b", '{ "a b" = 1; }."a b"'],
])("%j with %s is %j", async (text, label, completed) => {
  expect(await editor().completed(text, label)).toBe(completed);
});

test("a name that no variable can have is not offered under a with", async () => {
  expect(await editor().labels("{ pkgs }: with pkgs; [ zip$0 ]")).toEqual([]);
});

test.each([
  ["{ lib }: lib.$0", "double", "Int -> Int", "Doubles a number."],
  ["{ lib }: with lib; dou$0", "double", "Int -> Int", "Doubles a number."],
  ["{ pkgs }: pkgs.he$0", "hello", "hello 2.12", "Greets"],
  ["let /** Mine. */ count = 1; in cou$0", "count", "integer", "Mine."],
  ["{ pkgs }: pkgs.hello.override { $0 }", "isLoud", "optional", "Whether to greet in capitals."],
])("%j resolves %s", async (text, label, detail, documentation) => {
  expect(await editor().resolved(text, label)).toMatchObject({
    detail,
    documentation: { kind: "markdown", value: expect.stringContaining(documentation) },
  });
});

test("a deprecated name is marked when it is resolved, each time", async () => {
  for (const text of ["{ lib }: lib.twi$0", "{ lib }: lib.tw$0"]) {
    expect((await editor().resolved(text, "twice")).tags).toEqual([CompletionItemTag.Deprecated]);
  }
});

test("a set that is kept between keys gives the right names when letters are added and taken back", async () => {
  const labels = (typed) => editor().labels(`builtins.${typed}$0`);
  const first = await labels("toj");
  expect(first).toEqual(["toJSON"]);
  expect(await labels("tojx")).toEqual([]);
  expect(await labels("toj")).toEqual(first);
  expect(await labels("toX")).toContain("toXML");
});
