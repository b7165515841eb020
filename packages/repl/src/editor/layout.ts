import type { Stretch } from "../terminal/highlight.ts";
import { safeText } from "../terminal/safe-text.ts";
import type { Look, Style } from "../terminal/style.ts";
import { columnsOf } from "../terminal/width.ts";
import { graphemes } from "./graphemes.ts";

export interface Point {
  readonly row: number;
  readonly column: number;
}

export interface InputToLayOut {
  readonly label: string;
  readonly text: string;
  readonly cursor: number;
  readonly suggestion: string;
  /** A later stretch paints over an earlier one. */
  readonly stretches: readonly Stretch[];
}

export interface InputLayout {
  /** Painted, and each narrower than the terminal. */
  readonly rows: readonly string[];
  readonly cursor: Point;
}

interface Cell {
  readonly shown: string;
  readonly look: Look | undefined;
}

const TAB_AS_SPACES = "  ";
/** For a wide character and the cursor. */
const LEAST_ROOM = 3;

function paintRow(cells: readonly Cell[], style: Style): string {
  let row = "";
  for (let index = 0; index < cells.length; ) {
    const { look } = cells[index];
    let run = "";
    while (index < cells.length && cells[index].look === look) run += cells[index++].shown;
    row += look ? style[look](run) : run;
  }
  return row;
}

/** The part of the text that can be on screen with the cursor, so that a huge paste costs no more than a screenful. */
function nearCursor(text: string, cursor: number, capacity: number): [number, number] {
  const earliest = Math.max(0, cursor - 2 * capacity);
  const lineAfter = text.indexOf("\n", earliest) + 1;
  const atLineStart = earliest > 0 && lineAfter > 0 && lineAfter <= cursor - capacity;
  return [atLineStart ? lineAfter : earliest, cursor + 2 * capacity];
}

/** Wraps the input under its label, and keeps the rows around the cursor when they do not all fit. */
export function layOutInput(input: InputToLayOut, style: Style, columns: number, maxRows: number): InputLayout {
  const { cursor, suggestion } = input;
  const label = input.label.slice(0, Math.max(0, columns - LEAST_ROOM));
  const text = input.text + suggestion.replace(/\n.*/s, " …");
  const [start, end] = nearCursor(text, cursor, columns * maxRows);
  const looks = new Array<Look | undefined>(Math.min(end, text.length) - start);
  for (const stretch of [...input.stretches, { start: input.text.length, end, look: "grey" as const }]) {
    if (stretch.end > start) looks.fill(stretch.look, Math.max(0, stretch.start - start), stretch.end - start);
  }

  const margin = columnsOf(label);
  const rows: Cell[][] = [[]];
  let column = margin;
  let offset = start;
  let point: Point = { row: 0, column };
  const startRow = (): void => {
    rows.push([]);
    column = margin;
  };
  for (const grapheme of graphemes(text.slice(start, end))) {
    const shown = grapheme === "\t" ? TAB_AS_SPACES : safeText(grapheme);
    const width = columnsOf(shown);
    // The last column stays free for the cursor.
    if (column + width >= columns && column > margin && shown !== "\n") startRow();
    if (offset <= cursor) point = { row: rows.length - 1, column };
    if (shown === "\n") startRow();
    else rows[rows.length - 1].push({ shown, look: looks[offset - start] });
    column += width;
    offset += grapheme.length;
  }
  if (offset <= cursor) point = { row: rows.length - 1, column };

  const first = Math.max(0, Math.min(point.row - Math.floor(maxRows / 2), rows.length - maxRows));
  const marginOf = (row: number): string => {
    if (row === 0 && start === 0) return style.bold(style.blue(label));
    const hidesRows = row === first || (row === first + maxRows - 1 && row < rows.length - 1);
    return hidesRows ? style.grey("⋮ ".padStart(margin).slice(0, margin)) : " ".repeat(margin);
  };
  return {
    rows: rows.slice(first, first + maxRows).map((cells, index) => marginOf(first + index) + paintRow(cells, style)),
    cursor: { row: point.row - first, column: point.column },
  };
}
