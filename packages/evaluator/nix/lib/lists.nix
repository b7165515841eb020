/**
  Building, searching, cutting and ordering lists.

  Lists in Nix are arrays: `length` and `elemAt` take constant time, while `tail` and `++` copy.
*/
{ lib }:
let
  inherit (builtins) attrNames attrValues isString;
  inherit (lib.trivial) compare min max;

  indicesOf = list: builtins.genList (index: index) (builtins.length list);

  # The first index from `start` up to `end` that passes `test`, or `end`. Halving the range keeps
  # the stack shallow, and nothing past the match is looked at.
  searchRange =
    test: start: end:
    let
      middle = (start + end) / 2;
      inFirstHalf = searchRange test start middle;
    in
    if end - start <= 1 then
      (if start < end && test start then start else end)
    else if inFirstHalf < middle then
      inFirstHalf
    else
      searchRange test middle end;
in
rec {
  /**
    Whether every element passes a test. It stops at the first that fails, and holds for an empty
    list.

    # Inputs

    `pred`
    : The test.

    `list`
    : The elements to check.

    # Type

    ```
    all :: (a -> Bool) -> [a] -> Bool
    ```

    # Examples

    ```nix
    all (port: port > 1023) [ 8080 3000 ]
    => true

    all (port: port > 1023) [ 8080 22 ]
    => false
    ```
  */
  all = builtins.all;

  /**
    Whether at least one element passes a test. It stops at the first that does.

    # Inputs

    `pred`
    : The test.

    `list`
    : The elements to check.

    # Type

    ```
    any :: (a -> Bool) -> [a] -> Bool
    ```

    # Examples

    ```nix
    any (user: user == "root") [ "ada" "root" ]
    => true
    ```
  */
  any = builtins.any;

  /**
    Whether a list is free of duplicates. It takes quadratic time.

    # Type

    ```
    allUnique :: [a] -> Bool
    ```

    # Examples

    ```nix
    allUnique [ 80 443 8080 ]
    => true

    allUnique [ 80 443 80 ]
    => false
    ```
  */
  allUnique = list: length (unique list) == length list;

  /**
    The elements that two lists both start with, up to where they first differ.

    # Type

    ```
    commonPrefix :: [a] -> [a] -> [a]
    ```

    # Examples

    ```nix
    commonPrefix [ "usr" "share" "man" ] [ "usr" "share" "doc" ]
    => [ "usr" "share" ]
    ```
  */
  commonPrefix =
    left: right:
    let
      differsAt = index: elemAt left index != elemAt right index;
    in
    take (searchRange differsAt 0 (min (length left) (length right))) left;

  /**
    Compares two lists element by element, as a dictionary orders words. The first pair that differs
    decides; if there is none, the shorter list comes first.

    # Inputs

    `cmp`
    : Orders two elements: negative, zero or positive.

    # Type

    ```
    compareLists :: (a -> a -> Int) -> [a] -> [a] -> Int
    ```

    # Examples

    ```nix
    compareLists compare [ 2 18 1 ] [ 2 9 ]
    => 1

    compareLists compare [ 2 9 ] [ 2 9 0 ]
    => -1
    ```
  */
  compareLists =
    cmp: left: right:
    let
      verdicts = zipListsWith cmp left right;
    in
    findFirst (verdict: verdict != 0) (compare (length left) (length right)) verdicts;

  /**
    Joins the lists that are a set's values into one, in the order of their names.

    # Type

    ```
    concatAttrValues :: { [String] :: [a] } -> [a]
    ```

    # Examples

    ```nix
    concatAttrValues { web = [ 80 443 ]; mail = [ 25 ]; }
    => [ 25 80 443 ]
    ```
  */
  concatAttrValues = set: concatLists (attrValues set);

  /**
    Joins a list of lists into one list. It removes one level of nesting; `flatten` removes all.

    # Inputs

    `lists`
    : The lists to join, in order.

    # Type

    ```
    concatLists :: [[a]] -> [a]
    ```

    # Examples

    ```nix
    concatLists [ [ "-O2" ] [ ] [ "-g" "-Wall" ] ]
    => [ "-O2" "-g" "-Wall" ]
    ```
  */
  concatLists = builtins.concatLists;

  /**
    Maps each element to a list, and joins those lists.

    # Inputs

    `f`
    : Gives the elements that replace one element.

    `list`
    : The list to expand.

    # Type

    ```
    concatMap :: (a -> [b]) -> [a] -> [b]
    ```

    # Examples

    ```nix
    concatMap (dir: [ "-I" dir ]) [ "src" "gen" ]
    => [ "-I" "src" "-I" "gen" ]
    ```
  */
  concatMap = builtins.concatMap;

  /**
    Counts how many elements pass a test.

    # Inputs

    `pred`
    : The test.

    `list`
    : The elements to count among.

    # Type

    ```
    count :: (a -> Bool) -> [a] -> Int
    ```

    # Examples

    ```nix
    count (grade: grade >= 50) [ 72 31 50 ]
    => 2
    ```
  */
  count = pred: list: length (filter pred list);

  /**
    Calls a function with every combination of one element from each list. The last list varies
    fastest.

    # Inputs

    `f`
    : Takes one argument for each list.

    `lists`
    : The choices for each argument.

    # Type

    ```
    crossLists :: (a -> b -> ... -> c) -> [[Any]] -> [c]
    ```

    # Examples

    ```nix
    crossLists (cpu: os: "${cpu}-${os}") [ [ "i686" "riscv64" ] [ "linux" "none" ] ]
    => [ "i686-linux" "i686-none" "riscv64-linux" "riscv64-none" ]
    ```
  */
  crossLists =
    f: lists:
    builtins.foldl' (partials: choices: concatMap (g: map g choices) partials) [ f ] lists;

  /**
    A list without its first elements.

    # Inputs

    `count`
    : How many to remove. More than there are leaves an empty list.

    `list`
    : The list to shorten.

    # Type

    ```
    drop :: Int -> [a] -> [a]
    ```

    # Examples

    ```nix
    drop 1 [ "git" "commit" "-a" ]
    => [ "commit" "-a" ]
    ```
  */
  drop = count: list: sublist count (length list - max count 0) list;

  /**
    A list without its last elements.

    # Inputs

    `count`
    : How many to remove. More than there are leaves an empty list.

    `list`
    : The list to shorten.

    # Type

    ```
    dropEnd :: Int -> [a] -> [a]
    ```

    # Examples

    ```nix
    dropEnd 1 [ "archive" "tar" "gz" ]
    => [ "archive" "tar" ]
    ```
  */
  dropEnd = count: list: take (max (length list - count) 0) list;

  /**
    Whether a list contains a value, as `==` sees it.

    # Inputs

    `value`
    : What to look for.

    `list`
    : Where to look.

    # Type

    ```
    elem :: a -> [a] -> Bool
    ```

    # Examples

    ```nix
    elem "wheel" [ "audio" "wheel" ]
    => true
    ```
  */
  elem = builtins.elem;

  /**
    The element at an index. An index outside the list is an error.

    # Inputs

    `list`
    : The list to read.

    `index`
    : Counted from zero.

    # Type

    ```
    elemAt :: [a] -> Int -> a
    ```

    # Examples

    ```nix
    elemAt [ "red" "green" "blue" ] 2
    => "blue"
    ```
  */
  elemAt = builtins.elemAt;

  /**
    Keeps the elements that pass a test, in their order.

    # Inputs

    `pred`
    : The test.

    `list`
    : The elements to choose from.

    # Type

    ```
    filter :: (a -> Bool) -> [a] -> [a]
    ```

    # Examples

    ```nix
    filter (word: word != "") [ "make" "" "install" ]
    => [ "make" "install" ]
    ```
  */
  filter = builtins.filter;

  /**
    Finds the first element that passes a test. Later elements are not evaluated.

    # Inputs

    `pred`
    : The test.

    `default`
    : The result when no element passes.

    `list`
    : The list to search.

    # Type

    ```
    findFirst :: (a -> Bool) -> b -> [a] -> (a | b)
    ```

    # Examples

    ```nix
    findFirst (size: size >= 500) null [ 256 512 1024 ]
    => 512

    findFirst (size: size >= 5000) null [ 256 512 1024 ]
    => null
    ```
  */
  findFirst =
    pred: default: list:
    elemAt (list ++ [ default ]) (findFirstIndex pred (length list) list);

  /**
    Finds the position of the first element that passes a test, counted from zero. Later elements
    are not evaluated.

    # Inputs

    `pred`
    : The test.

    `default`
    : The result when no element passes.

    `list`
    : The list to search.

    # Type

    ```
    findFirstIndex :: (a -> Bool) -> b -> [a] -> (Int | b)
    ```

    # Examples

    ```nix
    lists.findFirstIndex (arg: arg == "--") null [ "run" "-v" "--" "x" ]
    => 2
    ```
  */
  findFirstIndex =
    pred: default: list:
    let
      index = searchRange (candidate: pred (elemAt list candidate)) 0 (length list);
    in
    if index < length list then index else default;

  /**
    Finds the one element that passes a test, and tells apart the cases of none and of several.

    # Inputs

    `pred`
    : The test.

    `default`
    : The result when no element passes.

    `multiple`
    : The result when more than one does.

    `list`
    : The list to search.

    # Type

    ```
    findSingle :: (a -> Bool) -> b -> c -> [a] -> (a | b | c)
    ```

    # Examples

    ```nix
    findSingle (hasSuffix ".cabal") "none" "many" [ "app.cabal" "Main.hs" ]
    => "app.cabal"

    findSingle (hasSuffix ".hs") "none" "many" [ "Lib.hs" "Main.hs" ]
    => "many"
    ```
  */
  findSingle =
    pred: default: multiple: list:
    let
      matches = filter pred list;
    in
    if length matches > 1 then multiple else head (matches ++ [ default ]);

  /**
    Turns nested lists of any depth into one flat list. A value that is no list becomes a list of
    one.

    # Type

    ```
    flatten :: (a | [a | [a | ...]]) -> [a]
    ```

    # Examples

    ```nix
    flatten [ "cc" [ "-c" [ "main.c" ] ] [ ] ]
    => [ "cc" "-c" "main.c" ]
    ```
  */
  flatten = value: if isList value then concatLists (map flatten value) else [ value ];

  /**
    An old name of `foldr`.

    # Inputs

    `op`
    : Takes an element and the result for those after it.

    `nul`
    : The result for an empty list.

    `list`
    : The list to reduce.

    # Type

    ```
    fold :: (a -> b -> b) -> b -> [a] -> b
    ```

    # Examples

    ```nix
    fold (digit: rest: digit + 10 * rest) 0 [ 4 2 ]
    => 24
    ```
  */
  fold = lib.trivial.warn "lib.fold is deprecated: call it lib.foldr" foldr;

  /**
    Reduces a list from the left, lazily: a step runs only if the next one uses its result. For sums
    and the like, `foldl'` is faster and needs no deep stack.

    # Inputs

    `op`
    : Takes the result so far and the next element.

    `nul`
    : The result for an empty list.

    `list`
    : The list to reduce.

    # Type

    ```
    foldl :: (b -> a -> b) -> b -> [a] -> b
    ```

    # Examples

    ```nix
    foldl (text: word: "(${text} ${word})") "f" [ "x" "y" ]
    => "((f x) y)"
    ```
  */
  foldl =
    op: nul: list:
    foldr (element: earlier: op earlier element) nul (reverseList list);

  /**
    Reduces a list to one value from the left, evaluating the start value and each step at once. It
    works on lists of any length.

    # Inputs

    `op`
    : Takes the result so far and the next element.

    `acc`
    : The start value.

    `list`
    : The list to reduce.

    # Type

    ```
    foldl' :: (b -> a -> b) -> b -> [a] -> b
    ```

    # Examples

    ```nix
    foldl' (total: price: total + price) 0 [ 12 30 8 ]
    => 50
    ```
  */
  foldl' = op: acc: builtins.seq acc (builtins.foldl' op acc);

  /**
    Reduces a list from the right, lazily: if `op` ignores its second argument, the rest of the list
    is not looked at.

    # Inputs

    `op`
    : Takes an element and the result for those after it.

    `nul`
    : The result for an empty list.

    `list`
    : The list to reduce.

    # Type

    ```
    foldr :: (a -> b -> b) -> b -> [a] -> b
    ```

    # Examples

    ```nix
    foldr (name: inner: { ${name} = inner; }) true [ "boot" "quiet" ]
    => { boot.quiet = true; }
    ```
  */
  foldr =
    op: nul: list:
    let
      size = length list;
      from = index: if index < size then op (elemAt list index) (from (index + 1)) else nul;
    in
    from 0;

  /**
    `map` with the list first, which reads better when the function is long.

    # Type

    ```
    forEach :: [a] -> (a -> b) -> [b]
    ```

    # Examples

    ```nix
    forEach [ "db" "web" ] (host: "${host}.lan")
    => [ "db.lan" "web.lan" ]
    ```
  */
  forEach = list: f: map f list;

  /**
    Generates a list by calling a function with each index.

    # Inputs

    `f`
    : Gives the element at an index, counted from zero.

    `length`
    : How many elements to make.

    # Type

    ```
    genList :: (Int -> a) -> Int -> [a]
    ```

    # Examples

    ```nix
    genList (n: "tty${toString n}") 3
    => [ "tty0" "tty1" "tty2" ]
    ```
  */
  genList = builtins.genList;

  /**
    Groups the elements of a list by a key. Each group keeps their order.

    # Inputs

    `key`
    : Gives the name of an element's group.

    `list`
    : The elements to group.

    # Type

    ```
    groupBy :: (a -> String) -> [a] -> { [String] :: [a] }
    ```

    # Examples

    ```nix
    groupBy (builtins.substring 0 1) [ "nano" "vim" "nvi" ]
    => { n = [ "nano" "nvi" ]; v = [ "vim" ]; }
    ```
  */
  groupBy = builtins.groupBy;

  /**
    Groups elements by a key, and reduces each group from the left.

    # Inputs

    `op`
    : Takes a group's result so far and its next element.

    `nul`
    : Each group's start value.

    `key`
    : Gives the name of an element's group.

    `list`
    : The elements to group.

    # Type

    ```
    groupBy' :: (b -> a -> b) -> b -> (a -> String) -> [a] -> { [String] :: b }
    ```

    # Examples

    ```nix
    groupBy' (n: _: n + 1) 0 toLower [ "Nix" "nix" "Guix" ]
    => { guix = 1; nix = 2; }
    ```
  */
  groupBy' =
    op: nul: key: list:
    builtins.mapAttrs (_: group: foldl op nul group) (groupBy key list);

  /**
    Whether a list starts with the elements of another.

    # Type

    ```
    hasPrefix :: [a] -> [a] -> Bool
    ```

    # Examples

    ```nix
    lists.hasPrefix [ "services" ] [ "services" "nginx" ]
    => true
    ```
  */
  hasPrefix = prefix: list: prefix == take (length prefix) list;

  /**
    The first element of a list. An empty list is an error.

    # Inputs

    `list`
    : A list with at least one element.

    # Type

    ```
    head :: [a] -> a
    ```

    # Examples

    ```nix
    head [ "primary" "spare" ]
    => "primary"
    ```
  */
  head = builtins.head;

  /**
    Keeps the elements that pass a test which also sees their index.

    # Inputs

    `pred`
    : Takes the index, counted from zero, and the element.

    `list`
    : The elements to choose from.

    # Type

    ```
    ifilter0 :: (Int -> a -> Bool) -> [a] -> [a]
    ```

    # Examples

    ```nix
    ifilter0 (index: _: mod index 2 == 1) [ "-u" "ada" "-g" "staff" ]
    => [ "ada" "staff" ]
    ```
  */
  ifilter0 =
    pred: list: concatLists (imap0 (index: element: optional (pred index element) element) list);

  /**
    Maps over a list with each element's index, counted from zero.

    # Type

    ```
    imap0 :: (Int -> a -> b) -> [a] -> [b]
    ```

    # Examples

    ```nix
    imap0 (n: role: "eth${toString n}:${role}") [ "wan" "lan" ]
    => [ "eth0:wan" "eth1:lan" ]
    ```
  */
  imap0 = f: list: map (index: f index (elemAt list index)) (indicesOf list);

  /**
    Maps over a list with each element's number, counted from one.

    # Type

    ```
    imap1 :: (Int -> a -> b) -> [a] -> [b]
    ```

    # Examples

    ```nix
    imap1 (n: step: "${toString n}. ${step}") [ "unpack" "build" ]
    => [ "1. unpack" "2. build" ]
    ```
  */
  imap1 = f: imap0 (index: f (index + 1));

  /**
    All elements but the last. An empty list is an error.

    # Type

    ```
    init :: [a] -> [a]
    ```

    # Examples

    ```nix
    init [ "etc" "ssh" "config" ]
    => [ "etc" "ssh" ]
    ```
  */
  init =
    list: if length list == 0 then throw "lib.lists.init: the list is empty" else dropEnd 1 list;

  /**
    The elements that two lists have in common, in the order of the second. It takes time in
    proportion to the product of their lengths.

    # Type

    ```
    intersectLists :: [a] -> [a] -> [a]
    ```

    # Examples

    ```nix
    intersectLists [ "gzip" "zstd" ] [ "zstd" "br" "gzip" ]
    => [ "zstd" "gzip" ]
    ```
  */
  intersectLists = allowed: list: filter (element: elem element allowed) list;

  /**
    Whether a value is a list.

    # Inputs

    `value`
    : Any value.

    # Type

    ```
    isList :: Any -> Bool
    ```

    # Examples

    ```nix
    isList [ ]
    => true
    ```
  */
  isList = builtins.isList;

  /**
    The last element of a list. An empty list is an error.

    # Type

    ```
    last :: [a] -> a
    ```

    # Examples

    ```nix
    last [ "archive" "tar" "gz" ]
    => "gz"
    ```
  */
  last =
    list:
    if length list == 0 then
      throw "lib.lists.last: the list is empty"
    else
      elemAt list (length list - 1);

  /**
    The number of elements in a list. It evaluates none of them.

    # Inputs

    `list`
    : The list to measure.

    # Type

    ```
    length :: [a] -> Int
    ```

    # Examples

    ```nix
    length [ "x" (throw "unused") ]
    => 2
    ```
  */
  length = builtins.length;

  /**
    Walks from a list's first element to ever earlier ones, until it reaches one that nothing
    unvisited comes before. This is one step of `toposort`.

    The result has that element as `minimal`, the way to it as `visited`, latest first, and the
    other elements as `rest`. At a cycle, it has `cycle`, the element reached, and `loops`, the
    visited ones that come before it, in place of `minimal`.

    # Inputs

    `stopOnCycles`
    : Whether to report a cycle, or walk on.

    `before`
    : Whether its first argument must come before its second.

    `list`
    : A list with at least one element.

    # Type

    ```
    listDfs :: Bool -> (a -> a -> Bool) -> [a] -> AttrSet
    ```

    # Examples

    ```nix
    listDfs true (a: b: a < b) [ 5 9 2 ]
    => { minimal = 2; visited = [ 5 ]; rest = [ 9 ]; }
    ```
  */
  listDfs =
    stopOnCycles: before: list:
    let
      step =
        visited: queue:
        let
          current = head queue;
          rest = tail queue;
          precedes = other: before other current;
          loops = filter precedes visited;
          earlier = partition precedes rest;
          progress = { inherit visited rest; };
        in
        if stopOnCycles && loops != [ ] then
          progress
          // {
            cycle = current;
            inherit loops;
          }
        else if earlier.right == [ ] then
          progress // { minimal = current; }
        else
          step ([ current ] ++ visited) (earlier.right ++ earlier.wrong);
    in
    step [ ] list;

  /**
    Applies a function to each element of a list, when that element is needed.

    # Inputs

    `f`
    : Gives the new element for an old one.

    `list`
    : The list to transform.

    # Type

    ```
    map :: (a -> b) -> [a] -> [b]
    ```

    # Examples

    ```nix
    map (name: "lib${name}.so") [ "z" "ssl" ]
    => [ "libz.so" "libssl.so" ]
    ```
  */
  map = builtins.map;

  /**
    Whether two lists have no element in common.

    # Type

    ```
    mutuallyExclusive :: [a] -> [a] -> Bool
    ```

    # Examples

    ```nix
    mutuallyExclusive [ "gtk" "qt" ] [ "curses" ]
    => true
    ```
  */
  mutuallyExclusive = left: right: left == [ ] || all (element: !elem element left) right;

  /**
    Sorts strings so that the numbers in them are ordered by value, not digit by digit.

    # Type

    ```
    naturalSort :: [String] -> [String]
    ```

    # Examples

    ```nix
    naturalSort [ "page12" "page3" "cover" ]
    => [ "cover" "page3" "page12" ]
    ```
  */
  naturalSort =
    list:
    let
      readPiece = piece: if isString piece then piece else builtins.fromJSON (head piece);
    in
    sortOn (text: map readPiece (builtins.split "([1-9][0-9]*|0)" text)) list;

  /**
    A list of one element if a condition holds, else an empty list. Use it to add an element
    conditionally.

    # Inputs

    `cond`
    : Whether to include the element.

    `element`
    : Not evaluated when it is left out.

    # Type

    ```
    optional :: Bool -> a -> [a]
    ```

    # Examples

    ```nix
    [ "build" ] ++ optional true "--release"
    => [ "build" "--release" ]

    optional false "--release"
    => [ ]
    ```
  */
  optional = cond: element: optionals cond [ element ];

  /**
    A list if a condition holds, else an empty list. Use it to add several elements conditionally.

    # Inputs

    `cond`
    : Whether to include the elements.

    `elements`
    : Not evaluated when they are left out.

    # Type

    ```
    optionals :: Bool -> [a] -> [a]
    ```

    # Examples

    ```nix
    [ "ssh" ] ++ optionals true [ "-p" "2222" ]
    => [ "ssh" "-p" "2222" ]
    ```
  */
  optionals = cond: elements: if cond then elements else [ ];

  /**
    Splits a list in two: `right` has the elements that pass a test, and `wrong` the others.

    # Inputs

    `pred`
    : The test.

    `list`
    : The elements to divide.

    # Type

    ```
    partition :: (a -> Bool) -> [a] -> { right :: [a]; wrong :: [a]; }
    ```

    # Examples

    ```nix
    partition (strings.hasPrefix "-") [ "-l" "src" "-a" ]
    => { right = [ "-l" "-a" ]; wrong = [ "src" ]; }
    ```
  */
  partition = builtins.partition;

  /**
    The integers from one number up to another, both included.

    # Type

    ```
    range :: Int -> Int -> [Int]
    ```

    # Examples

    ```nix
    range 6000 6002
    => [ 6000 6001 6002 ]

    range 1 0
    => [ ]
    ```
  */
  range = first: last: genList (offset: first + offset) (max (last - first + 1) 0);

  /**
    Removes every occurrence of a value from a list.

    # Type

    ```
    remove :: a -> [a] -> [a]
    ```

    # Examples

    ```nix
    remove null [ "a" null "b" null ]
    => [ "a" "b" ]
    ```
  */
  remove = unwanted: list: filter (element: element != unwanted) list;

  /**
    A list without the given first elements. It is an error if the list does not start with them.

    # Type

    ```
    removePrefix :: [a] -> [a] -> [a]
    ```

    # Examples

    ```nix
    lists.removePrefix [ "config" ] [ "config" "boot" ]
    => [ "boot" ]
    ```
  */
  removePrefix =
    prefix: list:
    if hasPrefix prefix list then
      drop (length prefix) list
    else
      throw "lib.lists.removePrefix: the list does not start with the prefix";

  /**
    A list with the element at one index replaced.

    # Inputs

    `list`
    : The list to change.

    `index`
    : Counted from zero. One outside the list is an error.

    `replacement`
    : The new element.

    # Type

    ```
    replaceElemAt :: [a] -> Int -> a -> [a]
    ```

    # Examples

    ```nix
    replaceElemAt [ 10 0 0 1 ] 3 254
    => [ 10 0 0 254 ]
    ```
  */
  replaceElemAt =
    list: index: replacement:
    if index < 0 || index >= length list then
      throw "lib.lists.replaceElemAt: a list of ${toString (length list)} has no index ${toString index}"
    else
      imap0 (position: element: if position == index then replacement else element) list;

  /**
    A list that repeats one value a number of times.

    # Type

    ```
    replicate :: Int -> a -> [a]
    ```

    # Examples

    ```nix
    replicate 3 ".."
    => [ ".." ".." ".." ]
    ```
  */
  replicate = count: element: genList (_: element) count;

  /**
    Reverses the order of a list.

    # Type

    ```
    reverseList :: [a] -> [a]
    ```

    # Examples

    ```nix
    reverseList [ "www" "example" "org" ]
    => [ "org" "example" "www" ]
    ```
  */
  reverseList =
    list:
    let
      lastIndex = length list - 1;
    in
    map (index: elemAt list (lastIndex - index)) (indicesOf list);

  /**
    A list of just the given element.

    # Type

    ```
    singleton :: a -> [a]
    ```

    # Examples

    ```nix
    singleton { port = 22; }
    => [ { port = 22; } ]
    ```
  */
  singleton = element: [ element ];

  /**
    Sorts a list with a comparison function. Elements that compare equal keep their order.

    # Inputs

    `before`
    : Whether its first argument belongs strictly before its second.

    `list`
    : The list to sort.

    # Type

    ```
    sort :: (a -> a -> Bool) -> [a] -> [a]
    ```

    # Examples

    ```nix
    sort (a: b: a > b) [ 20 90 40 ]
    => [ 90 40 20 ]
    ```
  */
  sort = builtins.sort;

  /**
    Sorts a list by a key, which is computed once for each element. Elements with equal keys keep
    their order.

    # Inputs

    `key`
    : Gives a number, string or list to compare with `<`.

    `list`
    : The list to sort.

    # Type

    ```
    sortOn :: (a -> b) -> [a] -> [a]
    ```

    # Examples

    ```nix
    sortOn (job: job.at) [ { at = 9; } { at = 4; } ]
    => [ { at = 4; } { at = 9; } ]
    ```
  */
  sortOn =
    key: list:
    let
      keys = map key list;
    in
    map (elemAt list) (sort (a: b: elemAt keys a < elemAt keys b) (indicesOf list));

  /**
    A slice of a list. It is shorter than asked for if the list ends first.

    # Inputs

    `start`
    : The index of the first element, counted from zero.

    `count`
    : How many elements to take.

    `list`
    : The list to cut from.

    # Type

    ```
    sublist :: Int -> Int -> [a] -> [a]
    ```

    # Examples

    ```nix
    sublist 2 2 [ "mon" "tue" "wed" "thu" "fri" ]
    => [ "wed" "thu" ]
    ```
  */
  sublist =
    start: count: list:
    let
      available = length list - start;
    in
    genList (offset: elemAt list (start + offset)) (if available > 0 then min count available else 0);

  /**
    The difference of two lists: the elements of the second that are not in the first. It takes time
    in proportion to the product of their lengths.

    # Inputs

    `unwanted`
    : The elements to remove.

    `list`
    : The list to remove them from.

    # Type

    ```
    subtractLists :: [a] -> [a] -> [a]
    ```

    # Examples

    ```nix
    subtractLists [ "doc" ] [ "out" "doc" "dev" ]
    => [ "out" "dev" ]
    ```
  */
  subtractLists = unwanted: list: filter (element: !elem element unwanted) list;

  /**
    All elements but the first. An empty list is an error. It copies the list, so recursing with it
    takes quadratic time.

    # Inputs

    `list`
    : A list with at least one element.

    # Type

    ```
    tail :: [a] -> [a]
    ```

    # Examples

    ```nix
    tail [ "sudo" "make" "install" ]
    => [ "make" "install" ]
    ```
  */
  tail = builtins.tail;

  /**
    The first elements of a list.

    # Inputs

    `count`
    : How many to keep. More than there are keeps all.

    `list`
    : The list to shorten.

    # Type

    ```
    take :: Int -> [a] -> [a]
    ```

    # Examples

    ```nix
    take 2 [ "gold" "silver" "bronze" ]
    => [ "gold" "silver" ]
    ```
  */
  take = count: list: sublist 0 count list;

  /**
    The last elements of a list.

    # Inputs

    `count`
    : How many to keep. More than there are keeps all.

    `list`
    : The list to shorten.

    # Type

    ```
    takeEnd :: Int -> [a] -> [a]
    ```

    # Examples

    ```nix
    takeEnd 2 [ "www" "example" "org" ]
    => [ "example" "org" ]
    ```
  */
  takeEnd = count: list: drop (max (length list - count) 0) list;

  /**
    Wraps a value in a list, unless it is one already.

    # Type

    ```
    toList :: (a | [a]) -> [a]
    ```

    # Examples

    ```nix
    toList "eth0"
    => [ "eth0" ]

    toList [ "eth0" "eth1" ]
    => [ "eth0" "eth1" ]
    ```
  */
  toList = value: if isList value then value else singleton value;

  /**
    Sorts topologically, so that each element follows those that it depends on. The order is in
    `result`. If there is none, `cycle` has a chain of dependencies and `loops` the elements of it
    that close the circle. It takes quadratic time.

    # Inputs

    `before`
    : Whether its first argument must come before its second.

    `list`
    : The elements to order.

    # Type

    ```
    toposort :: (a -> a -> Bool) -> [a] -> ({ result :: [a]; } | { cycle :: [a]; loops :: [a]; })
    ```

    # Examples

    ```nix
    toposort (a: b: a == "libc" && b == "bash") [ "bash" "libc" ]
    => { result = [ "libc" "bash" ]; }

    toposort (a: b: a != b) [ "hen" "egg" ]
    => { cycle = [ "hen" "egg" ]; loops = [ "hen" ]; }
    ```
  */
  toposort =
    before:
    let
      extend =
        sorted: pending:
        let
          walk = listDfs true before pending;
        in
        if length pending <= 1 then
          { result = sorted ++ pending; }
        else if walk ? minimal then
          extend (sorted ++ [ walk.minimal ]) (walk.visited ++ walk.rest)
        else
          {
            cycle = reverseList walk.visited ++ [ walk.cycle ];
            inherit (walk) loops;
          };
    in
    extend [ ];

  /**
    Removes duplicates from a list, keeping the first of each. It takes quadratic time;
    `uniqueStrings` is faster where it fits.

    # Type

    ```
    unique :: [a] -> [a]
    ```

    # Examples

    ```nix
    unique [ "en" "de" "en" "fr" ]
    => [ "en" "de" "fr" ]
    ```
  */
  unique =
    list: builtins.foldl' (kept: element: kept ++ optional (!elem element kept) element) [ ] list;

  /**
    The distinct strings of a list, sorted, in O(n log n) time. A string that refers to a store path
    is an error.

    # Type

    ```
    uniqueStrings :: [String] -> [String]
    ```

    # Examples

    ```nix
    uniqueStrings [ "en" "de" "en" "fr" ]
    => [ "de" "en" "fr" ]
    ```
  */
  uniqueStrings = list: attrNames (groupBy (text: text) list);

  /**
    Pairs up the elements of two lists by position. The longer list's extra elements are dropped.

    # Type

    ```
    zipLists :: [a] -> [b] -> [{ fst :: a; snd :: b; }]
    ```

    # Examples

    ```nix
    zipLists [ "http" "https" ] [ 80 443 8080 ]
    => [ { fst = "http"; snd = 80; } { fst = "https"; snd = 443; } ]
    ```
  */
  zipLists = firsts: seconds: zipListsWith (fst: snd: { inherit fst snd; }) firsts seconds;

  /**
    Combines the elements of two lists by position, with a function. The longer list's extra
    elements are dropped.

    # Type

    ```
    zipListsWith :: (a -> b -> c) -> [a] -> [b] -> [c]
    ```

    # Examples

    ```nix
    zipListsWith (price: amount: price * amount) [ 3 10 ] [ 4 2 ]
    => [ 12 20 ]
    ```
  */
  zipListsWith =
    f: firsts: seconds:
    genList (at: f (elemAt firsts at) (elemAt seconds at)) (min (length firsts) (length seconds));
}
