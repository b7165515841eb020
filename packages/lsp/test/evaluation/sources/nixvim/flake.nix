{
  inputs.nixpkgs.url = "path:../nixpkgs";
  outputs = { self, nixpkgs }: {
    lib.nixvim.mkRaw = code: { __raw = code; };
    lib.evalNixvim = { modules, system, extraSpecialArgs }:
      nixpkgs.lib.evalModules { modules = modules ++ [ ./modules/keymaps.nix ]; specialArgs = extraSpecialArgs; };
  };
}
