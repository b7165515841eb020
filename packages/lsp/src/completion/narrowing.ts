import type { Bytes } from "@firn/evaluator/internal/system/bytes";

export const RANKS = 5;
/** A longer list is cut, and the editor asks again at the next letter. All of lib fits. */
export const LONGEST_WHOLE_LIST = 700;
const CUT_LIST_LENGTH = 200;

/** The names that hold the typed letters in their order, in either case. */
export function fitting(names: readonly Bytes[], typed: Bytes): Bytes[] {
  const lower = typed.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const upper = typed.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  return names.filter((name) => {
    let found = 0;
    for (let at = 0; at < name.length && found < typed.length; at++) {
      const code = name.charCodeAt(at);
      if (code === lower.charCodeAt(found) || code === upper.charCodeAt(found)) found++;
    }
    return found === typed.length;
  });
}

/** Best are the names that start with what is typed, and last the private ones. */
export function byRank(names: readonly Bytes[], typed: Bytes): Bytes[][] {
  const ranks = Array.from({ length: RANKS }, (): Bytes[] => []);
  const lower = typed.toLowerCase();
  for (const name of names) {
    if (name.startsWith(typed)) ranks[name[0] === "_" ? 4 : 0].push(name);
    else {
      const index = name.toLowerCase().indexOf(lower);
      ranks[index === 0 ? 1 : index > 0 ? 2 : 3].push(name);
    }
  }
  return ranks;
}

/** Takes no more than it needs of matches that come best first. */
export function listOfBest<Match>(matches: Iterable<Match>): { best: Match[]; isCut: boolean } {
  const best: Match[] = [];
  for (const match of matches) {
    if (best.push(match) > LONGEST_WHOLE_LIST) return { best: best.slice(0, CUT_LIST_LENGTH), isCut: true };
  }
  return { best, isCut: false };
}
