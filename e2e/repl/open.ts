import path from "node:path";
import { onTestFinished } from "vitest";
import { isolatedEnv, temporaryFolder } from "../../packages/evaluator/test/fetch/fixtures.ts";
import { Terminal } from "../../scripts/tmux.ts";

export const FIRN = path.resolve(import.meta.dirname, "../../packages/repl/bin/firn.js");

/** The REPL at its first prompt, in a terminal and a folder of its own. */
export async function openRepl({ args = [], files = {}, env = {}, columns = 80, rows = 24, command = undefined } = {}) {
  const folder = temporaryFolder(files);
  const { TERM, ...rest } = { ...isolatedEnv(), LANG: "C.UTF-8", FIRN_STORE: "dummy://", ...env };
  const program = [...(TERM ? [`TERM=${TERM}`] : []), ...(command ?? [process.execPath, FIRN, ...args])];
  const terminal = new Terminal(program, { folder, env: rest, columns, rows });
  onTestFinished(() => terminal.close());
  if (!command) await terminal.shows(/lib is.*firn>$/s);
  return { terminal, folder };
}
