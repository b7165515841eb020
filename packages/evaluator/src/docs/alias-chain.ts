import { Attrs } from "../runtime/attrs.ts";
import type { Environment } from "../runtime/environment.ts";
import {
  Builtin,
  type BuiltinDefinition,
  Closure,
  type Documented,
  force,
  type Lazy,
  type Value,
} from "../runtime/values.ts";
import type { Expr, Lambda, Name, Node } from "../syntax/ast.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import type { Bytes } from "../system/bytes.ts";
import { cachedIn } from "../system/cached.ts";
import { ancestorsOf, type Origin, originOf } from "./origin.ts";
import { lambdaChain } from "./parameters.ts";
import type { Prober } from "./probe.ts";
import { bindingComment, boundValue } from "./syntax-doc.ts";

/** A name, the name that it merely repeats, and so on to a real definition, which may be a builtin. */
export interface AliasChain {
  readonly origins: readonly Origin[];
  readonly builtin?: Documented;
}

type Link = Origin | BuiltinDefinition | undefined;

const MAX_LINKS = 32;

export function builtinOf(value: Lazy | undefined): BuiltinDefinition | undefined {
  return value instanceof Builtin && value.first === undefined ? value.definition : undefined;
}

/** What all aliases of one definition have in common. */
export function identityOf({ origins, builtin }: AliasChain): object | undefined {
  return builtin ?? origins.at(-1)?.name;
}

/** The name that a binding repeats, if it does nothing else: `inherit (x) name`, `y = name` or `y = x.name`. */
export function repeatedName({ binding, name }: Origin): Bytes | undefined {
  if (binding.kind === "inherit") return name.name;
  const written = boundValue(binding, name);
  const value = written && withoutParentheses(written);
  const last = value?.kind === "select" ? value.path.at(-1) : value;
  return last?.kind === "name" || last?.kind === "var" ? last.name : undefined;
}

/** A binding with a name and a doc of its own is a definition, even if it reuses another's value. */
export function ownPart(chain: AliasChain): AliasChain {
  const { origins } = chain;
  const isOwn = (origin: Origin): boolean =>
    repeatedName(origin) !== origin.name.name && bindingComment(origin.binding, origin.name) !== undefined;
  const cut = origins.findIndex(isOwn);
  return cut < 0 ? chain : { origins: origins.slice(0, cut + 1) };
}

/** Whether a chain can be where a value came from. */
export function explains({ origins, builtin }: AliasChain, value: Value): boolean {
  if (builtin) return builtinOf(value) === builtin;
  const last = origins.at(-1);
  const written = last && boundValue(last.binding, last.name);
  const [lambda] = written ? lambdaChain(written) : [];
  return !lambda || (value instanceof Closure && value.code.lambda.start === lambda.start);
}

/** The environment inside a node, if it is a scope. A function's parameters come from `supply`. */
export function enterScope(
  outer: Environment,
  node: Node,
  supply: (name: Name, lambda: Lambda) => Lazy | undefined,
): Environment {
  if (node.kind === "let" || (node.kind === "attrs" && node.recursive)) return outer.enterBindings(node);
  if (node.kind === "with") return outer.enterWith(node);
  return node.kind === "lambda" ? outer.enterLambda(node, (name) => supply(name, node)) : outer;
}

/**
 * Follows aliases to their definitions. An evaluated attribute no longer knows its scope, so the scopes around a
 * binding are entered afresh. Their functions were never called, so `lib` and a fixed point's `self` are guessed:
 * check the result with `explains`.
 */
export class AliasTracer {
  private readonly environments = new WeakMap<Node, Environment>();

  constructor(
    private readonly outermost: Environment,
    private readonly lib: Lazy,
    private readonly prober: Prober,
  ) {}

  /** `owner` is the set that has the attribute, if it is one. */
  trace(first: Origin, owner?: Attrs): AliasChain {
    const origins = [first];
    for (let origin = first; origins.length < MAX_LINKS; origins.push(origin)) {
      const current = origin;
      const next = this.prober.attempt(() => this.next(current, owner));
      if (!next) break;
      if (!("binding" in next)) return { origins, builtin: next };
      if (origins.some(({ name }) => name === next.name)) break;
      origin = next;
    }
    return { origins };
  }

  environmentOf({ binding }: Origin, owner?: Attrs): Environment {
    return this.environmentWithin(ancestorsOf(binding), binding, owner);
  }

  private environmentWithin(ancestors: readonly Node[], inner: Node, owner: Attrs | undefined): Environment {
    let environment = this.outermost;
    for (const [index, node] of ancestors.entries()) {
      if (node.kind === "with" && (ancestors[index + 1] ?? inner) === node.scope) continue;
      const outer = environment;
      environment = cachedIn(this.environments, node, () =>
        enterScope(outer, node, (name, lambda) => this.guess(name, lambda, owner)),
      );
    }
    return environment;
  }

  private guess({ name }: Name, lambda: Lambda, owner: Attrs | undefined): Lazy | undefined {
    if (name === "lib") return this.lib;
    return !lambda.pattern && /^(?:self|final)/.test(name) ? owner : undefined;
  }

  private next(origin: Origin, owner: Attrs | undefined): Link {
    const { binding } = origin;
    const name = repeatedName(origin);
    if (name === undefined) return undefined;
    const ancestors = ancestorsOf(binding);
    const subject = binding.kind === "inherit" ? binding.from : subjectOf(binding.value);
    if (subject) return linkInto(this.environmentWithin(ancestors, binding, owner).evaluate(subject), name);
    // `inherit x` looks outside the set or `let` that it stands in.
    const scopes = binding.kind === "inherit" ? ancestors.slice(0, -1) : ancestors;
    for (const scope of scopes.toReversed()) {
      if (scope.kind === "lambda" && declares(scope, name)) return undefined;
      const isScope = scope.kind === "let" || (scope.kind === "attrs" && scope.recursive);
      const definition = isScope && scope.definitions.find((defined) => defined.name.name === name);
      if (definition) return definition;
    }
    const global = this.outermost.lookup(name);
    if (global !== undefined) return builtinOf(global);
    for (const lazy of this.environmentWithin(scopes, binding, owner).withSets()) {
      const set = force(lazy);
      if (set instanceof Attrs && set.get(name) !== undefined) return linkInto(set, name);
    }
    return undefined;
  }
}

function declares({ parameter, pattern }: Lambda, name: Bytes): boolean {
  return parameter?.name === name || !!pattern?.formals.some((formal) => formal.name.name === name);
}

/** The `a.b` of `a.b.c`. */
export function subjectOf(written: Expr): Expr | undefined {
  const expr = withoutParentheses(written);
  if (expr.kind !== "select") return undefined;
  return expr.path.length === 1 ? expr.subject : { ...expr, path: expr.path.slice(0, -1), fallback: undefined };
}

function linkInto(set: Value, name: Bytes): Link {
  return set instanceof Attrs ? (originOf(set, name) ?? builtinOf(set.get(name))) : undefined;
}
