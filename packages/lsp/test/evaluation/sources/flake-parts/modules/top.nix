{ lib, flake-parts-lib, ... }: {
  options.systems = lib.mkOption { description = "The systems to make outputs for."; };
  options.flake = lib.mkOption { default = { }; };
  options.perSystem = flake-parts-lib.mkPerSystemOption ./perSystem.nix;
}
