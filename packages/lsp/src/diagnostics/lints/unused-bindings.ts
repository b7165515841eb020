import { closureOf } from "@firn/evaluator/internal/store/closure";
import type { Definition, Let } from "@firn/evaluator/internal/syntax/ast";
import { bisect } from "@firn/evaluator/internal/syntax/source";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import type { Document } from "../../documents/document.ts";
import { type Edit, replace } from "../../documents/edits.ts";
import { type Variables, variablesOf } from "../../scopes/variables.ts";
import { bindingsOf, letClause, removeBinding } from "../../syntax/removal.ts";
import { type Finding, hasSyntaxError } from "../finding.ts";

function removal(scope: Let, unused: readonly Definition[]): Edit[] {
  if (scope.definitions.length === unused.length) return [replace(letClause(scope), "")];
  return unused.flatMap(({ name }) => bindingsOf(scope, name).map((binding) => removeBinding(binding, name)));
}

/**
 * `alone` are those that no other binding uses. Removing one may show the next, so what it uses is not reported yet.
 * That leaves rings of bindings that use each other, with what only they use.
 */
function unusedIn(scope: Let, uses: Variables["uses"]): { alone: Definition[]; inRings: Definition[] } {
  const { bindings, body, definitions } = scope;
  const [alone, roots]: Definition[][] = [[], []];
  const usedBy = new Map<number, Definition[]>();
  for (const definition of definitions) {
    const references = uses.get(definition.name) ?? [];
    let isRoot =
      definition.name.name.startsWith("_") || references.some(({ variable }) => variable.start >= body.start);
    let isUsed = false;
    for (let i = 0; i < references.length && !isRoot; i++) {
      const user = bindings[bisect(bindings, ({ start }) => start <= references[i].variable.start) - 1];
      const first = user.kind === "assignment" ? user.path[0] : undefined;
      if (first?.kind !== "name") isRoot = true;
      else if (first.symbol !== definition.symbol) {
        isUsed = true;
        cachedIn(usedBy, first.symbol, () => []).push(definition);
      }
    }
    if (!isRoot && !isUsed) alone.push(definition);
    if (isRoot || !isUsed) roots.push(definition);
  }
  if (roots.length === definitions.length) return { alone, inRings: [] };
  const reached = new Set(closureOf(roots, ({ symbol }) => usedBy.get(symbol) ?? []));
  return { alone, inRings: definitions.filter((definition) => !reached.has(definition)) };
}

export function* unusedBindings(document: Document): Iterable<Finding> {
  if (hasSyntaxError(document)) return;
  const { uses, scopes } = variablesOf(document);
  for (const scope of scopes.let) {
    const { alone, inRings } = unusedIn(scope, uses);
    for (const definition of alone) {
      const { name } = definition;
      yield {
        code: "unused-binding",
        extent: name,
        message: `unused binding '${name.name}'`,
        fixes: () => [{ title: `Remove unused binding '${name.name}'`, edits: removal(scope, [definition]) }],
      };
    }
    for (const { name } of inRings) {
      yield {
        code: "unused-binding",
        extent: name,
        message: `unused binding '${name.name}': only unused bindings refer to it`,
        fixes: () => [{ title: `Remove these ${inRings.length} unused bindings`, edits: removal(scope, inRings) }],
      };
    }
  }
}
