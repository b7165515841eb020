import { setImmediate } from "node:timers/promises";
import { force } from "@firn/evaluator/internal/runtime/values";
import { describe, expect, test } from "vitest";
import { holdsMoreThan } from "../../src/evaluation/worker/heap.ts";
import { nodesAt } from "../../src/syntax/nodes.ts";
import { openEditor, useEditor, WITH_NIXPKGS } from "./editor.ts";
import { askVersions } from "./versions.ts";

/** Gives a way to evaluate the variable at `$0` in one version of a document after another. */
function versions() {
  return askVersions((analysis, offset) => {
    const trail = nodesAt(analysis.document.syntax.root, offset);
    return force(analysis.valueIn(trail, trail[0]));
  });
}

function isKept(before: string, after: string): boolean {
  const valueIn = versions();
  return valueIn(before) === valueIn(after);
}

const slowly = "builtins.seq (builtins.foldl' builtins.add 0 (builtins.genList (n: n) 100000))";

describe("a package set", () => {
  const overlay = `(final: prev: ${slowly} { own = 1; })`;
  const imported = `import <nixpkgs> { overlays = [ ${overlay} ]; }`;

  describe.each([
    `let pkgs = ${imported}; in $0pkgs`,
    `rec { pkgs = ${imported}; x = $0pkgs; }`,
    `with ${imported}; $0hello`,
    `let inherit (${imported}) hello; in $0hello`,
    `let forSystem = system: ${imported}; pkgs = forSystem "a"; in $0pkgs`,
    `let sets.other = 1; sets.a = ${imported}; chosen = sets.a; in $0chosen`,
    `{ lib }: let extended = lib.fix (lib.extends ${overlay} (_: { })); in $0extended`,
    `let forEach = f: [ (f (${imported})) ]; in forEach (packages: $0packages)`,
    `{ nixpkgs ? ${imported} }: $0nixpkgs`,
    `let usual = [ ${overlay} ]; in { overlays ? usual }: let set = import <nixpkgs> { inherit overlays; }; in $0set`,
    "let n = { own = 1; }; in with n; let pkgs = import <nixpkgs> { overlays = [ (_: _: { n = own; }) ]; }; in $0pkgs",
  ])("in %s", (text) => {
    test("outlives edits around it", () => {
      expect(isKept(text, `# A comment\n${text.replace(/\$0\w+/, "[ $& ]")}`)).toBe(true);
    });

    test("is made again when its overlay changes", () => {
      expect(isKept(text, text.replace("own = 1", "own = 2"))).toBe(false);
    });
  });
});

test("a package set that was replaced can be collected", async () => {
  const valueIn = versions();
  const text = (n: number) =>
    `let v = ${n}; pkgs = import <nixpkgs> { overlays = [ (_: _: { inherit v; }) ]; }; in $0pkgs`;
  const first = new WeakRef(valueIn(text(0)));
  valueIn(text(1));
  valueIn(text(2));
  const last = valueIn(text(3));
  // A weak reference holds until the end of the turn.
  await setImmediate();
  holdsMoreThan(0);
  expect(first.deref()).toBeUndefined();
  expect(valueIn(` ${text(3)}`)).toBe(last);
});

test("a slow call that gives a function its argument is not made again", () => {
  const text = `(${slowly} (rec { set.a = 1; tools.give = f: f set; })).tools.give (given: $0given)`;
  expect(isKept(text, text.replace("$0given", "[ $& ]"))).toBe(true);
});

test("a function's argument is found however slow its caller is to make", () => {
  const text = `let give = builtins.foldl' (f: _: f) (f: f 7) (builtins.genList (n: n) 2500000); in give (given: $0given)`;
  expect(versions()(text)).toBe(7);
});

test("what is quick to make is made again", () => {
  const text = 'let set = builtins.listToAttrs [ { name = "a"; value = 1; } ]; in $0set';
  expect(isKept(text, ` ${text}`)).toBe(false);
});

describe("a slow value follows the document", () => {
  const editor = useEditor("", { env: WITH_NIXPKGS });

  test.each([
    `{ config, lib, ... }: let cfg = ${slowly} config.mine; in { options.mine.NAME = lib.mkOption { }; config.x = cfg.$0; }`,
    `{ stdenv }: stdenv.mkDerivation (finalAttrs: let own = ${slowly} finalAttrs.mine; in { mine.NAME = 1; x = own.$0; })`,
    `map (item: let set = ${slowly} item; in set.$0) [ { NAME = 1; } ]`,
    `let fix = f: let self = ${slowly} (f self); in self; in fix (own: { mine.NAME = 1; x = own.mine.$0; })`,
  ])("in %s", async (text) => {
    for (const name of ["first", "second"]) expect(await editor().labels(text.replace("NAME", name))).toEqual([name]);
  });
});

describe("in a flake with an overlay of its own", () => {
  const flake = (overlay: string, body: string) => `{
    inputs.nixpkgs.url = "github:example/nixpkgs";
    outputs = { self, nixpkgs }: {
      overlays.default = final: prev: { ${overlay} };
      x = let pkgs = import nixpkgs { overlays = [ self.overlays.default ]; }; in ${body};
    };
  }`;
  const editor = useEditor(`#- /flake.nix\n${flake("", "1")}`, { env: WITH_NIXPKGS });

  test("completion follows the overlay", async () => {
    expect(await editor().labels(flake("mine1 = 1;", "pkgs.mine$0"), "flake.nix")).toEqual(["mine1"]);
    expect(await editor().labels(flake("mine2 = 1;", "pkgs.mine$0"), "flake.nix")).toEqual(["mine2"]);
  });

  test("inlay hints leave its own outputs alone", async () => {
    const text = flake("", "[ pkgs.hello self.own ]").replace(
      "x =",
      "own = nixpkgs.legacyPackages.x86_64-linux.hello; x =",
    );
    expect(await editor().hover(text.replace("self.own", "self.o$0wn"), "flake.nix")).toContain("hello");
    expect(await editor().ask("inlayHint", text, "flake.nix")).toHaveLength(1);
  });

  test("a definition is found where it is now", async () => {
    const text = flake("mine = 1;", "pkgs.min$0e");
    const moved = `# One\n# Two\n${text}`;
    for (const version of [text, moved]) expect(await editor().labels(version, "flake.nix")).toEqual(["mine"]);
    expect(await editor().definitions(moved, "flake.nix")).toEqual([expect.stringContaining("{ «mine» = 1; }")]);
  });
});

test("an evaluation that is asked for follows what the fingerprint cannot see", async () => {
  const editor = await openEditor("#- /f.nix\nn: { inherit n; }");
  const text = (n: number, body: string) => `(n: let s = import ./f.nix n; in ${body}) ${n}`;
  for (const n of [1, 2]) {
    expect(await editor.labels(text(n, "s.n$0"))).toEqual(["n"]);
    expect(await editor.ask("firn/evaluate", text(n, "$0s.n$1"))).toEqual({ ok: true, text: `${n}` });
  }
});
