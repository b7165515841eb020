import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { EditorFiles } from "../../src/evaluation/worker/editor-files.ts";
import { Landmarks } from "../../src/evaluation/worker/landmarks.ts";
import { temporaryFolder } from "../support/client.ts";

test.each([
  ["is not looked for again at once", 10, {}, false],
  ["is found after a while", 5000, {}, true],
  ["is found after a change on disk", 10, { paths: ["/other.nix"] }, true],
  ["is found after an edit", 10, { buffers: [["/other.nix", "1"]] }, true],
])("a new flake.nix %s", (_, delayMs, changes, isFound) => {
  const folder = temporaryFolder();
  const clock = vi.spyOn(performance, "now").mockReturnValue(60_000);
  onTestFinished(() => {
    clock.mockRestore();
    fs.rmSync(folder, { recursive: true });
  });
  const landmarks = new Landmarks(new EditorFiles());
  landmarks.update({ buffers: [], paths: [] });
  expect(landmarks.has(folder, "flake.nix")).toBe(false);
  fs.writeFileSync(`${folder}/flake.nix`, "{ }");
  clock.mockReturnValue(60_000 + delayMs);
  landmarks.update({ buffers: [], paths: [], ...changes });
  expect(landmarks.has(folder, "flake.nix")).toBe(isFound);
});
