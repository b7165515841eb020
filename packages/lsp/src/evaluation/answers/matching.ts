import type { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { byRank, fitting, RANKS } from "../../completion/narrowing.ts";
import type { Offer, Offers } from "./offers.ts";

export interface Match {
  readonly name: Bytes;
  /** As it is written at the cursor. */
  readonly text: Bytes;
  readonly offer: Offer;
}

/** A package set has tens of thousands of names, and the next key can only narrow those that fit. */
const lastFitting = new WeakMap<Attrs, { readonly typed: Bytes; readonly names: readonly Bytes[] }>();

function fittingIn(set: Attrs, typed: Bytes): readonly Bytes[] {
  const last = lastFitting.get(set);
  const names = fitting(last && typed.startsWith(last.typed) ? last.names : set.names(), typed);
  lastFitting.set(set, { typed, names });
  return names;
}

function namesFitting(offer: Offer, typed: Bytes): readonly Bytes[] {
  if ("words" in offer) return fitting(offer.words, typed);
  if (offer.kind === "values") return fitting(offer.texts, typed);
  if (offer.kind === "members") {
    const { options, set } = offer.owner;
    return fitting(options?.names() ?? [], typed).concat(set ? fittingIn(set, typed) : []);
  }
  const fields = [...offer.fields].sort(([, a], [, b]) => Number(a.isOptional) - Number(b.isOptional));
  return fitting(
    fields.map(([name]) => name),
    typed,
  );
}

/** The best first. In each rank, the names that need quotes come last. */
export function* matchesOf({ typed, offers, taken, write }: Offers): Generator<Match> {
  const seen = new Set<Bytes>([...taken, ""]);
  const ranked = offers.map((offer) => ({ offer, ranks: byRank(namesFitting(offer, typed), typed) }));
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
