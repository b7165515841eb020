{
  outputs = { nixpkgs, ... }: {
    lib.homeManagerConfiguration = { modules, extraSpecialArgs ? { } }:
      nixpkgs.lib.evalModules { modules = modules ++ [ ./modules/home-environment.nix ]; specialArgs = extraSpecialArgs; };
  };
}
