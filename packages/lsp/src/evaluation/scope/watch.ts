import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { call } from "@firn/evaluator/internal/runtime/call";
import { Builtin, force, isList, type Lazy, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { Interrupted } from "@firn/evaluator/internal/system/errors";
import type { Analysis } from "./analysis.ts";
import { attempt, valueAt } from "./values.ts";

/* Running code with a stand-in for a function, to see what that function is given. */

/** Enough for `python3.withPackages` to reach its function. */
const PROVOKING_STEPS = 500;
const MEMBERS_TO_TRY = 4;
const ATTRIBUTE_STEPS = 2;

/** Ends the watched code. */
class Captured extends Interrupted {}

/** Which of a function's arguments is wanted. */
export interface Wanted {
  readonly index: number;
  /** How many more it takes after that one. */
  readonly further: number;
}

export interface Watched {
  argument: Lazy | undefined;
  /** Whether using the argument has called the function again, as the `self` of a fixed point does. */
  isFixedPoint: boolean;
}

/** Evaluates enough of a result that a function which makes it, or its members, gets called. */
function provoke({ budget }: Analysis, result: Value, name: Bytes | undefined): void {
  if (result instanceof Attrs && result.get("drvPath") !== undefined) {
    // Often one attribute calls it at once, while the derivation needs a compiler's first, or never calls it.
    for (const member of result.values) budget.glance(() => valueAt(member), ATTRIBUTE_STEPS);
    valueAt(result, "drvPath");
  } else if (result instanceof Attrs || isList(result)) {
    // After `mapAttrs`, only the member of the function's own name calls it.
    if (name !== undefined) valueAt(result, name);
    for (const member of (isList(result) ? result : result.values).slice(0, MEMBERS_TO_TRY)) valueAt(member);
  }
}

export function functionOf({ evaluator }: Analysis, run: (argument: Lazy) => Value): Value {
  const definition = { name: "function", args: ["argument"], type: "", doc: "", run };
  return new Builtin(definition, evaluator, 1, 0, undefined, undefined);
}

/**
 * The first call with all its arguments counts, since `overrideAttrs` first tries `finalAttrs: old: …` on `old` alone.
 * A function that is handed on in a set has a `name` there.
 */
export function watch(
  analysis: Analysis,
  { index, further }: Wanted,
  name: Bytes | undefined,
  work: (standInFor: (real: Lazy) => Value) => Value,
): Readonly<Watched> {
  const watched: Watched = { argument: undefined, isFixedPoint: false };
  const captured = new Captured();
  let isWatching = true;
  const standIn = (real: () => Value, earlier: readonly Lazy[]): Value =>
    functionOf(analysis, (argument) => {
      watched.isFixedPoint = !isWatching;
      if (!isWatching) return call(real(), argument);
      const given = [...earlier, argument];
      const isComplete = given.length > index + further;
      if (isComplete || watched.argument === undefined) watched.argument = given[index];
      if (isComplete) throw captured;
      return standIn(() => call(real(), argument), given);
    });
  try {
    attempt(() => {
      const result = work((real) => standIn(() => force(real), []));
      analysis.budget.within(PROVOKING_STEPS, () => provoke(analysis, result, name));
    });
  } catch (error) {
    if (error !== captured) throw error;
  } finally {
    isWatching = false;
  }
  return watched;
}
