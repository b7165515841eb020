import type { Position } from "../syntax/ast.ts";
import { NixError } from "./errors.ts";
import { expectFloat, expectInt } from "./expect.ts";
import { NixFloat, type NixInt, type Value } from "./values.ts";

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
/** Comparing a bigint with a number, like converting one, is a call into V8's runtime. */
const BIG_MAX_SAFE = BigInt(MAX_SAFE);
const BIG_MIN_SAFE = -BIG_MAX_SAFE;

export function fitsInt(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

export function fromBigInt(value: bigint): NixInt {
  return value >= BIG_MIN_SAFE && value <= BIG_MAX_SAFE ? Number(value) : value;
}

/** Of a whole number that fits in 64 bits. Adding 0 turns -0 into 0. */
export function fromWhole(value: number): NixInt {
  return Math.abs(value) <= MAX_SAFE ? value + 0 : BigInt(value);
}

export function toBigInt(value: NixInt): bigint {
  return typeof value === "bigint" ? value : BigInt(value);
}

function slowly(
  verb: string,
  operator: string,
  onFloats: (a: number, b: number) => number,
  onInts: (a: bigint, b: bigint) => bigint,
): (a: Value, b: Value, at: Position | undefined) => Value {
  return (a, b, at) => {
    if (a instanceof NixFloat || b instanceof NixFloat) {
      return new NixFloat(onFloats(expectFloat(a, at), expectFloat(b, at)));
    }
    const result = onInts(toBigInt(expectInt(a, at)), toBigInt(expectInt(b, at)));
    if (!fitsInt(result)) throw new NixError(`integer overflow in ${verb} ${a} ${operator} ${b}`, at);
    return fromBigInt(result);
  };
}

const addSlowly = slowly(
  "adding",
  "+",
  (a, b) => a + b,
  (a, b) => a + b,
);
const subtractSlowly = slowly(
  "subtracting",
  "-",
  (a, b) => a - b,
  (a, b) => a - b,
);
const multiplySlowly = slowly(
  "multiplying",
  "*",
  (a, b) => a * b,
  (a, b) => a * b,
);
const divideSlowly = slowly(
  "dividing",
  "/",
  (a, b) => a / b,
  (a, b) => a / b,
);

export function add(a: Value, b: Value, at?: Position): Value {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= MAX_SAFE && sum >= -MAX_SAFE) return sum;
  }
  return addSlowly(a, b, at);
}

export function subtract(a: Value, b: Value, at?: Position): Value {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference <= MAX_SAFE && difference >= -MAX_SAFE) return difference;
  }
  return subtractSlowly(a, b, at);
}

export function multiply(a: Value, b: Value, at?: Position): Value {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    // An integer is never JavaScript's -0.
    if (product <= MAX_SAFE && product >= -MAX_SAFE) return product === 0 ? 0 : product;
  }
  return multiplySlowly(a, b, at);
}

export function divide(a: Value, b: Value, at?: Position): Value {
  if (expectFloat(b, at) === 0) throw new NixError("division by zero", at);
  if (typeof a !== "number" || typeof b !== "number") return divideSlowly(a, b, at);
  const quotient = a / b;
  // `| 0` keeps a small integer unboxed, and never gives -0.
  return Math.abs(quotient) < 2 ** 31 ? quotient | 0 : Math.trunc(quotient);
}
