/**
  Firn's bundled lib: the most used functions of nixpkgs' `lib`, under the same names and with the
  same behaviour. It is what `lib` means where no nixpkgs is found.

  Each function belongs to a namespace, as `lib.lists.take` does, and most can be reached directly
  too, as `lib.take`.
*/
let
  load = file: import file { inherit lib; };

  lib = {
    asserts = load ./asserts.nix;
    attrsets = load ./attrsets.nix;
    customisation = load ./customisation.nix;
    debug = load ./debug.nix;
    fixedPoints = load ./fixed-points.nix;
    generators = load ./generators.nix;
    lists = load ./lists.nix;
    modules = load ./modules.nix;
    options = load ./options.nix;
    path = load ./path.nix;
    sources = load ./sources.nix;
    strings = load ./strings.nix;
    trivial = load ./trivial.nix;
    versions = load ./versions.nix;

    inherit (builtins) toJSON;
    inherit (lib.asserts) assertMsg assertOneOf;
    inherit (lib.attrsets)
      attrByPath
      attrNames
      attrVals
      attrValues
      attrsToList
      cartesianProduct
      catAttrs
      chooseDevOutputs
      collect
      concatMapAttrs
      dontRecurseIntoAttrs
      filterAttrs
      filterAttrsRecursive
      foldAttrs
      foldlAttrs
      genAttrs
      genAttrs'
      getAttr
      getAttrFromPath
      getAttrs
      getBin
      getDev
      getFirstOutput
      getInclude
      getLib
      getMan
      getOutput
      getStatic
      hasAttr
      hasAttrByPath
      intersectAttrs
      isAttrs
      isDerivation
      listToAttrs
      mapAttrs
      mapAttrs'
      mapAttrsRecursive
      mapAttrsRecursiveCond
      mapAttrsToList
      mapAttrsToListRecursive
      mapAttrsToListRecursiveCond
      mapCartesianProduct
      matchAttrs
      mergeAttrsList
      nameValuePair
      optionalAttrs
      overrideExisting
      recurseIntoAttrs
      recursiveUpdate
      recursiveUpdateUntil
      removeAttrs
      setAttrByPath
      showAttrPath
      toDerivation
      updateManyAttrsByPath
      zipAttrs
      zipAttrsWith
      zipAttrsWithNames
      ;
    inherit (lib.customisation) callPackageWith makeOverridable;
    inherit (lib.debug)
      addErrorContext
      runTests
      testAllTrue
      trace
      traceFnSeqN
      traceIf
      traceSeq
      traceSeqN
      traceVal
      traceValFn
      traceValSeq
      traceValSeqFn
      traceValSeqN
      traceValSeqNFn
      unsafeGetAttrPos
      ;
    inherit (lib.fixedPoints)
      composeExtensions
      composeManyExtensions
      converge
      extends
      fix
      fix'
      makeExtensible
      ;
    inherit (lib.lists)
      all
      allUnique
      any
      compareLists
      concatAttrValues
      concatLists
      concatMap
      count
      crossLists
      drop
      dropEnd
      elem
      elemAt
      filter
      findFirst
      findSingle
      flatten
      fold
      foldl
      foldl'
      foldr
      forEach
      genList
      groupBy
      groupBy'
      head
      ifilter0
      imap0
      imap1
      init
      intersectLists
      isList
      last
      length
      listDfs
      map
      mutuallyExclusive
      naturalSort
      optional
      optionals
      partition
      range
      remove
      replaceElemAt
      replicate
      reverseList
      singleton
      sort
      sortOn
      sublist
      subtractLists
      tail
      take
      takeEnd
      toList
      toposort
      unique
      uniqueStrings
      zipLists
      zipListsWith
      ;
    inherit (lib.modules)
      mkAfter
      mkAssert
      mkBefore
      mkDefault
      mkForce
      mkIf
      mkMerge
      mkOverride
      ;
    inherit (lib.options)
      isOption
      literalExpression
      literalMD
      mkEnableOption
      mkOption
      mkSinkUndeclaredOptions
      ;
    inherit (lib.sources) cleanSource;
    inherit (lib.strings)
      concatImapStringsSep
      concatLines
      concatMapStrings
      concatMapStringsSep
      concatStrings
      concatStringsSep
      enableFeature
      enableFeatureAs
      escape
      escapeRegex
      escapeShellArg
      escapeShellArgs
      escapeXML
      fileContents
      fixedWidthNumber
      fixedWidthString
      getName
      getVersion
      hasInfix
      hasPrefix
      hasSuffix
      intersperse
      isStorePath
      isStringLike
      makeBinPath
      makeLibraryPath
      makeSearchPath
      makeSearchPathOutput
      optionalString
      removePrefix
      removeSuffix
      splitString
      stringAsChars
      stringToCharacters
      toInt
      toIntBase10
      toLower
      toShellVar
      toShellVars
      toUpper
      trim
      versionAtLeast
      versionOlder
      withFeature
      withFeatureAs
      ;
    inherit (lib.trivial)
      add
      and
      bitAnd
      bitNot
      bitOr
      bitXor
      boolToString
      boolToYesNo
      ceil
      checkListOfEnum
      compare
      concat
      const
      deepSeq
      defaultTo
      div
      flip
      floor
      fromHexString
      functionArgs
      genericClosure
      id
      importJSON
      importTOML
      inNixShell
      inPureEvalMode
      info
      isBool
      isFloat
      isFunction
      isInOldestRelease
      isInt
      lessThan
      mapNullable
      max
      mergeAttrs
      min
      mirrorFunctionArgs
      mod
      mul
      oldestSupportedReleaseIsAtLeast
      "or"
      pathExists
      pipe
      readFile
      seq
      setFunctionArgs
      showWarnings
      splitByAndCompare
      sub
      throwIf
      throwIfNot
      toBaseDigits
      toFunction
      toHexString
      version
      warn
      warnIf
      warnIfNot
      xor
      ;
    inherit (lib.versions) compareVersions splitVersion;
  };
in
lib
