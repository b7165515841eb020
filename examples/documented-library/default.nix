/**
  Converting between nested attribute sets and flat ones, such as environment variables or sysctl
  settings.

  This library shows how to document Nix code. Try `firn doctest` on its folder, `:doc` and
  `:search` after loading it in the REPL, or hovering over its names in an editor.
*/
{
  lib ? import <firn/lib>,
}:
rec {
  /**
    List the leaves of nested sets, each with the attribute path that leads to it.

    A leaf is a derivation, or any value that is no set. An empty set has no leaves.

    # Type

    ```
    leaves :: AttrSet -> [{ path :: [String]; value :: Any; }]
    ```

    # Examples

    ```nix
    leaves { db.port = 5432; cache = { }; }
    => [ { path = [ "db" "port" ]; value = 5432; } ]
    ```
  */
  leaves =
    set:
    let
      isBranch = _: inner: !lib.isDerivation inner;
    in
    lib.mapAttrsToListRecursiveCond isBranch (path: value: { inherit path value; }) set;

  /**
    Flatten nested sets into one set, naming each leaf after its attribute path.

    :::{.note}
    Two paths that get the same name are an error, so that no value is lost unnoticed.
    :::

    # Inputs

    `toName`
    : Gives the name for an attribute path, such as `[ "db" "port" ]`.

    `set`
    : The nested sets. See `leaves` for what counts as a leaf.

    # Type

    ```
    flattenAttrs :: ([String] -> String) -> AttrSet -> AttrSet
    ```

    # Examples

    :::{.example}
    ## Dotted names

    ```nix
    flattenAttrs (lib.concatStringsSep ".") { vm.swappiness = 10; net.ipv4.ip_forward = true; }
    => { "net.ipv4.ip_forward" = true; "vm.swappiness" = 10; }
    ```
    :::

    :::{.example}
    ## A collision

    ```nix
    flattenAttrs lib.last { web.port = 80; db.port = 5432; }
    => <error>
    ```
    :::
  */
  flattenAttrs =
    toName: set:
    let
      byName = lib.groupBy (leaf: toName leaf.path) (leaves set);
      collisions = lib.filterAttrs (_: group: lib.length group > 1) byName;
      showPaths = lib.concatMapStringsSep " and " (leaf: lib.showAttrPath leaf.path);
      describe = name: group: "${showPaths group} would share the name \"${name}\"";
    in
    lib.throwIf (collisions != { })
      "flattenAttrs: ${lib.concatStringsSep "; " (lib.mapAttrsToList describe collisions)}"
      (lib.mapAttrs (_: group: (lib.head group).value) byName);

  /**
    Nest a flat set, undoing `flattenAttrs`. A name whose path lies inside another's is an error.

    # Inputs

    `toPath`
    : Gives the attribute path for a name.

    `flat`
    : The set to nest.

    # Type

    ```
    nestAttrs :: (String -> [String]) -> AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    nest = nestAttrs (lib.splitString ".")

    nest { "log.level" = "info"; "log.file" = "app.log"; }
    => { log = { level = "info"; file = "app.log"; }; }

    nest { "log" = true; "log.file" = "app.log"; }
    => <error>
    ```
  */
  nestAttrs =
    toPath: flat:
    let
      nestFrom =
        depth: entries:
        if lib.all (entry: lib.length entry.path > depth) entries then
          lib.mapAttrs (_: nestFrom (depth + 1)) (lib.groupBy (entry: lib.elemAt entry.path depth) entries)
        else if lib.length entries == 1 then
          (lib.head entries).value
        else
          throw "nestAttrs: ${lib.concatMapStringsSep " and " (entry: entry.name) entries} overlap";
    in
    nestFrom 0 (map (entry: entry // { path = toPath entry.name; }) (lib.attrsToList flat));

  /**
    Turn nested settings into environment variables.

    # Type

    ```
    toEnvironment :: { prefix? :: String; separator? :: String; } -> AttrSet -> { [String] :: String }
    ```

    # Examples

    ```nix
    toEnvironment { prefix = "APP_"; } { db = { port = 5432; tls = false; }; }
    => { APP_DB_PORT = "5432"; APP_DB_TLS = "false"; }
    ```
  */
  toEnvironment =
    {
      /** What each name starts with. */
      prefix ? "",
      /** What joins the parts of a path. */
      separator ? "_",
    }:
    settings:
    let
      toName = path: prefix + lib.toUpper (lib.concatStringsSep separator path);
      toText = _: value: if lib.isBool value then lib.boolToString value else toString value;
    in
    lib.mapAttrs toText (flattenAttrs toName settings);
}
