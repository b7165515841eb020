import { describe, expect, test } from "vitest";
import { localNode, lockOf, openEditor, SOURCES, useEditor, WITH_NIXPKGS, withSources } from "./editor.ts";

const flake = (output: string, url = "github:example/nixpkgs") => `{
  inputs.nixpkgs.url = "${url}";
  inputs.nixpkgs-old.url = "github:example/old";
  outputs = inputs@{ nixpkgs, nixpkgs-old, ... }: { x = ${output}; };
}`;
const FILES = `#- /flake.nix\n${flake("1")}`;

describe("while a flake's nixpkgs is not on disk", () => {
  const editor = useEditor(FILES, { env: WITH_NIXPKGS });

  test.each([
    ["nixpkgs.lib.doubl$0", ["double"]],
    ["inputs.nixpkgs.legacyPackages.aarch64-darwin.hell$0", ["hello"]],
    ["system: with nixpkgs.legacyPackages.${system}; [ hell$0 ]", ["hello"]],
    ["(import nixpkgs { }).hell$0", ["hello"]],
    ["nixpkgs-old.lib.doubl$0", []],
  ])("%j offers %j", async (output, labels) => {
    expect(await editor().labels(flake(output), "flake.nix")).toEqual(labels);
  });

  test("other files get the same inputs", async () => {
    expect(await editor().labels("{ inputs }: inputs.nixpkgs.lib.doubl$0")).toEqual(["double"]);
  });

  test("the input says so", async () => {
    expect(await editor().hover(flake("nixp$0kgs"), "flake.nix")).toMatch(/Not on disk yet.*\n.*stands in/);
  });

  test.each(["nixpkgs.rev", "nixpkgs.lib.nixosSystem { }"])("%s does not seem to fail", async (output) => {
    expect(await editor().hover(flake(`let a = ${output}; in $0a`), "flake.nix")).toBeUndefined();
  });

  test("an evaluation that is asked for takes no other nixpkgs", async () => {
    const text = flake("nixpkgs.legacyPackages.x86_64-linux.hello.pn$0ame");
    expect(await editor().hover(text, "flake.nix")).toContain('"hello"');
    const selected = flake("$0nixpkgs.legacyPackages.x86_64-linux.hello.pname$1");
    expect(await editor().ask("firn/evaluate", selected, "flake.nix")).toMatchObject({ ok: false });
  });
});

test("without any nixpkgs, the bundled lib stands in", async () => {
  const editor = await openEditor(FILES);
  expect(await editor.hover(flake("nixpkgs.lib.genAt$0trs"), "flake.nix")).toContain("genAttrs ::");
  expect(await editor.hover(flake("let a = import nixpkgs { }; in $0a"), "flake.nix")).toBeUndefined();
});

test("nothing stands in for a nixpkgs that is on disk", async () => {
  const local = (output: string) => flake(output, "path:./sources/nixpkgs");
  const files = `#- /flake.nix\n${local("1")}\n#- /flake.lock\n${lockOf({ nixpkgs: localNode("nixpkgs") })}`;
  const editor = withSources(await openEditor(files, { settings: { nixpkgs: "bundled" } }));
  expect(await editor.labels(local("nixpkgs.legacyPackages.$0"), "flake.nix")).toEqual(["x86_64-linux"]);
});

test("a locked folder is read as it is now, without being hashed", async () => {
  const original = { type: "path", path: `${SOURCES}/nixpkgs` };
  const locked = { ...original, narHash: `sha256-${"A".repeat(43)}=` };
  const local = (output: string) => flake(output, `path:${original.path}`);
  const editor = await openEditor(
    `#- /flake.nix\n${local("1")}\n#- /flake.lock\n${lockOf({ nixpkgs: { original, locked } })}`,
  );
  expect(await editor.labels(local("nixpkgs.legacyPackages.$0"), "flake.nix")).toEqual(["x86_64-linux"]);
  const status = await editor.client.request("firn/status", {});
  expect(status.nixpkgs).toMatchObject({ origin: "flake", path: original.path });
  expect(status.missingInputs).toBeUndefined();
});
