import { expect, test } from "vitest";
import { openEditor, SOURCES, useEditor, WITH_NIXPKGS } from "./editor.ts";

const editor = useEditor("", { env: WITH_NIXPKGS });

test.each([
  ["let a = 2; in { b = $0a * 3$1; }", "6"],
  ["{ lib }: $0lib.double 4$1 + 1", "8"],
  ["let f = a: b: a - b; in $0 (f 5) 1 $1", "4"],
  ["let a = 1; in $0let a = 2; b = a; in b$1", "2"],
  ["let a = 1; in { $0b = a;\n c.d = 2;$1 }", "{\n  b = 1;\n  c = { d = 2; };\n}"],
  ["let s = { a = { b = 1; }; }; in s.$0a.b", "{ b = 1; }"],
  ['let name = "é"; in "${na$0me}"', '"é"'],
  ["1 $0+ 2", "3"],
  ['$0builtins.readFile "/dev/null"$1', '""'],
])("evaluating %j gives %j", async (text, value) => {
  expect(await editor().ask("firn/evaluate", text)).toEqual({ ok: true, text: value });
});

test.each([
  ['[\n  $0{ }."a"$1 ]', /^error: attribute 'a' missing\n\s+at .*main\.nix:2:7/],
  ["x: $0x + 1$1", /^error: the value of 'x' is not known here/],
  ["$0nowhere$1", /^error: undefined variable 'nowhere'/],
  ["$01 +$1 2", /^error: syntax error/],
  ["let f = n: 1 + f n; in $0f 1$1", /^error: stack overflow/],
  ['$0builtins.readFile "/dev/zero"$1', /not a regular file/],
  ['$0builtins.fetchurl "http://localhost:1/a"$1', /has not been fetched/],
  ['$0import (derivation { name = "a"; system = "x"; builder = "/bin/sh"; })$1', /cannot build/],
  ["$0", /no expression/],
])("evaluating %j fails with %s", async (text, message) => {
  expect(await editor().ask("firn/evaluate", text)).toEqual({ ok: false, text: expect.stringMatching(message) });
});

test("the docs can be searched", async () => {
  expect(await editor().client.request("firn/searchDocs", { query: "" })).toEqual([]);
  const hits = await editor().client.request("firn/searchDocs", { query: "double", limit: 2 });
  expect(hits.length).toBeLessThanOrEqual(2);
  expect(hits[0]).toMatchObject({
    name: "lib.double",
    type: "Int -> Int",
    summary: "Doubles a number.",
    markdown: await editor().hover("{ lib }: lib.dou$0ble"),
    location: { uri: expect.stringMatching(/nixpkgs\/lib\/default\.nix$/) },
  });
});

test("the status and the candidates say which nixpkgs there are", async () => {
  const nixpkgs = { origin: "NIX_PATH", path: `${SOURCES}/nixpkgs`, version: "24.11" };
  const { client } = editor();
  expect(await client.request("firn/status", {})).toMatchObject({ state: "ready", nixpkgs });
  expect(await client.request("firn/nixpkgsCandidates", {})).toEqual([nixpkgs, { origin: "bundled", path: "bundled" }]);
  await expect(client.request("firn/fetchFlakeInputs", {})).rejects.toThrow("There is no flake.nix");
});

test("the setting can choose the bundled lib", async () => {
  const bundled = await openEditor("", { env: WITH_NIXPKGS, settings: { nixpkgs: "bundled" } });
  expect(await bundled.labels("{ lib }: lib.double$0")).toEqual([]);
  expect(await bundled.labels("{ lib }: lib.flatten$0")).toEqual(["flatten"]);
});

test("a wrong setting is reported, and the next nixpkgs is used", async () => {
  const wrong = await openEditor("", { env: WITH_NIXPKGS, settings: { nixpkgs: "nowhere" } });
  expect(await wrong.hover("{ lib }: lib.dou$0ble")).toContain("Doubles");
  const status = await wrong.client.request("firn/status", {});
  expect(status).toMatchObject({ state: "failed", message: expect.stringContaining("'nowhere'") });
});
