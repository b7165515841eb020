import { posix } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalPath } from "../../src/system/paths.ts";

const path = fc.string({ unit: fc.constantFrom("/", "/", ".", "..", "a", "\xff", "\n"), maxLength: 16 });

test("a canonical path is what POSIX resolves it to, and never leaves the root", () => {
  const property = fc.property(path, path, (written, folder) => {
    expect(canonicalPath(written, `/${folder}`)).toBe(posix.resolve(`/${folder}`, written));
  });
  fc.assert(property, { seed: 9, numRuns: 2000 });
});
