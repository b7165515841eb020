import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { EvaluationOptions } from "../cli/evaluation-flags.ts";
import type { EvalJob } from "../eval/job.ts";

/** What the command line asks to load. */
export interface Loads {
  readonly file?: Bytes;
  readonly expression?: Bytes;
  /** Files and flakes; beside `file` or `expression`, attribute paths into that. */
  readonly installables: readonly Bytes[];
}

/** What the command line says. Plain data. */
export interface ReplOptions extends EvaluationOptions {
  readonly loads: Loads;
  /** Whether to read the start-up file. */
  readonly init: boolean;
  readonly debugger: boolean;
  readonly ignoreTry: boolean;
  /** For `firn eval --debugger`: the session runs this, and ends with it. */
  readonly job?: EvalJob;
}

export interface SessionOptions extends ReplOptions {
  readonly coloured: boolean;
  readonly announcesLib: boolean;
  readonly canBrowse: boolean;
}
