import { beforeAll, describe, expect, test } from "vitest";
import { localNode, lockOf, openEditor, useEditor, WITH_NIXPKGS, withSources } from "./editor.ts";

const flake = (outputs = "") => `{
  inputs.nixpkgs.url = "path:./sources/nixpkgs";
  inputs.editor = { url = "path:./sources/nixvim"; inputs.nixpkgs.follows = "nixpkgs"; };
  inputs.nvf.url = "path:./sources/nvf";
  inputs.devenv.url = "path:./sources/devenv";
  outputs = inputs: {
    a = inputs.editor.lib.evalNixvim { modules = [ ./vim ]; extraSpecialArgs.owner.login = "al"; };
    b = inputs.editor.legacyPackages.x.makeNixvimWithModule { module = ./broken.nix; };
    c = inputs.nvf.lib.neovimConfiguration { modules = [ ./configuration.nix ]; };
    d = inputs.devenv.lib.mkShell { modules = [ ./shell.nix ]; };
    e = inputs.nixpkgs.lib.nixosSystem { modules = [ ./host.nix ]; };
    g = inputs.editor.lib.evalNixvim { modules = inputs.nixpkgs.lib.filesystem.listFilesRecursive ./listed; };
    h = inputs.editor.lib.evalNixvim { modules = [ ./own-lib.nix ]; extraSpecialArgs.lib.ours.size = 1; };
    ${outputs}
  };
}`;

const FILES = `#- /flake.nix
${flake()}
#- /flake.lock
${lockOf({
  nixpkgs: localNode("nixpkgs"),
  editor: localNode("nixvim", { nixpkgs: ["nixpkgs"] }),
  nvf: localNode("nvf"),
  devenv: localNode("devenv"),
})}
#- /vim/default.nix
{ lib, ... }: { imports = [ ./more.nix ]; options.mine.size = lib.mkOption { default = { big = 1; }; }; }
#- /vim/more.nix
{ }
#- /broken.nix
{ imports = [ ./missing.nix ]; }
#- /configuration.nix
{ }
#- /own-lib.nix
{ }
#- /shell.nix
{ }
#- /host.nix
{ programs.nixvim.imports = [ ./hosted.nix ]; programs.nvf.settings.imports = [ ./hosted-nvf.nix ]; }
#- /hosted-nvf.nix
{ }
#- /hosted.nix
{ }`;

describe("in a flake that sets up tools", () => {
  const editor = useEditor(FILES);
  beforeAll(() => void withSources(editor()));

  test.each([
    ["vim/more.nix", "{ plugins.$0 }", ["finder"]],
    ["vim/more.nix", "{ services.$0 }", []],
    ["vim/more.nix", "{ config, ... }: { x = config.mine.size.$0; }", ["big"]],
    ["vim/more.nix", "{ owner, ... }: { x = owner.$0; }", ["login"]],
    ["vim/more.nix", "{ lib, ... }: { x = lib.nixvim.$0; }", ["mkRaw"]],
    ["own-lib.nix", "{ lib, ... }: { x = lib.ours.$0; }", ["size"]],
    ["broken.nix", "{ imports = [ ./missing.nix ]; keym$0 }", ["keymaps"]],
    ["hosted.nix", "{ keym$0 }", ["keymaps"]],
    ["hosted-nvf.nix", "{ vi$0 }", ["vim"]],
    ["flake.nix", flake("devenv.shells.a.imports = [ { enter$0 } ];"), ["enterShell"]],
    ["flake.nix", flake("f = x.evalNixvim { modules = [ { keym$0 } ]; };"), ["keymaps"]],
    ["listed/new.nix", "{ keym$0 }", ["keymaps"]],
    ["new.nix", "{ plugins.finder.$0 }", ["enable"]],
    ["flake.nix", flake("f = x.makeNixvim { keym$0 };"), ["keymaps"]],
    ["flake.nix", flake("nixvimModules.a = { keym$0 };"), ["keymaps"]],
    ["configuration.nix", "{ vim.$0 }", ["theme"]],
    ["configuration.nix", "{ services.$0 }", []],
    ["configuration.nix", "{ lib, ... }: { x = lib.nvim.$0; }", ["dag"]],
    ["shell.nix", "{ services.$0 }", ["queue"]],
    ["new.nix", "{ globals.hosts.a = 1; services.$0 }", ["web"]],
  ])("in %s, %j offers %j", async (file, text, labels) => {
    expect(await editor().labels(text, file)).toEqual(labels);
  });
});

describe("beside a devenv.lock", () => {
  const files = `#- /devenv.lock\n${lockOf({ devenv: localNode("devenv") })}\n#- /devenv.nix\n{ }\n#- /web/devenv.nix\n{ }`;
  const editor = useEditor(`${files}\n#- /flake.nix\n{ outputs = _: { }; }`, { env: WITH_NIXPKGS });
  beforeAll(() => void withSources(editor()));

  test.each([
    ["devenv.nix", "{ services.$0 }", ["queue"]],
    ["devenv.nix", "{ inputs, ... }: { x = inputs.$0; }", ["devenv"]],
    ["web/devenv.nix", "{ enter$0 }", ["enterShell"]],
    ["host/devenv.nix", "{ environment.systemPackages = [ ]; services.$0 }", ["web"]],
  ])("in %s, %j offers %j", async (file, text, labels) => {
    expect(await editor().labels(text, file)).toEqual(labels);
  });
});

test("devenv.nix is not given NixOS's options while devenv is not on disk", async () => {
  const editor = await openEditor("#- /devenv.yaml\n#- /devenv.nix\n{ }", { env: WITH_NIXPKGS });
  expect(await editor.labels("{ pkgs, ... }: { services.$0 }", "devenv.nix")).toEqual([]);
  expect(await editor.labels("{ pkgs, ... }: { services.$0 }", "other.nix")).toEqual(["web"]);
});

test("a setting that is named after a system serves that one alone", async () => {
  const settings = { options: { nixvim: '{ plugins.named = { _type = "option"; }; }' } };
  const editor = withSources(await openEditor(FILES, { settings }));
  expect(await editor.labels("{ plugins.$0 }", "vim/more.nix")).toEqual(["named"]);
  expect(await editor.labels("{ services.$0 }", "host.nix")).toEqual(["web"]);
});
