import type { AttrName, AttrSet, Let, Name, Node, Variable } from "@firn/evaluator/internal/syntax/ast";
import { resolveVariables, type ScopeNode } from "@firn/evaluator/internal/syntax/scopes";
import { childrenOf } from "@firn/evaluator/internal/syntax/tree";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import { contains } from "../../documents/edits.ts";
import { nodesAt } from "../../syntax/nodes.ts";
import type { Trail } from "./syntax.ts";

/** In generated code, one variable may have tens of thousands. */
const MAX_USES = 32;

const usesByScope = new WeakMap<Node, ReadonlyMap<Node, readonly Variable[]>>();

/** By the binding that they refer to, leaving out those within it. Unlike `variablesOf`, this needs no document. */
function usesIn(scope: Let | AttrSet): ReadonlyMap<Node, readonly Variable[]> {
  const uses = new Map<Node, Variable[]>();
  const bindings = new Map(scope.definitions.map(({ name, binding }) => [name, binding]));
  resolveVariables(scope, (variable, binder) => {
    const binding = binder && bindings.get(binder.name);
    if (binding && !contains(binding, variable) && !uses.get(binding)?.push(variable)) uses.set(binding, [variable]);
  });
  return uses;
}

/** The first places where the variable whose value starts a trail is used, other than in that value. */
export function* usesOf([value, binding, scope]: Trail): Generator<Trail> {
  if (binding?.kind !== "assignment" || binding.value !== value || binding.path.length > 1) return;
  if (scope.kind !== "let" && !(scope.kind === "attrs" && scope.recursive)) return;
  const uses = cachedIn(usesByScope, scope, () => usesIn(scope));
  for (const variable of uses.get(binding)?.slice(0, MAX_USES) ?? []) {
    // The variable of `inherit x` is not in the tree, which has a name in its place.
    yield [variable, ...nodesAt(scope.source.root as Node, variable.start + 1).slice(1)];
  }
}

/** What a scope's code looks up in one of its variables: `a.b` for `x.a.b`, `x ? a.b` and `inherit (x.a) b`. */
export function pathsReadFrom(scope: ScopeNode, declared: Name): (readonly AttrName[])[] {
  const uses = new Set<Node>();
  resolveVariables(scope, (variable, binder) => {
    if (binder?.name === declared) uses.add(variable);
  });
  const pathOf = (node: Node): readonly AttrName[] | undefined => {
    if (uses.has(node)) return [];
    return (node.kind === "select" || node.kind === "hasAttr") && uses.has(node.subject) ? node.path : undefined;
  };
  const paths: (readonly AttrName[])[] = [];
  const visit = (node: Node): void => {
    const path = pathOf(node.kind === "inherit" && node.from ? node.from : node);
    if (path && node.kind === "inherit") for (const name of node.names) paths.push([...path, name]);
    else if (path?.length) paths.push(path);
    for (const child of childrenOf(node)) visit(child);
  };
  visit(scope);
  return paths;
}
