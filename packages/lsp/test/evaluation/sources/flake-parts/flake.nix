{
  outputs = { nixpkgs, ... }:
    let
      inherit (nixpkgs) lib;
      parts = {
        mkPerSystemOption = module: lib.mkOption { type = lib.types.submodule module; };
        mkFlake = args: module: (parts.evalFlakeModule args module).config.flake;
        evalFlakeModule = { inputs, specialArgs ? { } }: module:
          let
            top = lib.evalModules {
              modules = [ module ./modules/top.nix ];
              specialArgs = specialArgs // { inherit inputs; flake-parts-lib = parts; };
            };
            perSystem = system:
              (lib.evalModules {
                modules = [ top.config.perSystem ./modules/perSystem.nix ];
                specialArgs = { inherit system; };
              }).config;
          in
          top // { config = top.config // { inherit perSystem; }; };
      };
    in
    { lib = parts; };
}
