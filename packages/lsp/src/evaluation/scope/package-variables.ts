import { attrsFromEntries } from "@firn/evaluator/internal/runtime/attrs";
import type { Environment } from "@firn/evaluator/internal/runtime/environment";
import { expectAttrs, missingAttribute } from "@firn/evaluator/internal/runtime/expect";
import { type Lazy, lazily, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Definition, Expr, Let } from "@firn/evaluator/internal/syntax/ast";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Analysis } from "./analysis.ts";
import { Fingerprint } from "./fingerprint.ts";
import { standInAfter } from "./packages-stand-in.ts";
import { isAppliedImport, type Trail } from "./syntax.ts";

/* Values that may be package sets. They are slow to make, and their sources may not be on disk. */

const NAME_OF_PACKAGES = /pkgs/i;

/** The set of a `with` or an `inherit` has no variable. */
function mayBePackages(written: Expr, variable: Bytes | undefined): boolean {
  const expr = withoutParentheses(written);
  if (variable === undefined) return expr.kind === "call";
  return isAppliedImport(expr) || (NAME_OF_PACKAGES.test(variable) && expr.kind !== "lambda");
}

/** An expression's value, where `trail` holds the scopes that it sees. */
export function valueOfVariable(
  analysis: Analysis,
  { expr, trail, variable }: { expr: Expr; trail: Trail; variable?: Bytes },
  environment: () => Environment,
): Lazy {
  const evaluate = (): Value => environment().evaluate(expr);
  return lazily(() => {
    if (!mayBePackages(expr, variable)) return evaluate();
    try {
      return analysis.imports.recall(new Fingerprint(analysis.document).add(expr, trail), evaluate);
    } catch (thrown) {
      // It is not kept, since what is missing may arrive.
      const standIn = standInAfter(thrown, analysis, expr, variable);
      if (!standIn) throw thrown;
      return standIn;
    }
  });
}

export function enterLet(analysis: Analysis, outer: Environment, node: Let, trail: Trail): Environment {
  if (!node.definitions.some(({ name, value }) => mayBePackages(value, name.name))) return outer.enterBindings(node);
  const variableOf = ({ name, binding, value: expr }: Definition): Lazy => {
    if (binding.kind === "assignment")
      return valueOfVariable(analysis, { expr, trail, variable: name.name }, () => inside);
    if (!binding.from) return outer.delay(expr);
    const source = valueOfVariable(analysis, { expr, trail }, () => inside);
    return lazily(() => {
      const set = expectAttrs(source);
      const member = set.get(name.name);
      if (member === undefined) throw missingAttribute(set, name.name, name);
      return member;
    });
  };
  const inside = outer.bind(attrsFromEntries(node.definitions.map((each) => [each.name.name, variableOf(each)])));
  return inside;
}
