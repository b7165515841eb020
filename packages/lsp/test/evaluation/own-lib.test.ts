import { expect, test } from "vitest";
import type { Json } from "../support/client.ts";
import { type Editor, openEditor, WITH_NIXPKGS } from "./editor.ts";

const GREET = `{
  /** Says hello. */
  greet = name: "hello \${name}";
}`;

const open = (files: string) => openEditor(files, { env: WITH_NIXPKGS });

/** The text must hold a mistake, since a clean file's second check is not published. */
async function unknownNames(editor: Editor, text: string, file?: string): Promise<string[]> {
  const unknown = (all: Json[]) => all.filter(({ code }) => code === "unknown-name");
  const { uri } = editor.type(text, file).textDocument;
  const found = await editor.client.diagnostics(uri, (all) => unknown(all).length > 0);
  return unknown(found).map(({ message }) => message);
}

test.each(["lib.nix", "lib/default.nix", "lib/text/greetings.nix", "nix/lib/default.nix"])(
  "a name that %s defines is not unknown",
  async (file) => {
    const editor = await open(`#- /${file}\nlet hidden = 1; in { greet = hidden; types.colour = 2; }`);
    const text = "{ lib }: [ lib.greet lib.types.colour lib.hidden builtins.greet ]";
    expect(await unknownNames(editor, text)).toEqual(["'lib' has no 'hidden'", "'builtins' has no 'greet'"]);
  },
);

test("a name from any other file still is", async () => {
  const editor = await open(`#- /modules/greetings.nix\n${GREET}`);
  expect(await unknownNames(editor, "{ lib }: lib.greet")).toEqual(["'lib' has no 'greet'"]);
});

test("a lib file knows a name as soon as it is typed", async () => {
  const editor = await open("#- /lib.nix\n{ }");
  expect(await unknownNames(editor, "{ lib }: { a = lib.greet; }", "lib.nix")).toEqual(["'lib' has no 'greet'"]);
  const { uri } = editor.type("{ lib }: { a = lib.greet; greet = lib.nothingLikeIt; }", "lib.nix").textDocument;
  const found = await editor.client.diagnostics(uri, (all) => all.some(({ message }) => /nothingLikeIt/.test(message)));
  expect(found).toHaveLength(1);
});

test("a flake that extends lib has its functions documented and completed", async () => {
  const editor = await open(`#- /flake.nix
{ outputs = _: { lib.ours = import ./lib; extended = lib: lib.extend (_: _: { ours = import ./lib; }); }; }
#- /lib/default.nix
${GREET}`);
  expect(await editor.hover("{ lib }: lib.ours.gre$0et")).toContain("Says hello.");
  expect(await editor.labels("{ lib }: lib.ours.$0")).toEqual(["greet"]);
  expect(await editor.definitions("{ lib }: lib.ours.gre$0et")).toEqual([expect.stringContaining("«greet»")]);
  expect(await editor.hover("{ lib }: lib.dou$0ble")).toContain("Doubles a number.");
  expect(await unknownNames(editor, "{ lib }: lib.ours.gret")).toEqual([
    "'lib.ours' has no 'gret'; did you mean 'greet'?",
  ]);
});

test("an overlay in the flake's lib is applied", async () => {
  const editor = await open(`#- /flake.nix
{ outputs = { self }: { lib.overlay = import ./lib/overlay.nix; extended = lib: lib.extend self.lib.overlay; }; }
#- /lib/overlay.nix
final: prev: { types = prev.types // { colour.four = final.double 2; }; }`);
  expect(await editor.hover("{ lib }: lib.types.colour.fo$0ur")).toContain("4");
  expect(await editor.labels("{ lib }: lib.overl$0")).not.toContain("overlay");
});

test("a lib output is not lib in a flake that never extends it", async () => {
  const editor = await open(`#- /flake.nix\n{ outputs = _: { lib = import ./lib; }; }\n#- /lib/default.nix\n${GREET}`);
  expect(await editor.labels("{ lib }: lib.$0")).toContain("double");
  expect(await editor.labels("{ lib }: lib.$0")).not.toContain("greet");
});

test.each([
  'throw "broken"',
  "{ overlay = final: _: final; }",
  "{ overlay = _: _: 1; }",
  "let count = n: if n == 0 then 0 else count (n - 1) + count (n - 1); in builtins.seq (count 60) { }",
])("a lib output of %s leaves the plain lib", async (output) => {
  const editor = await open(`#- /flake.nix\n{ outputs = _: { lib = ${output}; extended = lib: lib.extend; }; }`);
  expect(await editor.hover("{ lib }: lib.dou$0ble")).toContain("Doubles a number.");
});
