import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, evaluatorWith, failure } from "../runtime/evaluate.ts";

const LARGEST = 2n ** 63n - 1n;
const written = (value) => (value < 0n ? `(${value + 1n} - 1)` : `${value}`);

/** Where an integer changes its form, or no longer fits a word. */
const edges = [0n, 31n, 32n, 53n, 63n]
  .flatMap((bits) => [-2n, -1n, 0n, 1n].map((offset) => 2n ** bits + offset))
  .flatMap((value) => [value, -value])
  .filter((value) => value >= -LARGEST - 1n && value <= LARGEST);
const others = [20, 40, 54, 64].flatMap((bits) =>
  fc.sample(fc.noBias(fc.bigInt()), { seed: bits, numRuns: 5 }).map((value) => BigInt.asIntN(bits, value)),
);
const integers = [...edges, ...others];

test.each([
  ["bitAnd", (a, b) => a & b],
  ["bitOr", (a, b) => a | b],
  ["bitXor", (a, b) => a ^ b],
])("%s works on all 64 bits", (name, operate) => {
  const evaluator = evaluatorWith();
  for (const a of integers) {
    // By `==`, which also notices an integer in the wrong form.
    const cases = integers.map((b) => `{ b = ${written(b)}; result = ${written(operate(a, b))}; }`);
    const code = `builtins.filter (c: builtins.${name} ${written(a)} c.b != c.result) [ ${cases.join(" ")} ]`;
    expect(evaluate(code, evaluator), `${a}`).toBe("[ ]");
  }
});

test.each([
  ["builtins.floor 2.5", "2"],
  ["builtins.ceil (-2.5)", "-2"],
  ["builtins.floor 9007199254740991.0", "9007199254740991"],
  ["builtins.floor 9007199254740992.0", "9007199254740992"],
  ["builtins.ceil 9007199254740994", "9007199254740994"],
  ["builtins.floor (-9223372036854775808.0)", "(-9223372036854775807 - 1)"],
])("%s is the integer %s", (code, integer) => {
  expect(evaluate(`let n = ${code}; in [ (builtins.typeOf n) (n == ${integer}) ]`)).toBe('[ "int" true ]');
});

test("rounding up to zero leaves no sign", () => {
  expect(evaluate("toString (builtins.ceil (-0.5) * 1.0)")).toBe('"0.000000"');
});

test.each([
  ["builtins.floor 9223372036854775808.0", "is not in the range of NixInt"],
  ["builtins.ceil (-1.0e19)", "is not in the range of NixInt"],
  ["builtins.floor (1.0e308 * 10)", "is not in the range of NixInt"],
  ["builtins.floor (1.0e308 * 10 * 0)", "is not in the range of NixInt"],
  ["builtins.floor 9007199254740993", "cannot round the integer"],
  ["builtins.ceil 9223372036854775807", "cannot round the integer"],
])("%s fails", (code, message) => expect(failure(code)).toContain(message));

// As Nix 2.34 writes them.
test.each([
  ["48.93628", "48.936279999999996"],
  ["-135.72363", "-135.72363000000001"],
  ["1e23", "9.999999999999999e+22"],
  ["0.1", "0.1"],
  ["0.0001", "0.0001"],
  ["0.000012", "1.2e-05"],
  ["999999999999999.9", "999999999999999.9"],
  ["1e15", "1e+15"],
  ["5e-324", "5e-324"],
  ["1.7976931348623157e308", "1.7976931348623157e+308"],
  ["-0.0", "-0.0"],
])("the float %s is %s in JSON", (read, printed) => {
  expect(evaluate(`builtins.toJSON (builtins.fromJSON "${read}")`)).toBe(`"${printed}"`);
});

test("a float in JSON reads back the same", () => {
  const evaluator = evaluatorWith();
  const finite = fc.noBias(fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0));
  for (const value of fc.sample(finite, { seed: 1, numRuns: 1000 })) {
    const json = evaluate(`builtins.toJSON (builtins.fromJSON "${value.toExponential()}")`, evaluator);
    expect(Number(JSON.parse(json))).toBe(value);
  }
});
