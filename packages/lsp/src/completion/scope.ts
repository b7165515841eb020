import type { Expr, Name, Node, Variable } from "@firn/evaluator/internal/syntax/ast";
import { previousTokenEnd } from "@firn/evaluator/internal/syntax/comments";
import { isPlainName } from "@firn/evaluator/internal/syntax/quoting";
import { namesOf, type ScopeNode } from "@firn/evaluator/internal/syntax/scopes";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { type CompletionItem, CompletionItemKind, InsertTextFormat } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import { contains, touches } from "../documents/edits.ts";
import { CONSTANTS, PLAIN_GLOBALS } from "../scopes/globals.ts";
import { definitionIn } from "../scopes/members.ts";
import { scopesAround } from "../scopes/variables.ts";
import { nodesOfWord } from "../syntax/word.ts";

export interface ScopeCompletion {
  readonly items: CompletionItem[];
  /** No other name can stand here, so evaluation has nothing to add. */
  readonly isWhole: boolean;
  /** These items will do for now: as a rule, a variable of this file starts with what is typed. */
  readonly hasMatch: boolean;
}

const EXPRESSION_KEYWORDS: Record<string, string> = {
  let: "let\n\t$1\nin\n$0",
  if: "if $1 then $2 else $0",
  with: "with $1; $0",
  assert: "assert $1; $0",
  rec: "rec { $0 }",
};

function takesFallback(expr: Expr): boolean {
  return expr.kind === "select" && (!expr.fallback || takesFallback(expr.fallback));
}

/** The keywords that could go on from the expression before the word. */
function continuations([word, parent, ...outer]: readonly Node[]): string[] {
  if (parent?.kind === "if") {
    // After `x ? a`, which takes no argument, the word was read as the next part.
    const before = previousTokenEnd(word.source, word.start);
    return before === parent.condition.end ? ["then"] : before === parent.consequent.end ? ["else"] : [];
  }
  if (parent?.kind !== "call" || parent.callee === word) return [];
  const previous = parent.args[parent.args.indexOf(word as Variable) - 1] ?? parent.callee;
  const keywords = takesFallback(previous) ? ["or"] : [];
  const around = outer.find((node) =>
    node.kind === "if" ? !contains(node.alternative, word) : node.kind === "assignment" || node.kind === "paren",
  );
  if (around?.kind === "if" && contains(around.condition, word)) keywords.push("then");
  if (around?.kind === "if" && contains(around.consequent, word)) keywords.push("else");
  return keywords;
}

function keywordsAt(nodes: readonly Node[]): string[] {
  const [word, parent, owner] = nodes;
  if (word.kind === "name") {
    if (parent.kind !== "assignment" || parent.path.length > 1) return [];
    return owner.kind === "let" ? ["inherit", "in"] : ["inherit"];
  }
  const isArgument = parent?.kind === "list" || (parent?.kind === "call" && parent.callee !== word);
  return [...(isArgument ? ["rec"] : Object.keys(EXPRESSION_KEYWORDS)), ...continuations(nodes)];
}

function describe(scope: ScopeNode, { symbol }: Name): Pick<CompletionItem, "kind" | "detail"> {
  if (scope.kind === "lambda") return { kind: CompletionItemKind.Variable, detail: "argument" };
  const definition = definitionIn(scope, symbol);
  const isFunction =
    definition?.binding.kind === "assignment" && withoutParentheses(definition.value).kind === "lambda";
  const plain = scope.kind === "let" ? CompletionItemKind.Variable : CompletionItemKind.Field;
  return { kind: isFunction ? CompletionItemKind.Function : plain, detail: scope.kind === "let" ? "let" : "rec" };
}

function kindOfGlobal(name: Bytes): CompletionItemKind {
  if (name === "builtins") return CompletionItemKind.Module;
  return CONSTANTS.includes(name) ? CompletionItemKind.Constant : CompletionItemKind.Function;
}

/** Variables and keywords. `sortText` puts nearer scopes first, and leaves `1…` free for names from a `with`. */
export function completeFromScopes(document: Document, offset: number, snippets: boolean): ScopeCompletion {
  const { nodes, added } = nodesOfWord(document, offset);
  const [word, parent] = nodes;
  if ((word?.kind !== "var" && word?.kind !== "name") || !touches(word, offset)) {
    return { items: [], isWhole: false, hasMatch: false };
  }
  const range = document.range({ start: word.start, end: word.end - added });
  const typed = document.source.text.slice(word.start, offset);
  const isInherited = parent?.kind === "inherit" && !parent.from;
  const items = new Map<Bytes, CompletionItem>();
  const add = (label: Bytes, rank: string, rest: Partial<CompletionItem>, newText = label): void => {
    const isListed = isInherited && parent.names.some((name) => name !== word && name.name === label);
    if (!items.has(label) && !isListed)
      items.set(label, { label, sortText: rank + label, textEdit: { range, newText }, ...rest });
  };

  const takesVariable = word.kind === "var" || isInherited;
  const data = { variableAt: offset };
  (takesVariable ? scopesAround(nodes) : []).forEach((scope, depth) => {
    for (const name of namesOf(scope)) {
      if (isPlainName(name.name))
        add(name.name, `0${String(depth).padStart(3, "0")}`, { ...describe(scope, name), data });
    }
  });
  const hasMatch = [...items.keys()].some((label) => label.startsWith(typed));
  if (takesVariable)
    for (const name of PLAIN_GLOBALS) add(name, "2", { kind: kindOfGlobal(name), detail: "builtin", data });
  for (const keyword of /^[\w'-]*$/.test(typed) ? keywordsAt(nodes) : []) {
    const snippet = snippets ? EXPRESSION_KEYWORDS[keyword] : undefined;
    const format = snippet ? { insertTextFormat: InsertTextFormat.Snippet } : {};
    add(keyword, "3", { kind: CompletionItemKind.Keyword, ...format }, snippet);
  }
  const isUnderWith = nodes.some((node) => node.kind === "with" && contains(node.body, word));
  // It may be an option's value. With nothing typed, its choices are what was asked for, and worth waiting for.
  const isValue = nodes.some((node, at) => node.kind === "assignment" && at <= 2 && nodes[at + 1].kind === "attrs");
  return {
    items: [...items.values()],
    isWhole: takesVariable && !isUnderWith && !isValue,
    hasMatch: isValue && takesVariable && !isUnderWith ? typed !== "" : hasMatch,
  };
}
