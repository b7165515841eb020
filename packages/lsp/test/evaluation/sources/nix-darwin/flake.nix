{
  outputs = { nixpkgs, ... }: {
    lib.darwinSystem = { modules }: nixpkgs.lib.evalModules { modules = modules ++ import ./modules/module-list.nix; };
  };
}
