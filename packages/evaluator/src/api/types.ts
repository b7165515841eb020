/** The package's public types. They import nothing, so that the published declarations stand alone. */

/** What `builtins.toJSON` makes of a value. An integer that a number cannot hold exactly is a bigint. */
export type Json = null | boolean | number | bigint | string | Json[] | { [name: string]: Json };

/** A trace or a warning. */
export interface Message {
  readonly kind: "trace" | "warning";
  readonly text: string;
}

export interface EvaluatorOptions {
  /** Where relative paths start. The current folder by default. */
  readonly folder?: string;
  /** Entries for `<lookup>` paths, as `name=folder` or `folder`. They come before `NIX_PATH`. */
  readonly searchPath?: readonly string[];
  /** The folder of the nixpkgs to use. By default it is found as `firn` finds it. */
  readonly nixpkgs?: string;
  /** The value of `builtins.currentSystem`. */
  readonly system?: string;
  /** Never download or build. */
  readonly readOnly?: boolean;
  /** By default, messages are printed on standard error. */
  onMessage?(message: Message): void;
}

export interface EvaluateOptions {
  /** Variables that the expression can use, besides `lib`. */
  readonly scope?: Readonly<Record<string, Json>>;
  /** Stops this evaluation, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface EvaluateFileOptions {
  /** The part to evaluate, such as `a."b.c".0`. */
  readonly attribute?: string;
  /** Arguments for a file that is a function, as `--arg` gives them. */
  readonly args?: Readonly<Record<string, Json>>;
  /** Stops this evaluation, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Evaluates in a thread of its own, one call at a time. Each file is seen as it was when first imported. */
export interface Evaluator {
  evaluate(expression: string, options?: EvaluateOptions): Promise<Json>;
  evaluateFile(path: string, options?: EvaluateFileOptions): Promise<Json>;
  /** Frees the evaluator's memory. Unanswered and later calls reject. */
  close(): Promise<void>;
}

export interface Position {
  /** A path, or `«string»` for the expression itself. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in bytes. */
  readonly column: number;
}

/** A failure of the Nix code. `message` is the error's own text. */
export class EvaluationError extends Error {
  override readonly name: string = "EvaluationError";
  /** The error as `firn eval` prints it, with its source lines and trace. */
  readonly report: string;
  readonly position: Position | undefined;

  constructor(message: string, report: string = `error: ${message}`, position?: Position) {
    super(message);
    this.report = report;
    this.position = position;
  }
}
