import { BUILTINS } from "../builtins/index.ts";
import type { Evaluator } from "../evaluation/evaluator.ts";
import { Attrs } from "../runtime/attrs.ts";
import { isCallable, isDerivation } from "../runtime/expect.ts";
import { Builtin, Closure, type Lazy, lazily, peek, type Value } from "../runtime/values.ts";
import type { Binding, Name } from "../syntax/ast.ts";
import { quoteName } from "../syntax/quoting.ts";
import { type Bytes, toText } from "../system/bytes.ts";
import { type AliasChain, AliasTracer, builtinOf, explains, identityOf, ownPart } from "./alias-chain.ts";
import { Catalogue, type Entry, showEntry } from "./catalogue.ts";
import { announcesEndOf, isDeprecationBy, isWrappedInWarning, noticeOf, noticeOnCall } from "./deprecation.ts";
import type { Doc } from "./doc.ts";
import { assignmentOrigin, type Origin, originOf } from "./origin.ts";
import { packageText } from "./package-doc.ts";
import { Prober } from "./probe.ts";
import { isDocumented } from "./render.ts";
import { bindingComment, boundValue, docOfBinding, NO_CONTENT } from "./syntax-doc.ts";
import { builtinDoc, calleeOf, fileDoc, functionDoc } from "./value-doc.ts";

/** All that is known of something before its doc is put together. */
export interface Subject {
  readonly name: Bytes;
  readonly chain: AliasChain;
  /** Undefined if evaluating it fails, or would use up its warning. */
  readonly value: Value | undefined;
  readonly deprecation?: string;
}

const NO_CHAIN: AliasChain = { origins: [] };

/** The chain that a function tells by itself: a builtin, or a lambda that is the whole of a binding. */
function chainOfValue(value: Value | undefined): AliasChain {
  const { outer, boundTo } = value instanceof Closure ? value.code.lambda : { outer: undefined, boundTo: undefined };
  if (outer?.kind === "assignment") return { origins: [assignmentOrigin(outer, boundTo?.name ?? "")] };
  return { origins: [], builtin: builtinOf(value) };
}

/** The link whose doc counts: the first that has one. Undefined for a builtin's own. */
function documentingOrigin({ origins, builtin }: AliasChain): Origin | undefined {
  return origins.find(({ binding, name }) => bindingComment(binding, name)) ?? (builtin ? undefined : origins.at(-1));
}

/**
 * Turns values and attributes into their docs. It never warns, and a failure of the Nix code costs only what would
 * have come from there. It remembers what it has evaluated, so make a new one when files have changed.
 */
export class DocEngine {
  readonly prober: Prober;
  private readonly tracer: AliasTracer;
  private readonly lib: Lazy;
  private catalogue: Catalogue | undefined = undefined;
  private readonly chains = new WeakMap<Entry, AliasChain>();

  /** `lib` is the library whose names docs go by. */
  constructor(
    readonly evaluator: Evaluator,
    lib: Lazy = lazily(() => evaluator.lib()),
  ) {
    this.lib = lib;
    this.prober = new Prober(evaluator);
    this.tracer = new AliasTracer(evaluator.environment, lib, this.prober);
  }

  /** Undefined only if the set lacks the attribute. */
  ofAttribute(set: Attrs, name: Bytes): Doc | undefined {
    return set.get(name) === undefined ? undefined : this.describe(this.attributeSubject(set, name));
  }

  /** For a variable of a `let` or a recursive set. */
  ofBinding(binding: Binding, name: Name, value: Lazy): Doc {
    return this.describe(this.subject(name.name, value, { binding, name }));
  }

  /** For a value whose name is unknown. Only functions and some sets have a doc of their own. */
  ofValue(lazy: Lazy): Doc | undefined {
    const subject = this.valueSubject(lazy);
    const doc = subject && this.describe(subject);
    return doc && (doc.kind !== "attribute" || isDocumented(doc)) ? doc : undefined;
  }

  /** For a variable that is in scope everywhere, such as `map` or `__currentSystem`. */
  ofGlobal(name: Bytes): Doc | undefined {
    const subject = this.globalSubject(name);
    return subject && this.describe(subject);
  }

  /** CommonMark. It is cheaper than the whole doc, since it looks for no aliases. */
  deprecationOf(set: Attrs, name: Bytes): string | undefined {
    return set.get(name) === undefined ? undefined : this.content(this.attributeSubject(set, name)).deprecation;
  }

  attributeSubject(set: Attrs, name: Bytes): Subject {
    const lazy = set.get(name) ?? null;
    const origin = originOf(set, name);
    const builtin = !origin && peek(set.get("builtins") ?? null) === set ? BUILTINS.get(name) : undefined;
    if (builtin) return { name, chain: { origins: [], builtin }, value: undefined };
    return this.subject(name, lazy, origin, set);
  }

  globalSubject(name: Bytes): Subject | undefined {
    const builtin = BUILTINS.get(name.replace(/^__/, ""));
    const isGlobal = builtin && !builtin.global === name.startsWith("__");
    return isGlobal ? { name, chain: { origins: [], builtin }, value: undefined } : undefined;
  }

  valueSubject(lazy: Lazy): Subject | undefined {
    const { value } = this.prober.probe(lazy);
    const isTraceable = value instanceof Attrs || value instanceof Closure || value instanceof Builtin;
    if (!isTraceable) return undefined;
    if (value === this.prober.probe(this.lib).value) return { name: "lib", chain: NO_CHAIN, value };
    const chain = chainOfValue(value);
    if (identityOf(chain)) return { name: "", chain, value };
    // A partial application, such as `lib.unique`, is known only by the attribute that holds it.
    const { builtins } = this.evaluator;
    const builtinName = builtins.entries().find(([, held]) => peek(held) === value)?.[0];
    const entry = builtinName ? { set: builtins, name: builtinName } : this.libCatalogue().holding(value);
    return entry ? this.attributeSubject(entry.set, entry.name) : { name: "", chain, value };
  }

  private subject(name: Bytes, lazy: Lazy, origin: Origin | undefined, owner?: Attrs): Subject {
    const first = this.prober.probe(lazy, () => true);
    const isPackage = first.value instanceof Attrs && this.isPackage(first.value);
    // Following a package's aliases could evaluate its whole package set again.
    const traced = !origin ? NO_CHAIN : isPackage ? { origins: [origin] } : this.tracer.trace(origin, owner);
    const notice = this.noticeOfWrapper(traced, owner);
    const isOwnWarning = first.warning !== undefined && (notice !== undefined || announcesEndOf(name, first.warning));
    const { value, error } = first.warning === undefined || isOwnWarning ? first : this.prober.probe(lazy);
    const ending = isOwnWarning
      ? first.warning
      : error && announcesEndOf(name, error.message)
        ? error.message
        : undefined;
    const isSound = value === undefined || explains(traced, value);
    const chain = this.completed(isSound ? traced : { origins: traced.origins.slice(0, 1) }, value);
    return { name, chain, value, deprecation: notice ?? (ending && noticeOf(ending)) };
  }

  /** Where the code does not show what a name stands for, as with a parameter, a function's value may. */
  private completed(chain: AliasChain, value: Value | undefined): AliasChain {
    const own = chainOfValue(value);
    const last = chain.origins.at(-1);
    const isKnown = chain.builtin || own.origins[0]?.binding === last?.binding;
    return ownPart(
      isKnown && !own.builtin ? chain : { origins: [...chain.origins, ...own.origins], builtin: own.builtin },
    );
  }

  private isPackage(set: Attrs): boolean {
    return this.prober.attempt(() => isDerivation(set)) ?? false;
  }

  /** Evaluates a definition such as `warn "…" foldr` afresh, since the real one may have warned already. */
  private noticeOfWrapper({ origins }: AliasChain, owner: Attrs | undefined): string | undefined {
    const origin = origins.at(-1);
    const written = origin && boundValue(origin.binding, origin.name);
    if (!written) return undefined;
    if (!isWrappedInWarning(written)) return noticeOnCall(written);
    const fresh = lazily(() => this.tracer.environmentOf(origin, owner).evaluate(written));
    const { warning } = this.prober.probe(fresh, (message) => isDeprecationBy(written, message));
    return warning && noticeOf(warning);
  }

  /** The doc without the names that it has in lib. */
  content({ name, chain, value, deprecation }: Subject): Doc {
    const origin = documentingOrigin(chain);
    const definition = chain.origins.at(-1);
    const nameless: Doc = { name: "", kind: "attribute", ...NO_CONTENT, aliases: [], bundled: false, applied: 0 };
    const own = origin
      ? docOfBinding(origin.binding, origin.name)
      : chain.builtin
        ? builtinDoc(chain.builtin)
        : nameless;
    const isPlainLambda = origin === definition && own.kind === "function";
    const doc = value === undefined || isPlainLambda || own.kind === "builtin" ? own : this.withValue(own, value);
    return {
      ...doc,
      name: doc.name || (name && toText(quoteName(name))),
      kind: doc.kind === "attribute" && doc.arguments.length > 0 ? "function" : doc.kind,
      deprecation: deprecation ?? doc.deprecation,
    };
  }

  /** Adds what the value says to what its binding says, which wins. */
  private withValue(own: Doc, value: Value): Doc {
    const hasOwn = isDocumented(own);
    if (value instanceof Attrs && this.isPackage(value))
      return hasOwn ? own : { ...own, text: packageText(value, this.prober) };
    if (!isCallable(value)) {
      const ofFile = !hasOwn && value instanceof Attrs ? fileDoc(value) : undefined;
      return ofFile ? { ...ofFile, name: own.name } : own;
    }
    const callee = this.prober.attempt(() => calleeOf(value));
    if (!callee) return { ...own, kind: "function" };
    const inner = functionDoc(callee);
    if (!hasOwn && (isDocumented(inner) || !own.location))
      return { ...inner, location: own.location ?? inner.location };
    const remaining = inner.arguments.slice(inner.applied);
    const wrapper = inner.name === "__functor" && isDocumented(inner) ? inner : undefined;
    return { ...own, kind: "function", arguments: own.arguments.length > 0 ? own.arguments : remaining, wrapper };
  }

  describe(subject: Subject): Doc {
    const doc = this.content(subject);
    return this.named(doc, subject.chain, this.aliasesIn(this.libCatalogue(), subject.chain));
  }

  /** A doc under the fullest name of the binding that documents it, with all other names as aliases. */
  named(doc: Doc, chain: AliasChain, entries: readonly Entry[]): Doc {
    if (doc.applied > 0) return doc;
    const origin = documentingOrigin(chain);
    const homes = entries.filter((entry) => origin && this.chainOf(entry).origins[0]?.name === origin.name);
    const fullest = (homes.length > 0 || !origin ? homes : entries).toSorted(
      (a, b) => b.path.length - a.path.length,
    )[0];
    const name = fullest ? showEntry(fullest) : doc.name;
    const builtin = chain.builtin && builtinDoc(chain.builtin);
    const names = [...entries.map(showEntry), ...(builtin ? [builtin.name, ...builtin.aliases] : [])];
    return { ...doc, name, aliases: [...new Set(names)].filter((alias) => alias !== name).sort() };
  }

  private aliasesIn(catalogue: Catalogue, chain: AliasChain): Entry[] {
    const identity = identityOf(chain);
    const names = [...chain.origins.map(({ name }) => name.name), ...(chain.builtin ? [chain.builtin.name] : [])];
    return identity ? catalogue.named(names).filter((entry) => identityOf(this.chainOf(entry)) === identity) : [];
  }

  /** It evaluates the sets that aliases are taken from, but not the attribute. */
  chainOf(entry: Entry): AliasChain {
    let chain = this.chains.get(entry);
    if (!chain) {
      const origin = originOf(entry.set, entry.name);
      chain = origin ? ownPart(this.tracer.trace(origin, entry.set)) : NO_CHAIN;
      this.chains.set(entry, chain);
    }
    return chain;
  }

  libCatalogue(): Catalogue {
    if (this.catalogue) return this.catalogue;
    const catalogue = new Catalogue(this.prober);
    const { value } = this.prober.probe(this.lib);
    this.catalogue = value instanceof Attrs ? catalogue.add(value, ["lib"]) : catalogue;
    return this.catalogue;
  }
}
