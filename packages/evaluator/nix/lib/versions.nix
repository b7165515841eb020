/**
  Taking version strings apart, and comparing them.
*/
{ lib }:
let
  inherit (builtins) concatStringsSep elemAt head;
  inherit (lib.lists) replicate take;
in
rec {
  /**
    Compares two versions: -1 if the first is older, 1 if it is newer, and otherwise 0.

    # Inputs

    `a`
    : A version.

    `b`
    : The version to compare it with.

    # Type

    ```
    compareVersions :: String -> String -> Int
    ```

    # Examples

    ```nix
    compareVersions "6.10" "6.9"
    => 1
    ```
  */
  compareVersions = builtins.compareVersions;

  /**
    The first part of a version.

    # Type

    ```
    major :: String -> String
    ```

    # Examples

    ```nix
    versions.major "6.12.8"
    => "6"
    ```
  */
  major = version: head (splitVersion version);

  /**
    The first two parts of a version.

    # Type

    ```
    majorMinor :: String -> String
    ```

    # Examples

    ```nix
    versions.majorMinor "6.12.8"
    => "6.12"
    ```
  */
  majorMinor = version: concatStringsSep "." (take 2 (splitVersion version));

  /**
    The second part of a version. One that has none is an error.

    # Type

    ```
    minor :: String -> String
    ```

    # Examples

    ```nix
    versions.minor "6.12.8"
    => "12"
    ```
  */
  minor = version: elemAt (splitVersion version) 1;

  /**
    Gives a version an exact number of parts, by adding zeros or dropping the last parts. What
    follows a dash is kept.

    # Type

    ```
    pad :: Int -> String -> String
    ```

    # Examples

    ```nix
    versions.pad 3 "6.13-rc2"
    => "6.13.0-rc2"
    ```
  */
  pad =
    count: version:
    let
      halves = builtins.match "([^-]*)(.*)" version;
      parts = take count (splitVersion (head halves) ++ replicate count "0");
    in
    concatStringsSep "." parts + elemAt halves 1;

  /**
    The third part of a version. One that has none is an error.

    # Type

    ```
    patch :: String -> String
    ```

    # Examples

    ```nix
    versions.patch "6.12.8"
    => "8"
    ```
  */
  patch = version: elemAt (splitVersion version) 2;

  /**
    Splits a version into its runs of digits and of letters.

    # Inputs

    `version`
    : The version to split.

    # Type

    ```
    splitVersion :: String -> [String]
    ```

    # Examples

    ```nix
    splitVersion "9.8p1"
    => [ "9" "8" "p" "1" ]
    ```
  */
  splitVersion = builtins.splitVersion;
}
