import type { Expr, Node } from "@firn/evaluator/internal/syntax/ast";
import { docCommentBefore } from "@firn/evaluator/internal/syntax/comments";
import { indentationAt } from "@firn/evaluator/internal/syntax/lines";
import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../documents/document.ts";
import { type Change, insert } from "../documents/edits.ts";
import { indentUnit } from "../syntax/layout.ts";
import { bindingAtCursor } from "./refactoring.ts";

/** The names of each argument of a curried function: one, or those of its formals. */
function argumentsOf(value: Expr): Bytes[][] {
  const lambda = withoutParentheses(value);
  if (lambda.kind !== "lambda") return [];
  const names = lambda.pattern?.formals.map(({ name }) => name.name) ?? [lambda.parameter?.name ?? ""];
  return [names, ...argumentsOf(lambda.body)];
}

/** The sections that nixpkgs gives a function's doc comment. */
function functionSections(name: Bytes, args: readonly Bytes[][]): Bytes[] {
  const type = Array.from({ length: args.length + 1 }, (_, index) => String.fromCharCode(97 + (index % 26)));
  return [
    ...["", "# Inputs", ""],
    ...args.flat().flatMap((input) => [`\`${input}\``, ": TODO", ""]),
    ...["# Type", "", "```", `${name} :: ${type.join(" -> ")}`, "```"],
  ];
}

/** Puts the skeleton of an RFC 145 doc comment before a binding that has none. */
export function addDocComment(nodes: readonly Node[], document: Document): Change | undefined {
  const { binding } = bindingAtCursor(nodes) ?? {};
  if (binding?.kind !== "assignment" || docCommentBefore(binding) || docCommentBefore(binding.value)) return undefined;
  const last = binding.path[binding.path.length - 1];
  if (last.kind !== "name" || last.name.includes("*/")) return undefined;
  const args = argumentsOf(binding.value);
  const lines = ["TODO: describe it.", ...(args.length > 0 ? functionSections(quoteName(last.name), args) : [])];
  const outer = indentationAt(binding.source.text, binding.start);
  const body = lines.map((line) => line && outer + indentUnit(document) + line).join("\n");
  return { title: "Add a doc comment", edits: [insert(binding.start, `/**\n${body}\n${outer}*/\n${outer}`)] };
}
