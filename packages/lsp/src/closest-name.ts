import { similarNames } from "@firn/evaluator/internal/runtime/suggestions";

/** Any two shorter names are near each other. */
const SHORTEST_TO_CORRECT = 3;

/** The candidate that `name` is most likely a slip for, if any is near enough. */
export function closestName(name: string, candidates: Iterable<string>, maxEdits?: number): string | undefined {
  if (name.length < SHORTEST_TO_CORRECT) return undefined;
  const similar = similarNames(name, candidates, maxEdits);
  // A slip of case or of a plural is likelier than any other of one letter.
  const stem = (word: string): string => word.toLowerCase().replace(/s$/, "");
  return similar.find((candidate) => stem(candidate) === stem(name)) ?? similar[0];
}

/** As `any` for `anything`, or `integer` for `int`. */
function isOtherForm(name: string, candidate: string): boolean {
  if (Math.min(name.length, candidate.length) < SHORTEST_TO_CORRECT) return false;
  return candidate.startsWith(name) || (name.startsWith(candidate) && /^[a-z]+$/.test(name.slice(candidate.length)));
}

/** The same for a library's names, which are guessed at as often as they are mistyped. */
export function likeliestName(name: string, candidates: readonly string[]): string | undefined {
  const gap = (form: string): number => Math.abs(form.length - name.length);
  const [form] = candidates.filter((candidate) => isOtherForm(name, candidate)).sort((a, b) => gap(a) - gap(b));
  return closestName(name, candidates, 1) ?? form ?? closestName(name, candidates);
}
