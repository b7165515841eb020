import type { AttrName, Expr, Node, Span } from "@firn/evaluator/internal/syntax/ast";
import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { namesOf } from "@firn/evaluator/internal/syntax/scopes";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { ancestorsOfEnd, PLACEHOLDER } from "./ancestors.ts";

/** The scopes that the input itself opens around the cursor. */
export interface LocalScope {
  /** Code that opens them again, to go before an expression. */
  readonly opening: Bytes;
  readonly names: readonly Bytes[];
  /** An expression for each set that a `with` brings in. */
  readonly withs: readonly Bytes[];
}

/** What the word before the cursor is. */
export type WordContext =
  | { readonly kind: "variable"; readonly start: number; readonly scope: LocalScope }
  | { readonly kind: "attribute"; readonly start: number; readonly set: Bytes }
  | { readonly kind: "path"; readonly start: number };

/** A call that the cursor is in. */
export interface CallContext {
  readonly callee: Bytes;
  readonly argument: number;
}

const textOf = ({ source, start, end }: Span): Bytes => source.text.slice(start, end);

function localScope(ancestors: readonly Node[]): LocalScope {
  // The empty `with` defers the error for a name that is only defined after the cursor.
  let opening = "with { }; ";
  const names: Bytes[] = [];
  const withs: Bytes[] = [];
  for (let index = ancestors.length - 1; index > 0; index--) {
    const [node, child] = [ancestors[index], ancestors[index - 1]];
    if (node.kind === "with" && child === node.body) {
      withs.push(opening + textOf(node.scope));
      opening += `with ${textOf(node.scope)}; `;
    } else if (node.kind === "lambda") {
      const parameters = namesOf(node).map(({ name }) => name);
      names.push(...parameters);
      opening += `let ${parameters.map((name) => `${quoteName(name)} = throw "";`).join(" ")} in `;
    } else if (node.kind === "let" || (node.kind === "attrs" && node.recursive)) {
      names.push(...namesOf(node).map(({ name }) => name));
      const finished = node.bindings.filter((binding) => binding !== child);
      opening += `let ${finished.map(textOf).join(" ")} in `;
    }
  }
  return { opening, names, withs };
}

function selected(subject: Expr, path: readonly AttrName[]): Bytes {
  return [textOf(subject), ...path.slice(0, -1).map(textOf)].join(".");
}

export function wordContext(before: Bytes): WordContext | undefined {
  const ancestors = ancestorsOfEnd(before + PLACEHOLDER);
  const [word, parent] = ancestors;
  if (!word) return undefined;
  const { start } = word;
  if (word.kind === "path") return word.parts.length === 1 ? { kind: "path", start } : undefined;
  const scope = localScope(ancestors);
  if (word.kind === "var") return { kind: "variable", start, scope };
  if (word.kind !== "name") return undefined;
  if (parent?.kind === "select" || parent?.kind === "hasAttr") {
    return { kind: "attribute", start, set: scope.opening + selected(parent.subject, parent.path) };
  }
  if (parent?.kind !== "inherit") return undefined;
  return parent.from
    ? { kind: "attribute", start, set: scope.opening + textOf(parent.from) }
    : { kind: "variable", start, scope };
}

/** Only a name or a selection of names is looked up while typing, since any other code may be half done. */
function isName(expr: Expr): boolean {
  if (expr.kind !== "select") return expr.kind === "var";
  return isName(expr.subject) && !expr.fallback && expr.path.every(({ kind }) => kind === "name");
}

/** The `a.b` of `a.b.c`, while its last name is typed. */
export function selectedSet(before: Bytes): Bytes | undefined {
  const [word, parent] = ancestorsOfEnd(before + PLACEHOLDER);
  const isSelected = word?.kind === "name" && parent?.kind === "select" && isName(parent);
  return isSelected ? selected(parent.subject, parent.path) : undefined;
}

export function callContext(before: Bytes): CallContext | undefined {
  const ancestors = ancestorsOfEnd(/[ \t\n]$/.test(before) ? before + PLACEHOLDER : before);
  for (const [index, node] of ancestors.entries()) {
    if (node.kind !== "call" || !isName(node.callee)) continue;
    const argument = node.args.indexOf(ancestors[index - 1] as Expr);
    if (argument >= 0) return { callee: localScope(ancestors.slice(index)).opening + textOf(node.callee), argument };
  }
  return undefined;
}
