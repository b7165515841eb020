import { type Attrs, attrsFromEntries } from "@firn/evaluator/internal/runtime/attrs";
import type { Environment } from "@firn/evaluator/internal/runtime/environment";
import { expectAttrs, missingAttribute } from "@firn/evaluator/internal/runtime/expect";
import { type Lazy, lazily, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Bindings, Definition, Expr, Inherit } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import type { Analysis } from "./analysis.ts";
import { standInAfter } from "./packages-stand-in.ts";
import type { Trail } from "./syntax.ts";

/* The values that the scopes around a cursor hold. A slow one is kept across edits, and a package set may have a stand-in. */

interface Written {
  readonly expr: Expr;
  /** Holds the scopes that it sees. */
  readonly trail: Trail;
  /** The set of a `with`, an `inherit` or a selection has none. */
  readonly variable?: Bytes;
}

export function valueInScope(analysis: Analysis, { expr, trail, variable }: Written, environment: Environment): Value {
  try {
    return analysis.kept.recall({ exprs: [expr], trail }, () => environment.evaluate(expr));
  } catch (thrown) {
    // It is not kept, since what is missing may arrive.
    const standIn = standInAfter(thrown, analysis, expr, variable);
    if (!standIn) throw thrown;
    return standIn;
  }
}

/** The inside of a `let` or a recursive set. */
export function enterBindings(analysis: Analysis, outer: Environment, node: Bindings, trail: Trail): Environment {
  function compute({ name, binding, value: expr }: Definition): Lazy {
    if (binding.kind === "assignment") return valueInScope(analysis, { expr, trail, variable: name.name }, inside);
    if (!binding.from) return outer.delay(expr);
    const set = cachedIn(sources, binding, () => expectAttrs(valueInScope(analysis, { expr, trail }, inside)));
    const member = set.get(name.name);
    if (member === undefined) throw missingAttribute(set, name.name, name);
    return member;
  }
  const sources = new Map<Inherit, Attrs>();
  const inside = outer.bind(
    attrsFromEntries(node.definitions.map((definition) => [definition.name.name, lazily(() => compute(definition))])),
  );
  return inside;
}
