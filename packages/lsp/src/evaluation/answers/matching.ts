import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Offer, Offers } from "./offers.ts";

/* This runs at each key on all of a package set's names, so most of them are dismissed without an allocation. */

export interface Match {
  readonly name: Bytes;
  /** As it is written at the cursor. */
  readonly text: Bytes;
  readonly offer: Offer;
}

const RANKS = 5;

function namesOf(offer: Offer): readonly Bytes[] {
  if (offer.kind === "words") return offer.words;
  if (offer.kind === "values") return offer.texts;
  if (offer.kind === "fields") {
    return [...offer.fields].sort(([, a], [, b]) => Number(a.isOptional) - Number(b.isOptional)).map(([name]) => name);
  }
  const names = offer.owner.set?.names() ?? [];
  return offer.owner.options?.names().concat(names) ?? names;
}

function holdsInOrder(name: Bytes, lower: Bytes, upper: Bytes): boolean {
  let found = 0;
  for (let at = 0; at < name.length && found < lower.length; at++) {
    const code = name.charCodeAt(at);
    if (code === lower.charCodeAt(found) || code === upper.charCodeAt(found)) found++;
  }
  return found === lower.length;
}

/** The names that hold the typed letters in their order. Best are those that start with them, and last the private ones. */
function byRank(names: readonly Bytes[], typed: Bytes): Bytes[][] {
  const ranks = Array.from({ length: RANKS }, (): Bytes[] => []);
  const lower = typed.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const upper = typed.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  const folded = typed.toLowerCase();
  for (const name of names) {
    if (!holdsInOrder(name, lower, upper)) continue;
    if (name.startsWith(typed)) ranks[name[0] === "_" ? 4 : 0].push(name);
    else {
      const index = name.toLowerCase().indexOf(folded);
      ranks[index === 0 ? 1 : index > 0 ? 2 : 3].push(name);
    }
  }
  return ranks;
}

/** The best first. In each rank, the names that need quotes come last. */
export function* matchesOf({ typed, offers, taken, write }: Offers): Generator<Match> {
  const seen = new Set<Bytes>([...taken, ""]);
  const ranked = offers.map((offer) => ({ offer, ranks: byRank(namesOf(offer), typed) }));
  for (let rank = 0; rank < RANKS; rank++) {
    const quoted: Match[] = [];
    for (const { offer, ranks } of ranked) {
      for (const name of ranks[rank]) {
        const text = seen.has(name) ? undefined : offer.kind === "values" ? name : write(name);
        if (text === undefined) continue;
        seen.add(name);
        if (text === name) yield { name, text, offer };
        else quoted.push({ name, text, offer });
      }
    }
    yield* quoted;
  }
}
