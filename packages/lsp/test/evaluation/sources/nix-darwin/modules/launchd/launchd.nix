{ lib, ... }:
{
  options.homebrew.enable = lib.mkEnableOption "Homebrew";
  options.services.tiling.enable = lib.mkEnableOption "window tiling, which needs [](#opt-homebrew.enable)";
}
