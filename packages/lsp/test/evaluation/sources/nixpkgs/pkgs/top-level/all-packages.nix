{ overlays ? [ ] }:
let
  lib = import ../../lib;
  mkDerivation = recipe:
    let attrs = if builtins.isFunction recipe then recipe (attrs // { finalPackage = package; }) else recipe;
        package = attrs // {
          type = "derivation";
          name = "${attrs.pname}-${attrs.version}";
          drvPath = throw "the editor instantiated a package";
          meta = attrs.meta or { } // { position = let at = builtins.unsafeGetAttrPos "version" attrs; in "${at.file}:${toString at.line}"; };
        };
    in package;
  packages = self: lib.genAttrs (builtins.genList (n: "filler${toString n}") 1000) (_: throw "the editor evaluated a filler") // {
    inherit lib;
    path = ../..;
    stdenv = { inherit mkDerivation; };
    callPackage = lib.callPackageWith self;
    hello = self.callPackage ../hello.nix { };
    "7zip" = mkDerivation { pname = "7zip"; version = "24"; };
    python3Packages = {
      buildPythonPackage = mkDerivation;
      hello = mkDerivation { pname = "python-hello"; version = "0.1"; };
    };
    buildGoModule = { __functor = _: mkDerivation; __functionArgs = { vendorHash = true; }; };
    desktop.panel = mkDerivation { pname = "panel"; version = "3"; };
    kdePackages.qtbase = mkDerivation { pname = "qtbase"; version = "6"; };
    gone = throw "'gone' is no longer packaged";
  };
in
lib.fix (lib.foldl' (lib.flip lib.extends) packages overlays)
