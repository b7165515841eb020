import { expect, test } from "vitest";
import { evaluate } from "../runtime/evaluate.ts";

const COUNTS = [127, 128, 129, 256, 257, 1000];
const numbers = (count) => Array.from({ length: count }, (_, i) => i);
const listOf = (count) => `(builtins.genList (n: n) ${count})`;
const wordsOf = (count) => `(builtins.genList toString ${count})`;

test.each(COUNTS)("a string that is built from %i items keeps them all, in order", (count) => {
  const joined = (separator) => numbers(count).join(separator);
  expect(evaluate(`builtins.toJSON ${listOf(count)}`)).toBe(`"[${joined(",")}]"`);
  expect(evaluate(`toString ${listOf(count)}`)).toBe(`"${joined(" ")}"`);
  expect(evaluate(`builtins.concatStringsSep "-" ${wordsOf(count)}`)).toBe(`"${joined("-")}"`);
  expect(evaluate(`builtins.replaceStrings [ "-" ] [ "::" ] "${joined("-")}"`)).toBe(`"${joined("::")}"`);
});

test("a long string keeps the context of its first and last parts", () => {
  const parts = `[ (builtins.toFile "a" "") ] ++ ${wordsOf(1000)} ++ [ (builtins.toFile "b" "") ]`;
  const paths = `builtins.attrNames (builtins.getContext (builtins.toJSON (${parts})))`;
  expect(evaluate(`builtins.length (${paths})`)).toBe("2");
});
