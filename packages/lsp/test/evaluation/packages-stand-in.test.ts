import { describe, expect, test } from "vitest";
import { openEditor, useEditor, WITH_NIXPKGS } from "./editor.ts";

const pinned = (name: string) => `(fetchTarball "https://example.invalid/${name}/archive/main.tar.gz")`;
const NIXPKGS = pinned("nixpkgs");
const FILES = `#- /pinned.nix\nimport ${NIXPKGS} { }`;

describe("while a source has not been fetched", () => {
  const editor = useEditor(FILES, { env: WITH_NIXPKGS });

  test.each([
    `let pkgs = import ${NIXPKGS} { }; in pkgs.hell$0`,
    `let nixpkgs = ${NIXPKGS}; stable = import nixpkgs { config = { }; }; in with stable; [ hell$0 ]`,
    `let sources.nixpkgs-old = ${pinned("old")}; old = import sources.nixpkgs-old { }; in old.hell$0`,
    `with import ${NIXPKGS} { }; [ hell$0 ]`,
    `with import <nixpkgs> { overlays = [ (import ${pinned("overlay")}) ]; }; [ hell$0 ]`,
    `(import ${NIXPKGS} { }).hell$0`,
    "let pkgs = import ./pinned.nix; in pkgs.hell$0",
    `let tarball = ${NIXPKGS}; unstable = import tarball { }; in unstable.hell$0`,
    "{ nixpkgs }: let stable = import nixpkgs { }; in stable.hell$0",
    `let source = derivation { name = "a"; system = "a"; builder = "a"; }; pkgs = import source { }; in pkgs.hell$0`,
  ])("%s offers the packages in use", async (text) => {
    expect(await editor().labels(text)).toEqual(["hello"]);
  });

  test.each([
    `let tool = import ${pinned("tool")} { }; in tool.hell$0`,
    `let system = import (${NIXPKGS} + "/nixos") { }; in system.hell$0`,
    `let pkgs = import <nixpkgs> { overlays = [ (throw "a mistake") ]; }; in pkgs.hell$0`,
  ])("%s offers nothing", async (text) => {
    expect(await editor().labels(text)).toEqual([]);
  });

  test("hover says what is missing", async () => {
    const hover = await editor().hover(`let pkgs = import ${NIXPKGS} { }; in pk$0gs`);
    expect(hover).toMatch(/stands in for it: .*example\.invalid.* has not been fetched/);
    expect(await editor().hover("let pkgs = import <nixpkgs> { }; in pk$0gs")).not.toContain("stands in");
  });

  test.each([
    ["first.nix", false],
    ["after-hover.nix", true],
  ])("an evaluation that is asked for takes no stand-in, in %s", async (file, hovers) => {
    const inScope = (body: string) => `let pkgs = import ${NIXPKGS} { }; in ${body}`;
    if (hovers) expect(await editor().hover(inScope("pkgs.hello.pn$0ame"), file)).toContain('"hello"');
    const answer = await editor().ask("firn/evaluate", inScope("$0pkgs.hello.pname$1"), file);
    expect(answer).toEqual({ ok: false, text: expect.stringContaining("has not been fetched") });
  });
});

test("without any nixpkgs, hover gives the failure", async () => {
  const editor = await openEditor(FILES);
  expect(await editor.hover(`let pkgs = import ${NIXPKGS} { }; in pk$0gs`)).toMatch(/fails[\s\S]*has not been fetched/);
});
