import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { Evaluator } from "../../src/evaluation/evaluator.ts";
import { createHost } from "../../src/evaluation/host.ts";
import { showError } from "../../src/runtime/print-error.ts";
import { forceDeeply, showPlainly } from "../../src/runtime/print-plain.ts";
import { toBytes, toText } from "../../src/system/bytes.ts";

/** An evaluator that sees no configuration. Tests run on a small stack, so its calls nest less deeply. */
export function evaluatorWith({ settings = {}, ...options } = {}) {
  const env = {
    HOME: "/home/tester",
    NIX_PATH: "",
    NIX_CONF_DIR: "/nonexistent",
    NIX_STATE_DIR: "/nonexistent",
    GREETING: "hi",
  };
  const host = createHost({ effects: false, store: "dummy://", folder: "/project", env, ...options });
  return new Evaluator(host, { maxCallDepth: 300, ...settings });
}

/** As `firn eval --strict` prints it. */
export function evaluate(code, evaluator = evaluatorWith()) {
  return evaluator.run(() => {
    const value = evaluator.evaluateText(toBytes(code));
    forceDeeply(value);
    return toText(showPlainly(value));
  });
}

export function failure(code, evaluator = evaluatorWith(), options = {}) {
  let shown: string;
  try {
    shown = evaluate(code, evaluator);
  } catch (error) {
    return toText(showError(error, options));
  }
  throw new Error(`${code} gave ${shown}`);
}

/** A folder with the given files, removed after the test. */
export function folderWith(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "firn-test-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (typeof content.link === "string") fs.symlinkSync(content.link, file);
    else fs.writeFileSync(file, content);
  }
  return folder;
}
