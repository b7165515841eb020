import { attrsFromEntries } from "@firn/evaluator/internal/runtime/attrs";
import type { Environment } from "@firn/evaluator/internal/runtime/environment";
import { expectAttrs, missingAttribute } from "@firn/evaluator/internal/runtime/expect";
import { type Lazy, lazily, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Definition, Expr, Let, Variable } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { namesOf, resolveVariables } from "@firn/evaluator/internal/syntax/scopes";
import { childrenOf, withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import { isGlobal } from "../../scopes/globals.ts";
import { scopesAround } from "../../scopes/variables.ts";
import { meansPackages, standInAfter } from "./packages-stand-in.ts";
import type { Project } from "./project.ts";
import { isAppliedImport, type Trail } from "./syntax.ts";

/** Beyond this many variables, telling whether an import is unchanged is not worth it. */
const MAX_VARIABLES = 50;

function isWorthKeeping(expr: Expr): boolean {
  return isAppliedImport(withoutParentheses(expr));
}

/** Whether the result could lead back into this text, whose positions the next edit moves. */
function holdsFunction(node: Trail[number]): boolean {
  return node.kind === "lambda" || childrenOf(node).some(holdsFunction);
}

/** The text of an expression and of all that it refers to. Undefined where the text does not settle its value. */
function fingerprint(expr: Expr, trail: Trail, seen: Set<unknown> = new Set()): string | undefined {
  const free: Variable[] = [];
  resolveVariables(expr, (variable, binder) => binder ?? free.push(variable));
  const parts = [textOf(expr)];
  for (const { name } of free) {
    const scope = scopesAround(trail).find((node) => namesOf(node).some((declared) => declared.name === name));
    if (!scope && isGlobal(name)) continue;
    if (!scope || seen.size > MAX_VARIABLES) return undefined;
    const outer = trail.slice(trail.indexOf(scope));
    if (scope.kind === "lambda") {
      parts.push(scope.pattern ? textOf(scope.pattern) : name);
      continue;
    }
    const definition = scope.definitions.find((defined) => defined.name.name === name) as Definition;
    if (seen.has(definition)) continue;
    seen.add(definition);
    const isInherited = definition.binding.kind === "inherit" && !definition.binding.from;
    const inner = fingerprint(definition.value, isInherited ? outer.slice(1) : outer, seen);
    if (inner === undefined) return undefined;
    parts.push(name, inner);
  }
  return parts.join("\0");
}

/** Carries values such as `import <nixpkgs> { }` from one version of a document to the next, so typing reloads nothing. */
export class KeptImports {
  private readonly values = new Map<string, Value>();
  private readonly earlier: ReadonlyMap<string, Value>;
  /** Whether any value so far may rest on a stand-in. */
  hasStandIn: boolean;

  constructor(
    /** What gives the stand-ins, if any are wanted. */
    private readonly project: Project | undefined,
    earlier?: KeptImports,
  ) {
    this.hasStandIn = earlier?.hasStandIn ?? false;
    // A version that nobody asked much about hands on what it was given.
    this.earlier = earlier && earlier.values.size === 0 ? earlier.earlier : (earlier?.values ?? new Map());
  }

  /** `trail` starts at the innermost scope that the expression sees. */
  kept(expr: Expr, trail: Trail, evaluate: () => Value, variable?: Bytes): Lazy {
    return lazily(() => {
      try {
        return this.recall(expr, trail, evaluate);
      } catch (thrown) {
        // It is not kept, since what is missing may arrive.
        const standIn = this.project && meansPackages(expr, variable) && standInAfter(thrown, this.project);
        if (!standIn) throw thrown;
        this.hasStandIn = true;
        return standIn;
      }
    });
  }

  enterLet(outer: Environment, node: Let, trail: Trail): Environment {
    const isSpecial = ({ name, value }: Definition): boolean =>
      isWorthKeeping(value) || meansPackages(value, name.name);
    if (!node.definitions.some(isSpecial)) return outer.enterBindings(node);
    const variable = ({ name, binding, value }: Definition): Lazy => {
      if (binding.kind === "inherit" && !binding.from) return outer.delay(value);
      const evaluate = (): Value => inside.evaluate(value);
      if (binding.kind === "assignment") return this.kept(value, trail, evaluate, name.name);
      const lazy = this.kept(value, trail, evaluate);
      return lazily(() => {
        const set = expectAttrs(lazy);
        const member = set.get(name.name);
        if (member === undefined) throw missingAttribute(set, name.name, name);
        return member;
      });
    };
    const inside = outer.bind(
      attrsFromEntries(node.definitions.map((defined) => [defined.name.name, variable(defined)])),
    );
    return inside;
  }

  private recall(expr: Expr, trail: Trail, evaluate: () => Value): Value {
    const key = isWorthKeeping(expr) && !holdsFunction(expr) ? fingerprint(expr, trail) : undefined;
    return key === undefined ? evaluate() : cachedIn(this.values, key, () => this.earlier.get(key) ?? evaluate());
  }
}
