import { expect, test } from "vitest";
import { parseFlakeRef, parseFlakeRefWithFragment } from "../../src/fetch/flake-ref.ts";
import { printInput } from "../../src/fetch/schemes.ts";
import { normalGitUrl } from "../../src/fetch/url.ts";
import { diskFiles } from "../../src/system/file-system.ts";
import { isolatedEnv, openFetcher, temporaryFolder, writeFiles } from "./fixtures.ts";

const rev = "a".repeat(40);

test.each([
  ["flake:nixpkgs/stable", { type: "indirect", id: "nixpkgs", ref: "stable" }],
  [`github:o/r/${rev}?dir=lib`, { type: "github", owner: "o", repo: "r", rev, dir: "lib" }],
  ["gitlab:a%2Fb/r?host=example.org", { type: "gitlab", owner: "a/b", repo: "r", host: "example.org" }],
  ["sourcehut:~o/r/main", { type: "sourcehut", owner: "~o", repo: "r", ref: "main" }],
  ["git+ssh://me@host/r?ref=a/b&shallow=1", { type: "git", url: "ssh://me@host/r", ref: "a/b", shallow: true }],
  ["hg+https://host/r?ref=stable", { type: "hg", url: "https://host/r", ref: "stable" }],
  ["path:/a%20b?lastModified=5", { type: "path", path: "/a b", lastModified: 5 }],
  ["https://host/latest?token=1", { type: "tarball", url: "https://host/latest?token=1" }],
])("%s reads and prints", (text, ref) => {
  expect(parseFlakeRef(text)).toEqual(ref);
  expect(printInput(ref)).toBe(text);
});

test.each([
  ["https://host/a.json", "file"],
  ["https://host/a.tar.zst", "tarball"],
  ["file+https://host/a.tar.gz", "file"],
  ["tarball+file:///a.json", "tarball"],
])("the non-flake input %s is a %s", (text, type) => {
  expect(parseFlakeRef(text, { isFlake: false })).toEqual({ type, url: text.replace(/^\w+\+/, "") });
});

test.each([
  ["./relative", "is not an absolute path"],
  ["github:o", "is invalid"],
  ["github:o/r/main?ref=other", "multiple branch/tag names"],
  ["git+https://host/r?ref=a..b", "invalid Git branch/tag name"],
  ["file+git:///r", "did you mean 'git+file'"],
  ["nixpkgs#hello", "unexpected fragment"],
])("%s is refused", (text, message) => {
  expect(() => parseFlakeRef(text)).toThrow(message);
});

test("Git's own spellings become URLs", () => {
  expect(["/a b", "me@host:o/r.git", "git+https://host/r"].map(normalGitUrl)).toEqual([
    "file:///a%20b",
    "ssh://me@host/o/r.git",
    "https://host/r",
  ]);
});

test("a path on a command line stands for the flake and the repository around it", () => {
  const root = temporaryFolder({
    "repo/.git/HEAD": "",
    "repo/sub/flake.nix": "",
    "repo/sub/a/b": "",
    "p/flake.nix": "",
  });
  const parse = (text, folder) => parseFlakeRefWithFragment(text, { base: { folder, files: diskFiles } });
  expect(parse(".#x.y", `${root}/repo/sub/a`)).toEqual({
    ref: { type: "git", url: `file://${root}/repo`, dir: "sub" },
    fragment: "x.y",
  });
  expect(parse("./p", root).ref).toEqual({ type: "path", path: `${root}/p` });
  expect(parse("path:sub", `${root}/repo`).ref).toEqual({ type: "path", path: `${root}/repo/sub` });
  expect(() => parse(".", `${root}/repo`)).toThrow("is not part of a flake");
});

test("the user's registry goes before the system's, and a branch carries over", () => {
  const env = isolatedEnv();
  const entry = (id, to) => ({ from: { type: "indirect", id }, to });
  const registry = (...flakes) => JSON.stringify({ version: 2, flakes });
  const github = (owner) => ({ type: "github", owner, repo: "r" });
  writeFiles(env.HOME, {
    ".config/nix/registry.json": registry(entry("a", github("user")), entry("loop", { type: "indirect", id: "loop" })),
    "etc/registry.json": registry(entry("a", github("system")), entry("b", { ...github("system"), dir: "d" })),
  });
  const resolve = (text) => printInput(openFetcher(env).fetcher.resolve(parseFlakeRef(text), "command"));
  expect(["a/dev", "b"].map(resolve)).toEqual(["github:user/r/dev", "github:system/r?dir=d"]);
  expect(() => resolve("c")).toThrow("cannot find flake 'flake:c' in the flake registries");
  expect(() => resolve("loop")).toThrow("cycle detected");
});
