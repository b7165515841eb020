import type { Assignment, Expr, Let, Name, Node, Variable } from "@firn/evaluator/internal/syntax/ast";
import { docCommentBefore, textOf } from "@firn/evaluator/internal/syntax/comments";
import { indentationAt } from "@firn/evaluator/internal/syntax/lines";
import { namesOf } from "@firn/evaluator/internal/syntax/scopes";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../documents/document.ts";
import { type Change, contains, type Edit, replace } from "../documents/edits.ts";
import {
  mayComeFromWith,
  outerReferences,
  type Reference,
  referencesByStart,
  scopesAfterRewrite,
  variablesOf,
} from "../scopes/variables.ts";
import { replaceInherited } from "../syntax/inherits.ts";
import { hasComment, nodesAt } from "../syntax/nodes.ts";
import { gripOf, placed } from "../syntax/placing.ts";
import { bindingsOf, letClause, removeBinding } from "../syntax/removal.ts";
import { bare, bindingAtCursor, MAX_MOVED, movedText } from "./refactoring.ts";

/** The `let` variable that the cursor is on, and the one use if it is on a use. */
function variableAt(
  nodes: readonly Node[],
  document: Document,
): { scope: Let; name: Name; use?: Reference } | undefined {
  const [cursor] = nodes;
  if (cursor?.kind !== "var" && cursor?.kind !== "name") return undefined;
  const use = referencesByStart(document).get(cursor.start);
  if (use?.binder?.scope.kind === "let") return { scope: use.binder.scope, name: use.binder.name, use };
  const { owner } = bindingAtCursor(nodes) ?? {};
  if (owner?.kind !== "let") return undefined;
  const name = namesOf(owner).find(({ start }) => start === cursor.start);
  return name && { scope: owner, name };
}

/** Whether the value's own variables mean at a use what they mean in `scope`. */
function meansTheSame(references: readonly Reference[], scope: Let, use: Reference, around: readonly Node[]): boolean {
  if (use.withs && contains(scope, use.withs.node) && references.some(mayComeFromWith)) return false;
  const scopes = scopesAfterRewrite(around);
  const between = new Set(
    scopes
      .slice(0, scopes.indexOf(scope))
      .flatMap(namesOf)
      .map(({ name }) => name),
  );
  return !references.some(({ variable }) => between.has(variable.name));
}

/** A constant name would be merged with others, and in a `rec` set be a variable. */
function namesAttribute(around: readonly Node[]): boolean {
  return around.some(({ kind }, index) => kind === "dynamic" && around[index + 1].kind === "assignment");
}

/** The inside of a string that reads the same in any other string. */
function plainTextOf(value: Expr): Bytes | undefined {
  return /^"([\w.,:/@=+-]+)"$/.exec(textOf(value))?.[1];
}

function editsAt(document: Document, binding: Assignment, use: Variable, around: readonly Node[]): Edit[] {
  const value = bare(binding.value);
  const [node, parent, outer] = around;
  const { text } = document.source;
  const plain = parent.kind === "interpolation" && outer.kind === "string" ? plainTextOf(value) : undefined;
  if (plain !== undefined && !hasComment(parent)) return [replace(parent, plain)];
  const indentation = indentationAt(text, (parent.kind === "inherit" ? parent : use).start);
  const moved = movedText(document, value, indentation);
  if (parent.kind === "inherit" && node.kind === "name") {
    return replaceInherited(parent, node, `${textOf(node)} = ${moved};`);
  }
  return [replace(use, placed(moved, gripOf(value), around))];
}

/** Undefined where a comment would go too. */
function removal(scope: Let, binding: Assignment, name: Name): Edit | undefined {
  const { source, value } = binding;
  const whole = scope.bindings.length === 1 ? letClause(scope) : binding;
  const losesComment =
    docCommentBefore(binding) ||
    hasComment({ source, start: whole.start, end: value.start }) ||
    hasComment({ source, start: value.end, end: whole.end });
  if (losesComment) return undefined;
  return whole === binding ? removeBinding(binding, name) : replace(whole, "");
}

/**
 * Puts a `let` variable's value in place of the use at the cursor, or from its definition, of every use. Only a
 * comparison of functions can tell the copies apart.
 */
export function inlineVariable(nodes: readonly Node[], document: Document): Change | undefined {
  const found = variableAt(nodes, document);
  // A use could lie in text that the parser had to guess at.
  if (!found || document.syntax.problems.length > 0) return undefined;
  const { scope, name, use } = found;
  const [binding, ...others] = bindingsOf(scope, name);
  // Operators and `<lookups>` use some names that start with `__` without showing it.
  if (binding.kind !== "assignment" || binding.path.length > 1 || others.length > 0 || name.name.startsWith("__")) {
    return undefined;
  }
  const { value } = binding;
  const all = variablesOf(document).uses.get(name) ?? [];
  const chosen = use ? [use] : all;
  if (chosen.length === 0 || chosen.length * (value.end - value.start) > MAX_MOVED) return undefined;
  const references = outerReferences(document, value);
  if (references.some(({ variable }) => variable.name === name.name || variable.name === "__curPos")) return undefined;

  const edits: Edit[] = [];
  for (const each of chosen) {
    const around = nodesAt(document.syntax.root, each.variable.start + 1);
    if (!meansTheSame(references, scope, each, around)) return undefined;
    if (withoutParentheses(value).kind === "string" && namesAttribute(around)) return undefined;
    if (around[1].kind === "inherit" && hasComment(around[1])) return undefined;
    edits.push(...editsAt(document, binding, each.variable, around));
  }
  if (chosen.length < all.length) return { title: `Inline '${name.name}' here`, edits };
  const removed = removal(scope, binding, name);
  return removed && { title: `Inline '${name.name}'`, edits: [removed, ...edits] };
}
