{ lib, ... }:
{
  options.homebrew.enable = lib.mkEnableOption "Homebrew";
  options.services.tiling.enable = lib.mkEnableOption "window tiling";
}
