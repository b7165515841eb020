import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import fc from "fast-check";
import { afterAll, expect, test, vi } from "vitest";
import { readJson, writeJson } from "../src/api/json.ts";
import * as api from "../src/index.ts";

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "firn-api-")));
fs.writeFileSync(path.join(folder, "default.nix"), '{ name ? "world" }: {\n  a."b.c" = [ name ];\n  bad = 1 + "é";\n}');
for (const name of ["HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"]) vi.stubEnv(name, folder);
vi.stubEnv("NIX_PATH", "");

const messages = [];
const nix = api.createEvaluator({
  folder,
  searchPath: [`here=${folder}`],
  system: "riscv64-linux",
  readOnly: true,
  onMessage: (message) => messages.push(message),
});
afterAll(async () => {
  await nix.close();
  fs.rmSync(folder, { recursive: true });
});

const ENDLESS = "let f = n: if n == 0 then 0 else f (n - 1) + f (n - 1); in f 99";

test("exports what is promised, and no more", () => {
  expect(Object.keys(api).sort()).toEqual(["EvaluationError", "createEvaluator", "version"]);
});

test("evaluates with lib and a scope, whose text is never code", async () => {
  const scope = { n: 3, text: '${throw "é"}' };
  expect(await nix.evaluate("{ a = lib.range 1 n; inherit text; s = builtins.currentSystem; }", { scope })).toEqual({
    a: [1, 2, 3],
    text: scope.text,
    s: "riscv64-linux",
  });
});

test("keeps 64-bit integers exact in both directions", async () => {
  const scope = { n: 2n ** 62n };
  expect(await nix.evaluate('[ (n + 1) 0.1234567890123456 "${toString n}" 7 ]', { scope })).toEqual([
    2n ** 62n + 1n,
    0.1234567890123456,
    String(2n ** 62n),
    7,
  ]);
});

test("JSON survives the crossing", () => {
  const text = fc.string({ unit: fc.constantFrom('"', "\\", "u0000", "1234567890123456789", "é", "-") });
  const large = fc.bigInt({ min: 2n ** 53n, max: 2n ** 63n - 1n });
  const values = fc.array(fc.oneof(text, large, fc.integer(), fc.dictionary(text, large, { noNullPrototype: true })));
  fc.assert(
    fc.property(values, (value) => void expect(readJson(writeJson(value))).toEqual(value)),
    { seed: 8 },
  );
});

test.each([undefined, Number.NaN, 2n ** 63n, () => 1, "\0", new Map()])("refuses %s in a scope", async (bad) => {
  await expect(nix.evaluate("1", { scope: { bad } })).rejects.toThrow(/Nix has no value for .*, in 'bad'/);
});

test("selects from a file and passes it arguments", async () => {
  expect(await nix.evaluateFile(".", { attribute: 'a."b.c".0' })).toBe("world");
  expect(await nix.evaluateFile("<here>", { attribute: "a", args: { name: 1 } })).toEqual({ "b.c": [1] });
});

test("an error has its message, place and report", async () => {
  const error = await nix.evaluateFile("default.nix").catch((thrown) => thrown);
  expect(error).toBeInstanceOf(api.EvaluationError);
  expect(error.message).toBe("cannot add a string to an integer");
  expect(error.position).toMatchObject({ file: path.join(folder, "default.nix"), line: 3 });
  expect(error.report).toContain('bad = 1 + "é";');
  await expect(nix.evaluate("let f = n: 1 + f n; in f 0")).rejects.toThrow("max-call-depth exceeded");
});

test("passes on traces and warnings", async () => {
  await nix.evaluate('builtins.trace "é" (builtins.warn "careful" 1)');
  expect(messages).toEqual([
    { kind: "trace", text: "é" },
    { kind: "warning", text: "careful" },
  ]);
});

test("a signal stops its own call only, running or waiting", async () => {
  const [running, waiting] = [new AbortController(), new AbortController()];
  const first = nix.evaluate(`builtins.trace "started" (${ENDLESS})`, { signal: running.signal });
  const second = nix.evaluate(ENDLESS, { signal: waiting.signal });
  const third = nix.evaluate("1 + 1");
  waiting.abort("second");
  await expect(second).rejects.toBe("second");
  await expect.poll(() => messages.at(-1)?.text, { timeout: 30_000 }).toBe("started");
  running.abort("first");
  await expect(first).rejects.toBe("first");
  expect(await third).toBe(2);
});

test("closing rejects what is unanswered and what comes later", async () => {
  const other = api.createEvaluator({ readOnly: true });
  await other.evaluate("1");
  const unanswered = expect(other.evaluate(ENDLESS)).rejects.toThrow("the evaluator is closed");
  await other.close();
  await unanswered;
  await expect(other.evaluate("1")).rejects.toThrow("the evaluator is closed");
});

test("a program ends without closing its evaluator", () => {
  const program =
    'import { createEvaluator } from "@firn/evaluator"; console.log(await createEvaluator().evaluate("6 * 7"))';
  const options = { cwd: import.meta.dirname, encoding: "utf8", timeout: 50_000 };
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], options)).toMatch(/42/);
});
