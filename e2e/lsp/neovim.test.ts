import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { isolatedEnvironment, SERVER, temporaryFolder } from "../../packages/lsp/test/support/client.ts";
import { writeFiles } from "../../packages/lsp/test/support/fixture.ts";

const manual = fs.readFileSync(path.join(import.meta.dirname, "../../docs/editors.md"), "utf8");
const setUp = /From 0\.7.*\n\n```lua\n([^`]*)```/.exec(manual)?.[1] ?? "";

const MAIN = `{ lib, pkgs }:
let
  greeting = "héllo 😀"; unused = 1;
in
{
  imports = lib.flatten [ ./my-module ];
  face = "😀" + greeting;
  inherit greeting;
}`;

test("Neovim, set up as the manual says", () => {
  const home = temporaryFolder();
  onTestFinished(() => fs.rmSync(home, { recursive: true }));
  const project = path.join(home, "my project");
  writeFiles(project, Object.entries({ "main.nix": MAIN, "my-module/default.nix": "{ }" }));
  writeFiles(home, [["init.lua", setUp]]);
  fs.mkdirSync(path.join(home, "bin"));
  fs.symlinkSync(SERVER, path.join(home, "bin/firn-lsp"));

  const script = path.join(import.meta.dirname, "neovim.lua");
  const output = execFileSync(
    "nvim",
    ["--headless", "-n", "-u", path.join(home, "init.lua"), "-c", "lua dofile(vim.env.SCRIPT)"],
    {
      cwd: project,
      env: { ...isolatedEnvironment(home), PATH: `${home}/bin:${process.env.PATH}`, SCRIPT: script },
      encoding: "utf8",
      stdio: ["ignore", "pipe", "ignore"],
      timeout: 150_000,
    },
  );

  expect(JSON.parse(output)).toEqual({
    // The manual's settings leave out the unused `pkgs`. Neovim's columns count bytes.
    diagnostics: ["3:29 unused binding 'unused'"],
    text: MAIN.replace(" unused = 1;", "")
      .replaceAll("greeting", "message")
      .replace("inherit message", "greeting = message"),
    hover: expect.stringMatching(/flatten ::[\s\S]*Example/),
    paths: ["main.nix", "my-module"],
    jumped_to: "my-module/default.nix",
  });
});
