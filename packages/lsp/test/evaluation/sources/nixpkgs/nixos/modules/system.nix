{ lib, config, ... }:
with lib;
{
  options = {
    services.web.enable = mkEnableOption "the web server";
    services.web.port = mkOption {
      type = types.int;
      default = 80;
      example = literalExpression "8000 + 80";
      description = "The port, see also {option}`services.web.enable`.";
    };
    services.web.level = mkOption { type = types.nullOr (types.enum [ "debug" "quiet" ]); default = null; };
    services.web.secret = mkOption { internal = true; };
    services.renamed.enable = mkOption { visible = false; };
    users.users = mkOption {
      default = { };
      type = types.attrsOf (types.submodule {
        options.shell = mkOption { type = types.str; description = "The login shell."; };
        options.keys = mkOption { type = types.listOf (types.submodule { options.file = mkOption { }; }); };
      });
    };
    warnings = mkOption { internal = true; };
    nixpkgs.overlays = mkOption { default = [ ]; };
  };
  config._module.args.pkgs = import ../.. { inherit (config.nixpkgs) overlays; };
}
