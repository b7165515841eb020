import type { Evaluator } from "../evaluation/evaluator.ts";
import type { Attrs } from "../runtime/attrs.ts";
import { Closure, type Lazy, lazily } from "../runtime/values.ts";
import type { Binding, Name } from "../syntax/ast.ts";
import type { Bytes } from "../system/bytes.ts";
import { type AliasChain, identityOf } from "./alias-chain.ts";
import { type Entry, showEntry } from "./catalogue.ts";
import type { Doc } from "./doc.ts";
import { Prober } from "./probe.ts";
import { isDocumented } from "./render.ts";
import { chainOfLambda, type Subject, SubjectFinder } from "./subject.ts";
import { docOfSubject, documentingOrigin } from "./subject-doc.ts";
import { builtinDoc, documentedLambda } from "./value-doc.ts";

/**
 * Turns values and attributes into their docs. It never warns, and a failure of the Nix code costs only what would
 * have come from there. It remembers what it has evaluated, so make a new one when files have changed.
 */
export class DocEngine {
  readonly prober: Prober;
  readonly subjects: SubjectFinder;

  /** `lib` is the library whose names docs go by. */
  constructor(
    readonly evaluator: Evaluator,
    lib: Lazy = lazily(() => evaluator.lib()),
  ) {
    this.prober = new Prober(evaluator);
    this.subjects = new SubjectFinder(this.prober, lib);
  }

  /** Undefined only if the set lacks the attribute. */
  ofAttribute(set: Attrs, name: Bytes): Doc | undefined {
    return set.get(name) === undefined ? undefined : this.describe(this.attributeSubject(set, name));
  }

  /** For a variable of a `let` or a recursive set. */
  ofBinding(binding: Binding, name: Name, value: Lazy): Doc {
    return this.describe(this.subjects.defined(name.name, value, { binding, name }));
  }

  /** For a value whose name is unknown. Only functions and some sets have a doc of their own. */
  ofValue(value: Lazy): Doc | undefined {
    const subject = this.subjects.value(value);
    const doc = subject && this.describe(subject);
    return doc && (doc.kind !== "attribute" || isDocumented(doc)) ? doc : undefined;
  }

  /** For a variable that is in scope everywhere, such as `map` or `__currentSystem`. */
  ofGlobal(name: Bytes): Doc | undefined {
    const subject = this.subjects.global(name);
    return subject && this.describe(subject);
  }

  /** CommonMark. */
  deprecationOf(set: Attrs, name: Bytes): string | undefined {
    return set.get(name) === undefined ? undefined : this.content(this.attributeSubject(set, name)).deprecation;
  }

  attributeSubject(set: Attrs, name: Bytes): Subject {
    return this.subjects.attribute(set, name);
  }

  /** Cheaper than `describe`, since it looks for no aliases. */
  content(subject: Subject): Doc {
    return docOfSubject(subject, this.prober);
  }

  describe(subject: Subject): Doc {
    const { name, value, owner } = subject;
    const doc = this.content(subject);
    if (doc.applied > 0 && value instanceof Closure) {
      const chain = chainOfLambda(documentedLambda(value.code.lambda));
      return { ...this.named({ ...doc, applied: 0 }, chain, this.aliasesInLib(chain)), applied: doc.applied };
    }
    if (identityOf(subject.chain)) return this.named(doc, subject.chain, this.aliasesInLib(subject.chain));
    // It was computed, as by `mapAttrs`, so it has no definition to share with an alias.
    const entry =
      owner &&
      this.subjects
        .libCatalogue()
        .named([name])
        .find((held) => held.set === owner && held.name === name);
    return entry ? { ...doc, name: showEntry(entry) } : doc;
  }

  /** A doc under the fullest name of the binding that documents it, with all other names as aliases. */
  named(doc: Doc, chain: AliasChain, entries: readonly Entry[]): Doc {
    if (doc.applied > 0) return doc;
    const origin = documentingOrigin(chain);
    const homes = entries.filter((entry) => origin && this.subjects.chainOf(entry).origins[0]?.name === origin.name);
    const [fullest] = (homes.length > 0 || !origin ? homes : entries).toSorted((a, b) => b.path.length - a.path.length);
    const name = fullest ? showEntry(fullest) : doc.name;
    const builtin = chain.builtin && builtinDoc(chain.builtin);
    const names = [...entries.map(showEntry), ...(builtin ? [builtin.name, ...builtin.aliases] : [])];
    return { ...doc, name, aliases: [...new Set(names)].filter((alias) => alias !== name).sort() };
  }

  private aliasesInLib(chain: AliasChain): Entry[] {
    const identity = identityOf(chain);
    if (!identity) return [];
    const names = [...chain.origins.map(({ name }) => name.name), ...(chain.builtin ? [chain.builtin.name] : [])];
    const candidates = this.subjects.libCatalogue().named(names);
    return candidates.filter((entry) => identityOf(this.subjects.chainOf(entry)) === identity);
  }
}
