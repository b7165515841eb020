/**
  Reading, transforming and merging attribute sets.

  An *attribute path* is a list of names, such as `[ "services" "nginx" ]`. Whatever lists a set's
  attributes does so in the order of their names.
*/
{ lib }:
let
  inherit (builtins)
    all
    concatLists
    concatMap
    elemAt
    filter
    genList
    head
    length
    ;
  inherit (lib.lists)
    foldl'
    foldr
    last
    take
    ;

  # How many steps of `path` exist, and the value after them, which stays unevaluated.
  follow =
    path: set:
    let
      from =
        depth: value:
        if depth < length path && value ? ${elemAt path depth} then
          from (depth + 1) value.${elemAt path depth}
        else
          { inherit depth value; };
    in
    from 0 set;
in
rec {
  /**
    Gets a nested attribute by its path, or a default value if any step of the path is missing.

    # Inputs

    `path`
    : The names to follow.

    `default`
    : The result when the attribute does not exist.

    `set`
    : The set to read.

    # Type

    ```
    attrByPath :: [String] -> a -> AttrSet -> (Any | a)
    ```

    # Examples

    ```nix
    attrByPath [ "server" "port" ] 80 { server.port = 8443; }
    => 8443

    attrByPath [ "proxy" "port" ] 80 { server.port = 8443; }
    => 80
    ```
  */
  attrByPath =
    path: default: set:
    let
      reached = follow path set;
    in
    if reached.depth == length path then reached.value else default;

  /**
    The names, or keys, of a set's attributes, sorted.

    # Inputs

    `set`
    : The set to list.

    # Type

    ```
    attrNames :: AttrSet -> [String]
    ```

    # Examples

    ```nix
    attrNames { zsh = 5; bash = 5; }
    => [ "bash" "zsh" ]
    ```
  */
  attrNames = builtins.attrNames;

  /**
    The values of the given attributes, in the order asked for. A missing one is an error.

    # Type

    ```
    attrVals :: [String] -> { [String] :: a } -> [a]
    ```

    # Examples

    ```nix
    attrVals [ "year" "day" ] { day = 14; month = 3; year = 2003; }
    => [ 2003 14 ]
    ```
  */
  attrVals = names: set: map (name: getAttr name set) names;

  /**
    All values of a set, in the order of their names.

    # Inputs

    `set`
    : The set to list.

    # Type

    ```
    attrValues :: { [String] :: a } -> [a]
    ```

    # Examples

    ```nix
    attrValues { width = 80; height = 24; }
    => [ 24 80 ]
    ```
  */
  attrValues = builtins.attrValues;

  /**
    Converts a set to a list of name and value pairs. `listToAttrs` does the reverse.

    # Type

    ```
    attrsToList :: { [String] :: a } -> [{ name :: String; value :: a; }]
    ```

    # Examples

    ```nix
    attrsToList { LANG = "C"; }
    => [ { name = "LANG"; value = "C"; } ]
    ```
  */
  attrsToList = set: mapAttrsToList nameValuePair set;

  /**
    Every combination of one value for each attribute. The last name varies fastest.

    # Inputs

    `choices`
    : The possible values of each attribute.

    # Type

    ```
    cartesianProduct :: { [String] :: [a] } -> [{ [String] :: a }]
    ```

    # Examples

    ```nix
    cartesianProduct { cc = [ "gcc" "clang" ]; opt = [ 2 ]; }
    => [ { cc = "gcc"; opt = 2; } { cc = "clang"; opt = 2; } ]
    ```
  */
  cartesianProduct =
    choices:
    let
      branch = name: chosen: map (value: chosen // { ${name} = value; }) choices.${name};
    in
    foldl' (combinations: name: concatMap (branch name) combinations) [ { } ] (attrNames choices);

  /**
    Collects one attribute from each set of a list, skipping the sets that lack it.

    # Inputs

    `name`
    : The attribute to collect.

    `sets`
    : The sets to take it from.

    # Type

    ```
    catAttrs :: String -> [{ [String] :: a }] -> [a]
    ```

    # Examples

    ```nix
    catAttrs "uid" [ { uid = 0; } { gid = 9; } { uid = 1000; } ]
    => [ 0 1000 ]
    ```
  */
  catAttrs = builtins.catAttrs;

  /**
    Applies `getDev` to each package of a list.

    # Type

    ```
    chooseDevOutputs :: [Derivation] -> [Derivation]
    ```

    # Examples

    ```nix
    chooseDevOutputs [ { dev = "headers"; } { out = "everything"; } ]
    => [ "headers" "everything" ]
    ```
  */
  chooseDevOutputs = packages: map getDev packages;

  /**
    Searches nested sets for the values that pass a test, and lists them. It does not look inside a
    match, nor inside lists.

    # Inputs

    `pred`
    : The test, which also sees the sets on the way.

    `value`
    : Where to start.

    # Type

    ```
    collect :: (Any -> Bool) -> AttrSet -> [Any]
    ```

    # Examples

    ```nix
    collect isInt { web = { port = 80; host = "w"; }; db.port = 5432; }
    => [ 5432 80 ]
    ```
  */
  collect =
    pred: value:
    if pred value then
      [ value ]
    else
      lib.lists.optionals (isAttrs value) (concatMap (collect pred) (attrValues value));

  /**
    Maps each attribute to a set of any number of attributes, and merges those sets. On a clash, the
    later name's result wins.

    # Type

    ```
    concatMapAttrs :: (String -> a -> { [String] :: b }) -> { [String] :: a } -> { [String] :: b }
    ```

    # Examples

    ```nix
    concatMapAttrs (user: id: { "${user}-uid" = id; "${user}-gid" = id; }) { ada = 7; }
    => { ada-gid = 7; ada-uid = 7; }
    ```
  */
  concatMapAttrs = f: set: { } // mergeAttrsList (mapAttrsToList f set);

  /**
    Marks a set so that tools which list packages do not look inside it.

    # Type

    ```
    dontRecurseIntoAttrs :: AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    dontRecurseIntoAttrs { plugins = [ ]; }
    => { plugins = [ ]; recurseForDerivations = false; }
    ```
  */
  dontRecurseIntoAttrs = set: set // { recurseForDerivations = false; };

  /**
    Keeps the attributes of a set that pass a test.

    # Inputs

    `pred`
    : Takes an attribute's name and value.

    `set`
    : The set to filter.

    # Type

    ```
    filterAttrs :: (String -> a -> Bool) -> { [String] :: a } -> { [String] :: a }
    ```

    # Examples

    ```nix
    filterAttrs (_: value: value != null) { user = "ada"; shell = null; }
    => { user = "ada"; }
    ```
  */
  filterAttrs =
    pred: set:
    let
      isRejected = name: !pred name set.${name};
    in
    removeAttrs set (filter isRejected (attrNames set));

  /**
    Keeps the attributes that pass a test, at every depth of nested sets.

    # Inputs

    `pred`
    : Takes an attribute's name and value.

    `set`
    : The set to filter.

    # Type

    ```
    filterAttrsRecursive :: (String -> Any -> Bool) -> AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    filterAttrsRecursive
      (name: _: name != "password")
      { db = { user = "app"; password = "x"; }; }
    => { db.user = "app"; }
    ```
  */
  filterAttrsRecursive =
    pred: set:
    let
      descend = _: value: if isAttrs value then filterAttrsRecursive pred value else value;
    in
    mapAttrs descend (filterAttrs pred set);

  /**
    Merges a list of sets by reducing, from the right, the values that each name has.

    # Inputs

    `op`
    : Takes a value and the result for the later ones.

    `nul`
    : The start value for each name.

    `sets`
    : The sets to merge.

    # Type

    ```
    foldAttrs :: (a -> b -> b) -> b -> [{ [String] :: a }] -> { [String] :: b }
    ```

    # Examples

    ```nix
    foldAttrs add 0 [ { apples = 2; } { apples = 3; pears = 1; } ]
    => { apples = 5; pears = 1; }
    ```
  */
  foldAttrs =
    op: nul: sets:
    zipAttrsWith (_: values: foldr op nul values) sets;

  /**
    Reduces a set to one value, going through its attributes in the order of their names. Each step
    is evaluated at once.

    # Inputs

    `f`
    : Takes the result so far, a name and its value.

    `init`
    : The start value.

    `set`
    : The set to reduce.

    # Type

    ```
    foldlAttrs :: (b -> String -> a -> b) -> b -> { [String] :: a } -> b
    ```

    # Examples

    ```nix
    foldlAttrs (url: key: value: "${url}&${key}=${value}") "?v=1" { q = "nix"; lang = "en"; }
    => "?v=1&lang=en&q=nix"
    ```
  */
  foldlAttrs =
    f: init: set:
    foldl' (result: { name, value }: f result name value) init (attrsToList set);

  /**
    Makes a set from a list of names, computing each value from its name.

    # Type

    ```
    genAttrs :: [String] -> (String -> a) -> { [String] :: a }
    ```

    # Examples

    ```nix
    genAttrs [ "ada" "bob" ] (user: "/home/${user}")
    => { ada = "/home/ada"; bob = "/home/bob"; }
    ```
  */
  genAttrs = names: f: listToAttrs (map (name: nameValuePair name (f name)) names);

  /**
    Makes a set from a list, computing both a name and a value from each element. Of equal names,
    the first wins.

    # Type

    ```
    genAttrs' :: [a] -> (a -> { name :: String; value :: b; }) -> { [String] :: b }
    ```

    # Examples

    ```nix
    genAttrs' [ 1 2 ] (n: nameValuePair "disk${toString n}" (n * 500))
    => { disk1 = 500; disk2 = 1000; }
    ```
  */
  genAttrs' = list: f: listToAttrs (map f list);

  /**
    The value of the attribute with a given name. A missing one is an error.

    # Inputs

    `name`
    : The attribute's name.

    `set`
    : The set to read.

    # Type

    ```
    getAttr :: String -> { [String] :: a } -> a
    ```

    # Examples

    ```nix
    getAttr "x86_64-linux" { x86_64-linux = "amd64"; }
    => "amd64"
    ```
  */
  getAttr = builtins.getAttr;

  /**
    Gets a nested attribute by its path. A missing one aborts the evaluation.

    # Type

    ```
    getAttrFromPath :: [String] -> AttrSet -> Any
    ```

    # Examples

    ```nix
    getAttrFromPath [ "time" "zone" ] { time.zone = "UTC"; }
    => "UTC"

    getAttrFromPath [ "time" "server" ] { time.zone = "UTC"; }
    => <error>
    ```
  */
  getAttrFromPath =
    path: set:
    attrByPath path (abort "lib.getAttrFromPath: the set has no ${showAttrPath path}") set;

  /**
    Picks the given attributes from a set. Using a missing one is an error.

    # Type

    ```
    getAttrs :: [String] -> { [String] :: a } -> { [String] :: a }
    ```

    # Examples

    ```nix
    getAttrs [ "pname" ] { pname = "sed"; version = "4.9"; }
    => { pname = "sed"; }
    ```
  */
  getAttrs = names: set: genAttrs names (name: getAttr name set);

  /**
    The output of a package that has its programs: `bin`, or else `out`.

    # Type

    ```
    getBin :: Derivation -> Derivation
    ```

    # Examples

    ```nix
    getBin { bin = "programs"; out = "the rest"; }
    => "programs"
    ```
  */
  getBin = package: getOutput "bin" package;

  /**
    The output of a package that has its files for developers: `dev`, or else `out`.

    # Type

    ```
    getDev :: Derivation -> Derivation
    ```

    # Examples

    ```nix
    getDev { out = "everything"; }
    => "everything"
    ```
  */
  getDev = package: getOutput "dev" package;

  /**
    The first of several outputs that a package has, or else the package itself. A package on which
    an output was already chosen, as in `curl.dev`, stays as it is.

    # Type

    ```
    getFirstOutput :: [String] -> Derivation -> Derivation
    ```

    # Examples

    ```nix
    getFirstOutput [ "doc" "man" ] { man = "pages"; out = "the rest"; }
    => "pages"
    ```
  */
  getFirstOutput =
    outputs: package:
    let
      present = attrVals (filter (lib.trivial.flip hasAttr package) outputs) package;
    in
    if package.outputSpecified or false then package else head (present ++ [ package ]);

  /**
    The output of a package that has its headers: `include`, `dev` or `out`, whichever comes first.

    # Type

    ```
    getInclude :: Derivation -> Derivation
    ```

    # Examples

    ```nix
    getInclude { dev = "headers"; out = "the rest"; }
    => "headers"
    ```
  */
  getInclude = package: getFirstOutput [ "include" "dev" "out" ] package;

  /**
    The output of a package that has its libraries: `lib`, or else `out`.

    # Type

    ```
    getLib :: Derivation -> Derivation
    ```

    # Examples

    ```nix
    getLib { lib = "libraries"; out = "the rest"; }
    => "libraries"
    ```
  */
  getLib = package: getOutput "lib" package;

  /**
    The output of a package that has its manual pages: `man`, or else `out`.

    # Type

    ```
    getMan :: Derivation -> Derivation
    ```

    # Examples

    ```nix
    getMan { man = "pages"; out = "the rest"; }
    => "pages"
    ```
  */
  getMan = package: getOutput "man" package;

  /**
    A named output of a package, or else its `out`, or else the package itself. A package on which
    an output was already chosen, as in `curl.dev`, stays as it is.

    # Type

    ```
    getOutput :: String -> Derivation -> Derivation
    ```

    # Examples

    ```nix
    getOutput "info" { info = "manuals"; out = "the rest"; }
    => "manuals"
    ```
  */
  getOutput =
    output: package:
    if isAttrs package then getFirstOutput [ output "out" ] package else package;

  /**
    The output of a package that has its static libraries: `static`, `lib` or `out`, whichever comes
    first.

    # Type

    ```
    getStatic :: Derivation -> Derivation
    ```

    # Examples

    ```nix
    getStatic { lib = "libraries"; out = "the rest"; }
    => "libraries"
    ```
  */
  getStatic = package: getFirstOutput [ "static" "lib" "out" ] package;

  /**
    Whether a set has an attribute of a given name.

    # Inputs

    `name`
    : The name to look for.

    `set`
    : The set to look in.

    # Type

    ```
    hasAttr :: String -> AttrSet -> Bool
    ```

    # Examples

    ```nix
    hasAttr "src" { src = null; }
    => true
    ```
  */
  hasAttr = builtins.hasAttr;

  /**
    Whether a nested attribute exists. Its value is not evaluated.

    # Type

    ```
    hasAttrByPath :: [String] -> AttrSet -> Bool
    ```

    # Examples

    ```nix
    hasAttrByPath [ "meta" "license" ] { meta.license = throw "unused"; }
    => true
    ```
  */
  hasAttrByPath = path: set: (follow path set).depth == length path;

  /**
    The attributes of the second set whose names the first has too.

    # Inputs

    `mask`
    : Only its names matter.

    `set`
    : The set to take the values from.

    # Type

    ```
    intersectAttrs :: AttrSet -> { [String] :: a } -> { [String] :: a }
    ```

    # Examples

    ```nix
    intersectAttrs { zlib = false; } { zlib = "1.3"; curl = "8.9"; }
    => { zlib = "1.3"; }
    ```
  */
  intersectAttrs = builtins.intersectAttrs;

  /**
    Whether a value is an attribute set.

    # Inputs

    `value`
    : Any value.

    # Type

    ```
    isAttrs :: Any -> Bool
    ```

    # Examples

    ```nix
    isAttrs [ ]
    => false
    ```
  */
  isAttrs = builtins.isAttrs;

  /**
    Whether a value is a derivation, which is a set whose `type` is `"derivation"`.

    # Type

    ```
    isDerivation :: Any -> Bool
    ```

    # Examples

    ```nix
    isDerivation (derivation { name = "demo"; builder = "none"; system = "none"; })
    => true

    isDerivation { name = "demo"; }
    => false
    ```
  */
  isDerivation = value: value ? type && value.type == "derivation";

  /**
    Converts a list of name and value pairs to a set. Of equal names, the first wins.

    # Inputs

    `pairs`
    : The attributes to be.

    # Type

    ```
    listToAttrs :: [{ name :: String; value :: a; }] -> { [String] :: a }
    ```

    # Examples

    ```nix
    listToAttrs [ { name = "TERM"; value = "dumb"; } ]
    => { TERM = "dumb"; }
    ```
  */
  listToAttrs = builtins.listToAttrs;

  /**
    The part of an attribute path that exists in a set, from its start.

    # Type

    ```
    longestValidPathPrefix :: [String] -> AttrSet -> [String]
    ```

    # Examples

    ```nix
    attrsets.longestValidPathPrefix [ "boot" "lodaer" "grub" ] { boot.loader.grub = { }; }
    => [ "boot" ]
    ```
  */
  longestValidPathPrefix = path: set: take (follow path set).depth path;

  /**
    Applies a function to each value of a set, keeping the names.

    # Inputs

    `f`
    : Takes a name and its value, and gives the new value.

    `set`
    : The set to transform.

    # Type

    ```
    mapAttrs :: (String -> a -> b) -> { [String] :: a } -> { [String] :: b }
    ```

    # Examples

    ```nix
    mapAttrs (_: gigabytes: gigabytes * 1024) { root = 20; swap = 2; }
    => { root = 20480; swap = 2048; }
    ```
  */
  mapAttrs = builtins.mapAttrs;

  /**
    Maps over a set and can rename its attributes as well as change their values.

    # Inputs

    `f`
    : Takes a name and its value, and gives the new pair.

    `set`
    : The set to transform.

    # Type

    ```
    mapAttrs' :: (String -> a -> { name :: String; value :: b; }) -> { [String] :: a } -> { [String] :: b }
    ```

    # Examples

    ```nix
    mapAttrs' (key: nameValuePair (toUpper key)) { editor = "vi"; }
    => { EDITOR = "vi"; }
    ```
  */
  mapAttrs' = f: set: listToAttrs (mapAttrsToList f set);

  /**
    Applies a function to every leaf of nested sets, keeping their shape. A leaf is any value that
    is no set.

    # Inputs

    `f`
    : Takes a leaf's attribute path and its value.

    `set`
    : The set to transform.

    # Type

    ```
    mapAttrsRecursive :: ([String] -> a -> b) -> AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    mapAttrsRecursive (path: _: concatStringsSep "/" path) { etc.ssh = null; }
    => { etc.ssh = "etc/ssh"; }
    ```
  */
  mapAttrsRecursive = f: set: mapAttrsRecursiveCond (_: true) f set;

  /**
    `mapAttrsRecursive`, where a test decides which inner sets to enter. The others count as leaves.

    # Inputs

    `cond`
    : Whether to enter a set.

    `f`
    : Takes a leaf's attribute path and its value.

    `set`
    : The set to transform.

    # Type

    ```
    mapAttrsRecursiveCond :: (AttrSet -> Bool) -> ([String] -> a -> b) -> AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    mapAttrsRecursiveCond (set: !(set ? size)) (_: disk: disk.size) { nas.sda.size = 4; }
    => { nas.sda = 4; }
    ```
  */
  mapAttrsRecursiveCond =
    cond: f: set:
    let
      enter = path: mapAttrs (name: visit (path ++ [ name ]));
      visit = path: value: (if isAttrs value && cond value then enter else f) path value;
    in
    enter [ ] set;

  /**
    Converts a set to a list, by calling a function with each name and value.

    # Type

    ```
    mapAttrsToList :: (String -> a -> b) -> { [String] :: a } -> [b]
    ```

    # Examples

    ```nix
    mapAttrsToList (key: value: "-D${key}=${value}") { ARCH = "arm"; OS = "none"; }
    => [ "-DARCH=arm" "-DOS=none" ]
    ```
  */
  mapAttrsToList = f: set: map (name: f name set.${name}) (attrNames set);

  /**
    Converts nested sets to a flat list, by calling a function with each leaf's attribute path and
    value.

    # Type

    ```
    mapAttrsToListRecursive :: ([String] -> a -> b) -> AttrSet -> [b]
    ```

    # Examples

    ```nix
    mapAttrsToListRecursive
      (path: _: showAttrPath path)
      { vm.swappiness = 10; net.ipv4.ttl = 64; }
    => [ "net.ipv4.ttl" "vm.swappiness" ]
    ```
  */
  mapAttrsToListRecursive = f: set: mapAttrsToListRecursiveCond (_: _: true) f set;

  /**
    `mapAttrsToListRecursive`, where a test decides which inner sets to enter. The others count as
    leaves.

    # Inputs

    `cond`
    : Takes a set's attribute path and the set, and says whether to enter it.

    `f`
    : Takes a leaf's attribute path and its value.

    `set`
    : The set to list.

    # Type

    ```
    mapAttrsToListRecursiveCond :: ([String] -> AttrSet -> Bool) -> ([String] -> a -> b) -> AttrSet -> [b]
    ```

    # Examples

    ```nix
    mapAttrsToListRecursiveCond
      (path: _: length path < 2)
      (path: _: path)
      { net.ipv4.ttl = 64; }
    => [ [ "net" "ipv4" ] ]
    ```
  */
  mapAttrsToListRecursiveCond =
    cond: f: set:
    let
      enter = path: inner: concatLists (mapAttrsToList (name: visit (path ++ [ name ])) inner);
      visit =
        path: value:
        if isAttrs value && cond path value then enter path value else [ (f path value) ];
    in
    enter [ ] set;

  /**
    Calls a function with every combination of one value for each attribute.

    # Type

    ```
    mapCartesianProduct :: ({ [String] :: a } -> b) -> { [String] :: [a] } -> [b]
    ```

    # Examples

    ```nix
    mapCartesianProduct ({ w, h }: w * h) { w = [ 2 3 ]; h = [ 10 ]; }
    => [ 20 30 ]
    ```
  */
  mapCartesianProduct = f: choices: map f (cartesianProduct choices);

  /**
    Whether a set has all that a pattern has. Nested sets are matched in the same way, and other
    values must be equal.

    # Type

    ```
    matchAttrs :: AttrSet -> AttrSet -> Bool
    ```

    # Examples

    ```nix
    matchAttrs
      { kernel.name = "linux"; }
      { kernel = { name = "linux"; major = 6; }; bits = 64; }
    => true
    ```
  */
  matchAttrs =
    pattern: set:
    let
      fits =
        wanted: actual:
        if isAttrs wanted then isAttrs actual && matchAttrs wanted actual else wanted == actual;
    in
    assert isAttrs pattern;
    all (name: set ? ${name} && fits pattern.${name} set.${name}) (attrNames pattern);

  /**
    Merges a list of sets as `//` does: shallowly, with later values winning. For n sets of m
    attributes it takes O(nm log n) time, where a fold takes O(n²m).

    # Type

    ```
    mergeAttrsList :: [AttrSet] -> AttrSet
    ```

    # Examples

    ```nix
    mergeAttrsList [ { jobs = 1; verbose = false; } { jobs = 8; } { cache = true; } ]
    => { cache = true; jobs = 8; verbose = false; }
    ```
  */
  mergeAttrsList =
    sets:
    let
      size = length sets;
      # Merging neighbours halves the list, so an attribute is copied once in each of log n rounds.
      mergePair =
        pair:
        if 2 * pair + 1 < size then
          elemAt sets (2 * pair) // elemAt sets (2 * pair + 1)
        else
          last sets;
    in
    if size == 0 then
      { }
    else if size == 1 then
      head sets
    else
      mergeAttrsList (genList mergePair ((size + 1) / 2));

  /**
    Makes the pair that `listToAttrs` and `mapAttrs'` expect.

    # Type

    ```
    nameValuePair :: String -> a -> { name :: String; value :: a; }
    ```

    # Examples

    ```nix
    nameValuePair "PAGER" "less"
    => { name = "PAGER"; value = "less"; }
    ```
  */
  nameValuePair = name: value: { inherit name value; };

  /**
    A set if a condition holds, else an empty set. Use it with `//` to add attributes conditionally.

    # Type

    ```
    optionalAttrs :: Bool -> AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    { port = 443; } // optionalAttrs true { tls = true; }
    => { port = 443; tls = true; }

    optionalAttrs false { tls = true; }
    => { }
    ```
  */
  optionalAttrs = cond: set: if cond then set else { };

  /**
    Replaces the values of attributes that a set already has, and adds no new ones.

    # Type

    ```
    overrideExisting :: AttrSet -> AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    overrideExisting { width = 80; } { width = 120; colour = true; }
    => { width = 120; }
    ```
  */
  overrideExisting = old: new: old // intersectAttrs old new;

  /**
    Marks a set so that tools which list packages, such as `nix-env` and Hydra, look inside it.

    # Type

    ```
    recurseIntoAttrs :: AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    recurseIntoAttrs { plugins = [ ]; }
    => { plugins = [ ]; recurseForDerivations = true; }
    ```
  */
  recurseIntoAttrs = set: set // { recurseForDerivations = true; };

  /**
    Merges two sets recursively: where both have a set under one name, those are merged too. For
    anything else, lists included, the second set wins.

    # Inputs

    `base`
    : The values to start from.

    `changes`
    : The values that win.

    # Type

    ```
    recursiveUpdate :: AttrSet -> AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    recursiveUpdate { log = { level = "info"; file = "a.log"; }; } { log.level = "debug"; }
    => { log = { level = "debug"; file = "a.log"; }; }
    ```
  */
  recursiveUpdate =
    base: changes:
    recursiveUpdateUntil (
      _: old: new:
      !isAttrs old || !isAttrs new
    ) base changes;

  /**
    Merges two sets recursively, up to where a test says that the second value replaces the first
    whole.

    # Inputs

    `stop`
    : Takes the attribute path and the two values of a name that both sets have.

    `base`
    : The values to start from.

    `changes`
    : The values that win.

    # Type

    ```
    recursiveUpdateUntil :: ([String] -> Any -> Any -> Bool) -> AttrSet -> AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    recursiveUpdateUntil
      (path: _: _: length path == 2)
      { a.env.OLD = 1; a.id = 7; }
      { a.env.NEW = 2; }
    => { a = { env.NEW = 2; id = 7; }; }
    ```
  */
  recursiveUpdateUntil =
    stop:
    let
      mergeAt =
        path: base: changes: base // mapAttrs (name: resolve (path ++ [ name ]) base) changes;
      resolve =
        path: base: new:
        let
          old = base.${last path};
        in
        if !base ? ${last path} || stop path old new then new else mergeAt path old new;
    in
    base: changes: mergeAt [ ] base changes;

  /**
    Removes attributes from a set by name. Names that it lacks are ignored.

    # Inputs

    `set`
    : The set to remove from.

    `names`
    : The names to leave out.

    # Type

    ```
    removeAttrs :: { [String] :: a } -> [String] -> { [String] :: a }
    ```

    # Examples

    ```nix
    removeAttrs { url = "u"; hash = "h"; } [ "hash" "rev" ]
    => { url = "u"; }
    ```
  */
  removeAttrs = builtins.removeAttrs;

  /**
    Creates nested sets that hold one value at an attribute path.

    # Type

    ```
    setAttrByPath :: [String] -> a -> (AttrSet | a)
    ```

    # Examples

    ```nix
    setAttrByPath [ "programs" "git" "enable" ] true
    => { programs.git.enable = true; }
    ```
  */
  setAttrByPath = path: value: foldr (name: inner: { ${name} = inner; }) value path;

  /**
    Writes an attribute path as Nix code, with quotes where a name needs them.

    # Type

    ```
    showAttrPath :: [String] -> String
    ```

    # Examples

    ```nix
    showAttrPath [ "hosts" "example.org" "root" ]
    => ''hosts."example.org".root''
    ```
  */
  showAttrPath =
    path:
    if length path == 0 then
      "<root attribute path>"
    else
      builtins.concatStringsSep "." (map lib.strings.escapeNixIdentifier path);

  /**
    Dresses an existing store path as a derivation, for code that accepts only packages.

    # Type

    ```
    toDerivation :: (Path | String) -> Derivation
    ```

    # Examples

    ```nix
    (toDerivation (builtins.toFile "motd" "Welcome")).name
    => "motd"
    ```
  */
  toDerivation =
    path:
    let
      outPath = builtins.storePath path;
      hashAndDashLength = 33;
      name = builtins.substring hashAndDashLength (-1) (baseNameOf outPath);
    in
    lib.fixedPoints.fix (out: {
      inherit out outPath;
      type = "derivation";
      name = lib.strings.sanitizeDerivationName name;
      outputName = "out";
      outputs = [ "out" ];
    });

  /**
    Merges two sets that must not share a name. A shared attribute is an error when it is used.

    # Type

    ```
    unionOfDisjoint :: AttrSet -> AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    attrsets.unionOfDisjoint { ssh = 22; } { smtp = 25; }
    => { smtp = 25; ssh = 22; }

    (attrsets.unionOfDisjoint { ssh = 22; } { ssh = 2222; }).ssh
    => <error>
    ```
  */
  unionOfDisjoint =
    left: right:
    let
      refuse =
        name: _: throw "lib.attrsets.unionOfDisjoint: both sets define ${showAttrPath [ name ]}";
    in
    left // right // mapAttrs refuse (intersectAttrs left right);

  /**
    Applies functions to nested attributes, chosen by their paths. Deeper updates come first, and
    those of one path run in the order given. A path that does not exist is created, provided that
    its update ignores the old value.

    # Type

    ```
    updateManyAttrsByPath :: [{ path :: [String]; update :: Any -> Any; }] -> AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    updateManyAttrsByPath
      [ { path = [ "pool" "size" ]; update = n: n * 2; } ]
      { pool.size = 4; }
    => { pool.size = 8; }
    ```
  */
  updateManyAttrsByPath =
    updates: set:
    let
      # `slot` is `{ value }`, or empty where nothing exists yet.
      updateAt =
        here: pending: slot:
        let
          fail = problem: throw "lib.updateManyAttrsByPath: ${showAttrPath here} ${problem}";
          depth = length here;
          byDepth = builtins.partition ({ path, ... }: length path > depth) pending;
          parent = slot.value or { };
          slotOf = name: optionalAttrs (parent ? ${name}) { value = parent.${name}; };
          updateChild = name: group: updateAt (here ++ [ name ]) group (slotOf name);
          byChild = builtins.groupBy ({ path, ... }: elemAt path depth) byDepth.right;
          withChildren =
            if byDepth.right == [ ] then
              slot.value or (fail "does not exist, but its update uses the old value")
            else if isAttrs parent then
              parent // mapAttrs updateChild byChild
            else
              fail "is no set, so nothing inside it can be updated";
        in
        lib.lists.foldl (value: { update, ... }: update value) withChildren byDepth.wrong;
    in
    updateAt [ ] updates { value = set; };

  /**
    Merges a list of sets into one, in which each name has the list of all its values.

    # Type

    ```
    zipAttrs :: [{ [String] :: a }] -> { [String] :: [a] }
    ```

    # Examples

    ```nix
    zipAttrs [ { dns = "9.9.9.9"; } { dns = "1.1.1.1"; mtu = 1500; } ]
    => { dns = [ "9.9.9.9" "1.1.1.1" ]; mtu = [ 1500 ]; }
    ```
  */
  zipAttrs = sets: zipAttrsWith (_: values: values) sets;

  /**
    Merges a list of sets, with a function that combines the values of each name.

    # Inputs

    `f`
    : Takes a name and its values, in the order of the sets.

    `sets`
    : The sets to merge.

    # Type

    ```
    zipAttrsWith :: (String -> [a] -> b) -> [{ [String] :: a }] -> { [String] :: b }
    ```

    # Examples

    ```nix
    zipAttrsWith (_: concatStringsSep ":") [ { PATH = "/bin"; } { PATH = "/sbin"; } ]
    => { PATH = "/bin:/sbin"; }
    ```
  */
  zipAttrsWith = builtins.zipAttrsWith;

  /**
    `zipAttrsWith` for just the given names. A name that no set has gets an empty list of values.

    # Type

    ```
    zipAttrsWithNames :: [String] -> (String -> [a] -> b) -> [{ [String] :: a }] -> { [String] :: b }
    ```

    # Examples

    ```nix
    zipAttrsWithNames [ "hit" "miss" ] (_: length) [ { hit = 1; } { hit = 1; skip = 1; } ]
    => { hit = 2; miss = 0; }
    ```
  */
  zipAttrsWithNames =
    names: f: sets:
    genAttrs names (name: f name (catAttrs name sets));
}
