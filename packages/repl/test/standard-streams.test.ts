import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../evaluator/test/runtime/evaluate.ts";

const FIRN = fileURLToPath(new URL("../bin/firn.js", import.meta.url));
const FULL = "/dev/full";

function opened(file, flags) {
  const descriptor = fs.openSync(file, flags);
  onTestFinished(() => fs.closeSync(descriptor));
  return descriptor;
}

function firn(args, options) {
  const cwd = folderWith({ "default.nix": "builtins.trace 1 2" });
  return spawnSync(process.execPath, [FIRN, ...args], { cwd, encoding: "utf8", env: { HOME: cwd }, ...options });
}

const onFullDisk = test.runIf(fs.existsSync(FULL));

onFullDisk.each([["eval", "-E", "1"], ["eval"], ["repl"], ["doc", "map"], ["gc"], ["--version"], ["build", "--help"]])(
  "firn %s fails when its output cannot be written",
  (...args) => {
    const { status, stderr } = firn(args, { input: "1\n", stdio: ["pipe", opened(FULL, "w"), "pipe"] });
    expect(stderr).toMatch(/^(trace: 1\n)?error: writing to standard output: No space left on device\n$/);
    expect(status).toBe(1);
  },
);

onFullDisk("a trace that cannot be written does not cost the result", () => {
  expect(firn(["eval"], { stdio: ["pipe", "pipe", opened(FULL, "w")] })).toMatchObject({ status: 0, stdout: "2\n" });
});

test("says why standard input cannot be read", () => {
  const { status, stderr } = firn(["eval", "-"], { stdio: [opened(folderWith({}), "r"), "pipe", "pipe"] });
  expect([status, stderr]).toEqual([1, "error: reading standard input: Illegal operation on a directory\n"]);
});
