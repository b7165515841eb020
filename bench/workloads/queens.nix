# Search with short lists and many small closures: the ways to place nine queens.
let
  inherit (builtins) all concatMap filter foldl' genList length;
  size = 9;
  lines = genList (i: i) size;
  isSafe = row: column: all (queen: queen.column != column && row - queen.row != column - queen.column && row - queen.row != queen.column - column);
  place = boards: row: concatMap (board: map (column: board ++ [ { inherit row column; } ]) (filter (column: isSafe row column board) lines)) boards;
in
length (foldl' place [ [ ] ] lines)
