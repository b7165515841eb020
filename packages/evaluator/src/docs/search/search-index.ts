import MiniSearch from "minisearch";
import type { Doc, SearchHit } from "../doc.ts";
import { plainText } from "../markdown-text.ts";
import { compactType, isDocumented, shortName, summaryOf } from "../render.ts";
import { nameScore } from "./name-match.ts";
import { typeDistance } from "./type-match.ts";
import { parseType, type Type } from "./type-syntax.ts";
import { isCommonplace, pairsOf, relatedTerms, termsOf } from "./vocabulary.ts";

const FIELD_WEIGHTS = { name: 2.5, summary: 2, namespace: 1, type: 0.5, text: 0.6 };
const RELATED_WEIGHT = 0.6;
const MISSPELT_WEIGHT = 0.7;
const COMMONPLACE_WEIGHT = 0.5;
const PAIR_WEIGHT = 0.12;
/** Of the best score. Below it, a doc shares no more than a stray word with the question. */
const LEAST_SHARE = 0.25;
const FARTHEST_TYPE = 4;

/** A score for each doc that matches, by its index. */
type Scores = Map<number, number>;

/** Between equally good matches, prefer what people are meant to use. */
function standing(doc: Doc): number {
  const isProminent = [doc.name, ...doc.aliases].some((name) => name.split(".").length <= 2);
  const isCallable = doc.kind !== "attribute" || doc.type !== undefined;
  return (
    (doc.deprecation ? 0.5 : 1) * (isDocumented(doc) ? 1 : 0.7) * (isProminent ? 1 : 0.85) * (isCallable ? 1 : 0.85)
  );
}

function fieldsOf(doc: Doc): Record<keyof typeof FIELD_WEIGHTS, string> {
  const described = doc.arguments.map(({ name, description }) => `${name} ${description}`);
  return {
    name: shortName(doc.name),
    namespace: doc.name.split(".").slice(1, -1).join(" "),
    summary: summaryOf(doc),
    type: (doc.type ?? "").replace(/\{ \[String\] ::/g, "set").replace(/\[/g, " list "),
    text: plainText([doc.text.replace(/^```[\s\S]*?^```$/gm, ""), ...described].join(" ")),
  };
}

function toHit(doc: Doc): SearchHit {
  const { name, aliases, bundled, location } = doc;
  const summary = summaryOf(doc) || plainText(doc.deprecation ?? "");
  return { name, aliases, type: compactType(doc), summary, deprecated: !!doc.deprecation, bundled, location };
}

/** Finds docs by name, by intent or by type. Each way builds its index when it is first used. */
export class SearchIndex {
  private words: MiniSearch | undefined = undefined;
  private types: (Type | undefined)[] | undefined = undefined;
  private readonly typeNames = new Set<string>();

  constructor(private readonly docs: readonly Doc[]) {}

  search(query: string, limit: number): SearchHit[] {
    const ranked = [...this.scores(query.trim())].map(([id, score]) => ({ doc: this.docs[id], score }));
    ranked.sort((a, b) => b.score - a.score || a.doc.name.length - b.doc.name.length);
    return ranked.slice(0, limit).map(({ doc }) => toHit(doc));
  }

  private scores(query: string): Scores {
    if (/->|→|^::|^[[({]/.test(query)) return this.byType(query.replace(/^[\w.']*\s*::/, ""));
    const scores = this.byIntent(query);
    const best = [...scores.values()].reduce((most, score) => Math.max(most, score), 0);
    const isOneWord = !/\s/.test(query);
    // Meaning is scaled to rank below any fair match of a single word with a name.
    for (const [id, score] of scores) {
      if (score < best * LEAST_SHARE) scores.delete(id);
      else scores.set(id, (score / best) * (isOneWord ? 0.5 : 0.9));
    }
    const typed = query.replace(/\s+/g, "");
    for (const [id, doc] of typed ? this.docs.entries() : []) {
      const likeness = Math.max(...[doc.name, ...doc.aliases].map((name) => nameScore(typed, name)));
      if (likeness > (isOneWord ? 0 : 0.9))
        scores.set(id, likeness + 0.1 * standing(doc) + 0.05 * (scores.get(id) ?? 0));
    }
    return scores;
  }

  private byType(query: string): Scores {
    const noteName = (word: string): boolean => /^[A-Z]\w\w/.test(word) && !!this.typeNames.add(word.toLowerCase());
    this.types ??= this.docs.map(({ type }) => (type ? parseType(type, noteName) : undefined));
    const wanted = parseType(query, (word) => this.typeNames.has(word.toLowerCase()));
    const scores: Scores = new Map();
    if (wanted.kind === "any") return scores;
    for (const [id, type] of this.types.entries()) {
      const distance = type ? typeDistance(wanted, type) : Infinity;
      if (distance <= FARTHEST_TYPE) scores.set(id, standing(this.docs[id]) / 4 - distance);
    }
    return scores;
  }

  wordIndex(): MiniSearch {
    if (this.words) return this.words;
    this.words = new MiniSearch({
      fields: Object.keys(FIELD_WEIGHTS),
      tokenize(text, field) {
        const terms = termsOf(text);
        return field === "summary" ? [...terms, ...pairsOf(terms)] : terms;
      },
      searchOptions: { boost: FIELD_WEIGHTS, tokenize: (term) => [term] },
    });
    this.words.addAll(this.docs.map((doc, id) => ({ id, ...fieldsOf(doc) })));
    return this.words;
  }

  /** The best that a doc does for one word of a question: with that word, a related one, or what was meant. */
  private byTerm(term: string): Scores {
    const index = this.wordIndex();
    const exact = index.search(term);
    const attempts = [
      { results: exact, weight: 1 },
      ...relatedTerms(term).map((other) => ({ results: index.search(other), weight: RELATED_WEIGHT })),
    ];
    if (attempts.every(({ results }) => results.length === 0) && term.length > 3) {
      attempts.push({
        results: index.search(term, { fuzzy: term.length < 8 ? 1 : 2, prefix: true }),
        weight: MISSPELT_WEIGHT,
      });
    }
    const scores: Scores = new Map();
    const importance = isCommonplace(term) ? COMMONPLACE_WEIGHT : 1;
    for (const { results, weight } of attempts) {
      for (const { id, score } of results) scores.set(id, Math.max(scores.get(id) ?? 0, score * weight * importance));
    }
    return scores;
  }

  private byIntent(question: string): Scores {
    const terms = [...new Set(termsOf(question))];
    const asked = new Set([...terms, ...terms.flatMap(relatedTerms)]);
    const pairs = pairsOf(termsOf(question)).map((pair) => this.wordIndex().search(pair));
    const perTerm = [
      ...terms.map((term) => this.byTerm(term)),
      ...pairs.map((results): Scores => new Map(results.map(({ id, score }) => [id, score * PAIR_WEIGHT]))),
    ];
    const rarityOf = (found: Scores): number => Math.log(1 + this.docs.length / (found.size + 1)) ** 0.6;
    const scores: Scores = new Map();
    for (const id of new Set(perTerm.flatMap((found) => [...found.keys()]))) {
      const parts = perTerm.map((found) => (found.get(id) ?? 0) * rarityOf(found));
      // The square root keeps one word that is said many times from outweighing several that are said once.
      const total = parts.reduce((sum, part) => sum + Math.sqrt(part), 0);
      const nameTerms = termsOf(shortName(this.docs[id].name));
      const explained = nameTerms.filter((term) => asked.has(term)).length / Math.max(nameTerms.length, 1);
      scores.set(id, total * (1 + explained / 3) * standing(this.docs[id]));
    }
    return scores;
  }
}
