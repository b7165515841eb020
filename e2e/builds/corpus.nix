# Derivations whose outputs must be the same from every store that keeps /nix/store paths.
with import <firn>;
rec {
  text = writeText "text" "two lines,\nand no last newline: ünïcödé";
  script = writeShellScript "script" "cat ${text}";
  tool = writeShellScriptBin "tool" "exec ${script}";
  usesTool = runCommand "uses-tool" { buildInputs = [ tool ]; } "tool > $out";
  tree = runCommand "tree" { } ''
    mkdir -p $out/{empty,deep/er}
    printf 'bytes \377\0' > $out/deep/er/$'\377 name'
    echo $out > $out/self
    touch $out/run $out/private; chmod 700 $out/run; chmod 600 $out/private
    ln -s ${text} $out/link; ln -s missing $out/dangling; ln $out/self $out/hard
    head -c 5000000 /dev/zero > $out/large; echo ${script} >> $out/large
  '';
  link = runCommand "link" { } "ln -s ${tree} $out";
  throughLink = runCommand "through-link" { } "cat ${link}/link > $out";
  split = runCommand "split" {
    outputs = [
      "bin"
      "out"
      "doc"
    ];
  } "echo $out > $bin; echo ${placeholder "doc"} ${text} > $out; touch $doc";
  sources = runCommand "sources" {
    whole = ./source;
    filtered = builtins.filterSource (path: _: baseNameOf path != "skipped") ./source;
    flat = builtins.path {
      path = ./source/kept;
      recursive = false;
    };
    note = builtins.toFile "note" "${./source}";
  } "(ls -R $whole $filtered; cat $flat $note) > $out";
  rawBytes = derivation {
    name = "raw-bytes";
    system = builtins.currentSystem;
    builder = "/bin/sh";
    raw = builtins.substring 0 1 "é";
    args = [
      "-c"
      "echo $raw '${builtins.substring 0 1 "é"}' > $out"
    ];
  };
  structured = runCommand "structured" {
    __structuredAttrs = true;
    outputs = [
      "out"
      "dev"
    ];
    list = [
      1
      "it's"
      true
      null
    ];
    set = {
      b = text;
      "10" = 2;
      "9" = false;
    };
    nested.list = [ [ 1 ] ];
  } "cat .attrs.json .attrs.sh > $out; touch $dev";
  graph = runCommand "graph" {
    exportReferencesGraph = [
      "closure"
      tree
    ];
  } "cp closure $out";
  derivationGraph = runCommand "derivation-graph" {
    exportReferencesGraph = [
      "closure"
      split.drvPath
    ];
  } "cp closure $out";
  fixedFlat = runCommand "fixed-flat" {
    outputHashAlgo = "sha1";
    outputHash = builtins.hashString "sha1" "flat\n";
  } "echo flat > $out";
  imported = import (
    writeText "imported.nix" ''(import <firn>).writeText "from-import" "made during evaluation"''
  );
  identity = runCommand "identity" { } "(id -u; id -un; pwd; uname -n; umask) > $out";
}
