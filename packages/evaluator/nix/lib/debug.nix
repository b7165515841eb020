/**
  Printing values during evaluation, and running unit tests.

  The names of the tracing functions are made of parts. `Val` prints a value and gives that same
  value. `Seq` evaluates it fully first, so that nothing shows as unevaluated, and `SeqN` only to a
  given depth. `Fn` passes it through a function before printing.
*/
{ lib }:
let
  inherit (builtins) isAttrs isList mapAttrs;
  inherit (lib.generators) toPretty;

  # A value with the lists and sets below `depth` replaced by marks, for `toPretty`.
  truncate =
    depth: value:
    let
      mark = text: {
        val = value;
        __pretty = _: text;
      };
    in
    if isAttrs value then
      (if depth == 0 then mark "{…}" else mapAttrs (_: truncate (depth - 1)) value)
    else if isList value then
      (if depth == 0 then mark "[…]" else map (truncate (depth - 1)) value)
    else
      value;
in
rec {
  /**
    Gives a value. If evaluating it fails, the error's trace has a line of one's own.

    # Inputs

    `context`
    : The line, such as "while reading the settings".

    `value`
    : The result.

    # Type

    ```
    addErrorContext :: String -> a -> a
    ```

    # Examples

    ```nix
    addErrorContext "while adding up" (20 + 3)
    => 23
    ```
  */
  addErrorContext = builtins.addErrorContext;

  /**
    Runs unit tests, and lists those that fail. A test is an attribute whose name starts with
    `test`, and passes if its `expr` equals its `expected`. If the set has a list `tests`, just the
    tests named there run.

    # Type

    ```
    runTests :: { [String] :: { expr :: a; expected :: a; } } -> [{ name :: String; expected :: a; result :: a; }]
    ```

    # Examples

    ```nix
    runTests { testDouble = { expr = 2 * 4; expected = 8; }; }
    => [ ]

    runTests { testHalf = { expr = 5 / 2; expected = 2.5; }; }
    => [ { name = "testHalf"; expected = 2.5; result = 2; } ]
    ```
  */
  runTests =
    suite:
    let
      chosen = suite.tests or [ ];
      isChosen =
        name:
        if chosen == [ ] then lib.strings.hasPrefix "test" name else builtins.elem name chosen;
      fails = name: isChosen name && suite.${name}.expr != suite.${name}.expected;
      report = name: {
        inherit name;
        inherit (suite.${name}) expected;
        result = suite.${name}.expr;
      };
    in
    map report (builtins.filter fails (builtins.attrNames suite));

  /**
    Makes a test for `runTests` that passes if every condition of a list holds.

    # Type

    ```
    testAllTrue :: [Bool] -> { expr :: [Bool]; expected :: [Bool]; }
    ```

    # Examples

    ```nix
    runTests { testOrder = testAllTrue [ (1 < 2) ("a" < "b") ]; }
    => [ ]
    ```
  */
  testAllTrue = conditions: {
    expr = conditions;
    expected = lib.lists.replicate (builtins.length conditions) true;
  };

  /**
    Gives `null` if `runTests` found no failure. Otherwise it prints each, and throws.

    # Type

    ```
    throwTestFailures :: { failures :: [AttrSet]; description? :: String; } -> Null
    ```

    # Examples

    ```nix
    debug.throwTestFailures { failures = runTests { }; }
    => null

    debug.throwTestFailures { failures = runTests { testOne = testAllTrue [ false ]; }; }
    => <error>
    ```
  */
  throwTestFailures =
    {
      # The result of `runTests`.
      failures,
      # What to call the tests in the message.
      description ? "tests",
      ...
    }:
    let
      show = toPretty { };
      print = test: trace "${test.name} gave ${show test.result}\ninstead of ${show test.expected}";
      names = lib.strings.concatMapStringsSep ", " (failure: failure.name) failures;
    in
    if failures == [ ] then
      null
    else
      lib.lists.foldr print (throw "${description} failed: ${names}") failures;

  /**
    Prints one value to standard error, then gives another. Parts that are not evaluated yet are not
    shown.

    # Inputs

    `shown`
    : What to print.

    `value`
    : The result.

    # Type

    ```
    trace :: a -> b -> b
    ```

    # Examples

    ```nix
    trace "reached the second branch" 2
    => 2
    ```
  */
  trace = builtins.trace;

  /**
    Calls a function, and prints its argument and its result to a given depth.

    # Inputs

    `depth`
    : How many levels of each to show.

    `name`
    : What to call the function in the output.

    `f`
    : The function.

    `value`
    : Its argument.

    # Type

    ```
    traceFnSeqN :: Int -> String -> (a -> b) -> a -> b
    ```

    # Examples

    ```nix
    traceFnSeqN 1 "keys" attrNames { ssh.port = 22; }
    => [ "ssh" ]
    ```
  */
  traceFnSeqN =
    depth: name: f: value:
    let
      call = {
        fn = name;
        from = value;
        to = f value;
      };
    in
    traceSeqN (depth + 1) call call.to;

  /**
    `trace`, but only if a condition holds.

    # Type

    ```
    traceIf :: Bool -> a -> b -> b
    ```

    # Examples

    ```nix
    traceIf (512 < 1024) "memory is low" 512
    => 512
    ```
  */
  traceIf =
    cond: shown: value:
    if cond then trace shown value else value;

  /**
    `trace`, after evaluating what it prints to its full depth.

    # Type

    ```
    traceSeq :: a -> b -> b
    ```

    # Examples

    ```nix
    traceSeq { sum = 1 + 1; } "next"
    => "next"
    ```
  */
  traceSeq = shown: value: builtins.deepSeq shown (trace shown value);

  /**
    `trace`, showing a given number of levels. It is safe on huge and on endless values.

    # Type

    ```
    traceSeqN :: Int -> a -> b -> b
    ```

    # Examples

    ```nix
    traceSeqN 1 (fix (self: { again = self; })) "next"
    => "next"
    ```
  */
  traceSeqN =
    depth: shown: value:
    trace (toPretty { allowPrettyValues = true; } (truncate depth shown)) value;

  /**
    Prints a value and gives it back, for debugging in the middle of an expression.

    # Type

    ```
    traceVal :: a -> a
    ```

    # Examples

    ```nix
    1 + traceVal (2 * 3)
    => 7
    ```
  */
  traceVal = value: trace value value;

  /**
    Prints what a function makes of a value, and gives the value itself.

    # Type

    ```
    traceValFn :: (a -> b) -> a -> a
    ```

    # Examples

    ```nix
    traceValFn length [ "x" "y" ]
    => [ "x" "y" ]
    ```
  */
  traceValFn = f: value: trace (f value) value;

  /**
    Evaluates a value to its full depth, prints it and gives it back.

    # Type

    ```
    traceValSeq :: a -> a
    ```

    # Examples

    ```nix
    traceValSeq [ (1 + 1) ]
    => [ 2 ]
    ```
  */
  traceValSeq = value: traceSeq value value;

  /**
    Evaluates a value to its full depth, prints what a function makes of it, and gives the value
    itself.

    # Type

    ```
    traceValSeqFn :: (a -> b) -> a -> a
    ```

    # Examples

    ```nix
    traceValSeqFn attrNames { sum = 1 + 1; }
    => { sum = 2; }
    ```
  */
  traceValSeqFn =
    f: value:
    let
      evaluated = builtins.deepSeq value value;
    in
    trace (f evaluated) evaluated;

  /**
    Prints a given number of levels of a value, and gives it back.

    # Type

    ```
    traceValSeqN :: Int -> a -> a
    ```

    # Examples

    ```nix
    traceValSeqN 1 { ssh.port = 22; }
    => { ssh.port = 22; }
    ```
  */
  traceValSeqN = depth: value: traceSeqN depth value value;

  /**
    Prints a given number of levels of what a function makes of a value, and gives the value itself.

    # Type

    ```
    traceValSeqNFn :: (a -> b) -> Int -> a -> a
    ```

    # Examples

    ```nix
    traceValSeqNFn (all: all.ssh) 1 { ssh.port = 22; }
    => { ssh.port = 22; }
    ```
  */
  traceValSeqNFn =
    f: depth: value:
    traceSeqN depth (f value) value;

  /**
    Where an attribute is defined, or `null` if that is unknown.

    # Inputs

    `name`
    : The attribute's name.

    `set`
    : The set that has it.

    # Type

    ```
    unsafeGetAttrPos :: String -> AttrSet -> ({ file :: String; line :: Int; column :: Int; } | Null)
    ```

    # Examples

    ```nix
    unsafeGetAttrPos "absent" { }
    => null
    ```
  */
  unsafeGetAttrPos = builtins.unsafeGetAttrPos;
}
