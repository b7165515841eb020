/**
  What Firn brings with it, for use where there is no nixpkgs: a small `lib`, and builders that run on the host's tools.
*/
let
  builders = import ./builders.nix;
in
{
  lib = import ./lib;
  inherit (builders)
    runCommand
    writeText
    writeShellScript
    writeShellScriptBin
    ;
}
