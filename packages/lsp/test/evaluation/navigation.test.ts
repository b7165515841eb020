import { describe, expect, test } from "vitest";
import { FULL_CAPABILITIES, type Json } from "../support/client.ts";
import { useEditor, WITH_NIXPKGS } from "./editor.ts";

const signatureInformation = { documentationFormat: ["markdown"], parameterInformation: { labelOffsetSupport: true } };
const editor = useEditor(
  `#- /own.nix
{ "😀" = 1; target = 2; }
#- /function.nix
{
  # What comes first.
  first,
  second ? 2,
}: first`,
  {
    env: WITH_NIXPKGS,
    capabilities: {
      ...FULL_CAPABILITIES,
      textDocument: { ...FULL_CAPABILITIES.textDocument, signatureHelp: { signatureInformation } },
    },
  },
);

describe("definition", () => {
  test.each([
    ["(import ./own.nix).tar$0get", 'own.nix: { "😀" = 1; «target» = 2; }'],
    ["with import ./own.nix; tar$0get", 'own.nix: { "😀" = 1; «target» = 2; }'],
    [
      "(builtins.mapAttrs (_: f: { __functor = _: f; __functionArgs = builtins.functionArgs f; }) { f = import ./function.nix; }).$0f",
      "function.nix: «»{",
    ],
    ["{ lib }: lib.dou$0ble", "default.nix: «double» = n: n * 2;"],
    ["{ lib }: lib.ta$0ke", "lists.nix: «take» ="],
    ["{ lib }: { inherit (lib) ta$0ke; }", "lists.nix: «take» ="],
    ["{ li$0b }: 1", "default.nix: «»# The bundled lib"],
    ["{ pkgs }: pkgs.hel$0lo", 'hello.nix: «version» = "2.12";'],
    ["{ stdenv, hel$0lo }: 1", 'hello.nix: «version» = "2.12";'],
    ["{ callPack$0age }: 1", "all-packages.nix: «callPackage» ="],
    ["import ./function.nix { sec$0ond = 1; }", "function.nix: «second» ? 2,"],
    ["{ pkgs }: pkgs.callPackage ./function.nix { fir$0st = 1; }", "function.nix: «first»,"],
    ['let name = "own"; in ./${name}.n$0ix', "own.nix: «»{"],
  ])("%j", async (text, place) => {
    expect(await editor().definitions(text)).toEqual([expect.stringContaining(place)]);
  });

  test("a builtin has none", async () => {
    expect(await editor().definitions("builtins.ma$0p")).toEqual([]);
  });
});

describe("signature help", () => {
  async function signatureAt(text: string): Promise<string | undefined> {
    const help = await editor().ask("signatureHelp", text);
    if (!help) return undefined;
    const { label, parameters } = help.signatures[0];
    const [start, end] = parameters[help.activeParameter].label;
    return `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`;
  }

  test.each([
    ["let add = a: b: a + b; in add $0", "add «a» b"],
    ["let add = a: b: a + b; in add 1$0", "add «a» b"],
    ["let add = a: b: a + b; in add 1 $0", "add a «b»"],
    ["let add = a: b: a + b; in { x = add (1 + 2) $0; }", "add a «b»"],
    ["let add = a: b: a + b; next = add 1; in next $0", "next «b»"],
    ["let add = a: b: a + b; in add 1 (builtins.elemAt [ ] $0)", "elemAt list «index»"],
    ["let add = a: b: a + b; in add 1 2 $0", undefined],
    ["let add = a: b: a + b; in [ add $0 ]", undefined],
    ["let add = a: b: a + b; in add 1 {\n  x = $0;\n}", undefined],
    ["let f = import ./function.nix; in f { $0 }", "f { «first», second? }"],
    ["let f = import ./function.nix; in f { first = 1; second = $0; }", "f { first, «second»? }"],
    ["{ pkgs }: pkgs.hello.override { isL$0 }", "override { stdenv, «isLoud»? }"],
    ["unknown: unknown $0", undefined],
  ])("%j is %j", async (text, signature) => {
    expect(await signatureAt(text)).toBe(signature);
  });

  test("has the function's type and the parameter's doc", async () => {
    const [double] = (await editor().ask("signatureHelp", "{ lib }: lib.double $0")).signatures;
    expect(double.documentation.value).toBe("```nix\nInt -> Int\n```\n\nDoubles a number.");
    const [own] = (await editor().ask("signatureHelp", "import ./function.nix { $0 }")).signatures;
    expect(own.parameters.at(-1).documentation.value).toBe("What comes first.");
  });
});

test.each([
  ['{ pkgs }: with pkgs; [ hello gone missing pkgs."7zip" lib ]', ["28 2.12", "53 24"]],
  ['{ pkgs }: "${pkgs.hello}/bin"', ["23 2.12"]],
  ["{ stdenv, hello }: { inputs = [ hello ]; }", ["37 2.12"]],
  ["{ pkgs }: let f = n: f (n + 1); endless = f 0; in [ endless pkgs.hello ]", ["70 2.12"]],
  ["let a = 1; in [ a ]", []],
  ["{ pkgs }: let host = { own = pkgs; config = pkgs; }; in [ host.config.hello host.own.hello ]", ["90 2.12"]],
])("%j has the version hints %j", async (text, hints) => {
  const found = await editor().ask("inlayHint", text);
  expect(found.map(({ position, label }: Json) => `${position.character} ${label}`)).toEqual(hints);
});

describe("hints that are asked for at each key", () => {
  const list = (items: string) => `{ pkgs }: [ ${items} ]`;
  const hints = async (text: string, file: string) =>
    (await editor().ask("inlayHint", text, file)).map(({ position, label }: Json) => `${position.character} ${label}`);

  test("are evaluated for the last version, and only moved for those before", async () => {
    // The pause grows with the file, which keeps a busy machine from making one.
    const long = (items: string) => `${list(items)} # ${"-".repeat(500_000)}`;
    expect(await hints(long("1 pkgs.hello"), "keys.nix")).toEqual(["24 2.12"]);
    const typed = ['pkgs."7zip" 1 pkgs.hello', "pkgs.desktop.panel 1 pkgs.hello"];
    const more = typed.map((items) => hints(long(items), "keys.nix"));
    expect(await Promise.all(more)).toEqual([["36 2.12"], ["30 3", "43 2.12"]]);
  });

  test("are evaluated in a range that had none yet", async () => {
    expect(await hints(list("$0pkgs.hello$1  pkgs.desktop.panel"), "range.nix")).toEqual(["22 2.12"]);
    const asked = hints(list("pkgs.hello $0pkgs.desktop.panel$1"), "range.nix");
    editor().type(list(""), "range.nix");
    expect(await asked).toEqual(["41 3"]);
  });
});
