import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { DAY_MS } from "../../evaluator/src/system/old-files.ts";
import { folderWith } from "../../evaluator/test/runtime/evaluate.ts";

const BUILT = fileURLToPath(new URL("..", import.meta.url));

const OTHER_FLAGS = { NODE_OPTIONS: "--disallow-code-generation-from-strings" };

/** Prints what V8 made of the bytecode that it was offered for each bundle. */
const SPY = `
const vm = require("node:vm");
vm.Script = class extends vm.Script {
  constructor(code, options) {
    super(code, options);
    console.error({ undefined: "none", true: "refused", false: "used" }[this.cachedDataRejected]);
  }
};`;

/** A copy of the command with a home of its own. Without the build's bytecode, it is as under another Node. */
function install({ withBytecode = false } = {}) {
  const home = folderWith({ "spy.cjs": SPY });
  const filter = (file) => withBytecode || !file.endsWith(".cache");
  for (const name of ["bin", "dist"])
    fs.cpSync(path.join(BUILT, name), path.join(home, name), { recursive: true, filter });
  const folder = path.join(home, ".cache/firn/bytecode/v1");
  const saved = () => fs.readdirSync(folder).map((name) => path.join(folder, name));

  function start(env = {}) {
    const args = ["--require", "./spy.cjs", "bin/firn.js", "--help"];
    const options = { cwd: home, encoding: "utf8", env: { HOME: home, ...env } };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining("Usage: firn") });
    return stderr.trim();
  }

  const untilUsed = () => expect.poll(() => start(), { timeout: 50_000, interval: 300 }).toBe("used");
  return { home, folder, saved, start, untilUsed };
}

function age(file, days) {
  const time = new Date(Date.now() - days * DAY_MS);
  fs.utimesSync(file, time, time);
}

test("the build's bytecode needs no cache", () => {
  const { home, start } = install({ withBytecode: true });
  expect(start()).toBe("used");
  expect(start(OTHER_FLAGS)).toBe("refused");
  expect(fs.existsSync(path.join(home, ".cache"))).toBe(false);
});

test("another Node saves its own, for V8's default flags, and clears out what is old", async () => {
  const { folder, saved, start, untilUsed } = install();
  fs.mkdirSync(folder, { recursive: true });
  for (const days of [29, 31]) {
    fs.writeFileSync(path.join(folder, `${days}.cache`), "former");
    age(path.join(folder, `${days}.cache`), days);
  }
  expect(start(OTHER_FLAGS)).toBe("none");
  await untilUsed();
  expect(saved().map((file) => path.basename(file))).toEqual(["29.cache", expect.stringMatching(/^firn\.cjs\./)]);
});

test("another release of the same length is not given that bytecode", async () => {
  const { home, start, untilUsed } = install();
  await untilUsed();
  const bundle = path.join(home, "dist/firn.cjs");
  fs.writeFileSync(bundle, fs.readFileSync(bundle, "utf8").replace(/\w{8}$/, "upgraded"));
  expect(start()).toBe("none");
  await untilUsed();
});

test("damaged bytecode is passed over, and replaced at most once a day", async () => {
  const { saved, start, untilUsed } = install();
  await untilUsed();
  const [file] = saved();
  fs.truncateSync(file, 1000);
  age(file, 0.9);
  const { mtimeMs } = fs.statSync(file);
  expect(start()).toBe("refused");
  expect(fs.statSync(file).mtimeMs).toBe(mtimeMs);
  age(file, 1.1);
  await untilUsed();
});

test("a missing home stays missing, and a cache that cannot be written does no harm", () => {
  const { home, start } = install();
  expect(start({ HOME: path.join(home, "missing") })).toBe("none");
  expect(fs.existsSync(path.join(home, "missing"))).toBe(false);
  expect(start({ XDG_CACHE_HOME: path.join(home, "spy.cjs") })).toBe("none");
});

test.runIf(process.getuid?.() === 0)("root neither runs nor writes bytecode in another user's home", async () => {
  const { home, saved, start, untilUsed } = install();
  await untilUsed();
  const [file] = saved();
  for (const owned of [path.join(home, ".cache"), file]) fs.chownSync(owned, 1000, 1000);
  expect(start()).toBe("none");
  fs.rmSync(file);
  expect(start()).toBe("none");
  expect(saved()).toEqual([]);
});
