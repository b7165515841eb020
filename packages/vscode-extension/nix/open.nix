# The names that "Open REPL on This File" starts with: a file's value as `this`, and its attributes.
# A file that is a function is called first, much as `callPackage` would, and its arguments are in scope too.
file:
let
  hasNixpkgs = (builtins.tryEval <nixpkgs>).success;
  lib = import (if hasNixpkgs then <nixpkgs/lib> else <firn/lib>);
  pkgs = import <nixpkgs> { };

  supply =
    name:
    let
      missing = throw "nothing supplies the argument '${name}' of ${baseNameOf file}";
      hasPackages = hasNixpkgs && builtins.pathExists (<nixpkgs> + "/pkgs");
    in
    { inherit lib pkgs; }.${name} or (if hasPackages then pkgs.${name} or missing else missing);

  imported = import file;
  hasDefault = if builtins.isFunction imported then builtins.functionArgs imported else { };
  optional = builtins.filter (name: hasDefault.${name}) (builtins.attrNames hasDefault);
  arguments = builtins.mapAttrs (name: _: supply name) (removeAttrs hasDefault optional);
  this = if hasDefault == { } then imported else imported arguments;
in
{ inherit this; } // arguments // (if builtins.isAttrs this then this else { })
