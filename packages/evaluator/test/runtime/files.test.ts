import fs from "node:fs";
import { expect, test, vi } from "vitest";
import { toBytes } from "../../src/system/bytes.ts";
import { evaluate, evaluatorWith, failure, folderWith } from "./evaluate.ts";

function within(files, settings = {}) {
  const messages = [];
  const folder = folderWith(files);
  const evaluator = evaluatorWith({ folder: toBytes(folder), settings, report: ({ text }) => messages.push(text) });
  return { folder, messages, evaluator, run: (code) => evaluate(code, evaluator).replaceAll(folder, "") };
}

test("import is memoised, and scopedImport is not", () => {
  const { run, messages } = within({ "a/default.nix": 'builtins.trace "read" 1' });
  expect(run("import ./a + import ./a/default.nix")).toBe("2");
  expect(messages).toHaveLength(1);
  expect(run("scopedImport { } ./a + scopedImport { } ./a")).toBe("2");
  expect(messages).toHaveLength(3);
});

test("a linked file's paths start where it really lies", () => {
  const { run } = within({ "real/file.nix": "./near", "link.nix": { link: "real/file.nix" } });
  expect(run("import ./link.nix")).toBe("/real/near");
  expect(run("builtins.readDir ./.")).toBe('{ "link.nix" = "symlink"; real = "directory"; }');
});

test("copying follows linked folders, also after it has seen their neighbours", () => {
  const { run } = within({ "a/real/x": "1", "a/real/y": "2", "a/link": { link: "real" }, "b/x": "3" });
  const copies = ["a/real/x", "a/link/x", "a/link/y", "b/x"].map((path) => `"\${./${path}}"`);
  expect(run(`map builtins.readFile [ ${copies.join(" ")} ]`)).toBe('[ "1" "1" "2" "3" ]');
});

test("a missing path is looked for once, when its folders are known", () => {
  const { run, folder, evaluator } = within({ "a/b/x": "" });
  expect(run("builtins.pathExists ./a/b/y")).toBe("false");
  const stat = vi.spyOn(evaluator.host.files, "stat");
  expect(run("builtins.pathExists ./a/b/z")).toBe("false");
  expect(stat.mock.calls).toEqual([[`${folder}/a/b/z`]]);
});

test("a new link into an unwritten store path is followed where a path was missing", () => {
  const { run, folder } = within({ "src/x": "1" });
  expect(run("builtins.pathExists ./result/x")).toBe("false");
  fs.symlinkSync(JSON.parse(run(`"\${./src}"`)), `${folder}/result`);
  expect(run("map builtins.pathExists [ ./result/y ./result/x ]")).toBe("[ false true ]");
});

test("a chain of links is followed further than the system follows it", () => {
  const chain = Array.from({ length: 60 }, (_, index) => [`l${index + 1}`, { link: `l${index}` }]);
  const { run } = within({ "l0/x.nix": "1", "l0/link": { link: "x.nix" }, ...Object.fromEntries(chain) });
  expect(run("import ./l60/x.nix")).toBe("1");
  expect(run("map builtins.pathExists [ ./l60/x.nix ./l60/y.nix ]")).toBe("[ true false ]");
  expect(run("builtins.readFileType ./l60/link")).toBe('"symlink"');
});

test.each([
  ["builtins.pathExists ./loop/x", /infinite symlink recursion in path '.*\/loop\/x'/],
  ["builtins.readFile ./file/x", /path '.*\/file\/x' does not exist/],
  ["builtins.readDir ./file/x", /path '.*\/file\/x' does not exist/],
  ["builtins.readDir ./file", /'.*\/file' is not a directory/],
])("%s names what is wrong with the path", (code, message) => {
  const { evaluator } = within({ loop: { link: "loop" }, file: "" });
  expect(failure(code, evaluator)).toMatch(message);
});

test("a file that tells no size is read to its end, if it has one", () => {
  const { run, evaluator } = within({ empty: "" });
  expect(run("map builtins.readFile [ ./empty /dev/null ]")).toBe('[ "" "" ]');
  const readFile = vi.spyOn(evaluator.host.files, "readFile");
  expect(failure("builtins.readFile /dev/zero", evaluator)).toContain("file '/dev/zero' does not end within 512 MiB");
  expect(readFile).toHaveBeenCalledOnce();
});

test("paths may hold spaces and accents", () => {
  const { run } = within({ "mes données/été.nix": "toString ./." });
  expect(run('import (./. + "/mes données/été.nix")')).toBe('"/mes données"');
});

test("the search path is tried in order", () => {
  const { run } = within(
    { "one/x.nix": "1", "two/x.nix": "2", "two/y.nix": "3" },
    { includes: ["one", "two", "p=two"] },
  );
  expect(run("[ (import <x.nix>) (import <y.nix>) (import <p/x.nix>) (builtins.tryEval <z>).success ]")).toBe(
    "[ 1 3 2 false ]",
  );
});

test.each([
  ["UTF-8", Buffer.from('\ufeff"é"')],
  ["UTF-16", Buffer.from('\ufeff"é"', "utf16le")],
  ["UTF-16", Buffer.from('\ufeff"é"', "utf16le").swap16()],
])("a %s byte-order mark only warns", (encoding, content) => {
  const { run, messages } = within({ "marked.nix": content });
  expect(run("import ./marked.nix")).toBe('"é"');
  expect(messages).toEqual([expect.stringContaining(`${encoding} byte-order mark, so Nix itself refuses it`)]);
});

test("bytes that are no UTF-8 stay as they are", () => {
  const { run, evaluator } = within({ "latin.nix": Buffer.from('"caf\xe9"', "latin1") });
  expect(run("builtins.stringLength (import ./latin.nix)")).toBe("4");
  expect(failure("builtins.toJSON (import ./latin.nix)", evaluator)).toContain("invalid UTF-8 byte at index 3: 0xE9");
});

test("a path in a string is a store path that can be read, though nothing was written", () => {
  const { run } = within({ "src/a.nix": "import ./b.nix", "src/b.nix": "5", "src/junk": "" });
  expect(run('"${./src}" == "" + ./src')).toBe("true");
  expect(run('import "${./src}/a.nix"')).toBe("5");
  expect(run('builtins.readDir (builtins.filterSource (path: _: baseNameOf path == "junk") ./src)')).toBe(
    '{ junk = "regular"; }',
  );
});

test("positions follow attributes through // and removeAttrs", () => {
  const { run } = within({ "set.nix": 'removeAttrs ({ a = 1; b = 1; c = 1; } // {\n  b = 2;\n}) [ "c" ]' });
  expect(run('map (name: (builtins.unsafeGetAttrPos name (import ./set.nix)).line or null) [ "a" "b" "c" ]')).toBe(
    "[ 1 2 null ]",
  );
});
