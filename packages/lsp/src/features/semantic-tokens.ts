import type { Name, Node, Variable } from "@firn/evaluator/internal/syntax/ast";
import type { ScopeNode } from "@firn/evaluator/internal/syntax/scopes";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import { type SemanticTokens, SemanticTokensBuilder } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import type { Extent } from "../documents/edits.ts";
import { CONSTANTS, isGlobal } from "../scopes/globals.ts";
import { definitionIn } from "../scopes/members.ts";
import { referencesByStart } from "../scopes/variables.ts";
import { allNodes } from "../syntax/nodes.ts";

const TYPES = ["variable", "parameter", "property", "function", "namespace"] as const;
const DECLARATION = 1;
const DEFAULT_LIBRARY = 2;

export const TOKEN_LEGEND = { tokenTypes: [...TYPES], tokenModifiers: ["declaration", "defaultLibrary"] };

type Style = readonly [type: (typeof TYPES)[number], modifiers: number];

function typeIn(scope: ScopeNode, { symbol }: Name | Variable): Style[0] {
  if (scope.kind === "lambda") return "parameter";
  const definition = definitionIn(scope, symbol);
  if (definition?.binding.kind === "assignment" && withoutParentheses(definition.value).kind === "lambda") {
    return "function";
  }
  return scope.kind === "let" ? "variable" : "property";
}

function styleOfVariable(document: Document, variable: Variable): Style | undefined {
  const binder = referencesByStart(document).get(variable.start)?.binder;
  if (binder) return [typeIn(binder.scope, variable), 0];
  if (!isGlobal(variable.name)) return ["variable", 0];
  // Editors have a colour for these that no token type maps to.
  if (CONSTANTS.includes(variable.name)) return undefined;
  return [variable.name === "builtins" ? "namespace" : "function", DEFAULT_LIBRARY];
}

/** Notes the styles of the names that belong to a node. Those that get none are selected attributes. */
function styleNames(document: Document, node: Node, styles: Map<Node, Style>): void {
  if (node.kind === "formal") styles.set(node.name, ["parameter", DECLARATION]);
  else if (node.kind === "lambda" && node.parameter) styles.set(node.parameter, ["parameter", DECLARATION]);
  else if (node.kind === "select" && node.subject.kind === "var") {
    const isBuiltins = styleOfVariable(document, node.subject)?.[0] === "namespace";
    if (isBuiltins) styles.set(node.path[0], ["function", DEFAULT_LIBRARY]);
  } else if (node.kind === "let" || node.kind === "attrs") {
    for (const binding of node.bindings) {
      const names = binding.kind === "inherit" ? binding.names : binding.path;
      names.forEach((name, index) => {
        const isOwn = name.kind === "name" && (binding.kind === "inherit" || index === 0);
        styles.set(name, [isOwn ? typeIn(node, name) : "property", DECLARATION]);
      });
    }
  }
}

/** Colours names by what they mean. Keywords, literals and comments are left to the editor's grammar. */
export function semanticTokens(document: Document, within?: Extent): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const styles = new Map<Node, Style>();
  for (const node of allNodes(document)) {
    if (within && (node.end < within.start || node.start > within.end)) continue;
    styleNames(document, node, styles);
    if (node.kind !== "var" && node.kind !== "name") continue;
    const style: Style | undefined =
      node.kind === "var" ? styleOfVariable(document, node) : (styles.get(node) ?? ["property", 0]);
    const isBare = node.name !== "" && node.end - node.start === node.name.length;
    if (!style || !isBare) continue;
    const { line, character } = document.positionAt(node.start);
    builder.push(line, character, node.name.length, TYPES.indexOf(style[0]), style[1]);
  }
  return { data: builder.build().data };
}
