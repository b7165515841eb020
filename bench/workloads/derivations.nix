# String contexts and hashing: 10,000 derivations, each of which uses three earlier ones.
let
  inherit (builtins) concatStringsSep elemAt genList hashString;
  step =
    i:
    derivation rec {
      name = "step-${toString i}";
      system = "x86_64-linux";
      builder = "/bin/sh";
      outputs = [ "out" "dev" ];
      inputs = if i == 0 then [ ] else map (divisor: elemAt steps (i / divisor)) [ 2 3 5 ];
      args = [ "-c" "cat ${concatStringsSep " " (map (input: "${input.dev}/notes") inputs)} > $out" ];
    };
  steps = genList step 10000;
in
hashString "sha256" (concatStringsSep "\n" (map (drv: drv.drvPath) steps))
