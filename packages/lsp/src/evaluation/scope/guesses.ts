import { force, type Lazy, lazily, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { failureOf, Unknown } from "./values.ts";

export type Guess = () => Lazy | undefined;

interface Search {
  readonly name: Bytes;
  readonly guesses: readonly Guess[];
  failure?: Bytes;
}

/**
 * The searches that have failed within those under way. Several guesses may need the same value, whose guesses need
 * another, so trying each again would take exponential time. Afterwards one may succeed, as a cycle or a budget may
 * have been the cause.
 */
const failed: Search[] = [];
let depth = 0;

function forgetFailures(from: number): void {
  for (const search of failed.splice(from)) search.failure = undefined;
}

function tryGuesses(search: Search): Value {
  const earlier = failed.length;
  let reason = "";
  for (const guess of search.guesses) {
    try {
      const lazy = guess();
      if (lazy === undefined) continue;
      const value = force(lazy);
      forgetFailures(earlier);
      return value;
    } catch (thrown) {
      reason = `: ${failureOf(thrown).message}`;
    }
  }
  search.failure = `the value of '${search.name}' is not known here${reason}`;
  failed.push(search);
  throw new Unknown(search.failure);
}

/** The first guess that gives a value. If none does, the value is unknown. */
export function firstOf(name: Bytes, ...guesses: Guess[]): Lazy {
  const search: Search = { name, guesses };
  return lazily(() => {
    if (search.failure !== undefined) throw new Unknown(search.failure);
    depth++;
    try {
      return tryGuesses(search);
    } finally {
      if (--depth === 0) forgetFailures(0);
    }
  });
}
