import { type LineRange, loadNixGrammar, type NixGrammar } from "@firn/evaluator/internal/syntax/tree-sitter";
import { importAsset } from "@firn/evaluator/internal/system/assets";
import { layOutInput } from "../editor/layout.ts";
import type { Prompt } from "../editor/prompt.ts";
import { paintStretches, type Stretch, stretchesOf } from "../terminal/highlight.ts";
import type { Style } from "../terminal/style.ts";
import { columnsOf } from "../terminal/width.ts";
import type { Frame, Screen } from "./screen.ts";
import type { Canvas, FooterView, View } from "./view/state.ts";

type Views = typeof import("./view/view.tsx");

const LONGEST_HIGHLIGHTED = 20_000;
const ROWS_FOR_MENU = 11;
const STARTS_BINDING = /^\s*(?:inherit\s|[\w"'.-]+\s*=(?!=))/;

export interface PromptScene extends Pick<FooterView, "summary" | "signature" | "watching"> {
  readonly label: string;
  readonly prompt: Prompt;
  readonly suggestion: string;
}

/** The grammar knows bindings only inside a set. */
function stretchesOfInput(grammar: NixGrammar, code: string, lines: LineRange | undefined): Stretch[] {
  if (!STARTS_BINDING.test(code)) return stretchesOf(grammar, code, lines);
  const inSet = stretchesOf(grammar, `{${code}${code.trimEnd().endsWith(";") ? "" : "\n;"}}`, lines);
  return inSet.map(({ start, end, look }) => ({ start: start - 1, end: end - 1, look }));
}

function linesAround(text: string, cursor: number, reach: number): LineRange {
  const line = text.slice(0, cursor).split("\n").length - 1;
  return { first: Math.max(0, line - reach), last: line + reach };
}

/**
 * Makes frames. The input can be drawn at once; Ink's panels and the highlighting join in as they load.
 * The input's rows never pass through Ink, which takes half a millisecond for each.
 */
export class Painter {
  private views: Views | undefined = undefined;
  private grammar: NixGrammar | undefined = undefined;

  constructor(
    private readonly screen: Screen,
    private readonly style: Style,
  ) {}

  async load(onLoaded: () => void): Promise<void> {
    this.views = await importAsset<Views>("repl-view.mjs");
    onLoaded();
    if (this.style.coloured) this.grammar = await loadNixGrammar();
    // The first use compiles the queries, which the first key should not wait for.
    this.grammar?.highlight("");
    onLoaded();
  }

  frame(view: View): Frame {
    return { rows: this.views?.renderView(view, this.canvas()) ?? [] };
  }

  promptFrame({ label, prompt: { editor, menu, search }, suggestion, ...hints }: PromptScene): Frame {
    const { text, cursor } = editor;
    const canvas = this.canvas();
    const maxRows = Math.max(1, canvas.rows - (menu ? ROWS_FOR_MENU : 1));
    const stretches = this.stretches(text, cursor, maxRows);
    if (search && !search.failed) stretches.push({ start: cursor, end: cursor + search.query.length, look: "inverse" });
    const input = layOutInput({ label, text, cursor, suggestion, stretches }, this.style, this.screen.columns, maxRows);
    const menuColumn = input.cursor.column - columnsOf(text.slice(menu?.completions.start ?? cursor, cursor));
    const below = { ...canvas, rows: canvas.rows - input.rows.length };
    const footer = this.views?.renderView({ footer: { menu, menuColumn, search, ...hints } }, below) ?? [];
    return { rows: [...input.rows, ...footer], cursor: input.cursor };
  }

  /** An input as it stays in the scrollback, where the terminal wraps it. */
  echo(label: string, text: string): string {
    const painted = paintStretches(text, this.stretches(text), this.style);
    return this.style.bold(this.style.blue(label)) + painted.replaceAll("\n", `\n${" ".repeat(label.length)}`);
  }

  private canvas(): Canvas {
    return { columns: this.screen.columns - 1, rows: Math.max(1, this.screen.rows - 1), style: this.style };
  }

  /** With a cursor, of the lines within `reach` of it. */
  private stretches(text: string, cursor?: number, reach = 0): Stretch[] {
    const command = /^\s*:\S*/.exec(text)?.[0] ?? "";
    const code = " ".repeat(command.length) + text.slice(command.length);
    const highlights = code.trim() !== "" && code.length <= LONGEST_HIGHLIGHTED;
    const lines = highlights && cursor !== undefined ? linesAround(code, cursor, reach) : undefined;
    const stretches = this.grammar && highlights ? stretchesOfInput(this.grammar, code, lines) : [];
    return command ? [{ start: 0, end: command.length, look: "bold" }, ...stretches] : stretches;
  }
}
