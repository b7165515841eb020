import type { AttrSet, Let, Node, Variable } from "@firn/evaluator/internal/syntax/ast";
import { resolveVariables } from "@firn/evaluator/internal/syntax/scopes";
import { contains } from "../../documents/edits.ts";
import { nodesAt } from "../../syntax/nodes.ts";
import type { Trail } from "./syntax.ts";

const usesByScope = new WeakMap<Node, ReadonlyMap<Node, readonly Variable[]>>();

/** By the name that declares them. */
function usesIn(scope: Let | AttrSet): ReadonlyMap<Node, readonly Variable[]> {
  const known = usesByScope.get(scope);
  if (known) return known;
  const uses = new Map<Node, Variable[]>();
  resolveVariables(scope, (variable, binder) => {
    if (binder?.scope === scope && !uses.get(binder.name)?.push(variable)) uses.set(binder.name, [variable]);
  });
  usesByScope.set(scope, uses);
  return uses;
}

/** Where the variable whose value starts a trail is used, other than in that value. */
export function* usesOf([value, binding, scope]: Trail): Generator<Trail> {
  if (binding?.kind !== "assignment" || binding.value !== value || binding.path.length > 1) return;
  if (scope.kind !== "let" && !(scope.kind === "attrs" && scope.recursive)) return;
  for (const variable of usesIn(scope).get(binding.path[0]) ?? []) {
    if (contains(value, variable)) continue;
    // The variable of `inherit x` is not in the tree, which has a name in its place.
    yield [variable, ...nodesAt(scope.source.root as Node, variable.start + 1).slice(1)];
  }
}
