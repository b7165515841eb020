/**
  Small general functions: combinators, operators as functions, numbers, warnings, and facts about
  the evaluation.
*/
{ lib }:
let
  inherit (builtins) elem filter foldl';
  inherit (lib.strings) concatMapStrings concatMapStringsSep;
in
rec {
  /**
    The sum of two numbers: `+` as a function.

    # Inputs

    `a`
    : A number.

    `b`
    : The number to add.

    # Type

    ```
    add :: Number -> Number -> Number
    ```

    # Examples

    ```nix
    map (add 1000) [ 1 2 ]
    => [ 1001 1002 ]
    ```
  */
  add = builtins.add;

  /**
    Whether both are true: `&&` as a function.

    # Type

    ```
    and :: Bool -> Bool -> Bool
    ```

    # Examples

    ```nix
    foldl' and true [ true false ]
    => false
    ```
  */
  and = a: b: a && b;

  /**
    The bits that two integers both have.

    # Inputs

    `a`
    : An integer.

    `b`
    : The mask.

    # Type

    ```
    bitAnd :: Int -> Int -> Int
    ```

    # Examples

    ```nix
    bitAnd 493 7
    => 5
    ```
  */
  bitAnd = builtins.bitAnd;

  /**
    Inverts every bit of an integer, in two's complement.

    # Type

    ```
    bitNot :: Int -> Int
    ```

    # Examples

    ```nix
    bitNot 18
    => -19
    ```
  */
  bitNot = number: -1 - number;

  /**
    The bits that either of two integers has.

    # Inputs

    `a`
    : An integer.

    `b`
    : The bits to set.

    # Type

    ```
    bitOr :: Int -> Int -> Int
    ```

    # Examples

    ```nix
    bitOr 4 2
    => 6
    ```
  */
  bitOr = builtins.bitOr;

  /**
    The bits that just one of two integers has.

    # Inputs

    `a`
    : An integer.

    `b`
    : The bits to flip.

    # Type

    ```
    bitXor :: Int -> Int -> Int
    ```

    # Examples

    ```nix
    bitXor 7 2
    => 5
    ```
  */
  bitXor = builtins.bitXor;

  /**
    Converts a Boolean to the string `"true"` or `"false"`, where `toString` gives `"1"` or `""`.

    # Type

    ```
    boolToString :: Bool -> String
    ```

    # Examples

    ```nix
    "debug=${boolToString false}"
    => "debug=false"
    ```
  */
  boolToString = flag: if flag then "true" else "false";

  /**
    Converts a Boolean to the string `"yes"` or `"no"`.

    # Type

    ```
    boolToYesNo :: Bool -> String
    ```

    # Examples

    ```nix
    "UseDNS ${boolToYesNo false}"
    => "UseDNS no"
    ```
  */
  boolToYesNo = flag: if flag then "yes" else "no";

  /**
    Rounds a number up to an integer.

    # Inputs

    `number`
    : A float or an integer.

    # Type

    ```
    ceil :: Number -> Int
    ```

    # Examples

    ```nix
    ceil 2.1
    => 3
    ```
  */
  ceil = builtins.ceil;

  /**
    Throws if a list has an element that is not allowed, and otherwise passes a value through.

    # Inputs

    `subject`
    : What the list is, for the message.

    `allowed`
    : The valid elements.

    `given`
    : The list to check.

    `value`
    : The result.

    # Type

    ```
    checkListOfEnum :: String -> [a] -> [a] -> b -> b
    ```

    # Examples

    ```nix
    checkListOfEnum "codecs" [ "opus" "flac" ] [ "flac" ] "fine"
    => "fine"

    checkListOfEnum "codecs" [ "opus" "flac" ] [ "mp3" ] "fine"
    => <error>
    ```
  */
  checkListOfEnum =
    subject: allowed: given:
    let
      unknown = filter (element: !elem element allowed) given;
      show = concatMapStringsSep ", " toString;
    in
    throwIf (unknown != [ ]) "${subject}: ${show unknown} not allowed; choose from ${show allowed}";

  /**
    The code name of `release`.

    # Type

    ```
    codeName :: String
    ```

    # Examples

    ```nix
    builtins.isString trivial.codeName
    => true
    ```
  */
  codeName = "Zokor";

  /**
    Compares two values: -1 if the first is less, 1 if it is greater, and otherwise 0.

    # Type

    ```
    compare :: a -> a -> Int
    ```

    # Examples

    ```nix
    map (compare 5) [ 9 5 1 ]
    => [ (-1) 0 1 ]
    ```
  */
  compare =
    a: b:
    if a > b then
      1
    else if a < b then
      -1
    else
      0;

  /**
    Joins two lists: `++` as a function.

    # Type

    ```
    concat :: [a] -> [a] -> [a]
    ```

    # Examples

    ```nix
    concat [ "sudo" ] [ "reboot" ]
    => [ "sudo" "reboot" ]
    ```
  */
  concat = front: back: front ++ back;

  /**
    Makes a function that ignores its argument and always gives one value.

    # Type

    ```
    const :: a -> b -> a
    ```

    # Examples

    ```nix
    genAttrs [ "ssh" "ntp" ] (const true)
    => { ntp = true; ssh = true; }
    ```
  */
  const = value: _: value;

  /**
    Evaluates one value to its full depth, then gives another.

    # Inputs

    `forced`
    : What to evaluate, with all that it contains.

    `value`
    : The result.

    # Type

    ```
    deepSeq :: a -> b -> b
    ```

    # Examples

    ```nix
    deepSeq { inner = throw "found"; } "done"
    => <error>

    deepSeq { inner = 1; } "done"
    => "done"
    ```
  */
  deepSeq = builtins.deepSeq;

  /**
    A value, or a default in place of `null`.

    # Type

    ```
    defaultTo :: a -> (b | Null) -> (a | b)
    ```

    # Examples

    ```nix
    map (defaultTo "vi") [ null "emacs" ]
    => [ "vi" "emacs" ]
    ```
  */
  defaultTo = default: value: if value == null then default else value;

  /**
    Divides two numbers: `/` as a function. Between integers it rounds towards zero.

    # Inputs

    `dividend`
    : The number to divide.

    `divisor`
    : Anything but zero.

    # Type

    ```
    div :: Number -> Number -> Number
    ```

    # Examples

    ```nix
    div 90 60
    => 1
    ```
  */
  div = builtins.div;

  /**
    Swaps the two arguments of a function.

    # Type

    ```
    flip :: (a -> b -> c) -> b -> a -> c
    ```

    # Examples

    ```nix
    map (flip sub 1) [ 10 20 ]
    => [ 9 19 ]
    ```
  */
  flip =
    f: second: first:
    f first second;

  /**
    Rounds a number down to an integer.

    # Inputs

    `number`
    : A float or an integer.

    # Type

    ```
    floor :: Number -> Int
    ```

    # Examples

    ```nix
    floor (-2.1)
    => -3
    ```
  */
  floor = builtins.floor;

  /**
    Parses hexadecimal digits, with or without `0x`, as an integer.

    # Type

    ```
    fromHexString :: String -> Int
    ```

    # Examples

    ```nix
    fromHexString "1F90"
    => 8080
    ```
  */
  fromHexString =
    text:
    let
      digits = lib.strings.removePrefix "0x" text;
    in
    warnIf (builtins.match "[[:xdigit:]]+" digits == null)
      "lib.fromHexString: ${builtins.toJSON text} has characters other than hexadecimal digits"
      (fromTOML "number = 0x${digits}").number;

  /**
    The names in a function's set pattern, each with whether it has a default. Unlike the builtin,
    it also accepts functors and what `setFunctionArgs` made.

    # Type

    ```
    functionArgs :: (a -> b) -> { [String] :: Bool }
    ```

    # Examples

    ```nix
    functionArgs ({ url, hash ? "" }: url)
    => { hash = true; url = false; }
    ```
  */
  functionArgs =
    callable:
    let
      inner = callable.__functor callable;
    in
    if !callable ? __functor then
      builtins.functionArgs callable
    else
      callable.__functionArgs or (functionArgs inner);

  /**
    Finds all that can be reached from some starting items. Each item is a set with a `key`, and is
    visited once.

    # Inputs

    `arguments`
    : `startSet` lists the first items, and `operator` gives those that an item leads to.

    # Type

    ```
    genericClosure :: { startSet :: [a]; operator :: a -> [a]; } -> [a]
    ```

    # Examples

    ```nix
    map
      (item: item.key)
      (genericClosure { startSet = [ { key = 8; } ]; operator = item: [ { key = item.key / 2; } ]; })
    => [ 8 4 2 1 0 ]
    ```
  */
  genericClosure = builtins.genericClosure;

  /**
    Gives back its argument, for where a function is required but nothing should change.

    # Type

    ```
    id :: a -> a
    ```

    # Examples

    ```nix
    filter id [ true false true ]
    => [ true true ]
    ```
  */
  id = value: value;

  /**
    Reads a JSON file as a Nix value.

    # Type

    ```
    importJSON :: Path -> Any
    ```

    # Examples

    ```nix
    importJSON (builtins.toFile "pin.json" ''{ "rev": "4f2a" }'')
    => { rev = "4f2a"; }
    ```
  */
  importJSON = file: builtins.fromJSON (readFile file);

  /**
    Reads a TOML file as a Nix value.

    # Type

    ```
    importTOML :: Path -> AttrSet
    ```

    # Examples

    ```nix
    importTOML (builtins.toFile "Cargo.toml" "package.edition = 2021")
    => { package.edition = 2021; }
    ```
  */
  importTOML = file: fromTOML (readFile file);

  /**
    Whether the evaluation was started by `nix-shell` or inside it.

    # Type

    ```
    inNixShell :: Bool
    ```

    # Examples

    ```nix
    isBool inNixShell
    => true
    ```
  */
  inNixShell = builtins.stringLength (builtins.getEnv "IN_NIX_SHELL") > 0;

  /**
    Whether the evaluation is pure, as that of a flake is by default.

    # Type

    ```
    inPureEvalMode :: Bool
    ```

    # Examples

    ```nix
    inPureEvalMode || builtins ? currentSystem
    => true
    ```
  */
  inPureEvalMode = !builtins.hasAttr "currentSystem" builtins;

  /**
    Prints a message marked `INFO`, then gives a value.

    # Type

    ```
    info :: String -> a -> a
    ```

    # Examples

    ```nix
    info "using the mirror" 3
    => 3
    ```
  */
  info = message: value: builtins.trace "INFO: ${message}" value;

  /**
    Whether a value is `true` or `false`.

    # Inputs

    `value`
    : Any value.

    # Type

    ```
    isBool :: Any -> Bool
    ```

    # Examples

    ```nix
    isBool "true"
    => false
    ```
  */
  isBool = builtins.isBool;

  /**
    Whether a value is a floating-point number.

    # Inputs

    `value`
    : Any value.

    # Type

    ```
    isFloat :: Any -> Bool
    ```

    # Examples

    ```nix
    map isFloat [ 2.0 2 ]
    => [ true false ]
    ```
  */
  isFloat = builtins.isFloat;

  /**
    Whether a value can be called. Unlike the builtin, it counts sets with a `__functor`.

    # Type

    ```
    isFunction :: Any -> Bool
    ```

    # Examples

    ```nix
    isFunction { __functor = _: n: n + 1; }
    => true
    ```
  */
  isFunction =
    value:
    if value ? __functor then isFunction (value.__functor value) else builtins.isFunction value;

  /**
    An old name of `oldestSupportedReleaseIsAtLeast`.

    # Inputs

    `wanted`
    : A release as a number, such as 2405.

    # Type

    ```
    isInOldestRelease :: Int -> Bool
    ```

    # Examples

    ```nix
    isInOldestRelease 2105
    => true
    ```
  */
  isInOldestRelease =
    warn "lib.isInOldestRelease is deprecated: call it lib.oldestSupportedReleaseIsAtLeast"
      oldestSupportedReleaseIsAtLeast;

  /**
    Whether a value is an integer.

    # Inputs

    `value`
    : Any value.

    # Type

    ```
    isInt :: Any -> Bool
    ```

    # Examples

    ```nix
    map isInt [ 2 2.0 ]
    => [ true false ]
    ```
  */
  isInt = builtins.isInt;

  /**
    Whether one value is less than another: `<` as a function.

    # Inputs

    `a`
    : A number, string, path or list.

    `b`
    : A value of the same kind.

    # Type

    ```
    lessThan :: a -> a -> Bool
    ```

    # Examples

    ```nix
    sort lessThan [ "pear" "fig" ]
    => [ "fig" "pear" ]
    ```
  */
  lessThan = builtins.lessThan;

  /**
    Applies a function to a value, unless that is `null`.

    # Type

    ```
    mapNullable :: (a -> b) -> (a | Null) -> (b | Null)
    ```

    # Examples

    ```nix
    map (mapNullable toString) [ 22 null ]
    => [ "22" null ]
    ```
  */
  mapNullable = f: value: if value == null then null else f value;

  /**
    The larger of two values: their maximum.

    # Type

    ```
    max :: a -> a -> a
    ```

    # Examples

    ```nix
    max 1 (4 - 6)
    => 1
    ```
  */
  max = a: b: if b < a then a else b;

  /**
    Merges two sets shallowly, with the second winning: `//` as a function.

    # Type

    ```
    mergeAttrs :: AttrSet -> AttrSet -> AttrSet
    ```

    # Examples

    ```nix
    mergeAttrs { jobs = 1; quiet = true; } { jobs = 4; }
    => { jobs = 4; quiet = true; }
    ```
  */
  mergeAttrs = base: changes: base // changes;

  /**
    The smaller of two values: their minimum.

    # Type

    ```
    min :: a -> a -> a
    ```

    # Examples

    ```nix
    min 64 16
    => 16
    ```
  */
  min = a: b: if b > a then a else b;

  /**
    Makes a wrapper report the same `functionArgs` as the function that it wraps, so that
    `callPackage` can still fill them in.

    # Inputs

    `original`
    : The function whose arguments to report.

    `wrapper`
    : The function that is called.

    # Type

    ```
    mirrorFunctionArgs :: (a -> b) -> (a -> c) -> (a -> c)
    ```

    # Examples

    ```nix
    functionArgs (mirrorFunctionArgs ({ zlib }: zlib) (args: args))
    => { zlib = false; }
    ```
  */
  mirrorFunctionArgs = original: wrapper: setFunctionArgs wrapper (functionArgs original);

  /**
    The remainder of an integer division, or modulo. It has the sign of the dividend.

    # Type

    ```
    mod :: Int -> Int -> Int
    ```

    # Examples

    ```nix
    mod 135 60
    => 15

    mod (-135) 60
    => -15
    ```
  */
  mod = dividend: divisor: dividend - dividend / divisor * divisor;

  /**
    The product of two numbers: `*` as a function.

    # Inputs

    `a`
    : A number.

    `b`
    : The number to multiply by.

    # Type

    ```
    mul :: Number -> Number -> Number
    ```

    # Examples

    ```nix
    foldl' mul 1 [ 24 60 ]
    => 1440
    ```
  */
  mul = builtins.mul;

  /**
    The oldest release of nixpkgs that was supported at the time of `release`, as a number: 2405
    stands for 24.05.

    # Type

    ```
    oldestSupportedRelease :: Int
    ```

    # Examples

    ```nix
    trivial.oldestSupportedRelease > 2400
    => true
    ```
  */
  oldestSupportedRelease = 2511;

  /**
    Whether all supported releases of nixpkgs are the given one or later, so that what it introduced
    can be relied on.

    # Inputs

    `wanted`
    : A release as a number, such as 2405.

    # Type

    ```
    oldestSupportedReleaseIsAtLeast :: Int -> Bool
    ```

    # Examples

    ```nix
    oldestSupportedReleaseIsAtLeast 9905
    => false
    ```
  */
  oldestSupportedReleaseIsAtLeast = wanted: oldestSupportedRelease >= wanted;

  /**
    Whether at least one is true: `||` as a function.

    # Type

    ```
    or :: Bool -> Bool -> Bool
    ```

    # Examples

    ```nix
    foldl' lib."or" false [ false true ]
    => true
    ```
  */
  "or" = a: b: a || b;

  /**
    Whether a file or folder exists.

    # Inputs

    `path`
    : Where to look.

    # Type

    ```
    pathExists :: Path -> Bool
    ```

    # Examples

    ```nix
    pathExists /.
    => true
    ```
  */
  pathExists = builtins.pathExists;

  /**
    Passes a value through a list of functions, from first to last, each taking the result of the
    one before.

    # Inputs

    `value`
    : What the first function gets.

    `functions`
    : The steps.

    # Type

    ```
    pipe :: a -> [Any -> Any] -> Any
    ```

    # Examples

    ```nix
    pipe " Hello World " [ trim toLower (splitString " ") ]
    => [ "hello" "world" ]
    ```
  */
  pipe = value: functions: foldl' (current: step: step current) value functions;

  /**
    Reads a whole file as a string.

    # Inputs

    `file`
    : The file to read.

    # Type

    ```
    readFile :: Path -> String
    ```

    # Examples

    ```nix
    readFile (builtins.toFile "hostname" "glacier\n")
    => "glacier\n"
    ```
  */
  readFile = builtins.readFile;

  /**
    The release of nixpkgs whose behaviour this lib follows.

    # Type

    ```
    release :: String
    ```

    # Examples

    ```nix
    versionAtLeast trivial.release "24.05"
    => true
    ```
  */
  release = "26.11";

  /**
    The Git revision of nixpkgs, or a default where it is unknown. This lib is no checkout of
    nixpkgs, so it always gives the default.

    # Type

    ```
    revisionWithDefault :: String -> String
    ```

    # Examples

    ```nix
    builtins.isString (trivial.revisionWithDefault "unknown")
    => true
    ```
  */
  revisionWithDefault = default: default;

  /**
    Evaluates one value, but not what it contains, then gives another.

    # Inputs

    `forced`
    : What to evaluate.

    `value`
    : The result.

    # Type

    ```
    seq :: a -> b -> b
    ```

    # Examples

    ```nix
    seq { inner = throw "not reached"; } "done"
    => "done"
    ```
  */
  seq = builtins.seq;

  /**
    Makes a function report the given `functionArgs`. The result is a functor.

    # Inputs

    `f`
    : The function that is called.

    `args`
    : Each argument's name, and whether it is optional.

    # Type

    ```
    setFunctionArgs :: (a -> b) -> { [String] :: Bool } -> (a -> b)
    ```

    # Examples

    ```nix
    functionArgs (setFunctionArgs (args: args.cc) { cc = false; })
    => { cc = false; }
    ```
  */
  setFunctionArgs = f: args: {
    __functionArgs = args;
    __functor = _: f;
  };

  /**
    Prints each of some warnings, then gives a value.

    # Type

    ```
    showWarnings :: [String] -> a -> a
    ```

    # Examples

    ```nix
    showWarnings [ "no swap" "weak key" ] "booted"
    => "booted"
    ```
  */
  showWarnings =
    messages: value: builtins.seq (foldl' (_: message: warn message null) null messages) value;

  /**
    Makes a comparison that puts the values which pass a test before all others, and orders each of
    the two groups in its own way.

    # Inputs

    `pred`
    : Which values come first.

    `yes`
    : Compares two values that pass.

    `no`
    : Compares two values that fail.

    # Type

    ```
    splitByAndCompare :: (a -> Bool) -> (a -> a -> Int) -> (a -> a -> Int) -> a -> a -> Int
    ```

    # Examples

    ```nix
    splitByAndCompare (name: name == "root") compare compare "root" "ada"
    => -1
    ```
  */
  splitByAndCompare =
    pred: yes: no: a: b:
    let
      aPasses = pred a;
    in
    if xor aPasses (pred b) then (if aPasses then -1 else 1) else (if aPasses then yes else no) a b;

  /**
    The difference of two numbers: `-` as a function.

    # Inputs

    `a`
    : A number.

    `b`
    : The number to subtract.

    # Type

    ```
    sub :: Number -> Number -> Number
    ```

    # Examples

    ```nix
    sub 1500 40
    => 1460
    ```
  */
  sub = builtins.sub;

  /**
    Throws an error if a condition holds, and otherwise passes a value through.

    # Inputs

    `cond`
    : Whether to fail.

    `message`
    : The error.

    `value`
    : The result.

    # Type

    ```
    throwIf :: Bool -> String -> a -> a
    ```

    # Examples

    ```nix
    throwIf (22 > 65535) "no such port" 22
    => 22

    throwIf (70000 > 65535) "no such port" 70000
    => <error>
    ```
  */
  throwIf = cond: message: if cond then throw message else id;

  /**
    Throws an error unless a condition holds, and otherwise passes a value through.

    # Inputs

    `cond`
    : What must hold.

    `message`
    : The error.

    `value`
    : The result.

    # Type

    ```
    throwIfNot :: Bool -> String -> a -> a
    ```

    # Examples

    ```nix
    throwIfNot (isInt 22) "a port is a number" 22
    => 22
    ```
  */
  throwIfNot = cond: throwIf (!cond);

  /**
    The digits of a number in a base, most significant first.

    # Inputs

    `base`
    : At least 2.

    `number`
    : Not negative.

    # Type

    ```
    toBaseDigits :: Int -> Int -> [Int]
    ```

    # Examples

    ```nix
    toBaseDigits 60 3725
    => [ 1 2 5 ]
    ```
  */
  toBaseDigits =
    base: number:
    assert isInt base && base >= 2;
    assert isInt number && number >= 0;
    lib.lists.optionals (number >= base) (toBaseDigits base (number / base)) ++ [ (mod number base) ];

  /**
    Leaves a function as it is, and turns any other value into a function that always gives it.

    # Type

    ```
    toFunction :: (a | (b -> a)) -> b -> a
    ```

    # Examples

    ```nix
    map (option: toFunction option 10) [ 3 (n: n * 2) ]
    => [ 3 20 ]
    ```
  */
  toFunction = value: if isFunction value then value else const value;

  /**
    Writes an integer that is not negative in hexadecimal, with capital letters.

    # Type

    ```
    toHexString :: Int -> String
    ```

    # Examples

    ```nix
    toHexString 8080
    => "1F90"
    ```
  */
  toHexString =
    number:
    concatMapStrings (digit: builtins.substring digit 1 "0123456789ABCDEF") (toBaseDigits 16 number);

  /**
    `release` followed by `versionSuffix`.

    # Type

    ```
    version :: String
    ```

    # Examples

    ```nix
    hasPrefix trivial.release version
    => true
    ```
  */
  version = "${release}${versionSuffix}";

  /**
    What follows the release in `version`.

    # Type

    ```
    versionSuffix :: String
    ```

    # Examples

    ```nix
    hasSuffix trivial.versionSuffix version
    => true
    ```
  */
  versionSuffix = "pre-git";

  /**
    Prints a warning, then gives a value.

    # Inputs

    `message`
    : The warning.

    `value`
    : The result.

    # Type

    ```
    warn :: String -> a -> a
    ```

    # Examples

    ```nix
    warn "port 80 is not encrypted" 80
    => 80
    ```
  */
  warn = builtins.warn or (message: builtins.trace "evaluation warning: ${message}");

  /**
    Prints a warning if a condition holds, and gives a value either way.

    # Inputs

    `cond`
    : Whether to warn.

    `message`
    : The warning.

    `value`
    : The result.

    # Type

    ```
    warnIf :: Bool -> String -> a -> a
    ```

    # Examples

    ```nix
    warnIf (443 == 80) "not encrypted" 443
    => 443
    ```
  */
  warnIf = cond: message: if cond then warn message else id;

  /**
    Prints a warning unless a condition holds, and gives a value either way.

    # Inputs

    `cond`
    : What should hold.

    `message`
    : The warning.

    `value`
    : The result.

    # Type

    ```
    warnIfNot :: Bool -> String -> a -> a
    ```

    # Examples

    ```nix
    warnIfNot (443 > 0) "no port is set" 443
    => 443
    ```
  */
  warnIfNot = cond: warnIf (!cond);

  /**
    Whether exactly one of two is true.

    # Type

    ```
    xor :: Bool -> Bool -> Bool
    ```

    # Examples

    ```nix
    map (xor true) [ true false ]
    => [ false true ]
    ```
  */
  xor = a: b: (a || b) && !(a && b);
}
