import { Attrs } from "../../runtime/attrs.ts";
import { isCallable } from "../../runtime/expect.ts";
import { peek, Thunk } from "../../runtime/values.ts";
import { cachedIn } from "../../system/cached.ts";
import { identityOf } from "../alias-chain.ts";
import { Catalogue, type Entry, LARGEST_LIBRARY, showEntry } from "../catalogue.ts";
import type { Doc, SearchHit } from "../doc.ts";
import type { DocEngine } from "../engine.ts";
import { nodeAt, originOf } from "../origin.ts";
import { isDocumented } from "../render.ts";
import type { Subject } from "../subject.ts";
import { bindingComment, NO_CONTENT } from "../syntax-doc.ts";
import { SearchIndex } from "./search-index.ts";

export const DEFAULT_SEARCH_LIMIT = 10;

/** The user's own attributes may be costly or endless, so they are taken as far as they are evaluated already. */
function unforcedSubject(engine: DocEngine, entry: Entry): Subject {
  const { set, name } = entry;
  const lazy = peek(set.get(name) ?? null);
  const value = lazy instanceof Thunk ? undefined : lazy;
  if (set.size <= LARGEST_LIBRARY) return { name, chain: engine.subjects.chainOf(entry), value };
  const origin = nodeAt(set.positionOf(name))?.kind === "assignment" ? originOf(set, name) : undefined;
  return { name, chain: { origins: origin ? [origin] : [] }, value };
}

/** lib also holds data, such as each licence and platform, which would crowd out its functions. */
function isWorthListing(doc: Doc, { value }: Subject): boolean {
  if (isDocumented(doc) || doc.deprecation) return true;
  return value !== undefined && (isCallable(value) || (value instanceof Attrs && value.get("typeMerge") !== undefined));
}

/** One doc for each definition in the builtins, lib and `sets`, whose attributes are taken to be variables. */
export function collectDocs(engine: DocEngine, sets: readonly Attrs[]): Doc[] {
  const { builtins } = engine.evaluator;
  const lib = engine.subjects.libCatalogue();
  const inLib = lib.all();
  const loaded = new Catalogue(engine.prober, lib);
  for (const set of sets.toReversed()) loaded.add(set, []);

  const groups = new Map<object, { entries: Entry[]; subject: Subject; isListed: boolean }>();
  const add = (entry: Entry | undefined, subject: Subject, isListed: boolean): void => {
    const identity = identityOf(subject.chain) ?? subject;
    const group = cachedIn(groups, identity, () => ({ entries: [], subject, isListed }));
    group.isListed ||= isListed;
    if (entry) group.entries.push(entry);
    if (subject.chain.origins.some(({ binding, name }) => bindingComment(binding, name))) group.subject = subject;
  };
  for (const name of builtins.names()) add(undefined, engine.attributeSubject(builtins, name), true);
  for (const entry of inLib) add(entry, engine.attributeSubject(entry.set, entry.name), false);
  for (const entry of loaded.all()) add(entry, unforcedSubject(engine, entry), true);

  return [...groups.values()].flatMap(({ entries, subject, isListed }) => {
    const content = engine.content(subject);
    // What it is made from is listed itself, and should not be found twice.
    const isBorrowed = content.applied > 0 || (content.kind === "builtin" && !subject.chain.builtin);
    const doc = isBorrowed ? { ...content, ...NO_CONTENT, type: undefined, applied: 0 } : content;
    if (!isListed && !isWorthListing(doc, subject)) return [];
    const isNameless = subject.chain.origins.length === 0 && !subject.chain.builtin;
    return isNameless ? { ...doc, name: showEntry(entries[0]) } : engine.named(doc, subject.chain, entries);
  });
}

/** Keeps its index for as long as it is asked about the same sets. */
export class DocSearch {
  private indexed: { readonly sets: readonly Attrs[]; readonly index: SearchIndex } | undefined = undefined;

  constructor(private readonly engine: DocEngine) {}

  /** Searches the builtins, lib, and `sets`, whose attributes are taken to be variables. */
  search(query: string, sets: readonly Attrs[] = [], limit: number = DEFAULT_SEARCH_LIMIT): SearchHit[] {
    return this.indexOf(sets).search(query, limit);
  }

  /** Does now what the first search in these sets would wait for. */
  prepare(sets: readonly Attrs[]): void {
    this.indexOf(sets).wordIndex();
  }

  private indexOf(sets: readonly Attrs[]): SearchIndex {
    const { engine, indexed } = this;
    const isCurrent = indexed?.sets.length === sets.length && indexed.sets.every((set, at) => set === sets[at]);
    const index = isCurrent ? indexed.index : new SearchIndex(engine.prober.quietly(() => collectDocs(engine, sets)));
    this.indexed = { sets: [...sets], index };
    return index;
  }
}
