import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { localNode, lockOf, openEditor, SOURCES, useEditor, WITH_NIXPKGS, withSources } from "./editor.ts";

const WEB = ["enable", "level", "port"];
const MODULE_WORDS = ["config", "imports", "options", "disabledModules", "freeformType"];
const ALL_SOURCES = {
  NIX_PATH: `${WITH_NIXPKGS.NIX_PATH}:home-manager=${SOURCES}/home-manager:darwin=${SOURCES}/nix-darwin`,
};

describe("without a flake", () => {
  const editor = useEditor(
    `#- /configuration.nix
{ imports = [ ./mine.nix ./part.nix ]; services.web.port = 8080; nixpkgs.overlays = [ (_: _: { added = 1; }) ]; }
#- /mine.nix
{ lib, ... }: { options.mine.colour = lib.mkOption { type = lib.types.enum [ "red" 2 ]; }; }
#- /part.nix
{ }`,
    { env: ALL_SOURCES },
  );
  const inModule = (body: string) => `{ config, lib, pkgs, options, ... }:\n${body}`;

  test.each([
    ["{ $0 }", ["mine", "nixpkgs", "services", "users", "warnings", ...MODULE_WORDS]],
    ["{ options.x = lib.types.submodule { freef$0 }; }", ["freeformType"]],
    ["{ services.web = { disabledM$0 }; }", []],
    ["{ systemd.services.web.serviceConfig.DynamicU$0 }", ["DynamicUser"]],
    ["{ systemd.services.web.serviceConfig = lib.mkIf true { ExecStop = 1; ExecStop$0 }; }", ["ExecStopPost"]],
    ["{ systemd.timers.${a} = { timerConfig = { OnCal$0 }; }; }", ["OnCalendar"]],
    ["{ systemd.user.services.web.Install.Wan$0 }", ["WantedBy"]],
    ["{ systemd.services.web.unitConfig.DynamicU$0 }", []],
    ["{ systemd.services.Service.DynamicU$0 }", []],
    ["{ launchd.user.agents.web.serviceConfig.DynamicU$0 }", []],
    ["{ services.$0 }", ["web"]],
    ["{ services.web.$0", WEB],
    ["{\n  services.web.$0\n  users.users = { };\n}", WEB],
    ["{ services = { web = { $0 }; }; }", WEB],
    ["{ config = { services.web.$0 }; }", WEB],
    ["{ config = lib.mkIf true { services.web = lib.mkMerge [ { } (lib.mkDefault { $0 }) ]; }; }", WEB],
    ["let a = 1; in with lib; if a then { services.web.$0 } else { }", WEB],
    ["{ imports = [ ({ ... }: { services.web.$0 }) ]; }", WEB],
    ["{ users.users.al = { $0 }; }", ["keys", "shell"]],
    ['{ users.users."a b".$0 }', ["keys", "shell"]],
    ["{ users.users.al = { config, ... }: { shell = config.$0; }; }", ["keys", "shell"]],
    ["{ users.users = lib.genAttrs [ ] (name: { $0 }); }", ["keys", "shell"]],
    ["{ users.users.al.keys = [ { $0 } ]; }", ["file"]],
    ["{ users.users.al.keys = map (file: { $0 }) [ ]; }", ["file"]],
    ["{ users.users.al.keys = map (file: file) [ { $0 } ]; }", []],
    ["{ users.users.al.keys = map ({ confi$0 }: { }) [ ]; }", []],
    ["{ users.users = lib.mapAttrs' (name: _: lib.nameValuePair name { $0 }) { }; }", ["keys", "shell"]],
    ["{ users.users = lib.flip lib.mapAttrs' { } (name: _: { inherit name; value.$0 }); }", ["keys", "shell"]],
    ["{ users.users = lib.listToAttrs (map (name: { value = { $0 }; }) [ ]); }", ["keys", "shell"]],
    ["{ users.users = lib.listToAttrs [ { name = { $0 }; } ]; }", []],
    ["{ config = lib.mkMerge (lib.mapAttrsToList (_: _: { services.web.$0 }) { }); }", WEB],
    ["{ services = lib.concatMapAttrs (_: _: { web.$0 }) { }; }", WEB],
    ["let f = a: n: _: lib.nameValuePair n { $0 }; in { users.users = lib.mapAttrs' (f 1) { }; }", ["keys", "shell"]],
    ["{ home-manager.users = lib.genAttrs [ ] (_: { programs.$0 }); }", ["git"]],
    ["{ x = config.services.web.$0; }", WEB],
    ["{ x = options.services.web.$0; }", WEB],
    ["let cfg = config.services.web; in { x = cfg.$0; }", WEB],
    ["{ x = with config.services; web.$0; }", WEB],
    ["{ x = name: config.users.users.${name}.$0; }", ["keys", "shell"]],
    ["{ services.web.level = $0; }", ['"debug"', '"quiet"', "null"]],
    ["{ services.web.level = lib.mkForce $0; }", ['"debug"', '"quiet"', "null"]],
    ['{ services.web.level = "q$0"; }', ["quiet"]],
    ["{ services.web.enable = $0; }", ["true", "false"]],
    ["{ mine.colour = $0; }", ['"red"', "2"]],
    ["{ options.fresh.size = lib.mkOption { }; config.fresh.$0 }", ["size"]],
    ["let cfg = config.fresh; in { options.fresh.size = lib.mkOption { }; config = lib.mkIf cfg.$0", ["size"]],
    ["{ options.x = lib.types.submodule ({ config, ... }: { options.own = lib.mkOption { }; config.$0 }); }", ["own"]],
    ["let own = { config, ... }: { options.size = lib.mkOption { }; config.x = config.$0; }; in { }", ["size"]],
    ["let own = { ... }: { options.size = lib.mkOption { }; config.$0 }; in { }", ["size"]],
    ["{ x = lib.mapAttrs (name: user: user.$0) config.users.users; }", ["keys", "shell"]],
    ["let f = _: user: user.$0; all = config.users.users; in { x = lib.mapAttrsToList f all; }", ["keys", "shell"]],
    ["{ x = lib.mapAttrs (_: user: map (key: key.$0) user.keys) config.users.users; }", ["file"]],
    ["{ x = lib.mapAttrs (name: user: name.$0) config.users.users; }", []],
    [
      `{ options.jobs = with lib; mkOption { type = types.attrsOf (types.submodule { options.enable = mkEnableOption ""; }); };
         config.x = map (job: job.$0) (lib.filter (job: job.enable) (lib.attrValues config.jobs)); }`,
      ["enable"],
    ],
    ["{ x = pkgs.adde$0; }", ["added"]],
    ["{ home-manager.users.al = { programs.$0 }; }", ["git"]],
    ["{ containers.a.config = { ... }: { services.web.$0 }; }", WEB],
    ["let notOptions = { services.$0 }; in { }", []],
    ["let web = { $0 }; in { services.web = web // { }; }", WEB],
    ["let web = { $0 }; in { services = { inherit web; }; }", WEB],
    ["let web = { $0 }; on = lib.mkIf true web; in { x = web.port; services.web = on; }", WEB],
    ["let web = { $0 }; in { services.web.port = web.port; }", []],
    ["let web = { $0 }; in { services = web: { inherit web; }; }", []],
    ["let a = b // { $0 }; b = a; in { }", []],
    ['let level = "q$0"; in { services.web.level = level; }', ["quiet"]],
    ["let user = name: { admin }: let a = 1; in { $0 }; in { users.users.al = user 1 { }; }", ["keys", "shell"]],
    ["let user = { confi$0 }: { }; in { users.users.al = user { }; }", []],
    ["let user = { confi$0 }: { }; in { users.users.al = user; }", ["config"]],
    ["let user = name: { $0 }; in { users.users = lib.genAttrs [ ] user; }", ["keys", "shell"]],
    ["let unit = _: { serviceConfig.DynamicU$0 }; in { systemd.services.a = unit 1; }", ["DynamicUser"]],
    ["let home = { ... }: { programs.$0 }; in { home-manager.users.al = home; }", ["git"]],
    ["{ services.web.port = builtins.toJSON { $0 }; }", []],
  ])("%j offers %j", async (body, labels) => {
    expect(await editor().labels(inModule(body), "part.nix")).toEqual(labels);
  });

  test("hover shows an option's description, type, default and example", async () => {
    expect(await editor().hover("{ services.web.po$0rt = 1; }", "part.nix")).toBe(
      "```nix\nservices.web.port\n```\n\nThe port, see also `services.web.enable`.\n\n" +
        "**Type:** integer\n\n**Default:** `80`\n\n**Example:** `8000 + 80`",
    );
  });

  test.each([
    ["{ x = config.services.web.po$0rt; }", "**Value:** `8080`"],
    ["{ users.users.al.she$0ll = 1; }", "users.users.<name>.shell\n```\n\nThe login shell."],
    ["{ x = lib.mapAttrs (_: user: user.she$0ll) config.users.users; }", "The login shell."],
    ["{ services.we$0b.port = 1; }", "**Options:** `enable`, `level`, `port`"],
  ])("hover on %j shows %j", async (body, shown) => {
    expect(await editor().hover(inModule(body), "part.nix")).toContain(shown);
  });

  test.each([
    ["{ services.web.po$0rt = 1; }", "system.nix: services.web.«port» = mkOption {"],
    ["{ x = config.services.web.ena$0ble; }", "system.nix: services.web.«enable» ="],
    ["{ mine.col$0our = 1; }", "mine.nix: { lib, ... }: { options.mine.«colour» ="],
  ])("the definition of %j", async (body, place) => {
    expect(await editor().definitions(inModule(body), "part.nix")).toEqual([expect.stringContaining(place)]);
  });

  test.each([
    ["home.nix", "{ programs.$0 }", ["git"]],
    ["new.nix", '{ ... }: { home.username = "al"; programs.$0 }', ["git"]],
    ["home/new.nix", "{ pkgs, ... }: { programs.$0 }", ["git"]],
    ["homeConfigurations/new.nix", "{ pkgs, ... }: { programs.$0 }", ["git"]],
    ["darwinModules/new.nix", "{ pkgs, ... }: { services.$0 }", ["tiling"]],
    ["new.nix", "{ disko.devices = { }; mine.$0 }", ["colour"]],
    ["home.nix", "{ lib, ... }: { x = lib.hm.dag.$0; }", ["entryAfter"]],
    ["darwin-configuration.nix", "{ services.$0 }", ["tiling"]],
    ["new.nix", "{ homebrew.enable = true; services.$0 }", ["tiling"]],
    ["new.nix", "{ pkgs, ... }: { mine.$0 }", ["colour"]],
    ["new.nix", "{ lib }: lib.evalModules { modules = [ ./mine.nix { mine.$0 } ]; }", ["colour"]],
    ["new.nix", '{ pkgs, ... }: { nodes.a = { ... }: { services.web.$0 }; testScript = ""; }', WEB],
    ["new.nix", '{ pkgs, ... }: { services.$0; testScript = ""; }', []],
    ["new.nix", '{ defaults.services.web.$0; testScript = ""; }', WEB],
    ["new.nix", "pkgs: pkgs.testers.runNixOSTest { nodes = { a = { config, ... }: config.services.web.$0; }; }", WEB],
    ["new.nix", "pkgs: pkgs.testers.runNixOSTest ({ lib, ... }: { testS$0 })", ["testScript"]],
    ["new.nix", '{ pkgs, ... }: { skipLint = true; skip$0\n testScript = ""; }', ["skipTypeCheck"]],
    ["new.nix", '{ meta.skip$0\n testScript = ""; }', []],
    ["new.nix", '{ nodes.a = { skip$0 }; testScript = ""; }', []],
    ["new.nix", '({ testScript, skipAll }: 1) { skip$0\n testScript = ""; }', ["skipAll"]],
    ["new.nix", "{ nodes.a.services.web.$0 }", []],
    ["new.nix", "{ stdenv, ... }: { $0 }", []],
    ["new.nix", "{ a = 1; $0 }", []],
  ])("in %s, %j offers %j", async (file, text, labels) => {
    expect(await editor().labels(text, file)).toEqual(labels);
  });

  test("a link between options leads to the manual of their system", async () => {
    expect(await editor().hover("{ services.tiling.ena$0ble = true; }", "darwin-configuration.nix")).toContain(
      "[`homebrew.enable`](https://nix-darwin.github.io/nix-darwin/manual/index.html#opt-homebrew.enable)",
    );
  });

  test("an option that another buffer has just declared is offered", async () => {
    editor().type("{ lib, ... }: { options.mine.shape = lib.mkOption { }; }", "mine.nix");
    expect(await editor().labels("{ mine.$0 }", "part.nix")).toEqual(["shape"]);
  });

  test("a configuration that fails still has the system's options and its own", async () => {
    editor().type("{ imports = [ ./missing.nix ./mine.nix ./part.nix ]; }", "configuration.nix");
    expect(await editor().labels("{ services.web.$0 }", "part.nix")).toEqual(WEB);
    expect(await editor().labels("{ mine.$0 }", "part.nix")).toEqual(["shape"]);
  });
});

describe("a file that is imported as an option's value", () => {
  const editor = useEditor(
    `#- /configuration.nix
{ config, pkgs, ... }:
let web = import ./web.nix { inherit config; };
in {
  services.web = web // { port = import ./package.nix { inherit (pkgs) stdenv; }; };
  users = import ./users.nix;
  home-manager.users.al.programs = import ./programs.nix;
  home-manager.extraSpecialArgs.ours = import ./ours.nix;
  warnings = [ ./copied.nix ];
  guests.a.system = import ./guest.nix;
}
#- /guest.nix
{ services.web.port = 1; }
#- /web.nix
{ config }: { }
#- /package.nix
{ stdenv }: { }
#- /users.nix
{ users.al = import ./al.nix; }
#- /al.nix
{ config, ... }: { }
#- /programs.nix
{ }
#- /ours.nix
{ }
#- /copied.nix
{ }`,
    { env: ALL_SOURCES },
  );

  test.each([
    ["web.nix", "{ config }: { $0 }", WEB],
    ["web.nix", "{ config }: { port = config.services.$0; }", ["web"]],
    ["al.nix", "{ config, ... }: { $0 }", ["keys", "shell"]],
    ["al.nix", "{ config, ... }: { shell = config.$0; }", ["keys", "shell"]],
    ["programs.nix", "{ $0 }", ["git"]],
    ["guest.nix", "{ services.web.$0 }", WEB],
    ["package.nix", "{ stdenv, hell$0 }: { }", ["hello"]],
    ["ours.nix", "{ hell$0, ... }: { a = 1; }", ["hello"]],
    ["copied.nix", "{ hell$0, ... }: { a = 1; }", ["hello"]],
  ])("in %s, %j offers %j", async (file, text, labels) => {
    expect(await editor().labels(text, file)).toEqual(labels);
  });
});

describe("a function that is an option's value", () => {
  const tool = (names: string) => `{ config, lib, pkgs, ... }:
    let
      cfg = config.tool;
      withPlugins = choose: { drvPath = ""; plugins = choose { ${names} }; };
      other.wrapped = _: 1;
    in {
      options.tool = lib.genAttrs [ "direct" "wrapped" "inherited" "unused" "circle" ] (_: lib.mkOption { });
      config.tool.circle = given: cfg.circle given;
      config.warnings = [
        (other.wrapped { wrong = 1; })
        (cfg.direct pkgs.python3Packages)
        (withPlugins (plugins: [ ] ++ cfg.wrapped plugins))
        (({ inherited }: inherited 1 { second = 2; }) { inherit (cfg) inherited; })
      ];
    }`;
  const editor = useEditor(
    `#- /configuration.nix\n{ imports = [ ./tool.nix ./part.nix ]; }\n#- /part.nix\n{ }\n#- /tool.nix\n${tool("spell = 1;")}`,
    { env: WITH_NIXPKGS },
  );

  test.each([
    ["{ tool.direct = ps: [ ps.hel$0 ]; }", ["hello"]],
    ["{ tool.wrapped = ps: with ps; [ spe$0 ]; }", ["spell"]],
    ["{ lib, ... }: { tool = { wrapped = lib.mkForce (ps: [ ps.$0 ]); }; }", ["spell"]],
    ["let choose = ps: [ ps.$0 ]; in { tool.wrapped = choose; }", ["spell"]],
    ["{ tool.inherited = a: b: b.$0; }", ["second"]],
    ["{ tool.unused = ps: ps.$0; }", []],
    ["{ tool.circle = ps: ps.$0; }", []],
    [
      "{ config, lib, ... }: { options.own = lib.mkOption { }; config.own = x: x.$0; config.y = config.own { a = 1; }; }",
      ["a"],
    ],
  ])("in %s is given %j", async (text, labels) => {
    expect(await editor().labels(text, "part.nix")).toEqual(labels);
  });

  test("follows the module that calls it", async () => {
    editor().save(tool("lint = 1;"), "tool.nix");
    expect(await editor().labels("{ tool.wrapped = ps: ps.$0; }", "part.nix")).toEqual(["lint"]);
  });
});

describe("in a flake", () => {
  const remote = { type: "github", owner: "example", repo: "remote" };
  const nodes = {
    nixpkgs: localNode("nixpkgs"),
    "home-manager": localNode("home-manager", { nixpkgs: ["nixpkgs"] }),
    "nix-darwin": localNode("nix-darwin", { nixpkgs: ["nixpkgs"] }),
    remote: { original: remote, locked: { ...remote, rev: "a".repeat(40), narHash: `sha256-${"A".repeat(43)}=` } },
  };
  const flake = (extra = "") => `{
  inputs.nixpkgs.url = "path:./sources/nixpkgs";
  inputs.home-manager = { url = "path:./sources/home-manager"; inputs.nixpkgs.follows = "nixpkgs"; };
  inputs.nix-darwin = { url = "path:./sources/nix-darwin"; inputs.nixpkgs.follows = "nixpkgs"; };
  inputs.remote.url = "github:example/remote";
  outputs = inputs@{ self, nixpkgs, home-manager, nix-darwin, remote }: {
    nixosConfigurations.server = nixpkgs.lib.nixosSystem {
      specialArgs = { owner.login = "al"; lib = nixpkgs.lib // { ours.helper = 1; }; };
      modules = [ ./a.nix ./server-options.nix ];
    };
    nixosConfigurations.laptop = (name: nixpkgs.lib.nixosSystem { modules = [ ./hosts/\${name} ]; }) "laptop";
    homeConfigurations.al = home-manager.lib.homeManagerConfiguration { modules = [ ./b.nix ]; };
    darwinConfigurations.mac = nix-darwin.lib.darwinSystem { modules = [ ./c.nix ]; };
    ${extra}
  };
}`;
  const editor = useEditor(`#- /flake.nix
${flake()}
#- /flake.lock
${lockOf(nodes)}
#- /server-options.nix
{ lib, ... }: { options.only.onServer = lib.mkOption { }; }
#- /hosts/laptop/default.nix
{ lib, ... }: {
  options.only.onLaptop = lib.mkOption { };
  options.home-manager.extraSpecialArgs = lib.mkOption { };
  config.home-manager.extraSpecialArgs.theme.dark = true;
}
#- /a.nix
{ }
#- /b.nix
{ }
#- /c.nix
{ }`);
  beforeAll(() => void withSources(editor()));

  test.each([
    ["a.nix", "{ services.$0 }", ["web"]],
    ["a.nix", "{ only.$0 }", ["onServer"]],
    ["hosts/laptop/disks.nix", "{ config, ... }: { only.$0 }", ["onLaptop"]],
    ["a.nix", "{ owner, ... }: { x = owner.$0; }", ["login"]],
    ["a.nix", "{ lib, ... }: { x = lib.ours.$0; }", ["helper"]],
    ["a.nix", "{ inputs, ... }: { x = inputs.home-manager.lib.$0; }", ["homeManagerConfiguration"]],
    ["b.nix", "{ programs.$0 }", ["git"]],
    ["hosts/laptop/home.nix", "{ theme, ... }: { x = theme.$0; }", ["dark"]],
    ["hosts/laptop/home.nix", "{ osConfig, ... }: { x = osConfig.only.$0; }", ["onLaptop"]],
    ["c.nix", "{ services.$0 }", ["tiling"]],
  ])("in %s, %j offers %j", async (file, text, labels) => {
    expect(await editor().labels(text, file)).toEqual(labels);
  });

  test.each([
    ["nixosModules.default = { services.web.$0 };", WEB],
    ["homeModules.default = { config, ... }: { x = config.programs.$0; };", ["git"]],
    ["x = nix-darwin.lib.darwinSystem { modules = [ { homebrew.$0 } ]; };", ["enable"]],
    ["x = let own = { ... }: { homebrew.$0 }; in nix-darwin.lib.darwinSystem { modules = [ own ]; };", ["enable"]],
    ["x = let modules = [ { homebrew.$0 } ]; in nix-darwin.lib.darwinSystem { inherit modules; };", ["enable"]],
    ["x = nixpkgs.legacyPackages.x86_64-linux.hell$0;", ["hello"]],
    ["x = inputs.nix-darwin.lib.$0;", ["darwinSystem"]],
    ["fresh.a = 1; x = self.fresh.$0;", ["a"]],
    ["x = remote.$0;", []],
  ])("in flake.nix, %j offers %j", async (extra, labels) => {
    expect(await editor().labels(flake(extra), "flake.nix")).toEqual(labels);
  });

  test("an input says where it is locked to, and leads to its files or else to its line", async () => {
    expect(await editor().hover(flake("x = nixp$0kgs;"), "flake.nix")).toContain("A few packages");
    expect(await editor().hover(flake("x = inputs.rem$0ote;"), "flake.nix")).toMatch(
      /github:example\/remote\/a{40}`\n- Not on disk/,
    );
    const [{ uri }] = await editor().ask(
      "definition",
      flake().replace("self, nixpkgs", "self, nixp$0kgs"),
      "flake.nix",
    );
    expect(uri).toBe(editor().uriOf("sources/nixpkgs/flake.nix"));
    expect(await editor().definitions(flake().replace("remote }", "rem$0ote }"), "flake.nix")).toEqual([
      'flake.nix: inputs.«remote».url = "github:example/remote";',
    ]);
  });

  test("the status names the flake's nixpkgs and what is not fetched, and nothing has been written", async () => {
    expect(await editor().client.request("firn/status", {})).toMatchObject({
      nixpkgs: { origin: "flake", version: "24.11" },
      missingInputs: ["remote"],
    });
    expect(fs.readdirSync(editor().client.home)).toEqual([]);
  });
});

test("a setting names the option sets outright", async () => {
  const options = { mine: "(import <nixpkgs/lib>).evalModules { modules = [ ./options.nix ]; }", broken: "1 +" };
  const editor = await openEditor("#- /options.nix\n{ lib, ... }: { options.services.mine = lib.mkOption { }; }", {
    env: WITH_NIXPKGS,
    settings: { options },
  });
  expect(await editor.labels("{ config, ... }: { services.$0 }")).toEqual(["mine"]);
  expect(await editor.labels("{ a = 1; serv$0 }")).toEqual(["services"]);
  expect(await editor.labels("{ hello }: { a = 1; serv$0 }")).toEqual([]);
  const logged = editor.client.sent("window/logMessage").map(({ message }) => message);
  expect(logged).toContainEqual(expect.stringContaining("Could not load the options 'broken': syntax error"));
});

test.each([
  ["options.size = option;", "helper.nix"],
  ["options.${name} = option;", "module.nix"],
])("an option whose position is at %j is declared in %s", async (line, file) => {
  const option = `{ _type = "option"; declarations = [ ./module.nix ];
    declarationPositions = [ { file = toString ./helper.nix; line = 2; column = 1; } ]; }`;
  const editor = await openEditor(`#- /helper.nix\nname: option: {\n${line}\n}\n#- /module.nix\n{ }`, {
    settings: { options: { mine: `{ size = ${option}; }` } },
  });
  expect(await editor.definitions("{ config, ... }: { si$0ze = 1; }")).toEqual([expect.stringContaining(`${file}: `)]);
});
