# Enough of a module system for the editor to look at: the last definition wins.
lib:
let
  type = name: description: rest: { _type = "option-type"; inherit name description; } // rest;
  container = name: step: elemType:
    type name "${name} ${elemType.description}" {
      nestedTypes = { inherit elemType; };
      getSubOptions = prefix: (elemType.getSubOptions or (_: { })) (prefix ++ step);
    };
  evalModules =
    { modules, specialArgs ? { }, prefix ? [ ] }:
    let
      open = file: module:
        if builtins.isPath module then open (toString module) (import module)
        else if builtins.isFunction module then
          open file (module (lib.mapAttrs (name: _: arguments.${name} or options._module.args.value.${name}) (builtins.functionArgs module)))
        else [ (module // { inherit file; }) ] ++ lib.concatMap (open file) (module.imports or [ ]);
      arguments = { inherit lib config options; } // specialArgs;
      all = lib.concatMap (open "") (modules ++ [ { options._module = { args = lib.mkOption { }; specialArgs = lib.mkOption { default = specialArgs; }; }; } ]);
      declare = file: loc: node:
        if lib.isOption node then
          let
            path = lib.drop (builtins.length prefix) loc;
            given = builtins.filter (lib.hasAttrByPath path) (map (module: module.config or module) all);
          in
          node // {
            inherit loc;
            declarations = [ file ];
            value = if given == [ ] then node.default else lib.getAttrFromPath path (builtins.head given);
          }
        else lib.mapAttrs (name: declare file (loc ++ [ name ])) node;
      options = lib.foldl' lib.recursiveUpdate { } (map (module: declare module.file prefix (module.options or { })) all);
      config = lib.mapAttrsRecursiveCond (node: !lib.isOption node) (_: option: option.value) options;
    in
    { inherit options config; };
in
{
  inherit evalModules;
  types = {
    str = type "str" "string" { };
    int = type "int" "integer" { };
    enum = values: type "enum" "one of ${toString values}" { functor.payload = { inherit values; }; };
    nullOr = container "nullOr" [ ];
    listOf = container "listOf" [ "*" ];
    attrsOf = container "attrsOf" [ "<name>" ];
    submodule = module:
      type "submodule" "submodule" {
        getSubOptions = prefix: (evalModules { inherit prefix; modules = [ module ]; }).options;
      };
  };
}
