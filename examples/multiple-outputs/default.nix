# One build with three outputs, each of which can be used, linked and collected without the others.
#
#   firn build examples/multiple-outputs
#   result/bin/greet Ada
#   cat result-doc/README
{
  greeting ? "Hello",
}:
let
  inherit (import <firn>) runCommand;
in
runCommand "greet"
  {
    outputs = [
      "out"
      "dev"
      "doc"
    ];
    inherit greeting;
  }
  ''
    mkdir -p "$out/bin" "$dev" "$doc"

    printf '#!/bin/sh\necho "%s, ''${1:-world}!"\n' "$greeting" > "$out/bin/greet"
    chmod +x "$out/bin/greet"

    # This names $out, so whatever holds dev holds out too.
    echo "GREET=$out/bin/greet" > "$dev/greet.mk"

    echo "greet NAME says '$greeting, NAME!'" > "$doc/README"
  ''
