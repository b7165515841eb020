import { setTimeout } from "node:timers/promises";
import { previousTokenEnd } from "@firn/evaluator/internal/syntax/comments";
import { type CompletionItem, CompletionItemKind, type CompletionList } from "vscode-languageserver";
import { completePath } from "../completion/paths.ts";
import { completeFromScopes } from "../completion/scope.ts";
import type { Document } from "../documents/document.ts";
import { isInComment } from "../syntax/nodes.ts";
import type { PathContext } from "./links.ts";

/** How long variables that match wait for the names of a `with` to join them. */
const GRACE_MS = 300;

export interface CompletionContext extends PathContext {
  readonly snippets: boolean;
  /** The character that made the editor ask, unless the user did. */
  readonly trigger: string | undefined;
  evaluated(): Promise<CompletionList | null>;
}

const whole = (items: CompletionItem[]): CompletionList => ({ isIncomplete: false, items });

/** A lone `/` or `<` after a bracket or a number is far more often `//` or a comparison than a path. */
function startsOperator({ source }: Document, offset: number): boolean {
  const before = previousTokenEnd(source, offset - 1);
  return before < offset - 1 && /[/<]/.test(source.text[offset - 1]) && /[)}\d]/.test(source.text.charAt(before - 1));
}

export async function complete(
  document: Document,
  offset: number,
  context: CompletionContext,
): Promise<CompletionList> {
  if (isInComment(document.syntax.source, offset)) return whole([]);
  if (context.trigger !== undefined && startsOperator(document, offset)) return whole([]);
  const paths = completePath(document, offset, context);
  if (paths || context.trigger === "/" || context.trigger === "<") return paths ?? whole([]);

  const { items, isWhole, hasMatch } = completeFromScopes(document, offset, context.snippets);
  // Where a variable could stand, a dot starts a path, and a quote has ended a string.
  if ((context.trigger === "." || context.trigger === '"') && items.length > 0) return whole([]);
  if (isWhole) return whole(items);
  // The editor asks again at the next letter when a list is incomplete, and by then the `with` may have loaded.
  const late = hasMatch ? [setTimeout(GRACE_MS, { isIncomplete: true, items: [] }, { ref: false })] : [];
  const evaluated = await Promise.race([context.evaluated(), ...late]);
  if (!evaluated) return whole(items);
  // An option's choices come first, `true` among them. Otherwise scopes and globals win over a `with`, as in Nix.
  const choices = evaluated.items.filter(({ kind }) => kind === CompletionItemKind.EnumMember);
  const ranked = new Map<string, CompletionItem>();
  const add = (rank: string, added: readonly CompletionItem[]): void => {
    for (const item of added.filter(({ label }) => !ranked.has(label))) {
      ranked.set(item.label, { ...item, sortText: rank + (item.sortText ?? item.label) });
    }
  };
  add("!", choices);
  add("", items);
  add("1", evaluated.items);
  return { ...evaluated, items: [...ranked.values()] };
}
