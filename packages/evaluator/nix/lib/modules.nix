/**
  The marks that tell the module system how to merge a definition with others.

  Evaluating modules takes `evalModules`, which only nixpkgs has.
*/
{ ... }:
let
  mark = kind: fields: fields // { _type = kind; };
  withOrder = priority: content: mark "order" { inherit priority content; };
in
rec {
  /**
    Puts a definition after the others when they are merged, as the lines of a script or the
    elements of a list are.

    # Type

    ```
    mkAfter :: a -> AttrSet
    ```

    # Examples

    ```nix
    mkAfter [ "cleanup" ]
    => { _type = "order"; priority = 1500; content = [ "cleanup" ]; }
    ```
  */
  mkAfter = content: withOrder 1500 content;

  /**
    A definition that is an error, when it is used, unless a condition holds.

    # Type

    ```
    mkAssert :: Bool -> String -> a -> AttrSet
    ```

    # Examples

    ```nix
    (mkAssert false "needs a key" { tls = true; }).condition
    => <error>

    (mkAssert true "needs a key" { tls = true; }).content
    => { tls = true; }
    ```
  */
  mkAssert =
    cond: message: content:
    mkIf (cond || throw "an assertion on a definition failed: ${message}") content;

  /**
    Puts a definition before the others when they are merged, as the lines of a script or the
    elements of a list are.

    # Type

    ```
    mkBefore :: a -> AttrSet
    ```

    # Examples

    ```nix
    mkBefore [ "prepare" ]
    => { _type = "order"; priority = 500; content = [ "prepare" ]; }
    ```
  */
  mkBefore = content: withOrder 500 content;

  /**
    Gives a definition a low priority, so that any ordinary one replaces it.

    # Type

    ```
    mkDefault :: a -> AttrSet
    ```

    # Examples

    ```nix
    mkDefault "UTC"
    => { _type = "override"; priority = 1000; content = "UTC"; }
    ```
  */
  mkDefault = content: mkOverride 1000 content;

  /**
    Gives a definition a high priority, so that it overrides ordinary ones.

    # Type

    ```
    mkForce :: a -> AttrSet
    ```

    # Examples

    ```nix
    mkForce "eth1"
    => { _type = "override"; priority = 50; content = "eth1"; }
    ```
  */
  mkForce = content: mkOverride 50 content;

  /**
    A definition that counts only if a condition holds. Unlike with `if`, the condition may depend
    on the configuration that is being defined.

    # Type

    ```
    mkIf :: Bool -> a -> AttrSet
    ```

    # Examples

    ```nix
    mkIf true { port = 22; }
    => { _type = "if"; condition = true; content.port = 22; }
    ```
  */
  mkIf = condition: content: mark "if" { inherit condition content; };

  /**
    Several definitions in the place of one, merged as if they came from separate modules.

    # Type

    ```
    mkMerge :: [a] -> AttrSet
    ```

    # Examples

    ```nix
    mkMerge [ { ssh = true; } { ntp = true; } ]
    => { _type = "merge"; contents = [ { ssh = true; } { ntp = true; } ]; }
    ```
  */
  mkMerge = contents: mark "merge" { inherit contents; };

  /**
    Gives a definition a priority. Only the definitions with the lowest number count; an ordinary
    one has 100.

    # Type

    ```
    mkOverride :: Int -> a -> AttrSet
    ```

    # Examples

    ```nix
    mkOverride 90 "zsh"
    => { _type = "override"; priority = 90; content = "zsh"; }
    ```
  */
  mkOverride = priority: content: mark "override" { inherit priority content; };
}
