import { lineStart } from "@firn/evaluator/internal/syntax/lines";
import { graphemes, nextBoundary, previousBoundary } from "./graphemes.ts";

interface Snapshot {
  readonly text: string;
  readonly cursor: number;
  readonly earlier: Snapshot | undefined;
}

/** The text being typed. Every edit returns a new one. */
export interface Editor {
  readonly text: string;
  readonly cursor: number;
  /** Killed text, the latest first. */
  readonly kills: readonly string[];
  readonly undo: Snapshot | undefined;
  /** Kills in a row join, typing in a row is undone at once, and only a yank can be swapped for an older kill. */
  readonly last: "typing" | "kill" | "yank" | undefined;
  /** The end of the indentation that the editor added last, which a closing bracket may take back. */
  readonly indentedTo: number | undefined;
}

export type Edit = (editor: Editor) => Editor;

/** Where a movement from the cursor leads. */
export type Motion = (text: string, cursor: number) => number;

export const INDENT = "  ";
const KILLS_KEPT = 30;
const WORD = /[\p{L}\p{M}\p{N}]/u;
const NOT_SPACE = /\S/;

export function emptyEditor(kills: readonly string[] = []): Editor {
  return { text: "", cursor: 0, kills, undo: undefined, last: undefined, indentedTo: undefined };
}

export const lineEnd: Motion = (text, cursor) => {
  const newline = text.indexOf("\n", cursor);
  return newline < 0 ? text.length : newline;
};

function overWord(step: Motion, wordCharacter: RegExp): Motion {
  return (text, cursor) => {
    let inWord = false;
    for (let at = cursor; ; ) {
      const next = step(text, at);
      const isWord = wordCharacter.test(text.slice(Math.min(at, next), Math.max(at, next)));
      if (next === at || (inWord && !isWord)) return at;
      inWord = isWord;
      at = next;
    }
  };
}

export const wordStart: Motion = overWord(previousBoundary, WORD);
export const wordEnd: Motion = overWord(nextBoundary, WORD);
export const spacedWordStart: Motion = overWord(previousBoundary, NOT_SPACE);

/** The same column on the line above or below, or undefined where there is no such line. */
export function adjacentLine(text: string, cursor: number, direction: -1 | 1): number | undefined {
  const start = lineStart(text, cursor);
  const inTarget = direction < 0 ? start - 1 : lineEnd(text, cursor) + 1;
  if (inTarget < 0 || inTarget > text.length) return undefined;
  const target = lineStart(text, inTarget);
  const column = graphemes(text.slice(start, cursor)).length;
  return (
    target +
    graphemes(text.slice(target, lineEnd(text, target)))
      .slice(0, column)
      .join("").length
  );
}

export function moveTo(editor: Editor, cursor: number): Editor {
  return { ...editor, cursor, last: undefined, indentedTo: undefined };
}

export function move(motion: Motion): Edit {
  return (editor) => moveTo(editor, motion(editor.text, editor.cursor));
}

/** Replaces a range, and leaves the cursor after the new text. */
export function replace(editor: Editor, start: number, end: number, inserted: string): Editor {
  if (start === end && inserted === "") return editor;
  const { text, cursor, undo } = editor;
  return {
    ...moveTo(editor, start + inserted.length),
    text: text.slice(0, start) + inserted + text.slice(end),
    undo: { text, cursor, earlier: undo },
  };
}

export function insert(editor: Editor, text: string): Editor {
  return replace(editor, editor.cursor, editor.cursor, text);
}

/** A line that turns out to close a bracket, a `let` or a branch goes back one level. */
function outdentCloser(editor: Editor): Editor {
  const { text, cursor, indentedTo } = editor;
  if (indentedTo === undefined || !/^(?:[)\]}]|(?:in|then|else)\s)/.test(text.slice(indentedTo, cursor))) return editor;
  const outdented = text.slice(0, indentedTo - INDENT.length) + text.slice(indentedTo);
  return { ...editor, text: outdented, cursor: cursor - INDENT.length, indentedTo: undefined };
}

export function type(editor: Editor, text: string): Editor {
  const typed = insert(editor, text);
  const undo = editor.last === "typing" && text !== " " ? editor.undo : typed.undo;
  return outdentCloser({ ...typed, undo, last: "typing", indentedTo: editor.indentedTo });
}

export function breakLine(editor: Editor, indentation: string): Editor {
  const broken = insert(type(editor, "\n"), indentation);
  return { ...broken, indentedTo: indentation.endsWith(INDENT) ? broken.cursor : undefined };
}

function range({ text, cursor }: Editor, motion: Motion): [number, number] {
  const target = motion(text, cursor);
  return [Math.min(cursor, target), Math.max(cursor, target)];
}

export function erase(motion: Motion): Edit {
  return (editor) => replace(editor, ...range(editor, motion), "");
}

export function kill(motion: Motion): Edit {
  return (editor) => {
    const [start, end] = range(editor, motion);
    if (start === end) return editor;
    const killed = editor.text.slice(start, end);
    const [joined, ...older] = editor.last === "kill" ? editor.kills : ["", ...editor.kills];
    const kills = [start < editor.cursor ? killed + joined : joined + killed, ...older].slice(0, KILLS_KEPT);
    return { ...replace(editor, start, end, ""), kills, last: "kill" };
  };
}

export const yank: Edit = (editor) =>
  editor.kills.length === 0 ? editor : { ...insert(editor, editor.kills[0]), last: "yank" };

export const yankOlder: Edit = (editor) => {
  if (editor.last !== "yank") return editor;
  const [yanked, ...older] = editor.kills;
  return yank({ ...replace(editor, editor.cursor - yanked.length, editor.cursor, ""), kills: [...older, yanked] });
};

export const undo: Edit = (editor) =>
  editor.undo ? { ...moveTo(editor, editor.undo.cursor), text: editor.undo.text, undo: editor.undo.earlier } : editor;

/** Swaps the units on either side of the cursor, or the last two at the end of a line. */
export function transpose(back: Motion, forward: Motion): Edit {
  return (editor) => {
    const { text, cursor } = editor;
    const end = cursor === lineEnd(text, cursor) ? cursor : forward(text, cursor);
    const second = back(text, end);
    const first = back(text, second);
    const firstEnd = forward(text, first);
    if (first === second || firstEnd > second) return editor;
    return replace(
      editor,
      first,
      end,
      text.slice(second, end) + text.slice(firstEnd, second) + text.slice(first, firstEnd),
    );
  };
}

export function changeWord(change: (word: string) => string): Edit {
  return (editor) => {
    const [start, end] = range(editor, wordEnd);
    return replace(editor, start, end, change(editor.text.slice(start, end)));
  };
}
