{ modules, system ? null, specialArgs ? { } }:
(import ../../lib).evalModules {
  inherit specialArgs;
  modules = modules ++ import ../modules/module-list.nix;
}
