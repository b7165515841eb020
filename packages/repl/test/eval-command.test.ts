import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../../evaluator/test/runtime/evaluate.ts";

const FIRN = fileURLToPath(new URL("../bin/firn.js", import.meta.url));

function firnEval(args, { files = {}, input = "", env = {} } = {}) {
  const cwd = folderWith(files);
  const options = { cwd, input, encoding: "utf8", env: { HOME: "/nonexistent", NIX_PATH: "", ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, [FIRN, "eval", ...args], options);
  return { status, stdout, stderr };
}

test.each([
  [["-E", "{ a = 1 + 1; }"], "{ a = <CODE>; }\n"],
  [["--strict", "-E", "{ a = 1 + 1; }", "2"], "{ a = 2; }\n2\n"],
  [["--json", "-E", '{ a = [ "é" ]; }'], '{"a":["é"]}\n'],
  [["--raw", "-E", '"a\\nb"'], "a\nb"],
  [
    ["--xml", "-E", "[ 1 ]"],
    "<?xml version='1.0' encoding='utf-8'?>\n<expr>\n  <list>\n    <int value=\"1\" />\n  </list>\n</expr>\n",
  ],
  [["--json", "-E", "{ a.b = 1; }", "-A", "a", "--apply", "builtins.attrNames"], '["b"]\n'],
  [["--parse", "-E", "x: x - 1"], "(x: (__sub x 1))\n"],
  [
    ["-E", "{ n, s }: { a = [ n s ]; }", "--arg", "n", "1 + 1", "--argstr", "s", "-x", "-A", "a.0", "-A", "a.1"],
    '2\n"-x"\n',
  ],
  [["-E", "all@{ ... }: all.b", "--arg", "b", "2"], "2\n"],
  [["-E", "{ __functor = _: { a ? 1 }: a; }", "--arg", "a", "2"], "2\n"],
  [["-E", "let f = n: if n == 0 then 0 else 1 + f (n - 1); in f 9000"], "9000\n"],
])("%j", (args, stdout) => expect(firnEval(args)).toEqual({ status: 0, stdout, stderr: "" }));

test("reads default.nix, the search path and standard input", () => {
  const files = { "default.nix": "import <here/n.nix>", "sub/n.nix": "3" };
  expect(firnEval(["-I", "here=sub"], { files }).stdout).toBe("3\n");
  expect(firnEval(["-"], { files, input: "import ./sub/n.nix + 1" }).stdout).toBe("4\n");
});

/** Node's own pipes are sockets, which cannot be opened by name. */
function evalAfterPipe(args, input) {
  const command = [process.execPath, FIRN, "eval", ...args];
  return spawnSync("/bin/sh", ["-c", 'cat | "$@"', "sh", ...command], { input, encoding: "utf8" });
}

test("reads a pipe whose text comes in many pieces", () => {
  const input = Array.from({ length: 50_000 }, (_, n) => `${n}\n`).join("");
  expect(evalAfterPipe(["--raw", "-E", "builtins.readFile /dev/stdin"], input).stdout).toBe(input);
});

test.runIf(process.platform === "linux")("says why a pipe cannot be imported", () => {
  const { status, stderr } = evalAfterPipe(["/dev/stdin"], "");
  expect(stderr).toContain("cannot import '/dev/stdin': it is a pipe, not a file");
  expect(status).toBe(1);
});

test("--option overrides NIX_CONFIG and NIX_PATH, and keeps the other settings", () => {
  const env = { NIX_PATH: "d=/d", NIX_CONFIG: "nix-path = a=/a\nextra-experimental-features = pipe-operators" };
  const args = ["--option", "nix-path", "b=/b\nc=/c", "--json", "-E", 'builtins.nixPath |> builtins.catAttrs "prefix"'];
  expect(JSON.parse(firnEval(args, { env }).stdout).slice(0, 2)).toEqual(["b", "c"]);
});

test.each([
  ["eval-system = a\nsystem = b", [], "builtins.currentSystem", '"a"'],
  ["eval-system =\nsystem = b", [], "builtins.currentSystem", '"b"'],
  ["system = b", ["--system", "c"], "builtins.currentSystem", '"c"'],
  ["eval-system = a", ["--system", "c"], "builtins.currentSystem", '"a"'],
  ["max-call-depth = 5", [], "let f = n: if n == 0 then 0 else f (n - 1); in f 9", "max-call-depth exceeded"],
  ["trace-verbose = yes", [], "builtins.traceVerbose 1 2", "trace: 1"],
  ["abort-on-warn = true", [], 'builtins.warn "a" 1', "abort-on-warn is set"],
  ["abort-on-warn = true", ["--option", "abort-on-warn", "false"], 'builtins.warn "a" (6 * 7)', "42"],
  ["lint-url-literals = fatal", [], "https://example.org", "error: URL literals"],
])("takes %j from nix.conf, with the flags %j", (conf, flags, code, printed) => {
  const { stdout, stderr } = firnEval([...flags, "-E", code], {
    files: { "nix.conf": conf },
    env: { NIX_CONF_DIR: "." },
  });
  expect(stdout + stderr).toContain(printed);
});

test("looks for a store path with a home that cannot be read", () => {
  const args = ["--store", "embedded", "-E", `builtins.pathExists /nix/store/${"a".repeat(32)}-absent`];
  expect(firnEval(args, { env: { HOME: "/dev/null" } })).toEqual({ status: 0, stdout: "false\n", stderr: "" });
});

test("prints a trace once", () => {
  expect(firnEval(["-E", 'builtins.trace "seen" 1'])).toEqual({ status: 0, stdout: "1\n", stderr: "trace: seen\n" });
});

test.each([
  [["-E", "let f = n: 1 + f n; in f 0"], "error: stack overflow; max-call-depth exceeded"],
  [["--option", "max-call-depth", "5", "-E", "let f = n: if n == 0 then 0 else f (n - 1); in f 9"], "stack overflow"],
  [["missing.nix"], "missing.nix' does not exist"],
  [["-E", "{ a = 1; }", "-A", "b"], "attribute 'b' in selection path 'b' not found"],
  [["-E", "[ 1 ]", "-A", "1"], "list index 1 in selection path '1' is out of range"],
  [["-E", "[ 1 ]", "-A", "a"], "selection path 'a' should be a set but is a list"],
  [["-E", "{ }", "-A", '"a'], "missing closing quote in selection path"],
  [["-E", "{ a }: a", "--arg", "b", "1"], "a function that has an argument without a value ('a')"],
  [["--jsno", "-E", "1"], "Did you mean --json?"],
  [["-E", "1", "--arg", "x"], "It takes a name and a value"],
])("%j fails", (args, message) => {
  expect(firnEval(args)).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
});

test.each([
  [["--restrict-eval"], "", "forbidden in restricted mode"],
  [["--option", "restrict-eval", "true"], "", "forbidden in restricted mode"],
  [[], "restrict-eval = true", "forbidden in restricted mode"],
  [["-I", "."], "restrict-eval = true", "1"],
  [["--option", "restrict-eval", "false"], "restrict-eval = true", "1"],
  [["--pure-eval", "-I", "."], "", "forbidden in pure evaluation mode"],
  [[], "pure-eval = true", "forbidden in pure evaluation mode"],
  [["--impure"], "pure-eval = true", "1"],
])("a file with %j and the settings %j: %s", (flags, NIX_CONFIG, outcome) => {
  const { stdout, stderr } = firnEval([...flags, "a.nix"], { files: { "a.nix": "1" }, env: { NIX_CONFIG } });
  expect(/forbidden in .*mode/.exec(stderr)?.[0] ?? stdout.trim()).toBe(outcome);
});

test("as with nix eval, a flake's paths are not copied for JSON", () => {
  const files = { "flake.nix": "{ outputs = _: { a = ./flake.nix; }; }" };
  expect(firnEval(["--json", ".#a"], { files }).stdout).toMatch(/-source\/flake.nix"\n$/);
});

test("pure evaluation gets the file that an argument names", () => {
  const args = ["--pure-eval", "--arg-from-file", "a", "note", "-E", "{ a }: a"];
  expect(firnEval(args, { files: { note: "hi" } }).stdout).toBe('"hi"\n');
});

test("V8 knows the flags that a long evaluation sets, and so does not complain", () => {
  const long = "builtins.foldl' (sum: n: sum + n) 0 (builtins.genList (n: n) 500000)";
  expect(firnEval(["-E", long])).toEqual({ status: 0, stdout: "124999750000\n", stderr: "" });
});

const HUNGRY =
  "builtins.length (builtins.genericClosure { startSet = [ { key = 0; } ]; operator = n: [ { key = n.key + 1; } ]; })";

test("the heap is three quarters of the machine's memory", () => {
  const files = { "small-machine.cjs": 'require("node:os").totalmem = () => 160 * 2 ** 20;' };
  const { stderr } = firnEval(["-E", HUNGRY], { files, env: { NODE_OPTIONS: "--require ./small-machine.cjs" } });
  expect(stderr).toContain("evaluation needs more than 120 MiB");
});

test.each(["", "--max-semi-space-size=8"])("running out of memory is an ordinary error, with flags %j", (flags) => {
  const { status, stderr } = firnEval(["-E", HUNGRY], { env: { NODE_OPTIONS: `--max-old-space-size=100 ${flags}` } });
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining("error: out of memory: evaluation needs more than 100 MiB"),
  ]);
});

test("deep recursion leaves a small heap its room", () => {
  const deep = `let
    kept = builtins.genList (n: { inherit n; }) 250000;
    garbage = builtins.foldl' (sum: _: sum + builtins.length (builtins.genList toString 10)) 0 kept;
    descend = depth: if depth == 0 then builtins.deepSeq kept garbage else 1 + descend (depth - 1);
  in descend 9000`;
  const result = firnEval(["-E", deep], { env: { NODE_OPTIONS: "--max-old-space-size=100" } });
  expect(result).toEqual({ status: 0, stdout: "2509000\n", stderr: "" });
});

test("starts the one thread for a file before it loads, and none for a quick expression", () => {
  const spy = fileURLToPath(new URL("../../evaluator/test/system/thread-spy.cjs", import.meta.url));
  const options = { files: { "default.nix": "1" }, env: { NODE_OPTIONS: `--require ${JSON.stringify(spy)}` } };
  const steps = (args) => firnEval(args, options).stderr.match(/^(firn\.cjs|thread with)/gm);
  expect(steps([])).toEqual(["thread with", "firn.cjs"]);
  expect(steps(["-E", "1"])).toEqual(["firn.cjs"]);
});
