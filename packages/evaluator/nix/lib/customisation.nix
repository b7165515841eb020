/**
  Calling package functions, and calling them again with other arguments.
*/
{ lib }:
let
  inherit (builtins) attrNames intersectAttrs isAttrs;
  inherit (lib.attrsets) filterAttrs genAttrs optionalAttrs;
  inherit (lib.trivial)
    functionArgs
    isFunction
    mirrorFunctionArgs
    toFunction
    ;

  # The same derivation with some of the attributes that its builder sees replaced.
  rederive =
    package: change:
    let
      fresh = derivation (package.drvAttrs // change package);
      passthru = package.passthru or { };
      carried = passthru // {
        inherit passthru;
        meta = package.meta or { };
      };
      outputNames = fresh.outputs or [ "out" ];
      outputs = genAttrs outputNames (name: fresh.${name} // shared // { outputSpecified = true; });
      shared = outputs // carried // { all = map (name: outputs.${name}) outputNames; };
    in
    fresh // shared;
in
rec {
  /**
    Calls a function with those of some available values that its set pattern names. The result can
    be changed with `override`. A required argument that is nowhere to be found aborts the
    evaluation.

    # Inputs

    `available`
    : The values to choose from, usually a package set.

    `recipe`
    : A function, or a file that holds one.

    `explicit`
    : Further arguments, which win.

    # Type

    ```
    callPackageWith :: AttrSet -> ((AttrSet -> a) | Path) -> AttrSet -> a
    ```

    # Examples

    ```nix
    recipe = { cc, opt }: { command = "${cc} ${opt}"; }

    (callPackageWith { cc = "gcc"; ld = "gold"; } recipe { opt = "-O2"; }).command
    => "gcc -O2"
    ```
  */
  callPackageWith =
    available: recipe: explicit:
    let
      f = if isFunction recipe then recipe else import recipe;
      wanted = functionArgs f;
      args = intersectAttrs wanted available // explicit;
      missing = attrNames (filterAttrs (name: hasDefault: !hasDefault && !args ? ${name}) wanted);
      position = builtins.unsafeGetAttrPos (builtins.head missing) wanted;
      place = if position == null then "" else " at ${position.file}:${toString position.line}";
      names = builtins.concatStringsSep ", " missing;
    in
    if missing == [ ] then
      makeOverridable f args
    else
      abort "lib.callPackageWith: nothing supplies ${names} to the function${place}";

  /**
    Calls a function, and adds `override` to the result, which calls it again with some arguments
    changed. `override` takes a set, or a function from the old arguments to a set.

    A result that is a set also gets `overrideDerivation`. One that is neither a set nor a function
    is left as it is.

    # Inputs

    `f`
    : The function to call.

    `args`
    : Its first arguments.

    # Type

    ```
    makeOverridable :: (AttrSet -> a) -> AttrSet -> a
    ```

    # Examples

    ```nix
    connect = { host, port }: { url = "${host}:${port}"; }
    primary = makeOverridable connect { host = "db"; port = "1"; }

    (primary.override { port = "2"; }).url
    => "db:2"
    ```
  */
  makeOverridable =
    f:
    let
      call =
        args:
        let
          result = f args;
          override = mirrorFunctionArgs f (changes: call (args // toFunction changes args));
          after = change: makeOverridable (mirrorFunctionArgs f (given: change (f given))) args;
        in
        if isAttrs result then
          result
          // {
            inherit override;
            overrideDerivation = change: after (package: rederive package change);
          }
          // optionalAttrs (result ? overrideAttrs) {
            overrideAttrs = change: after (package: package.overrideAttrs change);
          }
        else if isFunction result then
          mirrorFunctionArgs result result // { inherit override; }
        else
          result;
      functor = mirrorFunctionArgs f call;
    in
    if isAttrs f then
      f
      // functor
      // optionalAttrs (f ? override) { override = changes: makeOverridable (f.override changes); }
    else
      functor;
}
