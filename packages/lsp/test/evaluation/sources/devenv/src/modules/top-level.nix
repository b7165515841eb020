{ lib, ... }:
{
  options.enterShell = lib.mkOption { default = ""; };
  options.services.queue.enable = lib.mkOption { default = false; };
}
