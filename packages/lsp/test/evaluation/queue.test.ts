import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Outcome, Task } from "../../src/evaluation/protocol.ts";
import { PATIENCE_MS, Queue } from "../../src/evaluation/queue.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Adds all tasks while the first runs. Each is a name, a file's letter with `1` if it is outdated, and maybe `slow` or `broken`. */
async function run(written: string) {
  const started: string[] = [];
  let isInterrupted = false;
  const queue = new Queue({
    interrupt() {
      isInterrupted = true;
    },
    isOutdated: ({ text }) => text === "1",
  });
  async function perform(text: string): Promise<Outcome> {
    isInterrupted = false;
    started.push(text);
    await new Promise((resolve) => setTimeout(resolve, text.endsWith("slow") ? PATIENCE_MS * 2 : 1));
    if (text.endsWith("broken")) throw new Error("lost");
    return { answer: isInterrupted ? undefined : text };
  }
  const outcomes = written.split(", ").map((text) => {
    const [name, [uri, version]] = text.split(" ");
    const task = { name, document: { uri, text: version } } as Task;
    return queue.add(task, () => perform(text)).catch(({ message }) => message);
  });
  await vi.runAllTimersAsync();
  return { outcomes: await Promise.all(outcomes), started: started.join(", ") };
}

test.each([
  ["hover a, complete b, hover a", "hover a, complete b, hover a"],
  ["checkNames a, inlayHints b", "checkNames a, inlayHints b"],
  ["hover a, checkNames b, complete c", "hover a, complete c, checkNames b"],
  ["inlayHints a, checkNames b, hover c", "inlayHints a, hover c, inlayHints a, checkNames b"],
  ["inlayHints a, checkNames b, hover a", "inlayHints a, hover a, inlayHints a, checkNames b"],
  ["inlayHints a1, checkNames b, hover a2", "inlayHints a1, hover a2, checkNames b"],
  ["hover a, checkNames b, inlayHints c1, complete c2", "hover a, inlayHints c1, complete c2, checkNames b"],
  ["hover a1, complete a2", "hover a1, complete a2"],
  ["hover a slow, signature a", "hover a slow, signature a"],
  ["hover a2 slow, hover a1", "hover a2 slow, hover a1"],
  ["hover a1 slow, checkNames a2", "hover a1 slow, checkNames a2"],
  ["complete a1 slow, complete a2", "complete a1 slow, complete a2"],
])("%s start as %s, and each is answered", async (added, started) => {
  expect(await run(added)).toEqual({ started, outcomes: added.split(", ").map((answer) => ({ answer })) });
});

test.each(["hover", "inlayHints"])("a slow %s of an outdated text ends for a question", async (name) => {
  const added = `${name} a1 slow, complete a2`;
  expect(await run(added)).toEqual({ started: added, outcomes: [{ answer: undefined }, { answer: "complete a2" }] });
});

test("a failure costs one answer", async () => {
  expect((await run("hover broken, hover a")).outcomes).toEqual(["lost", { answer: "hover a" }]);
});
