import { beforeAll, describe, expect, test } from "vitest";
import { localNode, lockOf, openEditor, useEditor, withSources } from "./editor.ts";

const LOCK = lockOf({ nixpkgs: localNode("nixpkgs"), parts: localNode("flake-parts", { nixpkgs: ["nixpkgs"] }) });

const flake = (extra = "") => `{
  inputs.nixpkgs.url = "path:./sources/nixpkgs";
  inputs.parts = { url = "path:./sources/flake-parts"; inputs.nixpkgs.follows = "nixpkgs"; };
  outputs = inputs: let import-tree.filter = _: _: { }; keep = _: true; in inputs.parts.lib.mkFlake { inherit inputs; specialArgs.owner.login = "al"; } {
    imports = [ ./a.nix ./declares.nix (import-tree.filter keep ./tree) ];
    perSystem = { system, ... }: { packages.tool = 1; };
    flake.nixosConfigurations.server = inputs.nixpkgs.lib.nixosSystem { modules = [ ./b.nix ./host.nix ]; };
    ${extra}
  };
}`;

const files = (declares: string) => `#- /flake.nix
${flake()}
#- /flake.lock
${LOCK}
#- /declares.nix
${declares}
#- /host.nix
{ lib, ... }: { options.onServer.size = lib.mkOption { }; }
#- /a.nix
{ }
#- /b.nix
{ }`;

describe("in a flake that flake-parts makes", () => {
  const editor = useEditor(files("{ lib, ... }: { options.shared.colour = lib.mkOption { }; }"));
  beforeAll(() => void withSources(editor()));

  test.each([
    ["flake.nix", flake("sys$0"), ["systems", "perSystem"]],
    ["flake.nix", flake("shared.$0"), ["colour"]],
    ["a.nix", "{ shared.$0 }", ["colour"]],
    ["a.nix", "{ services.$0 }", []],
    ["a.nix", "{ owner, ... }: { x = owner.$0; }", ["login"]],
    ["a.nix", "{ perSystem = { ... }: { $0 }; }", ["packages"]],
    ["a.nix", "{ perSystem = { config, ... }: { x = config.packages.$0; }; }", ["tool"]],
    ["a.nix", "{ perSystem = { self', ... }: { x = self'.packages.$0; }; }", ["tool"]],
    ["a.nix", "{ withSystem, ... }: { x = withSystem a ({ config, ... }: config.packages.$0); }", ["tool"]],
    ["a.nix", "{ flake.nixosModules.a = moduleWithSystem ({ self' }: { x = self'.packages.$0; }); }", ["tool"]],
    ["a.nix", "{ flake.nixosModules.a = moduleWithSystem ({ self' }: { config, ... }: config.services.$0); }", ["web"]],
    ["a.nix", "{ withS$0, ... }: { }", ["withSystem", "moduleWithSystem"]],
    ["a.nix", "{ perSystem = { se$0, ... }: { }; }", ["self'", "system"]],
    [
      "a.nix",
      `{ lib, flake-parts-lib, ... }: { options.perSystem = flake-parts-lib.mkPerSystemOption ({ config, ... }: {
         options.fresh.size = lib.mkOption { }; config.x = config.fresh.$0; }); }`,
      ["size"],
    ],
    ["a.nix", "{ flake.nixosModules.a = { services.$0 }; }", ["web"]],
    ["a.nix", "{ flake.modules.nixos.a = { services.$0 }; }", ["web"]],
    ["b.nix", "{ onServer.$0 }", ["size"]],
    ["new.nix", "{ perSystem = { ... }: { pack$0 }; }", ["packages"]],
    ["new.nix", "{ config, ... }: { flake.a = config.shared.$0; }", ["colour"]],
    ["new.nix", "{ home.mine = { }; perSystem = { pack$0 }; }", ["packages"]],
    ["flake-module.nix", "{ config, ... }: { shared.$0 }", ["colour"]],
    ["new.nix", "{ config, ... }: { shared.$0 }", []],
    ["tree/deep/new.nix", "{ shared.$0 }", ["colour"]],
    ["tree/new.nix", "{ lib, ... }: { home.mine = { }; shared.$0 }", ["colour"]],
    ["tree/_skipped/new.nix", "{ shared.$0 }", []],
    ["tree/_new.nix", "{ shared.$0 }", []],
    ["tree/package.nix", "{ hello }: { shared.$0 }", []],
    ["new.nix", "{ lib }: lib.mkFlake inputs { sys$0 }", []],
  ])("in %s, %j offers %j", async (file, text, labels) => {
    expect(await editor().labels(text, file)).toEqual(labels);
  });

  test("an option of perSystem has a description and one declaration", async () => {
    const text = "{ perSystem = { ... }: { pack$0ages.a = 1; }; }";
    expect(await editor().hover(text, "a.nix")).toContain("perSystem.packages\n```\n\nWhat can be built.");
    expect(await editor().definitions(text, "a.nix")).toEqual([expect.stringMatching(/^perSystem.nix: options.«pack/)]);
  });
});

test("where a flake's modules fail, those of flake-parts still give options", async () => {
  const editor = withSources(await openEditor(files("{ imports = [ ./missing.nix ]; }")));
  expect(await editor.labels("{ perSystem = { ... }: { $0 }; }", "a.nix")).toEqual(["packages"]);
});

test("a setting for NixOS's options leaves those of flake-parts alone", async () => {
  const editor = withSources(await openEditor(files("{ }"), { settings: { options: { nixos: "{ }" } } }));
  expect(await editor.labels("{ syst$0 }", "a.nix")).toEqual(["systems", "perSystem"]);
});
