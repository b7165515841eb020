import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { type Editor, openEditor, WITH_NIXPKGS } from "./editor.ts";

const SPY = fileURLToPath(new URL("flags-spy.cjs", import.meta.url));
const slowly = "builtins.seq (builtins.foldl' (a: b: a + b) 0 (builtins.genList (n: n) 300000))";
/** Later versions keep their defaults. */
const isTunable = Number.parseInt(process.versions.v8, 10) <= 14;

async function flagsOf({ client }: Editor): Promise<string> {
  client.stderr = "";
  client.process.kill("SIGUSR2");
  await expect.poll(() => client.stderr, { timeout: 30_000 }).toMatch(/^\d+\n$/);
  return client.stderr;
}

test.runIf(isTunable)("V8 is tuned for a package set, and for nothing lighter", async () => {
  const editor = await openEditor("", { nodeArguments: ["--require", SPY], env: WITH_NIXPKGS });
  const atFirst = await flagsOf(editor);
  expect(await editor.labels(`(${slowly} { a = 1; }).$0`)).toEqual(["a"]);
  expect(await flagsOf(editor)).toBe(atFirst);
  expect(await editor.labels(`{ pkgs }: (builtins.seq pkgs (${slowly} pkgs)).hel$0`)).toContain("hello");
  expect(editor.client.stderr).toBe(atFirst);
  expect(await flagsOf(editor)).not.toBe(atFirst);
});
