/**
  Values that refer to themselves, and overlays that change them.

  A *recipe* is a function from the finished set, usually called `final`, to that set. An *overlay*
  takes `final` and `prev`, the set before it, and gives the attributes to add or replace.
*/
{ lib }:
rec {
  /**
    Combines two overlays into one. The second sees the changes of the first in its `prev`.

    # Type

    ```
    composeExtensions ::
      (AttrSet -> AttrSet -> AttrSet)
      -> (AttrSet -> AttrSet -> AttrSet)
      -> (AttrSet -> AttrSet -> AttrSet)
    ```

    # Examples

    ```nix
    composeExtensions
      (_: prev: { n = prev.n + 1; })
      (_: prev: { n = prev.n * 10; })
      { }
      { n = 4; }
    => { n = 50; }
    ```
  */
  composeExtensions =
    first: second: final: prev:
    let
      changes = first final prev;
    in
    changes // second final (prev // changes);

  /**
    Combines a list of overlays into one, which applies them from first to last.

    # Type

    ```
    composeManyExtensions :: [AttrSet -> AttrSet -> AttrSet] -> (AttrSet -> AttrSet -> AttrSet)
    ```

    # Examples

    ```nix
    composeManyExtensions
      [ (_: _: { cc = "gcc"; }) (_: prev: { cxx = prev.cc + "++"; }) ]
      { }
      { }
    => { cc = "gcc"; cxx = "gcc++"; }
    ```
  */
  composeManyExtensions = overlays: lib.lists.foldr composeExtensions (_: _: { }) overlays;

  /**
    Applies a function again and again, until the value stops changing.

    # Type

    ```
    converge :: (a -> a) -> a -> a
    ```

    # Examples

    ```nix
    converge (builtins.replaceStrings [ "//" ] [ "/" ]) "usr/////bin"
    => "usr/bin"
    ```
  */
  converge =
    f: value:
    let
      next = f value;
    in
    if next != value then converge f next else value;

  /**
    Applies an overlay to a recipe, giving a new recipe. What the old one takes from `final` follows
    the changes.

    # Type

    ```
    extends :: (AttrSet -> AttrSet -> AttrSet) -> (AttrSet -> AttrSet) -> (AttrSet -> AttrSet)
    ```

    # Examples

    ```nix
    fix (extends (_: _: { host = "b"; }) (final: { host = "a"; url = "ssh://${final.host}"; }))
    => { host = "b"; url = "ssh://b"; }
    ```
  */
  extends =
    overlay: recipe: final:
    let
      prev = recipe final;
    in
    prev // overlay final prev;

  /**
    The fixed point of a function: calls it with its own result. It is `rec` for a set that is yet
    to be changed.

    # Type

    ```
    fix :: (a -> a) -> a
    ```

    # Examples

    ```nix
    fix (final: { width = 4; area = final.width * 3; })
    => { area = 12; width = 4; }
    ```
  */
  fix =
    recipe:
    let
      final = recipe final;
    in
    final;

  /**
    `fix`, which also keeps the recipe in the result, as `__unfix__`.

    # Type

    ```
    fix' :: (AttrSet -> AttrSet) -> AttrSet
    ```

    # Examples

    ```nix
    (fix' (final: { double = final.n * 2; n = 1; })).__unfix__ { n = 21; }
    => { double = 42; n = 1; }
    ```
  */
  fix' = recipe: fix (final: recipe final // { __unfix__ = recipe; });

  /**
    `fix`, which also adds `extend` to the result. That takes an overlay, and gives a set that can
    be extended again.

    # Type

    ```
    makeExtensible :: (AttrSet -> AttrSet) -> AttrSet
    ```

    # Examples

    ```nix
    ((makeExtensible (final: { n = 1; double = final.n * 2; })).extend (_: _: { n = 21; })).double
    => 42
    ```
  */
  makeExtensible =
    recipe:
    let
      extend = overlay: makeExtensible (extends overlay recipe);
    in
    fix' (final: recipe final // { inherit extend; });
}
