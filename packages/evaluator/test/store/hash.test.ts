import fc from "fast-check";
import { expect, test } from "vitest";
import { hashBytes, parseHash, parseHashOrEmpty, printHash } from "../../src/store/hash.ts";
import { nameProblem, parseStorePath, placeholder } from "../../src/store/store-path.ts";
import { messageOf } from "./fixtures.ts";

test("hashes the published test vectors", () => {
  expect(hashBytes("md5", "abc").hex).toBe("900150983cd24fb0d6963f7d28e17f72");
  expect(hashBytes("sha1", "abc").hex).toBe("a9993e364706816aba3e25717850c26c9cd0d89d");
  expect(printHash(hashBytes("sha256", "abc"), "nix32")).toBe("1b8m03r63zqhnjf7l5wnldhh7c134ap5vpj0850ymkq1iyzicy5s");
  expect(hashBytes("blake3", "").hex).toBe("af1349b9f5f9a1a6a0404dea36dcc9499bcb25c9adc112b7cc9a93cae41f3262");
  expect(hashBytes("sha1", "a".repeat(1_000_000)).hex).toBe("34aa973cd4c4daa4f61eeb2bdbad27316534016f");
});

test("reads back every format that it prints", () => {
  const algorithms = fc.constantFrom("md5", "sha1", "sha256", "sha512");
  const formats = fc.constantFrom("base16", "nix32", "base64", "sri");
  fc.assert(
    fc.property(algorithms, formats, fc.string(), (algorithm, format, text) => {
      const hash = hashBytes(algorithm, text);
      expect(parseHash(printHash(hash, format), algorithm)).toEqual(hash);
    }),
    { seed: 1 },
  );
});

test.each([
  ["abc", undefined, "does not include a type"],
  ["abc", "sha256", "hash 'abc' has wrong length for hash algorithm 'sha256'"],
  ["sha256-abcd", undefined, "invalid SRI hash 'abcd', length 3 != expected length 32"],
  [`md5:${"0".repeat(32)}`, "sha256", "should have type 'sha256'"],
  ["z".repeat(52), "sha256", "invalid nix32 hash"],
  ["g".repeat(64), "sha256", "invalid base16 hash"],
  ["crc:0", undefined, "unknown hash algorithm 'crc'"],
] as const)("refuses the hash %s", (text, algorithm, message) => {
  expect(messageOf(() => parseHash(text, algorithm))).toContain(message);
});

test("takes an empty hash for zeros, with a warning", () => {
  const warnings: string[] = [];
  expect(parseHashOrEmpty("", "md5", (warning) => warnings.push(warning)).hex).toBe("0".repeat(32));
  expect(warnings).toEqual(["found empty hash, assuming 'md5-AAAAAAAAAAAAAAAAAAAAAA=='"]);
});

test("checks names and store paths", () => {
  expect([".a", "a+b=c?", "x".repeat(211)].map(nameProblem)).toEqual([undefined, undefined, undefined]);
  for (const name of ["", ".", "..-a", "a b", "x".repeat(212)]) expect(nameProblem(name)).toBeDefined();
  const path = `/nix/store/${"a".repeat(32)}-x`;
  expect(parseStorePath("/nix/store", `${path}/`)).toBe(path);
  expect(messageOf(() => parseStorePath("/nix/store", `${path}/bin`))).toContain("is not in the Nix store");
  expect(messageOf(() => parseStorePath("/nix/store", path.replace("aa", "ea")))).toContain("base-32 character 'e'");
  expect(placeholder("out")).toBe("/1rz4g4znpzjwh1xymhjpm42vipw92pr73vdgl6xs1hycac8kf2n9");
});
