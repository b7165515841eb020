import { expect, test, vi } from "vitest";
import { cachedIn } from "../../src/system/cached.ts";

test.each([1, null, undefined])("%s is computed once", (result) => {
  const [cache, compute] = [new Map(), vi.fn(() => result)];
  expect([cachedIn(cache, "key", compute), cachedIn(cache, "key", compute)]).toEqual([result, result]);
  expect(compute).toHaveBeenCalledOnce();
});

test("a failure is tried again", () => {
  const cache = new Map();
  expect(() => cachedIn(cache, "key", () => JSON.parse("{"))).toThrow();
  expect(cachedIn(cache, "key", () => 1)).toBe(1);
});
