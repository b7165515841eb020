import { BUILTINS } from "../../packages/evaluator/src/builtins/index.ts";
import { IS_CURRENT_NIX } from "../reference.ts";

/** These reach the network, print, or need a store at /nix. */
const LEFT_OUT = /^fetch|Flake|^flake|^trace|^(warn|storePath|break)$/;
/** These would copy the whole disk, add a `.drv` that a real store refuses, or fill the memory. */
const UNFIT = /^builtins.(filterSource .*( "\/+"|drvPath)|genList .* \d{10})$/;

/** Calls on which Nix 2.8 and the source of current Nix disagree. */
const CHANGED_SINCE = [
  /^builtins.(readFileType|convertHash|addDrvOutputDependencies) /,
  // It cuts an index or a length to 32 bits.
  /^builtins.(elemAt|substring) .*\d{10}/,
  // It looks at the function, or does not, when there is nothing to apply it to.
  /^builtins.(filter|sort) .* \[ \]$|^builtins.genList .* 0$|^builtins.map [^(]|^builtins.map \(throw/,
  // It writes floats with fewer digits, and prints no error for an empty message.
  /^builtins.toJSON \(?-?\d\.|^builtins.throw ""/,
  /^builtins.filterSource \{ __functor|^builtins.toFile "\."/,
];

const DRV = '(derivation { name = "d"; system = "s"; builder = "b"; outputs = [ "lib" "out" ]; })';

const STRINGS = [
  ...[
    '""',
    '"a"',
    '"/"',
    '"//"',
    '"a/"',
    '"a//"',
    '"/a/../b/."',
    '"."',
    '"é"',
    '"a-"',
    '"-1"',
    '"a-b-2.0-c"',
    '"sha1"',
  ],
  ...[
    '"1.0pre"',
    '"1.00"',
    '"1..a"',
    '"99999999999"',
    '"a = 0x1f"',
    '"[1, -0, 1e2, \\"\\\\u00e9\\"]"',
    '" 1.50 "',
    '"01"',
  ],
  ...[
    '"{\\"a\\":1,\\"a\\":2}"',
    "(toString ./src)",
    '"${./src}/a.txt"',
    `${DRV}.drvPath`,
    '(builtins.toFile "f" "{ a = 1; }")',
  ],
];
const NUMBERS = ["0", "1", "2", "(-1)", "(-9223372036854775807)", "4294967296", "0.0", "2.5", "(-0.5)", "1.0e100"];
const PATHS = ["./src", "./src/a.txt", "./src/sub/b.nix", "./missing", "./builder.sh/x"];
const LISTS = [
  "[ ]",
  "[ 2 1.5 1 ]",
  '[ "a" "" ]',
  "[ [ 1 ] [ ] [ 0 1 ] ]",
  '[ (throw "t") ]',
  "[ ./src null ]",
  "[ { a = 1; } { } ]",
  '[ { name = "a"; value = 1; } { name = "a"; } ]',
  "[ { path = ./src; } ]",
];
const SETS = [
  "{ }",
  '{ a = throw "t"; b = 1; }',
  '{ outPath = "/o"; }',
  "{ outPath = ./src; }",
  '{ __toString = _: "s"; }',
  "{ path = ./src; }",
  '{ path = ./src/a.txt; name = "n"; recursive = false; }',
  "{ startSet = [ { key = [ 1 ]; } { key = [ 1.0 ]; } ]; operator = _: [ ]; }",
  `(builtins.getContext ${DRV}.drvPath)`,
];
const FUNCTIONS = [
  "(x: x)",
  "(_: true)",
  "(_: _: true)",
  "(a: b: a < b)",
  "(x: [ x ])",
  '(_: "a")',
  "({ a, b ? 1, ... }@c: a)",
  "toString",
  "builtins.lessThan",
  "{ __functor = _: x: x; }",
];
const ANYTHING = [STRINGS, NUMBERS, PATHS, LISTS, SETS, FUNCTIONS, ["null", "true", '(throw "t")']];

/** The arguments of a documented type such as `(a -> b) -> [a] -> [b]`, by their first characters. */
function poolsOf(type) {
  let flat = type.replace(/\((?:Path|String) \|/g, "(Path");
  while (/[([{][^()[\]{}]*->/.test(flat)) flat = flat.replace(/([([{][^()[\]{}]*)->/, "$1=>");
  const starts = [
    [/^\(?Path/, [...PATHS, ...STRINGS]],
    [/^String/, STRINGS],
    [/^(Int|Number)/, NUMBERS],
    [/^\[/, LISTS],
    [/^(\{|AttrSet)/, SETS],
    [/^\(/, FUNCTIONS],
  ];
  return flat.split(" -> ").map((argument) => starts.find(([start]) => start.test(argument))?.[1]);
}

const CALLABLE = [...BUILTINS.values()].filter(({ name, args }) => args && !LEFT_OUT.test(name));

/** Any builtin, on awkward arguments that mostly have the right types. */
export function randomBuiltinCall(random) {
  const { name, args, type } = random.pick(CALLABLE);
  const pools = poolsOf(type);
  const values = args.map((_, index) =>
    random.pick((random.oneIn(6) ? undefined : pools[index]) ?? random.pick(ANYTHING)),
  );
  const call = `builtins.${name} ${values.join(" ")}`;
  const isSkipped = [UNFIT, ...(IS_CURRENT_NIX ? [] : CHANGED_SINCE)].some((pattern) => pattern.test(call));
  return isSkipped ? randomBuiltinCall(random) : call;
}
