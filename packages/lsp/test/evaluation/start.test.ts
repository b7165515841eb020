import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { openEditor } from "./editor.ts";

const SPY = fileURLToPath(new URL("../../../evaluator/test/system/thread-spy.cjs", import.meta.url));
const AHEAD = ["thread with 6144 MB", "firn-lsp.cjs"];

async function spiedServer(options = {}) {
  const editor = await openEditor("", { nodeArguments: ["--require", SPY], ...options });
  const until = (lines) =>
    expect.poll(() => editor.client.stderr.trim().split("\n"), { timeout: 30_000 }).toEqual(lines);
  const answers = async () => expect(await editor.hover("builtins.$0head")).toContain("head ::");
  return { until, answers };
}

test("the thread that answers first was started before the server loaded", async () => {
  const { until, answers } = await spiedServer();
  await answers();
  await until(AHEAD);
});

test("another memory limit replaces that thread", async () => {
  const { until, answers } = await spiedServer({ settings: { evaluation: { memoryLimit: 100 } } });
  await answers();
  await until([...AHEAD, "thread with 2148 MB", "thread ended"]);
});

test("a thread that failed before it was needed is not used", async () => {
  const { until, answers } = await spiedServer({ env: { FIRST_THREAD_FAILS: "1" } });
  await until([...AHEAD, "thread ended"]);
  await answers();
});
