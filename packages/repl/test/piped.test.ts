import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { isolatedEnv, temporaryFolder } from "../../evaluator/test/fetch/fixtures.ts";
import { COMMANDS } from "../src/session/commands/table.ts";

const FIRN = path.resolve(import.meta.dirname, "../bin/firn.js");

function firn(args, input, { files = {}, env = {} } = {}) {
  const cwd = temporaryFolder(files);
  const options = { cwd, input, env: { ...isolatedEnv(), FIRN_STORE: "dummy://", XDG_CONFIG_HOME: cwd, ...env } };
  return spawnSync(process.execPath, [FIRN, ...args], { ...options, encoding: "utf8" });
}

test("piped input gives plain results, and errors cost no binding", () => {
  const lines = [
    "a.b = 1; c = ''",
    "  x",
    "''",
    "inherit (a) b",
    "1 + )",
    '1 + ""',
    "let x = x; in x",
    "let f = x: f x; in f 1",
  ];
  const { stdout, stderr, status } = firn([], `\ufeff${[...lines, "[ b c ]", ":t lib", ":q", "2"].join("\n")}`);
  expect({ stdout, status }).toEqual({ stdout: '[\n  1\n  "x\\n"\n]\na set\n', status: 0 });
  expect(stderr).toMatch(/syntax error.*cannot add a string to an integer.*infinite recursion.*stack overflow/s);
});

test("bytes go in unchanged, and come out unable to drive a terminal", () => {
  const evil = '(builtins.fromJSON "\\"\\\\u001b[2J\\\\u0007\\"")';
  const uses = [
    evil,
    `:p ${evil}`,
    `{ \${${evil}} = 1; }`,
    `throw ${evil}`,
    `builtins.trace ${evil} 1`,
    `:a { \${${evil}} = 1; }`,
    ":ll",
  ];
  const { stdout, stderr } = firn([], Buffer.from(['builtins.stringLength "\xff"', ...uses].join("\n"), "latin1"));
  expect(stdout).toMatch(/^1\n"␛\[2J␇"\n␛\[2J␇\n/);
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
});

test.each([
  [["f.nix", "--arg", "n", "1"], "a.b", "1\n"],
  [["repl", "--file", "f.nix", "--argstr", "n", "x", "a"], "b", '"x"\n'],
  [["repl", "--expr", "{ e = 3; }"], "e", "3\n"],
  [["repl", "-I", "here=f.nix", "<here>"], "a.b", "0\n"],
  [["repl", "./flake"], "out.x", "4\n"],
  [["repl", "./flake#out"], "x", "4\n"],
  [["repl", "missing.nix", "f.nix"], "a.b", "0\n"],
])("firn %j loads what it names", (args, input, expected) => {
  const files = { "f.nix": "{ n ? 0 }: { a.b = n; }", "flake/flake.nix": "{ outputs = _: { out.x = 4; }; }" };
  expect(firn(args, input, { files }).stdout).toBe(expected);
});

test("a mistyped subcommand is not taken for a flake", () => {
  expect(firn(["evl"], "")).toMatchObject({ status: 1, stderr: expect.stringContaining("unknown command 'evl'") });
});

test("the start-up file adds names, unless it is skipped or broken", () => {
  const files = { "firn/init.nix": "{ lib }: { mine = lib.id 7; }" };
  expect(firn([], "mine", { files })).toMatchObject({ stdout: "7\n", stderr: "" });
  expect(firn(["--no-init"], "mine", { files }).stderr).toContain("undefined variable 'mine'");
  const broken = firn([], "lib.id 1", { files: { "firn/init.nix": "{" } });
  expect(broken).toMatchObject({ stdout: "1\n", stderr: expect.stringContaining("init.nix:1:2") });
});

test(":set limits printing, and :p ignores it", () => {
  const { stdout } = firn([], ":set depth 2\n:set length 2\nx = [ [ [ 1 ] ] 2 3 ]\nx\n:p [ [ [ 1 ] ] ]\n:time 1");
  expect(stdout.replace(/\s+/g, " ")).toMatch(
    /\[ \[ \[ \.\.\. \] \] «2 items elided» \] \[ \[ \[ 1 \] \] \] 1 time: [\d.]+ m?s/,
  );
});

test("a trace shows the user's frames and folds lib's, until :te", () => {
  const files = { "f.nix": "{ run = lib:\n lib.foldl (sum: x:\n sum + x.missing) 0 [ { } ]; }" };
  const [short, whole] = ["", ":te\n"].map((first) => firn(["f.nix"], `${first}run lib`, { files }).stderr);
  expect(short).toMatch(/«string»:1:1.*f\.nix:2.*frames folded.*attribute 'missing' missing/s);
  expect(short).not.toContain("lists.nix");
  expect(whole).toContain("lists.nix");
});

test("with colour, the code in an error is highlighted", () => {
  const { stderr } = firn([], 'if 1 then "a" else 2', { env: { FORCE_COLOR: "1" } });
  expect(stderr).toContain("\x1b[33mif\x1b[39m \x1b[36m1\x1b[39m");
  expect(stderr).not.toContain("\0");
});

test(":e opens the definition, and reloads", () => {
  const files = { "f.nix": "{\n  f = x: 1;\n}", "vim.sh": 'echo "$1"; echo "{ f = x: 2; }" > "$2"' };
  expect(firn(["f.nix"], ":e f\nf 0", { files, env: { EDITOR: "sh vim.sh" } }).stdout).toBe("+2\n2\n");
});

test(":e finds a package by its meta.position, and a plain value by its attribute", () => {
  const files = { "f.nix": '{\n  p.meta.position = "${toString ./f.nix}:7";\n  n.m = 1;\n}', "vim.sh": 'echo "$1"' };
  expect(firn(["f.nix"], ":e p\n:e n.m", { files, env: { EDITOR: "sh vim.sh" } }).stdout).toBe("+7\n+3\n");
});

test(":? lists every command", () => {
  const listed = firn([], ":?").stdout.match(/(?<=^ {2}|, ):[\w?-]+/gm);
  expect(listed).toEqual(COMMANDS.flatMap(({ names }) => names));
});

test(":source and :search show the user's own functions", () => {
  const files = { "f.nix": "{\n  /** Counts the penguins. */\n  tally = birds: 3;\n}" };
  expect(firn(["f.nix"], ":source tally", { files }).stdout).toMatch(/f\.nix:3:3\n.*tally = birds: 3;/s);
  expect(firn(["f.nix"], ":search penguins", { files }).stdout).toMatch(/^tally.*\n +Counts the penguins/);
});

test("a piped import sees what a program has changed since the line before", () => {
  const files = { "a.nix": "1", "edit.sh": "echo 2 > a.nix; exit 1" };
  const input = "import ./a.nix\n:e ./a.nix\nimport ./a.nix\n";
  expect(firn([], input, { files, env: { EDITOR: "sh edit.sh" } }).stdout).toBe("1\n2\n");
});

test("running out of memory restores the scope and the settings", () => {
  const files = { "f.nix": "{ b = 1; }", "g.nix": "{ b = 2; }" };
  const big = "big = builtins.genList (x: builtins.genList (y: { v = x + y; }) 1000) 100000";
  // The second load of a file takes the place of the first, so the scope changes without growing.
  const loads = ":l f.nix\n:l g.nix\n:l f.nix";
  const input = `a = 5\n${loads}\n:set depth 3\n${big}\nbuiltins.deepSeq big 1\n[ a b ]\n:set depth`;
  const { stdout, stderr } = firn([], input, { files, env: { NODE_OPTIONS: "--max-old-space-size=100" } });
  expect(stderr).toMatch(/out of memory.*scope restored/s);
  expect(stdout.replace(/\s+/g, " ")).toBe("depth 3 [ 5 1 ] depth 3 ");
});

test.each([
  ["builtins.deepSeq [ texts (map (builtins.substring 0 1) texts) ] 1", 200],
  ["builtins.elem (doubled 26 + toString 99) texts", 200],
  ["texts == builtins.genList (i: doubled 26 + toString i) 40", 200],
  // One side fits, but not both.
  ["texts == builtins.genList (i: doubled 26 + toString i) 40", 100],
])("long strings that fill the heap only once they are read leave the REPL alive: %s, %i MiB", (reading, heapMb) => {
  const input = [
    `doubled = n: builtins.foldl' (text: _: text + text) "x" (builtins.genList toString n)`,
    "texts = builtins.genList (i: doubled 26 + toString i) 40",
    reading,
    "doubled 2",
  ].join("\n");
  const { stdout, stderr } = firn([], input, { env: { NODE_OPTIONS: `--max-old-space-size=${heapMb}` } });
  expect(stderr).toContain(`out of memory: evaluation needs more than ${heapMb} MiB`);
  expect(stdout).toBe('"xxxx"\n');
});

test("a TOML document with more tables than fit the heap leaves the REPL alive", () => {
  const options = {
    files: { "big.toml": `a = [${"{},".repeat(2_000_000)}]` },
    env: { NODE_OPTIONS: "--max-old-space-size=150" },
  };
  const { stdout, stderr } = firn([], 'fromTOML (builtins.readFile ./big.toml)\nfromTOML "a = 1"', options);
  expect(stderr).toContain("out of memory: evaluation needs more than 150 MiB");
  expect(stdout).toBe("{ a = 1; }\n");
});

test("a closed pipe ends the REPL quietly", async () => {
  const child = spawn(process.execPath, [FIRN], { env: isolatedEnv() });
  const errors = child.stderr.toArray();
  child.stdin.end(":p builtins.genList (x: x) 1000000\n");
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect([await once(child, "exit"), await errors]).toEqual([[0, null], []]);
});

test("once its folder is deleted, a build fails with the cause and the REPL goes on", async () => {
  const options = { cwd: temporaryFolder(), env: { ...isolatedEnv(), FIRN_STORE: "embedded" } };
  const child = spawn(process.execPath, [FIRN], options);
  onTestFinished(() => void child.kill("SIGKILL"));
  const errors = child.stderr.toArray();
  child.stdin.write("1\n");
  await once(child.stdout, "readable");
  fs.rmdirSync(options.cwd);
  child.stdin.end(':b derivation { name = "a"; system = "s"; builder = "b"; }\n2\n');
  expect((await child.stdout.toArray()).join("")).toBe("1\n2\n");
  expect((await errors).join("")).toContain("the current folder has been deleted");
});

test.each([
  ['workerData.bundle = "missing.cjs"', ".*missing.cjs'"],
  ["for (let kept; ; ) kept = { kept }", "it may have run out of memory"],
])("each build reports a crash of its thread, and the REPL goes on: %s", (crash, reason) => {
  const breaks = `const { workerData } = require("node:worker_threads");
    if (workerData?.bundle === "store.cjs") ${crash};`;
  const env = { FIRN_STORE: "embedded", NODE_OPTIONS: "--require ./breaks.cjs --max-old-space-size=64" };
  const build = ':b derivation { name = "a"; system = "s"; builder = "b"; }';
  const { stdout, stderr } = firn([], `x = 2\n${build}\n${build}\nx\n`, { files: { "breaks.cjs": breaks }, env });
  expect(stdout).toBe("2\n");
  expect(stderr).toMatch(new RegExp(`^(error: the thread for builds or downloads stopped: ${reason}\n+){2}$`));
});

test("the debugger has the local variables of each frame, and the session goes on after it", () => {
  const files = { "f.nix": '{ f = a: let b = a + 1; in (c: throw "stop") (b * 2); }' };
  const input = "own = 10\nf 1\n:env\nc + own\n:st 1\nc\n:bt\n:c\nown\nb";
  const { stdout, stderr } = firn(["--debugger", "f.nix"], input, { files });
  expect(stdout).toMatch(/^c = .*\nb = .*\na = 1\n14\n1: while calling a function.*\n0: .*\n10\n$/s);
  expect(stderr).toMatch(/error: stop.*undefined variable 'c'.*error: stop.*undefined variable 'b'/s);
});

test("firn eval --debugger steps, continues, and exits as the evaluation does", () => {
  const args = ["eval", "--debugger", "-E", "let x = 2; in builtins.break (builtins.add x 1)"];
  expect(firn(args, "x * 21\n:s\n:c\n")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\n42\n0: .*\n3\n$/s),
  });
  expect(firn(args, ":q\n").status).toBe(1);
  expect(firn(["eval", "--debugger", "--ignore-try", "-E", '(builtins.tryEval (throw "")).success'], "").stdout).toBe(
    "false\n",
  );
});
