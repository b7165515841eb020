import { BUILTINS } from "../builtins/index.ts";
import { Attrs } from "../runtime/attrs.ts";
import { Closure, isFunction, type Lazy, lazily, peek, type Value } from "../runtime/values.ts";
import type { Lambda } from "../syntax/ast.ts";
import type { Bytes } from "../system/bytes.ts";
import { cachedIn } from "../system/cached.ts";
import { type AliasChain, AliasTracer, builtinOf, explains, identityOf, ownPart, repeatedName } from "./alias-chain.ts";
import { Catalogue, type Entry } from "./catalogue.ts";
import { announcesEndOf, isDeprecationBy, isWrappedInWarning, noticeOf, noticeOnCall } from "./deprecation.ts";
import { assignmentOrigin, type Origin, originOf, ownerOf } from "./origin.ts";
import { isPackage } from "./package-doc.ts";
import type { Prober } from "./probe.ts";
import { boundValue } from "./syntax-doc.ts";

/** All that is known of something before its doc is put together. */
export interface Subject {
  readonly name: Bytes;
  readonly chain: AliasChain;
  /** Undefined if evaluating it fails, or would use up its warning. */
  readonly value?: Value;
  readonly deprecation?: string;
  /** The set that it is an attribute of. */
  readonly owner?: Attrs;
}

const NO_CHAIN: AliasChain = { origins: [] };

/** The chain of a lambda that is the whole of a binding. */
export function chainOfLambda(lambda: Lambda): AliasChain {
  const owner = ownerOf(lambda);
  return owner?.kind === "assignment" ? { origins: [assignmentOrigin(owner, lambda.boundTo?.name ?? "")] } : NO_CHAIN;
}

/** Finds out what a name or a value stands for: where it is defined, and whether it is deprecated. */
export class SubjectFinder {
  private readonly tracer: AliasTracer;
  private readonly chains = new WeakMap<Entry, AliasChain>();
  private catalogue: Catalogue | undefined = undefined;

  constructor(
    private readonly prober: Prober,
    private readonly lib: Lazy,
  ) {
    this.tracer = new AliasTracer(prober.evaluator.environment, lib, prober);
  }

  libCatalogue(): Catalogue {
    if (this.catalogue) return this.catalogue;
    const catalogue = new Catalogue(this.prober);
    const { value } = this.prober.probe(this.lib);
    this.catalogue = value instanceof Attrs ? catalogue.add(value, ["lib"]) : catalogue;
    return this.catalogue;
  }

  /** It evaluates the sets that aliases are taken from, but not the attribute. */
  chainOf(entry: Entry): AliasChain {
    return cachedIn(this.chains, entry, () => {
      const origin = originOf(entry.set, entry.name);
      return origin ? ownPart(this.tracer.trace(origin, entry.set)) : NO_CHAIN;
    });
  }

  attribute(set: Attrs, name: Bytes): Subject {
    const origin = originOf(set, name);
    const builtin = !origin && peek(set.get("builtins") ?? null) === set ? BUILTINS.get(name) : undefined;
    if (builtin) return { name, chain: { origins: [], builtin } };
    return { ...this.defined(name, set.get(name) ?? null, origin, set), owner: set };
  }

  global(name: Bytes): Subject | undefined {
    const builtin = BUILTINS.get(name.replace(/^__/, ""));
    return builtin && !builtin.global === name.startsWith("__") ? { name, chain: { origins: [], builtin } } : undefined;
  }

  /** Only functions and sets can be recognised without a name. */
  value(lazy: Lazy): Subject | undefined {
    const { value = null } = this.prober.probe(lazy);
    if (!(value instanceof Attrs) && !isFunction(value)) return undefined;
    if (value === this.prober.probe(this.lib).value) return { name: "lib", chain: NO_CHAIN, value };
    return { name: "", chain: this.chainOfValue(value), value };
  }

  /** `owner` is the set that has it, for an attribute. */
  defined(name: Bytes, lazy: Lazy, origin: Origin | undefined, owner?: Attrs): Subject {
    const first = this.prober.probe(lazy, () => true);
    // Following a package's aliases could evaluate its whole package set again.
    const isFinal = isPackage(first.value, this.prober);
    const traced = !origin ? NO_CHAIN : isFinal ? { origins: [origin] } : this.tracer.trace(origin, owner);
    const wrapped = this.unwrap(traced, owner);
    if (wrapped) return { name, chain: ownPart(traced), ...wrapped };
    if (first.warning !== undefined && announcesEndOf(name, first.warning)) {
      return { name, chain: ownPart(traced), deprecation: noticeOf(first.warning) };
    }
    const { value, error } = first.warning === undefined ? first : this.prober.probe(lazy);
    if (value === undefined) {
      const deprecation = error && announcesEndOf(name, error.message) ? noticeOf(error.message) : undefined;
      return { name, chain: ownPart(traced), deprecation };
    }
    const chain = this.completed(explains(traced, value) ? traced : { origins: traced.origins.slice(0, 1) }, value);
    const last = chain.origins.at(-1);
    const written = last && boundValue(last.binding, last.name);
    return { name, chain, value, deprecation: written && noticeOnCall(written) };
  }

  /** A partial application, such as `lib.unique`, is known only by the attribute that holds it. */
  private chainOfValue(value: Value, lastName?: Bytes): AliasChain {
    if (!(value instanceof Attrs) && !isFunction(value)) return NO_CHAIN;
    const own =
      value instanceof Closure ? chainOfLambda(value.code.lambda) : { origins: [], builtin: builtinOf(value) };
    const holders = this.libCatalogue().holding(value);
    const holder = holders.find(({ name }) => name === lastName) ?? (identityOf(own) ? undefined : holders[0]);
    if (holder) return this.chainOf(holder);
    const [builtin] = this.prober.evaluator.builtins.entries().find(([, held]) => peek(held) === value) ?? [];
    return builtin ? { origins: [], builtin: BUILTINS.get(builtin) } : own;
  }

  /** Where the code does not show what a name stands for, as with a parameter, the value may. */
  private completed(chain: AliasChain, value: Value): AliasChain {
    const last = chain.origins.at(-1);
    const repeated = last && repeatedName(last);
    if (chain.builtin || (last && repeated === undefined)) return ownPart(chain);
    const { origins, builtin } = this.chainOfValue(value, repeated);
    const further = origins.filter(({ name }) => !chain.origins.some((known) => known.name === name));
    return ownPart({ origins: [...chain.origins, ...further], builtin });
  }

  /** Evaluates a copy of a definition such as `warn "…" foldr`: the real one may have warned already, or be yet to. */
  private unwrap(
    { origins }: AliasChain,
    owner: Attrs | undefined,
  ): Pick<Subject, "value" | "deprecation"> | undefined {
    const origin = origins.at(-1);
    const written = origin && boundValue(origin.binding, origin.name);
    if (!written || !isWrappedInWarning(written)) return undefined;
    const copy = lazily(() => this.tracer.environmentOf(origin, owner).evaluate(written));
    const { warning } = this.prober.probe(copy, (message) => isDeprecationBy(written, message));
    return warning === undefined ? undefined : { value: this.prober.probe(copy).value, deprecation: noticeOf(warning) };
  }
}
