{
  outputs = { self }: {
    lib.nvim.dag = { };
    lib.neovimConfiguration = { modules, pkgs }:
      pkgs.lib.evalModules { modules = modules ++ [ ./modules/wrapper/rc/options.nix ]; };
  };
}
