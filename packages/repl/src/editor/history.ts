/** Earlier inputs, oldest first, each once. */
export type History = readonly string[];

export function withoutRepeats(inputs: readonly string[]): History {
  return [...new Set(inputs.toReversed())].reverse();
}

/** The index of the nearest match before or after `from`. */
export function findInput(
  history: History,
  from: number,
  direction: -1 | 1,
  matches: (input: string) => boolean,
): number | undefined {
  for (let index = from + direction; index >= 0 && index < history.length; index += direction) {
    if (matches(history[index])) return index;
  }
  return undefined;
}

/** The rest of the latest input that begins with the text. */
export function suggestionFor(history: History, text: string): string {
  if (text.trim() === "") return "";
  return history.findLast((input) => input.startsWith(text))?.slice(text.length) ?? "";
}

/** Where a search finds its query, or -1. Letter case counts only if the query has a capital. */
export function matchOffset(input: string, query: string): number {
  return (query === query.toLowerCase() ? input.toLowerCase() : input).indexOf(query);
}
