import type { Bytes } from "../system/bytes.ts";

const MAX_SUGGESTIONS = 5;

/** The names within a few edits of a mistyped one, nearest first. */
export function similarNames(wanted: Bytes, names: Iterable<Bytes>, maxEdits = 2): Bytes[] {
  // Loaded on first use, since it sets aside a large table.
  const { distance } = require("fastest-levenshtein") as typeof import("fastest-levenshtein");
  const reach = Math.min(maxEdits, wanted.length - 1);
  return [...new Set(names)]
    .filter((name) => name !== wanted && Math.abs(name.length - wanted.length) <= reach)
    .map((name) => ({ name, edits: name.toLowerCase() === wanted.toLowerCase() ? 0 : distance(name, wanted) }))
    .filter(({ edits }) => edits <= reach)
    .sort((a, b) => a.edits - b.edits || (a.name < b.name ? -1 : 1))
    .slice(0, MAX_SUGGESTIONS)
    .map(({ name }) => name);
}
