import type { Name, Node, Variable, With } from "@firn/evaluator/internal/syntax/ast";
import { nextToken } from "@firn/evaluator/internal/syntax/comments";
import {
  type Binder,
  resolveVariables,
  type ScopeNode,
  type VariableVisitor,
  type WithChain,
} from "@firn/evaluator/internal/syntax/scopes";
import { type Document, perDocument } from "../documents/document.ts";
import { contains, type Extent } from "../documents/edits.ts";
import type { NodeOfKind } from "../syntax/nodes.ts";
import { isGlobal } from "./globals.ts";

export interface Reference {
  readonly variable: Variable;
  /** Undefined for a global, a name from a `with`, or an undefined variable. */
  readonly binder: Binder | undefined;
  readonly withs: WithChain | undefined;
}

export interface Variables {
  /** Those that no scope binds. */
  readonly free: readonly Reference[];
  /** Those that a scope binds, by the name that declares them. */
  readonly uses: ReadonlyMap<Name, readonly Reference[]>;
  /** Gathered in the same pass, so that checking a keystroke walks the tree once. */
  readonly scopes: { readonly [Kind in (ScopeNode | With)["kind"]]: readonly NodeOfKind<Kind>[] };
}

export const variablesOf = perDocument(({ syntax }): Variables => {
  const free: Reference[] = [];
  const uses = new Map<Name, Reference[]>();
  const scopes = { let: [], attrs: [], lambda: [], with: [] };
  const visit: VariableVisitor = (variable, binder, withs) => {
    const reference = { variable, binder, withs };
    if (!binder) free.push(reference);
    else if (!uses.get(binder.name)?.push(reference)) uses.set(binder.name, [reference]);
  };
  resolveVariables(syntax.root, visit, (scope) => (scopes[scope.kind] as Node[]).push(scope));
  return { free, uses, scopes };
});

/** Every reference by where it starts, which also finds the variable that an `inherit x` stands for. */
export const referencesByStart = perDocument((document): ReadonlyMap<number, Reference> => {
  const { free, uses } = variablesOf(document);
  return new Map([free, ...uses.values()].flat().map((reference) => [reference.variable.start, reference]));
});

/** The scopes that a variable sees, innermost first, given the nodes around it. */
export function scopesAround(nodes: readonly Node[]): ScopeNode[] {
  return nodes.filter((node, index): node is ScopeNode => {
    const child = nodes[index - 1];
    if (child?.kind === "inherit" && !child.from) return false;
    return node.kind === "lambda" || node.kind === "let" || (node.kind === "attrs" && node.recursive);
  });
}

/** The same once an `inherit` has become an assignment, which also sees its own `let` or `rec`. */
export function scopesAfterRewrite(nodes: readonly Node[]): ScopeNode[] {
  return scopesAround(nodes.filter(({ kind }) => kind !== "inherit"));
}

export function mayComeFromWith({ variable, binder }: Reference): boolean {
  return !binder && !isGlobal(variable.name);
}

/** The variables in an expression that it does not declare itself. */
export function outerReferences(document: Document, expr: Extent): Reference[] {
  return [...referencesByStart(document).values()].filter(
    ({ variable, binder }) => contains(expr, variable) && !(binder && contains(expr, binder.name)),
  );
}

/** The variables that a `with` may supply, in source order. */
export function namesFromWith(document: Document, { body }: With): Reference[] {
  return variablesOf(document)
    .free.filter((reference) => contains(body, reference.variable) && mayComeFromWith(reference))
    .sort((a, b) => a.variable.start - b.variable.start);
}

export function withKeyword({ start }: With): Extent {
  return { start, end: start + "with".length };
}

/** `with scope;` */
export function withClause({ source, start, scope }: With): Extent {
  return { start, end: nextToken(source, scope.end) + 1 };
}
