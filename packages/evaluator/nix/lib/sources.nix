/**
  Choosing the files of a source tree that go into the store.
*/
{ lib }:
let
  versionControlFolders = [
    ".hg"
    ".jj"
    ".pijul"
    ".svn"
    "CVS"
    "_darcs"
  ];

  isClutter =
    name: type:
    builtins.match "\\.git|.*~|(\\..*)?\\.sw[a-z]|.*\\.s?o" name != null
    || {
      directory = builtins.elem name versionControlFolders;
      symlink = lib.strings.hasPrefix "result" name;
      # Sockets, pipes and devices cannot be stored.
      unknown = true;
    }
    .${type} or false;
in
{
  /**
    Filters a source folder, leaving out version control data, editors' backup and swap files,
    object files and `result` links, so that these cause no rebuilds. Use the result as a
    derivation's `src`.

    # Type

    ```
    cleanSource :: (Path | Source) -> Source
    ```

    # Examples

    ```nix
    map (file: (cleanSource ./.).filter file "regular") [ "/src/main.c" "/src/main.o" ]
    => [ true false ]
    ```
  */
  cleanSource =
    source:
    let
      isFiltered = source ? _isLibCleanSourceWith;
    in
    rec {
      _isLibCleanSourceWith = true;
      origSrc = if isFiltered then source.origSrc else source;
      name = if isFiltered then source.name else "source";
      filter =
        path: type:
        !isClutter (baseNameOf (toString path)) type && (!isFiltered || source.filter path type);
      outPath = builtins.path {
        inherit name filter;
        path = origSrc;
      };
    };
}
