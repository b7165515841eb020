# The bundled lib, with a small module system and some deprecated names.
let
  base = import <firn/lib>;
  lib = base // import ./module-system.nix lib // {
    /**
      Doubles a number.

      # Type

      ```
      double :: Int -> Int
      ```
    */
    double = n: n * 2;
    twice = builtins.warn "lib.twice is deprecated, use lib.double instead" lib.double;
  };
in
lib
