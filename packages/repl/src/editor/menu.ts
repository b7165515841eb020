import type { Candidate, Completions } from "../session/protocol.ts";
import { type Editor, replace } from "./editor.ts";

export interface Menu {
  readonly completions: Completions;
  /** Those that fit the word so far. Never empty. */
  readonly matches: readonly Candidate[];
  readonly selected: number;
}

function unquoted(text: string): string {
  return text.startsWith('"') ? text.slice(1) : text;
}

/** Those that begin with the word; failing that, and if `loosely`, those that contain it in any letter case. */
function matching(candidates: readonly Candidate[], word: string, loosely: boolean): readonly Candidate[] {
  const offered = candidates.filter(({ text }) => !/^(?:\.|__)/.test(text) || text[0] === word[0]);
  const begun = offered.filter(({ text }) => text.startsWith(word) || unquoted(text).startsWith(word));
  if (begun.length > 0 || !loosely) return begun;
  const part = unquoted(word).toLowerCase();
  return offered.filter(({ text }) => text.toLowerCase().includes(part));
}

/** The menu for the word before the cursor, or undefined once nothing fits. */
export function menuFor(completions: Completions, { text, cursor }: Editor, loosely = true): Menu | undefined {
  if (cursor < completions.start) return undefined;
  const matches = matching(completions.candidates, text.slice(completions.start, cursor), loosely);
  return matches.length > 0 ? { completions, matches, selected: 0 } : undefined;
}

export function select(menu: Menu, step: number): Menu {
  const count = menu.matches.length;
  return { ...menu, selected: (((menu.selected + step) % count) + count) % count };
}

export function accept({ completions, matches, selected }: Menu, editor: Editor): Editor {
  return replace(editor, completions.start, editor.cursor, matches[selected].text);
}

function commonPrefix(candidates: readonly Candidate[]): string {
  const shared = Array.from(candidates[0].text);
  for (const { text } of candidates) {
    while (!text.startsWith(shared.join(""))) shared.pop();
  }
  return shared.join("");
}

/** What Tab does: inserts a sole match, or else what all matches share, and opens the menu. */
export function complete(completions: Completions, editor: Editor): { editor: Editor; menu?: Menu } {
  const menu = menuFor(completions, editor);
  if (!menu) return { editor };
  if (menu.matches.length === 1) return { editor: accept(menu, editor) };
  const shared = commonPrefix(menu.matches);
  const extendsWord = shared.startsWith(editor.text.slice(completions.start, editor.cursor));
  return { editor: extendsWord ? replace(editor, completions.start, editor.cursor, shared) : editor, menu };
}
