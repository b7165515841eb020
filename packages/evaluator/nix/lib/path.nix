/**
  Working with path values without copying them to the store.

  A *subpath* is a string that leads from a folder to something inside it: it is not empty, does not
  start with a slash and has no `..` part.
*/
{ lib }:
let
  inherit (builtins)
    concatStringsSep
    elem
    filter
    isPath
    isString
    match
    typeOf
    ;
  inherit (lib) lists;

  partsOf = text: filter (part: part != "" && part != ".") (lib.strings.splitString "/" text);

  subpathOf = parts: if parts == [ ] then "./." else "./" + concatStringsSep "/" parts;

  # Why a value is no subpath, or null.
  flawOf =
    value:
    if !isString value then
      "it is a ${typeOf value}, not a string"
    else if value == "" then
      "it is empty"
    else if lib.strings.hasPrefix "/" value then
      "\"${value}\" is absolute"
    else if elem ".." (partsOf value) then
      "\"${value}\" has a \"..\" part"
    else
      null;

  subpathParts =
    caller: value:
    if flawOf value == null then
      partsOf value
    else
      throw "lib.path.${caller}: expected a subpath, but ${flawOf value}";

  requirePath =
    caller: value:
    if isPath value then
      value
    else
      throw "lib.path.${caller}: expected a path, not a ${typeOf value}";

  pathParts = caller: value: partsOf (toString (requirePath caller value));

  rootOf = path: lib.fixedPoints.converge dirOf path;
in
{
  /**
    Appends a subpath to a path. Unlike `+`, it cannot lead out of that path.

    # Type

    ```
    append :: Path -> String -> Path
    ```

    # Examples

    ```nix
    path.append /var "log/nginx"
    => /var/log/nginx

    path.append /var "../etc"
    => <error>
    ```
  */
  append =
    path: subpath: requirePath "append" path + "/${subpathOf (subpathParts "append" subpath)}";

  /**
    Whether a path is another path or lies inside it. It compares whole parts.

    # Type

    ```
    hasPrefix :: Path -> Path -> Bool
    ```

    # Examples

    ```nix
    path.hasPrefix /var/log /var/log/nginx
    => true

    path.hasPrefix /var/log /var/login
    => false
    ```
  */
  hasPrefix =
    prefix:
    builtins.seq (requirePath "hasPrefix" prefix) (
      path: lists.hasPrefix (pathParts "hasPrefix" prefix) (pathParts "hasPrefix" path)
    );

  /**
    Whether a path is an entry of the Nix store or lies inside one.

    # Type

    ```
    hasStorePathPrefix :: Path -> Bool
    ```

    # Examples

    ```nix
    path.hasStorePathPrefix /var/log
    => false
    ```
  */
  hasStorePathPrefix =
    path:
    let
      text = toString (requirePath "hasStorePathPrefix" path);
      entry = "${lib.strings.escapeRegex builtins.storeDir}/[^/]{32}-[^/]+";
      # What stands for the output of a content-addressed derivation until it is built.
      placeholder = "/[0-9a-z]{52}";
    in
    match "(${entry}|${placeholder})(/.*)?" text != null;

  /**
    The subpath that leads from one path to another inside it. One that is not inside is an error.

    # Type

    ```
    removePrefix :: Path -> Path -> String
    ```

    # Examples

    ```nix
    path.removePrefix /var /var/log/nginx
    => "./log/nginx"
    ```
  */
  removePrefix =
    prefix:
    builtins.seq (requirePath "removePrefix" prefix) (
      path:
      let
        outer = pathParts "removePrefix" prefix;
        inner = pathParts "removePrefix" path;
      in
      if lists.hasPrefix outer inner then
        subpathOf (lists.removePrefix outer inner)
      else
        throw "lib.path.removePrefix: ${toString path} is not inside ${toString prefix}"
    );

  /**
    Splits a path into the root of its file system and the subpath from there.

    # Type

    ```
    splitRoot :: Path -> { root :: Path; subpath :: String; }
    ```

    # Examples

    ```nix
    path.splitRoot /var/log
    => { root = /.; subpath = "./var/log"; }
    ```
  */
  splitRoot =
    path:
    builtins.seq (requirePath "splitRoot" path) {
      root = rootOf path;
      subpath = subpathOf (pathParts "splitRoot" path);
    };

  /**
    Checking, joining and normalising subpaths.
  */
  subpath = {
    /**
      The names in a subpath, without empty parts and `.`.

      # Type

      ```
      components :: String -> [String]
      ```

      # Examples

      ```nix
      path.subpath.components "share/./doc/"
      => [ "share" "doc" ]
      ```
    */
    components = subpath: subpathParts "subpath.components" subpath;

    /**
      Whether a value is a subpath.

      # Type

      ```
      isValid :: Any -> Bool
      ```

      # Examples

      ```nix
      map path.subpath.isValid [ "share/doc" "/share" "share/.." ]
      => [ true false false ]
      ```
    */
    isValid = value: flawOf value == null;

    /**
      Joins subpaths into one, in normal form.

      # Type

      ```
      join :: [String] -> String
      ```

      # Examples

      ```nix
      path.subpath.join [ "share/" "./doc" ]
      => "./share/doc"
      ```
    */
    join = subpaths: subpathOf (builtins.concatMap (subpathParts "subpath.join") subpaths);

    /**
      The normal form of a subpath, which starts with `./` and has no needless slash or dot. Two
      subpaths lead to the same place if their normal forms are equal.

      # Type

      ```
      normalise :: String -> String
      ```

      # Examples

      ```nix
      path.subpath.normalise "share///doc/."
      => "./share/doc"
      ```
    */
    normalise = subpath: subpathOf (subpathParts "subpath.normalise" subpath);
  };
}
