/**
  Builders that run on the host's tools, for use where there is no nixpkgs. The bundled lib is `<firn/lib>`.
*/
# No `lib` here: `:l <firn>` would hide that of the user's nixpkgs.
{
  inherit (import ./builders.nix)
    runCommand
    writeText
    writeShellScript
    writeShellScriptBin
    ;
}
