/**
  Writing Nix values in the formats of configuration files.

  Most take a set of options first, which may be empty, and then the value.
*/
{ lib }:
let
  inherit (builtins)
    concatLists
    concatStringsSep
    isAttrs
    isString
    length
    replaceStrings
    typeOf
    ;
  inherit (lib.attrsets) isDerivation mapAttrsToList;
  inherit (lib.lists) init last toList;
  inherit (lib.strings) concatMapStrings escape splitString;
  inherit (lib.trivial) boolToString;

  scalarToString =
    value:
    {
      int = toString value;
      float = lib.strings.floatToString value;
      string = value;
      bool = boolToString value;
      null = "null";
      ${if isDerivation value then "set" else null} = toString value;
    }
    .${typeOf value}
      or (abort "lib.generators: a setting cannot be a ${typeOf value}");

  assignment =
    separator: key: value:
    escape [ separator ] key + separator + scalarToString value;

  quoteForGit =
    text: "\"" + replaceStrings [ "\\" "\"" "\n" "\t" ] [ "\\\\" "\\\"" "\\n" "\\t" ] text + "\"";
in
rec {
  /**
    Writes a set in the format of Git's configuration. Nested sets become subsections, and a list
    repeats its key.

    # Type

    ```
    toGitINI :: AttrSet -> String
    ```

    # Examples

    ```nix
    generators.toGitINI { remote.origin.prune = true; }
    => "[remote \"origin\"]\n\tprune = true\n"
    ```
  */
  toGitINI =
    settings:
    let
      toSection = path: value: { ${concatStringsSep "." (init path)}.${last path} = value; };
      isSection = value: isAttrs value && !isDerivation value;
      nested =
        lib.attrsets.filterAttrs (_: set: builtins.any isSection (builtins.attrValues set)) settings;
      leaves = lib.attrsets.mapAttrsToListRecursiveCond (_: isSection) toSection nested;
      flattened = builtins.foldl' lib.attrsets.recursiveUpdate { } leaves;
      line =
        key: value:
        "\t" + assignment " = " key (if isString value then quoteForGit value else value);
    in
    toINI {
      mkSectionName =
        name:
        let
          parts = builtins.match "([^.\"]*)\\.([^\"]*)" name;
        in
        if parts == null then name else "${builtins.head parts} \"${last parts}\"";
      mkKeyValue = key: value: concatStringsSep "\n" (map (line key) (toList value));
    } (removeAttrs settings (builtins.attrNames nested) // flattened);

  /**
    Writes a set of sections, each a set of settings, as an INI file.

    # Type

    ```
    toINI :: AttrSet -> { [String] :: AttrSet } -> String
    ```

    # Examples

    ```nix
    generators.toINI { } { window = { width = 80; title = "log"; }; }
    => "[window]\ntitle=log\nwidth=80\n"
    ```
  */
  toINI =
    {
      # Gives what stands between a section's brackets.
      mkSectionName ? escape [ "[" "]" ],
      # Gives the line for a key and its value.
      mkKeyValue ? assignment "=",
      # Whether a list becomes one line for each element.
      listsAsDuplicateKeys ? false,
    }:
    sections:
    let
      body = toKeyValue { inherit mkKeyValue listsAsDuplicateKeys; };
      section = name: settings: "[${mkSectionName name}]\n${body settings}";
    in
    concatStringsSep "\n" (mapAttrsToList section sections);

  /**
    Writes a value as JSON. Unlike `builtins.toJSON`, it first takes a set of options, as other
    generators do; that must be empty.

    # Type

    ```
    toJSON :: { } -> a -> String
    ```

    # Examples

    ```nix
    generators.toJSON { } { retries = 3; }
    => ''{"retries":3}''
    ```
  */
  toJSON = { }: value: builtins.toJSON value;

  /**
    Writes a set as `key=value` lines, as in an environment file.

    # Type

    ```
    toKeyValue :: AttrSet -> AttrSet -> String
    ```

    # Examples

    ```nix
    generators.toKeyValue { } { PORT = 8080; TLS = false; }
    => "PORT=8080\nTLS=false\n"
    ```
  */
  toKeyValue =
    {
      # Gives the line for a key and its value.
      mkKeyValue ? assignment "=",
      # Whether a list becomes one line for each element.
      listsAsDuplicateKeys ? false,
      # What each line starts with.
      indent ? "",
    }:
    settings:
    let
      linesOf =
        key: value: map (mkKeyValue key) (if listsAsDuplicateKeys then toList value else [ value ]);
    in
    concatMapStrings (line: indent + line + "\n") (concatLists (mapAttrsToList linesOf settings));

  /**
    Pretty-prints any value for people to read, much as Nix code. Functions and derivations are only
    named.

    # Type

    ```
    toPretty :: AttrSet -> Any -> String
    ```

    # Examples

    ```nix
    generators.toPretty { multiline = false; } { open = [ 22 443 ]; check = x: x; }
    => "{ check = <function>; open = [ 22 443 ]; }"
    ```
  */
  toPretty =
    {
      # Whether a set with `__pretty` and `val` is shown as `__pretty val`.
      allowPrettyValues ? false,
      # Whether each element gets a line of its own.
      multiline ? true,
      # What each line after the first starts with.
      indent ? "",
    }:
    let
      breakTo = margin: if multiline then "\n${margin}" else " ";
      indented = margin: concatMapStrings (item: breakTo "${margin}  " + item);
      enclose =
        margin: open: close: items:
        if length items == 0 then
          "${open} ${close}"
        else
          open + indented margin items + breakTo margin + close;

      showString =
        margin: text:
        let
          lines = splitString "\n" (replaceStrings [ "''" "\${" ] [ "'''" "''\${" ] text);
        in
        if !multiline || length lines == 1 then
          "\"" + replaceStrings [ "\\" "\"" "\${" "\n" ] [ "\\\\" "\\\"" "\\\${" "\\n" ] text + "\""
        else if last lines == "" then
          enclose margin "''" "''" (init lines)
        else
          "''" + indented margin lines + "''";

      showFunction =
        f:
        let
          showArgument = name: isOptional: if isOptional then "${name}?" else name;
          args = mapAttrsToList showArgument (lib.trivial.functionArgs f);
        in
        if args == [ ] then "<function>" else "<function, args: {${concatStringsSep ", " args}}>";

      show =
        margin: value:
        let
          showInner = show "${margin}  ";
          showAttribute =
            name: inner: "${lib.strings.escapeNixIdentifier name} = ${showInner inner};";
        in
        if isString value then
          showString margin value
        else if builtins.isList value then
          enclose margin "[" "]" (map showInner value)
        else if lib.trivial.isFunction value then
          showFunction value
        else if builtins.isPath value then
          toString value
        else if !isAttrs value then
          builtins.toJSON value
        else if allowPrettyValues && value ? __pretty && value ? val then
          value.__pretty value.val
        else if isDerivation value then
          "<derivation ${value.name or "???"}>"
        else
          enclose margin "{" "}" (mapAttrsToList showAttribute value);
    in
    value: show indent value;

  /**
    Writes a value as YAML, in the part of that language which is also JSON. The set of options must
    be empty.

    # Type

    ```
    toYAML :: { } -> a -> String
    ```

    # Examples

    ```nix
    generators.toYAML { } { steps = [ "lint" ]; }
    => ''{"steps":["lint"]}''
    ```
  */
  toYAML = { }: value: builtins.toJSON value;
}
