import { isPlainName } from "@firn/evaluator/internal/syntax/quoting";
import type { Analysis } from "../scope/analysis.ts";
import { type Offers, offersAt } from "./offers.ts";

/* More letters of a name change nothing about what could stand there, so its first offers serve them too. */

export interface WordOffers extends Offers {
  /** The version that the offers' values belong to. */
  readonly analysis: Analysis;
}

/** By what all versions of a document share, so that an entry goes when they do. */
const firstOffers = new WeakMap<Analysis["history"], WordOffers>();

/** For a later version, if all that it adds is letters at the cursor. */
function extended(first: WordOffers, { document }: Analysis, offset: number): WordOffers | undefined {
  const [old, { text }] = [first.analysis.document.source.text, document.source];
  const { start, end } = first.replaces;
  const [cursor, added] = [start + first.typed.length, text.length - old.length];
  const typed = text.slice(start, offset);
  if (added <= 0 || offset !== cursor + added || !isPlainName(typed)) return undefined;
  const isSameAround = text.slice(0, cursor) === old.slice(0, cursor) && text.slice(offset) === old.slice(cursor);
  return isSameAround ? { ...first, typed, replaces: { start, end: end + added } } : undefined;
}

export function offersForWord(analysis: Analysis, offset: number): WordOffers | undefined {
  const first = firstOffers.get(analysis.history);
  const known = first && extended(first, analysis, offset);
  if (known) return known;
  firstOffers.delete(analysis.history);
  const { result: offers, wasCold } = analysis.budget.measure(() => offersAt(analysis, offset));
  const found = offers && { ...offers, analysis };
  if (found && !wasCold) firstOffers.set(analysis.history, found);
  return found;
}
