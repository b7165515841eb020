import { lineStart } from "@firn/evaluator/internal/syntax/lines";
import { adjacentLine, type Editor, emptyEditor, INDENT, insert, moveTo, replace, type, wordEnd } from "./editor.ts";
import { previousBoundary } from "./graphemes.ts";
import { findInput, type History, matchOffset, suggestionFor } from "./history.ts";
import { EDITS, type Key } from "./keymap.ts";
import { accept, type Menu, menuFor, select } from "./menu.ts";

/** A walk through the inputs that begin with what had been typed. */
interface Recall {
  readonly draft: string;
  readonly index: number;
}

export interface Search {
  readonly query: string;
  readonly index: number;
  readonly failed: boolean;
  /** What Escape goes back to. */
  readonly before: Editor;
}

/** The editor with the mode it is in, if any. */
export interface Prompt {
  readonly editor: Editor;
  readonly menu?: Menu;
  readonly recall?: Recall;
  readonly search?: Search;
}

/** What a key asks for that pure state cannot do. */
export type PromptRequest = "submit" | "break-line" | "complete" | "exit";

export interface Pressed {
  readonly prompt: Prompt;
  readonly request?: PromptRequest;
}

const MENU_PAGE = 8;
const MENU_STEPS: ReadonlyMap<string, number> = new Map([
  ["tab", 1],
  ["down", 1],
  ["shift-tab", -1],
  ["up", -1],
  ["pagedown", MENU_PAGE],
  ["pageup", -MENU_PAGE],
]);

export function freshPrompt(previous?: Prompt): Prompt {
  return { editor: emptyEditor(previous?.editor.kills) };
}

/** The grey text after the cursor. */
export function suggestionOf({ editor, menu, recall, search }: Prompt, history: History): string {
  return menu || recall || search || editor.cursor < editor.text.length ? "" : suggestionFor(history, editor.text);
}

/** The prompt with all or one word of a suggestion typed, if the key asks for that. */
export function takeSuggestion({ editor }: Prompt, key: Key, suggestion: string): Prompt | undefined {
  if (suggestion === "" || !["right", "end", "alt-f"].includes(key.name)) return undefined;
  return { editor: insert(editor, key.name === "alt-f" ? suggestion.slice(0, wordEnd(suggestion, 0)) : suggestion) };
}

function withText(editor: Editor, text: string): Editor {
  return replace(editor, 0, editor.text.length, text);
}

function recallFrom(prompt: Prompt, history: History, direction: -1 | 1, from?: number): Prompt {
  const { editor, recall } = prompt;
  const draft = recall?.draft ?? editor.text;
  const fits = (input: string): boolean => input.startsWith(draft) && input !== draft;
  const index = findInput(history, from ?? recall?.index ?? history.length, direction, fits);
  if (index !== undefined) return { editor: withText(editor, history[index]), recall: { draft, index } };
  return direction > 0 && recall ? { editor: withText(editor, draft) } : prompt;
}

/** An input that was just recalled is stepped over whole, so that a long one is no obstacle. */
function vertical(prompt: Prompt, history: History, direction: -1 | 1): Prompt {
  const { editor, recall } = prompt;
  const target = recall ? undefined : adjacentLine(editor.text, editor.cursor, direction);
  return target === undefined ? recallFrom(prompt, history, direction) : { editor: moveTo(editor, target) };
}

function seek(editor: Editor, search: Search, history: History, from: number, direction: -1 | 1): Prompt {
  const index = findInput(history, from, direction, (input) => matchOffset(input, search.query) >= 0);
  if (index === undefined) return { editor, search: { ...search, failed: true } };
  const found = moveTo(withText(search.before, history[index]), matchOffset(history[index], search.query));
  return { editor: found, search: { ...search, index, failed: false } };
}

function pressInSearch(editor: Editor, search: Search, key: Key, history: History): Pressed {
  const { query, index, before } = search;
  if (key.text) {
    const includingShown = Math.min(index + 1, history.length);
    return { prompt: seek(editor, { ...search, query: query + key.text }, history, includingShown, -1) };
  }
  switch (key.name) {
    case "ctrl-r":
    case "ctrl-s":
      return { prompt: seek(editor, search, history, index, key.name === "ctrl-r" ? -1 : 1) };
    case "backspace": {
      const shorter = query.slice(0, previousBoundary(query, query.length));
      return { prompt: seek(editor, { ...search, query: shorter }, history, history.length, -1) };
    }
    case "escape":
      return { prompt: { editor: before } };
    case "tab":
      return { prompt: { editor: moveTo(editor, editor.text.length) } };
    default:
      return press({ editor }, key, history);
  }
}

function pressInMenu(editor: Editor, menu: Menu, key: Key, history: History): Pressed {
  const step = MENU_STEPS.get(key.name);
  const takes = key.name === "enter" || (key.name === "tab" && menu.matches.length === 1);
  if (takes) {
    const accepted = accept(menu, editor);
    return accepted.text === editor.text ? press({ editor }, key, history) : { prompt: { editor: accepted } };
  }
  if (step) return { prompt: { editor, menu: select(menu, step) } };
  const pressed = press({ editor }, key, history);
  if (key.name !== "text" && key.name !== "backspace") return pressed;
  const edited = pressed.prompt.editor;
  const loosely = !/\s/.test(key.text ?? "");
  return { prompt: { editor: edited, menu: menuFor(menu.completions, edited, loosely) } };
}

/** What a key does to the prompt. */
export function press(prompt: Prompt, key: Key, history: History): Pressed {
  const { editor, menu, search } = prompt;
  if (search) return pressInSearch(editor, search, key, history);
  if (menu) return pressInMenu(editor, menu, key, history);
  const edited = (next: Editor): Pressed => ({ prompt: { editor: next } });
  const asking = (request: PromptRequest): Pressed => ({ prompt: { editor }, request });
  if (key.text) return edited(key.name === "paste" ? insert(editor, key.text) : type(editor, key.text));
  if (key.name === "ctrl-d" && editor.text === "") return asking("exit");
  switch (key.name) {
    case "enter":
      return asking("submit");
    case "alt-enter":
      return asking("break-line");
    case "tab": {
      const start = lineStart(editor.text, editor.cursor);
      const indents = start > 0 && editor.text.slice(start, editor.cursor).trim() === "";
      return indents ? edited(insert(editor, INDENT)) : asking("complete");
    }
    case "up":
    case "down":
      return { prompt: vertical(prompt, history, key.name === "up" ? -1 : 1) };
    case "alt-<":
      return { prompt: recallFrom(prompt, history, 1, -1) };
    case "alt->":
      return { prompt: recallFrom(prompt, history, 1, history.length) };
    case "ctrl-r":
      return { prompt: { editor, search: { query: "", index: history.length, failed: false, before: editor } } };
    default:
      return edited(EDITS.get(key.name)?.(editor) ?? editor);
  }
}
