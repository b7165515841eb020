import { spawnSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../evaluator/test/docs/fixtures.ts";

const root = path.resolve(import.meta.dirname, "../../..");
const EXAMPLE = path.join(root, "examples/documented-library");

/** Runs with a small lib of its own as nixpkgs, whatever this machine has. */
function firn(args, files = {}, input = "") {
  const folder = folderWith({ "nixpkgs/lib/default.nix": "import <firn/lib>", ...files });
  const env = { HOME: folder, NIX_PATH: `nixpkgs=${folder}/nixpkgs` };
  const command = [path.join(root, "packages/repl/bin/firn.js"), ...args];
  return spawnSync(process.execPath, command, { cwd: folder, env, input, encoding: "utf8" });
}

test("firn doc shows a doc, by any of its names", () => {
  const { stdout, status } = firn(["doc", "findFirstIndex"]);
  expect(stdout).toContain("lib.lists.findFirstIndex :: (a -> Bool) -> b -> [a] -> (Int | b)");
  expect(stdout).toContain("bundled lib");
  expect(status).toBe(0);
});

test("firn doc prints JSON, and the source of one's own function", () => {
  expect(JSON.parse(firn(["doc", "--json", "lib.take"]).stdout)).toMatchObject({
    name: "lib.lists.take",
    aliases: ["lib.take"],
    arguments: [{ name: "count" }, { name: "list" }],
  });
  expect(firn(["doc", "--source", "-f", EXAMPLE, "flattenAttrs"]).stdout).toContain("flattenAttrs =\n  toName: set:");
});

test("firn doc suggests a name", () => {
  const { stderr, status } = firn(["doc", "flaten"]);
  expect(stderr).toMatch(/^error: nothing is called 'flaten'.*\n\s+Did you mean.*flatten/);
  expect(status).toBe(1);
});

test("firn search takes a query of several words, and one's own files", () => {
  expect(firn(["search", "merge", "two", "sets", "recursively"]).stdout).toMatch(/^lib.attrsets.recursiveUpdate ::/);
  const hits = JSON.parse(firn(["search", "--json", "-n", "1", "-f", EXAMPLE, "flatten nested sets"]).stdout);
  expect(hits).toMatchObject([{ name: "flattenAttrs" }]);
});

test("firn doctest reports positions and counts, and fails if an example does", () => {
  const code = "{\n  /**\n    ```\n    one => 1\n    one => 2\n    one => some prose\n    ```\n  */\n  one = 1;\n}";
  const { stdout, status } = firn(["doctest", "a.nix"], { "a.nix": code });
  expect(stdout).toContain("a.nix:5:5: failed\n  example:  one\n  expected: 2\n  actual:   1\n");
  expect(stdout).toContain("a.nix:6:5: skipped: the result is prose\n1 passed, 1 failed, 1 skipped\n");
  expect(status).toBe(1);
  expect(firn(["doctest", EXAMPLE]).status).toBe(0);
  expect(firn(["doctest", "nowhere"])).toMatchObject({ status: 1, stderr: expect.stringContaining("does not exist") });
});

test("loading <firn> leaves the lib of the nixpkgs in use", () => {
  const files = { "nixpkgs/lib/default.nix": '{ origin = "from nixpkgs"; }' };
  expect(firn([], files, ":l <firn>\nlib.origin\n").stdout).toContain('"from nixpkgs"');
});
