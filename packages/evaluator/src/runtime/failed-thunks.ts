import type { Code } from "./code.ts";
import { NixError } from "./errors.ts";
import { meter } from "./meter.ts";
import { type Computation, Deferred, force, suspend, type Thunk, type Value } from "./values.ts";

/*
 * As in Nix, a thunk that has thrown throws again without running. That lasts for one evaluation, so the REPL's next
 * input shows the traces on the way, and the debugger stops at the cause. Other errors end the evaluation anyway.
 */

type Work = Code | Computation<unknown>;

interface Failure {
  readonly error: NixError;
  /** The error has gained its callers' frames since. */
  readonly frameCount: number;
  readonly evaluation: number;
}

function failAgain(this: Deferred<Work, unknown, Failure>, input: unknown): Value {
  const { error, frameCount, evaluation } = this.other;
  if (evaluation !== meter.evaluations) return force(suspend(this.subject, input));
  const copy = new NixError(error.message, error.position, error.kind);
  throw Object.assign(copy, error, { frames: error.frames.slice(0, frameCount) });
}

/** For a thunk whose work has failed. Gives the error back, to be thrown on. */
export function rememberFailure(thunk: Thunk, error: unknown): unknown {
  if (!(error instanceof NixError) || error.kind !== "thrown") return error;
  const work = thunk.computation as Work;
  const original: Work = work instanceof Deferred && work.run === failAgain ? work.subject : work;
  const failure: Failure = { error, frameCount: error.frames.length, evaluation: meter.evaluations };
  thunk.computation = new Deferred(failAgain, original, failure);
  return error;
}
