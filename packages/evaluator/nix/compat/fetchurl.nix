/**
  `<nix/fetchurl.nix>`: a derivation that downloads one file with the store's own fetcher, and so needs no tools.
  Its attributes are those that Nix uses, since they decide the hash of every bootstrapped package set.
*/
{
  url,
  name ? baseNameOf (toString url),
  hash ? "",
  sha512 ? "",
  sha1 ? "",
  md5 ? "",
  sha256 ? "",
  outputHash ? null,
  outputHashAlgo ? null,
  executable ? false,
  unpack ? false,
  impure ? false,
  system ? "",
}@args:
let
  # The first that is given counts. An SRI hash names its own algorithm.
  given = builtins.filter (kind: args.${kind} or "" != "") [ "hash" "sha512" "sha1" "md5" ];
  kind = builtins.head (given ++ [ "sha256" ]);
  pinned = {
    outputHash = args.outputHash or args.${kind} or "";
    outputHashAlgo = args.outputHashAlgo or (if kind == "hash" then "" else kind);
  };
  download = {
    inherit name url executable unpack;
    urls = [ url ];
    system = "builtin";
    builder = "builtin:fetchurl";
    preferLocalBuild = true;
    outputHashMode = if executable || unpack then "recursive" else "flat";
    impureEnvVars = map (scheme: "${scheme}_proxy") [ "http" "https" "ftp" "all" "no" ];
  };
in
derivation (download // (if impure then { __impure = true; } else pinned))
