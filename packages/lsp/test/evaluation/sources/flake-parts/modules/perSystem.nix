{ lib, config, options, ... }: {
  options.packages = lib.mkOption { default = { }; description = "What can be built."; };
  options.allModuleArgs = lib.mkOption {
    internal = true;
    default = { inherit config options; self' = { inherit (config) packages; }; };
  };
}
