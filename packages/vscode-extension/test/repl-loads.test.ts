import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { FILES } from "../src/contributions.ts";
import { argumentsToInclude, argumentsToLoad } from "../src/repl-loads.ts";

const packed = (name) => path.resolve(import.meta.dirname, "../dist", name);
const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "firn-open-")));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function write(name, text) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), text);
}

function ask(name, text, input, ...flags) {
  write(name, text);
  const args = [packed(FILES.firn), "repl", ...flags, ...argumentsToLoad(name, packed(FILES.nixHelpers))];
  return spawnSync(process.execPath, args, {
    cwd: folder,
    input,
    encoding: "utf8",
    env: { HOME: folder, NIX_PATH: "" },
  });
}

test.each([
  ["set.nix", "{ a = 1; }", "a + this.a", "2"],
  ["list.nix", "[ 1 2 3 ]", "builtins.length this", "3"],
  ["function.nix", "x: x + 1", "this 1", "2"],
  ["module.nix", '{ lib, config, b ? "b", ... }: { a = lib.toUpper b; c = config.c; }', "a", '"B"'],
  ['é "${x}".nix', "{ a = 1; }", "a", "1"],
  ["flake.nix", "{ outputs = _: { a = 1; }; }", "a", "1"],
])("opens %s", (name, text, input, printed) => {
  expect(ask(name, text, input).stdout.trim()).toBe(printed);
});

test("takes arguments from nixpkgs, and names those that nothing supplies", () => {
  write("nixpkgs/default.nix", "{ }: { zlib = 7; }");
  write("nixpkgs/lib/default.nix", "{ one = 1; }");
  write("nixpkgs/pkgs/README", "");
  const text = "{ lib, zlib, mine }: { a = zlib + lib.one; }";
  const { stdout, stderr } = ask("package.nix", text, "a\nmine", "--nixpkgs", "nixpkgs");
  expect(stdout.trim()).toBe("8");
  expect(stderr).toContain("nothing supplies the argument 'mine' of package.nix");
});

test("the search path starts from the workspace folder", () => {
  const included = argumentsToInclude(["a=./x", "y", "/z", "b=flake:b"], "/w");
  expect(included).toEqual(["-I", "a=/w/x", "-I", "/w/y", "-I", "/z", "-I", "b=flake:b"]);
});
