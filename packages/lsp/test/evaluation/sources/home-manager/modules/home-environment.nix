{ lib, ... }:
{
  options.home.username = lib.mkOption { type = lib.types.str; };
  options.programs.git.enable = lib.mkEnableOption "Git";
}
