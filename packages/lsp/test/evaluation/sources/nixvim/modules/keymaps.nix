{ lib, ... }:
{
  options.keymaps = lib.mkOption { default = [ ]; };
  options.plugins.finder.enable = lib.mkOption { default = false; };
}
