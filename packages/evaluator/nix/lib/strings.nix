/**
  Joining, splitting, testing and escaping strings.

  A Nix string is a sequence of bytes, so lengths and "characters" here count bytes, and changes of
  case affect ASCII letters only.
*/
{ lib }:
let
  inherit (builtins)
    all
    concatMap
    filter
    genList
    head
    isAttrs
    isList
    isPath
    isString
    length
    match
    replaceStrings
    split
    stringLength
    substring
    ;
  inherit (lib.attrsets) getOutput mapAttrsToList;
  inherit (lib.trivial) throwIfNot warnIf;

  lowerLetters = lib.strings.stringToCharacters "abcdefghijklmnopqrstuvwxyz";
  upperLetters = lib.strings.stringToCharacters "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  keywords = [
    "assert"
    "else"
    "if"
    "in"
    "inherit"
    "let"
    "or"
    "rec"
    "then"
    "with"
  ];

  # Regular expressions drop a string's references to store paths; an empty slice keeps them.
  withContextOf = source: text: substring 0 0 source + text;

  warnIfPath =
    caller: part:
    warnIf (isPath part)
      "lib.strings.${caller}: ${toString part} is a path, which never matches a string; see lib.path";

  # The integer in `text`, whose digits must match `digitsPattern`; its one group is what counts.
  parseInteger =
    caller: digitsPattern: text:
    let
      groups = match "[[:space:]]*${digitsPattern}[[:space:]]*" text;
      # One that is too large comes back as a float.
      number = builtins.fromJSON (head groups);
    in
    if groups != null && builtins.isInt number then
      number
    else
      throw "lib.${caller}: cannot read ${builtins.toJSON text} as an integer";

  nameAndVersion =
    package: builtins.parseDrvName (if isString package then package else package.name);

  configureFlag =
    yes: no: flag: feature:
    assert isString feature;
    "--${if flag then yes else no}-${feature}";

  withValue =
    makeFlag: flag: feature: value:
    if flag then "${makeFlag true feature}=${value}" else makeFlag false feature;
in
rec {
  /**
    Maps each element and its number to a string, and joins the results with a separator.

    # Inputs

    `sep`
    : What goes between two results.

    `f`
    : Takes an element's number, counted from one, and the element.

    `list`
    : The elements to map.

    # Type

    ```
    concatImapStringsSep :: String -> (Int -> a -> String) -> [a] -> String
    ```

    # Examples

    ```nix
    concatImapStringsSep ", " (place: name: "#${toString place} ${name}") [ "Ada" "Bob" ]
    => "#1 Ada, #2 Bob"
    ```
  */
  concatImapStringsSep =
    sep: f: list:
    concatStringsSep sep (lib.lists.imap1 f list);

  /**
    Joins lines into a text, ending each with a newline.

    # Type

    ```
    concatLines :: [String] -> String
    ```

    # Examples

    ```nix
    concatLines [ "[Unit]" "Description=demo" ]
    => "[Unit]\nDescription=demo\n"
    ```
  */
  concatLines = lines: concatMapStrings (line: line + "\n") lines;

  /**
    Maps each element to a string, and joins the results with nothing between them.

    # Type

    ```
    concatMapStrings :: (a -> String) -> [a] -> String
    ```

    # Examples

    ```nix
    concatMapStrings (item: "<li>${item}</li>") [ "tea" "milk" ]
    => "<li>tea</li><li>milk</li>"
    ```
  */
  concatMapStrings = f: list: concatMapStringsSep "" f list;

  /**
    Maps each element to a string, and joins the results with a separator.

    # Inputs

    `sep`
    : What goes between two results.

    `f`
    : Gives the text for an element.

    `list`
    : The elements to map.

    # Type

    ```
    concatMapStringsSep :: String -> (a -> String) -> [a] -> String
    ```

    # Examples

    ```nix
    concatMapStringsSep "." toString [ 192 168 0 1 ]
    => "192.168.0.1"
    ```
  */
  concatMapStringsSep =
    sep: f: list:
    concatStringsSep sep (map f list);

  /**
    Joins a list of strings with nothing between them.

    # Type

    ```
    concatStrings :: [String] -> String
    ```

    # Examples

    ```nix
    concatStrings [ "ni" "x" "OS" ]
    => "nixOS"
    ```
  */
  concatStrings = list: concatStringsSep "" list;

  /**
    Joins a list of strings with a separator.

    # Inputs

    `sep`
    : What goes between two strings.

    `list`
    : The strings to join.

    # Type

    ```
    concatStringsSep :: String -> [String] -> String
    ```

    # Examples

    ```nix
    concatStringsSep "," [ "ro" "noatime" ]
    => "ro,noatime"
    ```
  */
  concatStringsSep = builtins.concatStringsSep;

  /**
    The `--enable-…` or `--disable-…` flag of a `configure` script.

    # Type

    ```
    enableFeature :: Bool -> String -> String
    ```

    # Examples

    ```nix
    enableFeature false "nls"
    => "--disable-nls"
    ```
  */
  enableFeature = flag: feature: configureFlag "enable" "disable" flag feature;

  /**
    `enableFeature`, with a value for the case that the feature is on.

    # Type

    ```
    enableFeatureAs :: Bool -> String -> String -> String
    ```

    # Examples

    ```nix
    enableFeatureAs true "threads" "posix"
    => "--enable-threads=posix"

    enableFeatureAs false "threads" "posix"
    => "--disable-threads"
    ```
  */
  enableFeatureAs = flag: feature: value: withValue enableFeature flag feature value;

  /**
    Puts a backslash before each of the given characters.

    # Inputs

    `special`
    : The characters to escape. Include the backslash if it is special itself.

    `text`
    : The string to escape.

    # Type

    ```
    escape :: [String] -> String -> String
    ```

    # Examples

    ```nix
    escape [ " " ] "My Documents"
    => "My\\ Documents"
    ```
  */
  escape = special: text: replaceStrings special (map (character: "\\${character}") special) text;

  /**
    Writes an attribute name as Nix code, with quotes unless it is a plain identifier.

    # Type

    ```
    escapeNixIdentifier :: String -> String
    ```

    # Examples

    ```nix
    map strings.escapeNixIdentifier [ "python3" "7zip" ]
    => [ "python3" "\"7zip\"" ]
    ```
  */
  escapeNixIdentifier =
    name:
    let
      isPlain = match "[A-Za-z_][-A-Za-z0-9_']*" name != null && !builtins.elem name keywords;
    in
    if isPlain then name else escapeNixString name;

  /**
    Writes a string as a Nix string literal.

    # Type

    ```
    escapeNixString :: String -> String
    ```

    # Examples

    ```nix
    strings.escapeNixString "costs $5"
    => ''"costs \$5"''
    ```
  */
  escapeNixString = text: replaceStrings [ "$" ] [ "\\$" ] (builtins.toJSON text);

  /**
    Escapes a string so that a regular expression matches just that text.

    # Type

    ```
    escapeRegex :: String -> String
    ```

    # Examples

    ```nix
    escapeRegex "g++-14.2"
    => "g\\+\\+-14\\.2"
    ```
  */
  escapeRegex = escape (stringToCharacters "$()*+.?[\\^{|");

  /**
    Quotes a value so that a POSIX shell reads it as one word. A word that is safe as it is gets no
    quotes.

    # Type

    ```
    escapeShellArg :: a -> String
    ```

    # Examples

    ```nix
    escapeShellArg "rock & roll"
    => "'rock & roll'"

    escapeShellArg "notes.txt"
    => "notes.txt"
    ```
  */
  escapeShellArg =
    value:
    let
      word = toString value;
      isSafe = match "[-%+,./0-9:@A-Z_a-z]+" word != null;
    in
    if isSafe then word else "'" + replaceStrings [ "'" ] [ "'\\''" ] word + "'";

  /**
    Quotes each element of a list for a POSIX shell, and joins them into a command line.

    # Type

    ```
    escapeShellArgs :: [a] -> String
    ```

    # Examples

    ```nix
    escapeShellArgs [ "grep" "-r" "to do" ]
    => "grep -r 'to do'"
    ```
  */
  escapeShellArgs = values: concatMapStringsSep " " escapeShellArg values;

  /**
    Escapes a string for use as text or as an attribute's value in XML or HTML.

    # Type

    ```
    escapeXML :: String -> String
    ```

    # Examples

    ```nix
    escapeXML "Tom & <Jerry>"
    => "Tom &amp; &lt;Jerry&gt;"
    ```
  */
  escapeXML = replaceStrings [ "&" "<" ">" "\"" "'" ] [ "&amp;" "&lt;" "&gt;" "&quot;" "&apos;" ];

  /**
    Reads a file, without its final newline.

    # Type

    ```
    fileContents :: Path -> String
    ```

    # Examples

    ```nix
    fileContents (builtins.toFile "hostname" "glacier\n")
    => "glacier"
    ```
  */
  fileContents = file: removeSuffix "\n" (builtins.readFile file);

  /**
    Writes a number with leading zeros. One that is too wide is an error.

    # Type

    ```
    fixedWidthNumber :: Int -> Int -> String
    ```

    # Examples

    ```nix
    fixedWidthNumber 3 7
    => "007"
    ```
  */
  fixedWidthNumber = width: number: fixedWidthString width "0" (toString number);

  /**
    Pads a string on the left to a given width. It is an error if the string is too long, or the
    filler does not fit a whole number of times.

    # Inputs

    `width`
    : The length of the result.

    `filler`
    : What to repeat before the string.

    `text`
    : The string to pad.

    # Type

    ```
    fixedWidthString :: Int -> String -> String -> String
    ```

    # Examples

    ```nix
    fixedWidthString 6 "." "end"
    => "...end"
    ```
  */
  fixedWidthString =
    width: filler: text:
    let
      gap = width - stringLength text;
      padding = replicate (gap / stringLength filler) filler;
    in
    if gap == 0 then
      text
    else if gap > 0 && stringLength padding == gap then
      padding + text
    else
      throw "lib.fixedWidthString: cannot pad ${builtins.toJSON text} to a width of ${toString width}";

  /**
    Writes a float with six decimals, and warns if that loses precision.

    # Type

    ```
    floatToString :: Float -> String
    ```

    # Examples

    ```nix
    strings.floatToString 2.5
    => "2.500000"
    ```
  */
  floatToString =
    float:
    let
      text = toString float;
    in
    warnIf (builtins.fromJSON text != float) "lib.strings.floatToString: ${text} is rounded" text;

  /**
    The name of a package, without its version.

    # Inputs

    `package`
    : A package, or a string of the form `name-version`.

    # Type

    ```
    getName :: (String | Derivation) -> String
    ```

    # Examples

    ```nix
    getName "gnu-tar-1.35"
    => "gnu-tar"

    getName { pname = "sed"; }
    => "sed"
    ```
  */
  getName = package: package.pname or (nameAndVersion package).name;

  /**
    The version of a package.

    # Inputs

    `package`
    : A package, or a string of the form `name-version`.

    # Type

    ```
    getVersion :: (String | Derivation) -> String
    ```

    # Examples

    ```nix
    getVersion "gnu-tar-1.35"
    => "1.35"
    ```
  */
  getVersion = package: package.version or (nameAndVersion package).version;

  /**
    Whether a string contains a substring.

    # Type

    ```
    hasInfix :: String -> String -> Bool
    ```

    # Examples

    ```nix
    hasInfix "linux" "aarch64-linux-gnu"
    => true
    ```
  */
  hasInfix =
    infix: text:
    warnIfPath "hasInfix" infix (infix == "" || replaceStrings [ infix ] [ "" ] "${text}" != "${text}");

  /**
    Whether a string starts with a prefix.

    # Type

    ```
    hasPrefix :: String -> String -> Bool
    ```

    # Examples

    ```nix
    hasPrefix "https://" "https://example.org"
    => true
    ```
  */
  hasPrefix =
    prefix: text: warnIfPath "hasPrefix" prefix (prefix == substring 0 (stringLength prefix) text);

  /**
    Whether a string ends with a suffix.

    # Type

    ```
    hasSuffix :: String -> String -> Bool
    ```

    # Examples

    ```nix
    hasSuffix ".nix" "flake.lock"
    => false
    ```
  */
  hasSuffix =
    suffix: text:
    let
      start = stringLength text - stringLength suffix;
    in
    warnIfPath "hasSuffix" suffix (start >= 0 && suffix == substring start (-1) text);

  /**
    Puts a separator between the elements of a list.

    # Type

    ```
    intersperse :: a -> [a] -> [a]
    ```

    # Examples

    ```nix
    intersperse "&&" [ "make" "make check" ]
    => [ "make" "&&" "make check" ]
    ```
  */
  intersperse =
    separator: list:
    lib.lists.drop 1 (
      concatMap (element: [
        separator
        element
      ]) list
    );

  /**
    Whether `toString` accepts a value.

    # Type

    ```
    isConvertibleWithToString :: Any -> Bool
    ```

    # Examples

    ```nix
    map strings.isConvertibleWithToString [ [ 1 null ] { } ]
    => [ true false ]
    ```
  */
  isConvertibleWithToString =
    value:
    if isList value then
      all isConvertibleWithToString value
    else
      isStringLike value || !(isAttrs value || builtins.isFunction value);

  /**
    Whether a value names an entry of the Nix store itself, and not a file inside one.

    # Type

    ```
    isStorePath :: Any -> Bool
    ```

    # Examples

    ```nix
    isStorePath (builtins.toFile "motd" "Welcome")
    => true

    isStorePath "/etc/motd"
    => false
    ```
  */
  isStorePath =
    value:
    let
      path = toString value;
      # What stands for the output of a content-addressed derivation until it is built.
      isPlaceholder = match "/[0-9a-z]{52}" path != null;
    in
    isStringLike value && hasPrefix "/" path && (dirOf path == builtins.storeDir || isPlaceholder);

  /**
    Whether a value can be interpolated into a string: a string, a path, or a set with `outPath` or
    `__toString`.

    # Type

    ```
    isStringLike :: Any -> Bool
    ```

    # Examples

    ```nix
    map isStringLike [ { outPath = "/opt/tool"; } 3 ]
    => [ true false ]
    ```
  */
  isStringLike =
    value:
    if isAttrs value then value ? __toString || value ? outPath else isString value || isPath value;

  /**
    A value for `PATH` that holds the programs of some packages.

    # Type

    ```
    makeBinPath :: [Derivation] -> String
    ```

    # Examples

    ```nix
    makeBinPath [ "/opt/go" { bin = "/opt/zig"; } ]
    => "/opt/go/bin:/opt/zig/bin"
    ```
  */
  makeBinPath = packages: makeSearchPathOutput "bin" "bin" packages;

  /**
    A value for `LD_LIBRARY_PATH` that holds the libraries of some packages.

    # Type

    ```
    makeLibraryPath :: [Derivation] -> String
    ```

    # Examples

    ```nix
    makeLibraryPath [ "/opt/cuda" { lib = "/opt/mesa"; } ]
    => "/opt/cuda/lib:/opt/mesa/lib"
    ```
  */
  makeLibraryPath = packages: makeSearchPathOutput "lib" "lib" packages;

  /**
    A colon-separated search path with the same subfolder of each of some folders.

    # Inputs

    `subfolder`
    : What to append to each.

    `folders`
    : Paths or packages. A `null` is skipped.

    # Type

    ```
    makeSearchPath :: String -> [String] -> String
    ```

    # Examples

    ```nix
    makeSearchPath "share/man" [ "/opt/go" null "/opt/zig" ]
    => "/opt/go/share/man:/opt/zig/share/man"
    ```
  */
  makeSearchPath =
    subfolder: folders:
    concatMapStringsSep ":" (folder: folder + "/" + subfolder) (lib.lists.remove null folders);

  /**
    `makeSearchPath` over one output of each package, as `getOutput` chooses it.

    # Type

    ```
    makeSearchPathOutput :: String -> String -> [Derivation] -> String
    ```

    # Examples

    ```nix
    makeSearchPathOutput "dev" "include" [ { dev = "/opt/sdk"; } ]
    => "/opt/sdk/include"
    ```
  */
  makeSearchPathOutput =
    output: subfolder: packages:
    makeSearchPath subfolder (map (getOutput output) packages);

  /**
    A string if a condition holds, else an empty string.

    # Type

    ```
    optionalString :: Bool -> String -> String
    ```

    # Examples

    ```nix
    "ls" + optionalString true " -l"
    => "ls -l"

    optionalString false " -l"
    => ""
    ```
  */
  optionalString = cond: text: if cond then text else "";

  /**
    Removes a prefix from a string, if it starts with it.

    # Type

    ```
    removePrefix :: String -> String -> String
    ```

    # Examples

    ```nix
    removePrefix "v" "v2.4.1"
    => "2.4.1"

    removePrefix "v" "2.4.1"
    => "2.4.1"
    ```
  */
  removePrefix =
    prefix: text: if hasPrefix prefix text then substring (stringLength prefix) (-1) text else text;

  /**
    Removes a suffix, such as a file's extension, from a string, if it ends with it.

    # Type

    ```
    removeSuffix :: String -> String -> String
    ```

    # Examples

    ```nix
    removeSuffix ".service" "sshd.service"
    => "sshd"
    ```
  */
  removeSuffix =
    suffix: text:
    if hasSuffix suffix text then
      substring 0 (stringLength text - stringLength suffix) text
    else
      text;

  /**
    Repeats a string a number of times.

    # Type

    ```
    replicate :: Int -> String -> String
    ```

    # Examples

    ```nix
    strings.replicate 2 "../"
    => "../../"
    ```
  */
  replicate = count: text: concatStrings (lib.lists.replicate count text);

  /**
    Makes any string a valid name for a derivation. Leading dots go, each run of forbidden
    characters becomes a dash, and only the last 207 characters stay.

    # Type

    ```
    sanitizeDerivationName :: String -> String
    ```

    # Examples

    ```nix
    strings.sanitizeDerivationName ".my notes (draft).md"
    => "my-notes-draft-.md"
    ```
  */
  sanitizeDerivationName =
    text:
    let
      longest = 207;
      undotted = head (match "\\.*(.*)" (builtins.unsafeDiscardStringContext text));
      name = concatStringsSep "-" (filter isString (split "[^-+.0-9=?A-Z_a-z]+" undotted));
    in
    if name == "" then
      "unknown"
    else
      substring (lib.trivial.max (stringLength name - longest) 0) longest name;

  /**
    Splits a string at each occurrence of a separator. Empty pieces are kept.

    # Inputs

    `sep`
    : Plain text, not a regular expression.

    `text`
    : The string to split.

    # Type

    ```
    splitString :: String -> String -> [String]
    ```

    # Examples

    ```nix
    splitString ":" "ada:x:1000::"
    => [ "ada" "x" "1000" "" "" ]
    ```
  */
  splitString =
    sep: text:
    map (withContextOf text) (filter isString (split (escapeRegex (toString sep)) (toString text)));

  /**
    Replaces each character of a string with what a function gives for it.

    # Type

    ```
    stringAsChars :: (String -> String) -> String -> String
    ```

    # Examples

    ```nix
    stringAsChars (c: c + c) "nix"
    => "nniixx"
    ```
  */
  stringAsChars = f: text: concatMapStrings f (stringToCharacters text);

  /**
    Splits a string into a list of its characters, each a string of one byte.

    # Type

    ```
    stringToCharacters :: String -> [String]
    ```

    # Examples

    ```nix
    stringToCharacters "rwx"
    => [ "r" "w" "x" ]
    ```
  */
  stringToCharacters = text: genList (offset: substring offset 1 text) (stringLength text);

  /**
    Parses a string as an integer. Space around it is allowed. Leading zeros are an error, since
    they could mean octal: `toIntBase10` accepts them.

    # Type

    ```
    toInt :: String -> Int
    ```

    # Examples

    ```nix
    toInt "8080\n"
    => 8080

    toInt "0755"
    => <error>
    ```
  */
  toInt = text: parseInteger "toInt" "(0|[1-9][0-9]*|-[0-9]+)" text;

  /**
    Parses a string as a decimal integer, which may have leading zeros and space around it.

    # Type

    ```
    toIntBase10 :: String -> Int
    ```

    # Examples

    ```nix
    toIntBase10 "09"
    => 9
    ```
  */
  toIntBase10 = text: parseInteger "toIntBase10" "0*(0|[1-9][0-9]*|-[0-9]+)" text;

  /**
    Converts a string to lower case.

    # Type

    ```
    toLower :: String -> String
    ```

    # Examples

    ```nix
    toLower "README.md"
    => "readme.md"
    ```
  */
  toLower = replaceStrings upperLetters lowerLetters;

  /**
    Writes the assignment of a shell variable. A list becomes a Bash array, and a set an associative
    array. A name that the shell would reject is an error.

    # Type

    ```
    toShellVar :: String -> (String | [String] | { [String] :: String }) -> String
    ```

    # Examples

    ```nix
    toShellVar "GREETING" "good day"
    => "GREETING='good day'"

    toShellVar "ports" [ 80 443 ]
    => "declare -a ports=(80 443)"
    ```
  */
  toShellVar =
    name: value:
    let
      entry = key: item: "[${escapeShellArg key}]=${escapeShellArg item}";
    in
    throwIfNot (match "[A-Za-z_][A-Za-z0-9_]*" name != null)
      "lib.toShellVar: a shell variable cannot be called ${builtins.toJSON name}"
      (
        if isList value then
          "declare -a ${name}=(${escapeShellArgs value})"
        else if isStringLike value || !isAttrs value then
          "${name}=${escapeShellArg value}"
        else
          "declare -A ${name}=(${concatStringsSep " " (mapAttrsToList entry value)})"
      );

  /**
    Writes a set as shell variables, one a line, as `toShellVar` does.

    # Type

    ```
    toShellVars :: { [String] :: String | [String] | { [String] :: String } } -> String
    ```

    # Examples

    ```nix
    toShellVars { CC = "cc"; CFLAGS = "-O2 -g"; }
    => "CC=cc\nCFLAGS='-O2 -g'"
    ```
  */
  toShellVars = variables: concatStringsSep "\n" (mapAttrsToList toShellVar variables);

  /**
    Converts a string to upper case.

    # Type

    ```
    toUpper :: String -> String
    ```

    # Examples

    ```nix
    toUpper "utf-8"
    => "UTF-8"
    ```
  */
  toUpper = replaceStrings lowerLetters upperLetters;

  /**
    Removes whitespace from both ends of a string: spaces, tabs, carriage returns and newlines.

    # Type

    ```
    trim :: String -> String
    ```

    # Examples

    ```nix
    trim "\t two words \n"
    => "two words"
    ```
  */
  trim =
    text:
    let
      blank = " \t\n\r";
      inner = match "[${blank}]*(.*[^${blank}])[${blank}]*" text;
    in
    if inner == null then "" else head inner;

  /**
    Whether a version is the same as another, or newer.

    # Type

    ```
    versionAtLeast :: String -> String -> Bool
    ```

    # Examples

    ```nix
    versionAtLeast "6.10" "6.9"
    => true
    ```
  */
  versionAtLeast = version: minimum: builtins.compareVersions version minimum >= 0;

  /**
    Whether a version is older than another.

    # Type

    ```
    versionOlder :: String -> String -> Bool
    ```

    # Examples

    ```nix
    versionOlder "3.0pre1" "3.0"
    => true
    ```
  */
  versionOlder = version: other: builtins.compareVersions version other < 0;

  /**
    The `--with-…` or `--without-…` flag of a `configure` script.

    # Type

    ```
    withFeature :: Bool -> String -> String
    ```

    # Examples

    ```nix
    withFeature true "readline"
    => "--with-readline"
    ```
  */
  withFeature = flag: feature: configureFlag "with" "without" flag feature;

  /**
    `withFeature`, with a value for the case that the feature is on.

    # Type

    ```
    withFeatureAs :: Bool -> String -> String -> String
    ```

    # Examples

    ```nix
    withFeatureAs true "ssl" "/opt/ssl"
    => "--with-ssl=/opt/ssl"
    ```
  */
  withFeatureAs = flag: feature: value: withValue withFeature flag feature value;
}
