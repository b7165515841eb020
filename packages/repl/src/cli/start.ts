import { requireAsset } from "@firn/evaluator/internal/system/assets";
import { startAhead } from "@firn/evaluator/internal/worker/threads";
import { BUILD_THREAD, DOCS_THREAD, EVAL_THREAD, REPL_THREAD, type Thread } from "../threads.ts";

const THREADS: ReadonlyMap<string, Thread> = new Map([
  ["repl", REPL_THREAD],
  ["eval", EVAL_THREAD],
  ["build", BUILD_THREAD],
  ["doc", DOCS_THREAD],
  ["search", DOCS_THREAD],
  ["doctest", DOCS_THREAD],
]);

/** `firn eval` first tries an expression without a thread, and gives that up at the first file. */
const READS_FILES = /\b(?:import|getFlake|readFile|readDir)\b/;

function expectedThread([command = "repl", ...args]: string[]): Thread | undefined {
  const hasFlag = (...flags: string[]): boolean => flags.some((flag) => args.includes(flag));
  const mayBeQuick = command === "eval" && hasFlag("-E", "--expr") && !args.some((word) => READS_FILES.test(word));
  return mayBeQuick || hasFlag("-h", "--help") ? undefined : THREADS.get(command);
}

const thread = expectedThread(process.argv.slice(2));
if (thread) startAhead(thread.bundle, thread.options);
requireAsset("firn.cjs");
