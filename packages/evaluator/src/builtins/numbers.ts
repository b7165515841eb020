import { add, divide, fromBigInt, fromWhole, multiply, subtract, toBigInt } from "../runtime/arithmetic.ts";
import { lessThan } from "../runtime/compare.ts";
import { NixError } from "../runtime/errors.ts";
import { expectFloat, expectInt } from "../runtime/expect.ts";
import { type BuiltinDefinition, force, type Lazy, type NixInt } from "../runtime/values.ts";
import { showFloat } from "../syntax/quoting.ts";

function toInt(lazy: Lazy, round: (value: number) => number): NixInt {
  const value = force(lazy);
  const float = expectFloat(value);
  if (typeof value === "bigint" && BigInt(float) !== value) {
    throw new NixError(`cannot round the integer ${value}: Nix rounds through a float, which loses its precision`);
  }
  const rounded = round(float);
  if (rounded >= -(2 ** 63) && rounded < 2 ** 63) return fromWhole(rounded);
  throw new NixError(`NixFloat argument ${showFloat(float)} is not in the range of NixInt`);
}

/** JavaScript's operators on numbers see only 32 bits. Two such words are still far quicker than a bigint. */
const WORD = 2 ** 32;

function bitwise(
  onWords: (a: number, b: number) => number,
  onBigInts: (a: bigint, b: bigint) => bigint,
): BuiltinDefinition["run"] {
  return (first, second) => {
    const a = expectInt(first);
    const b = expectInt(second);
    if (typeof a !== "number" || typeof b !== "number") return fromBigInt(onBigInts(toBigInt(a), toBigInt(b)));
    const low = onWords(a, b);
    const high = onWords(Math.floor(a / WORD), Math.floor(b / WORD));
    return high === low >> 31 ? low : fromWhole(high * WORD + (low >>> 0));
  };
}

const ARITHMETIC = { args: ["a", "b"], type: "Number -> Number -> Number" };
const BITWISE = { args: ["a", "b"], type: "Int -> Int -> Int" };

export const NUMBER_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "add",
    ...ARITHMETIC,
    doc: "Adds two numbers. Unlike `+`, it takes no strings or paths. Integer overflow is an error.",
    example: ["builtins.foldl' builtins.add 0 [ 1 2 3 ]", "6"],
    run: (a, b) => add(force(a), force(b)),
  },
  {
    name: "sub",
    ...ARITHMETIC,
    doc: "Subtracts the second number from the first, as `a - b` does.",
    example: ["builtins.sub 10 4", "6"],
    run: (a, b) => subtract(force(a), force(b)),
  },
  {
    name: "mul",
    ...ARITHMETIC,
    doc: "Multiplies two numbers, as `a * b` does.",
    example: ["builtins.mul 6 7", "42"],
    run: (a, b) => multiply(force(a), force(b)),
  },
  {
    name: "div",
    ...ARITHMETIC,
    doc: "Divides the first number by the second. Two integers give an integer, rounded towards zero.",
    example: ["builtins.div (-7) 2", "-3"],
    run: (a, b) => divide(force(a), force(b)),
  },
  {
    name: "lessThan",
    args: ["a", "b"],
    type: "a -> a -> Bool",
    doc: "Tells whether `a < b`. Numbers compare by size, strings and paths by their bytes, and lists element by element.",
    example: ["builtins.lessThan [ 1 2 ] [ 1 3 ]", "true"],
    run: (a, b) => lessThan(force(a), force(b)),
  },
  {
    name: "bitAnd",
    ...BITWISE,
    doc: "Keeps the bits that are set in both integers.",
    example: ["builtins.bitAnd 12 10", "8"],
    run: bitwise(
      (a, b) => a & b,
      (a, b) => a & b,
    ),
  },
  {
    name: "bitOr",
    ...BITWISE,
    doc: "Keeps the bits that are set in either integer.",
    example: ["builtins.bitOr 12 10", "14"],
    run: bitwise(
      (a, b) => a | b,
      (a, b) => a | b,
    ),
  },
  {
    name: "bitXor",
    ...BITWISE,
    doc: "Keeps the bits that are set in exactly one of two integers.",
    example: ["builtins.bitXor 12 10", "6"],
    run: bitwise(
      (a, b) => a ^ b,
      (a, b) => a ^ b,
    ),
  },
  {
    name: "ceil",
    args: ["number"],
    type: "Number -> Int",
    doc: "Rounds a number up to an integer. A result outside 64 bits is an error.",
    example: ["builtins.ceil 2.1", "3"],
    run: (number) => toInt(number, Math.ceil),
  },
  {
    name: "floor",
    args: ["number"],
    type: "Number -> Int",
    doc: "Rounds a number down to an integer. A result outside 64 bits is an error.",
    example: ["builtins.floor (-2.1)", "-3"],
    run: (number) => toInt(number, Math.floor),
  },
];
