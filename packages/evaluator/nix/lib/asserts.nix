/**
  Conditions for `assert` that say what went wrong.
*/
{ lib }:
let
  show = lib.generators.toPretty { multiline = false; };
in
rec {
  /**
    True if a condition holds; otherwise it throws a message. Use it after `assert`.

    # Type

    ```
    assertMsg :: Bool -> String -> Bool
    ```

    # Examples

    ```nix
    assert assertMsg (4 > 0) "jobs must be positive"; 4
    => 4

    assert assertMsg (0 > 0) "jobs must be positive"; 0
    => <error>
    ```
  */
  assertMsg = cond: message: if cond then true else throw message;

  /**
    True if a value is among the allowed ones; otherwise it throws a message that lists them. Use it
    after `assert`.

    # Inputs

    `name`
    : What the value is called, for the message.

    `value`
    : The value to check.

    `allowed`
    : The valid values.

    # Type

    ```
    assertOneOf :: String -> a -> [a] -> Bool
    ```

    # Examples

    ```nix
    assertOneOf "compression" "xz" [ "xz" "zstd" ]
    => true

    assertOneOf "compression" "rar" [ "xz" "zstd" ]
    => <error>
    ```
  */
  assertOneOf =
    name: value: allowed:
    assertMsg (builtins.elem value allowed) "${name} is ${show value}, which is not among ${show allowed}";
}
