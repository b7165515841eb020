import type { Definition, Let } from "@firn/evaluator/internal/syntax/ast";
import { nextToken } from "@firn/evaluator/internal/syntax/comments";
import { BLANKS, skipSpaces } from "@firn/evaluator/internal/syntax/lines";
import type { Document } from "../../documents/document.ts";
import { contains, type Edit, remove } from "../../documents/edits.ts";
import { variablesOf } from "../../scopes/variables.ts";
import { removeBinding } from "../../syntax/removal.ts";
import { type Finding, hasSyntaxError } from "../finding.ts";

function removal(scope: Let, { name, binding }: Definition): Edit[] {
  const { source, bindings, definitions, start } = scope;
  if (definitions.length === 1) {
    const afterIn = nextToken(source, bindings[bindings.length - 1].end) + "in".length;
    return [remove(start, skipSpaces(source.text, afterIn, BLANKS))];
  }
  const defining = bindings.filter((other) => {
    const first = other.kind === "assignment" ? other.path[0] : undefined;
    return other === binding || (first?.kind === "name" && first.symbol === name.symbol);
  });
  return defining.map((other) => removeBinding(other, name));
}

export function* unusedBindings(document: Document): Iterable<Finding> {
  if (hasSyntaxError(document)) return;
  const { uses, scopes } = variablesOf(document);
  for (const scope of scopes.let) {
    for (const definition of scope.definitions) {
      const { name, binding } = definition;
      // A function that only calls itself is unused too.
      const isUsed = uses.get(name)?.some(({ variable }) => binding.kind === "inherit" || !contains(binding, variable));
      if (isUsed || name.name.startsWith("_")) continue;
      yield {
        code: "unused-binding",
        extent: name,
        message: `unused binding '${name.name}'`,
        fixes: () => [{ title: `Remove unused binding '${name.name}'`, edits: removal(scope, definition) }],
      };
    }
  }
}
