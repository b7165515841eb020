import { expect, test } from "vitest";
import type { Outcome, Task } from "../../src/evaluation/protocol.ts";
import { Queue } from "../../src/evaluation/queue.ts";

/** Adds all tasks, each written as `name uri`, while the first runs. */
async function run(...written: string[]) {
  const started: string[] = [];
  let isInterrupted = false;
  const queue = new Queue(() => {
    isInterrupted = true;
  });
  async function perform(text: string): Promise<Outcome> {
    isInterrupted = false;
    started.push(text);
    await Promise.resolve();
    if (text.endsWith("broken")) throw new Error("lost");
    return { answer: isInterrupted ? undefined : text };
  }
  const outcomes = written.map((text) => {
    const [name, uri] = text.split(" ");
    return queue.add({ name, document: { uri } } as Task, () => perform(text)).catch(({ message }) => message);
  });
  return { outcomes: await Promise.all(outcomes), started };
}

test.each([
  ["hover a, complete b, hover a", "hover a, complete b, hover a"],
  ["checkNames a, inlayHints b", "checkNames a, inlayHints b"],
  ["hover a, checkNames b, complete c", "hover a, complete c, checkNames b"],
  ["inlayHints a, checkNames b, hover c", "inlayHints a, hover c, inlayHints a, checkNames b"],
  ["inlayHints a, checkNames b, hover a", "inlayHints a, hover a, checkNames b"],
  ["hover a, checkNames b, inlayHints c, complete c", "hover a, inlayHints c, complete c, checkNames b"],
])("%s start as %s, and each is answered", async (added, expected) => {
  const { started, outcomes } = await run(...added.split(", "));
  expect(started.join(", ")).toBe(expected);
  expect(outcomes).toEqual(added.split(", ").map((answer) => ({ answer })));
});

test("a failure costs one answer", async () => {
  expect((await run("hover broken", "hover a")).outcomes).toEqual(["lost", { answer: "hover a" }]);
});
