/**
  Declaring the options of a module.

  The option types, `lib.types`, are only in nixpkgs.
*/
{ lib }:
let
  # What the module system needs of a type that has no parts. Two declarations of one option merge
  # if their type `isShared`.
  simpleType =
    isShared: own:
    lib.fixedPoints.fix (
      type:
      {
        _type = "option-type";
        deprecationMessage = null;
        descriptionClass = null;
        emptyValue = { };
        nestedTypes = { };
        getSubModules = null;
        getSubOptions = _: { };
        substSubModules = _: null;
        typeMerge = other: if isShared && other.name == own.name then type else null;
        functor = {
          inherit (own) name;
          type = if isShared then type else null;
          payload = null;
          binOp = _: _: null;
        };
      }
      // own
    );

  boolType = simpleType true {
    name = "bool";
    description = "boolean";
    descriptionClass = "noun";
    check = builtins.isBool;
    merge =
      path: definitions:
      let
        values = lib.lists.unique (builtins.catAttrs "value" definitions);
      in
      if builtins.length values == 1 then
        builtins.head values
      else
        throw "the option ${lib.attrsets.showAttrPath path} is defined as both true and false";
  };

  sinkType = simpleType false {
    name = "sink";
    description = "sink";
    check = _: true;
    merge = _: _: false;
  };

  literal =
    _type: text:
    if builtins.isString text then
      { inherit _type text; }
    else
      throw "lib.${_type}: expected a string, not a ${builtins.typeOf text}";
in
rec {
  /**
    Whether a value is the declaration of an option.

    # Type

    ```
    isOption :: Any -> Bool
    ```

    # Examples

    ```nix
    map isOption [ (mkEnableOption "backups") { default = 1; } ]
    => [ true false ]
    ```
  */
  isOption = value: value ? _type && value._type == "option";

  /**
    Marks an option's `defaultText` or `example` as Nix code, which the manual shows as it is
    written.

    # Type

    ```
    literalExpression :: String -> AttrSet
    ```

    # Examples

    ```nix
    literalExpression "pkgs.zsh"
    => { _type = "literalExpression"; text = "pkgs.zsh"; }
    ```
  */
  literalExpression = text: literal "literalExpression" text;

  /**
    Marks an option's `defaultText` or `example` as a description in Markdown.

    # Type

    ```
    literalMD :: String -> AttrSet
    ```

    # Examples

    ```nix
    literalMD "the *first* disk"
    => { _type = "literalMD"; text = "the *first* disk"; }
    ```
  */
  literalMD = text: literal "literalMD" text;

  /**
    Declares a Boolean option that switches something on, and is off by default.

    # Inputs

    `name`
    : What it enables, for the description.

    # Type

    ```
    mkEnableOption :: String -> Option
    ```

    # Examples

    ```nix
    (mkEnableOption "nightly backups").description
    => "Whether to enable nightly backups."
    ```
  */
  mkEnableOption =
    name:
    mkOption {
      type = boolType;
      default = false;
      example = true;
      description = "Whether to enable ${name}.";
    };

  /**
    Declares an option of a module.

    # Type

    ```
    mkOption :: AttrSet -> Option
    ```

    # Examples

    ```nix
    mkOption { default = 22; }
    => { _type = "option"; default = 22; }
    ```
  */
  mkOption =
    declaration@{
      # Checks the definitions and merges them.
      type ? null,
      # The value when nothing defines one.
      default ? null,
      # What the manual shows in place of `default`.
      defaultText ? null,
      # A value for the manual to show.
      example ? null,
      # What the option does, in Markdown.
      description ? null,
      # Packages for the manual to mention.
      relatedPackages ? null,
      # A function that the merged value goes through.
      apply ? null,
      # Whether the option is meant only for other modules.
      internal ? null,
      # Whether the manual lists it.
      visible ? null,
      # Whether a second definition is an error.
      readOnly ? null,
    }:
    declaration // { _type = "option"; };

  /**
    Declares a hidden option that accepts any definition and cannot be read, so that modules which
    set it evaluate without the module that declares it.

    # Inputs

    `overrides`
    : Further arguments for `mkOption`.

    # Type

    ```
    mkSinkUndeclaredOptions :: AttrSet -> Option
    ```

    # Examples

    ```nix
    (mkSinkUndeclaredOptions { }).type.check { anything = 1; }
    => true
    ```
  */
  mkSinkUndeclaredOptions =
    overrides:
    let
      sink = {
        type = sinkType;
        default = false;
        description = "Sink for option definitions.";
        internal = true;
        visible = false;
        apply = _: throw "this option only swallows definitions, so it has no value to read";
      };
    in
    mkOption (sink // overrides);
}
