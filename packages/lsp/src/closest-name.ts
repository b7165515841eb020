import { similarNames } from "@firn/evaluator/internal/runtime/suggestions";

/** Any two shorter names are near each other. */
const SHORTEST_TO_CORRECT = 3;

/** The candidate that `name` is most likely a slip for, if any is near enough. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length < SHORTEST_TO_CORRECT) return undefined;
  const similar = similarNames(name, candidates);
  // A slip of case or of a plural is likelier than any other of one letter.
  const stem = (word: string): string => word.toLowerCase().replace(/s$/, "");
  return similar.find((candidate) => stem(candidate) === stem(name)) ?? similar[0];
}
