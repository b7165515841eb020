import { similarNames } from "@firn/evaluator/internal/runtime/suggestions";

/** Any two shorter names are near each other. */
const SHORTEST_TO_CORRECT = 3;

/** The candidate that `name` is most likely a slip for, if any is near enough. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  return name.length < SHORTEST_TO_CORRECT ? undefined : similarNames(name, candidates)[0];
}
