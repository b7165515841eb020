import type { Point } from "../editor/layout.ts";
import { columnsOf } from "../terminal/width.ts";

/** What stands below the scrollback. It must be lower and narrower than the terminal. */
export interface Frame {
  readonly rows: readonly string[];
  /** Hidden without one. */
  readonly cursor?: Point;
}

const HIDE_CURSOR = "\x1b[?25l";
const SHOW_CURSOR = "\x1b[?25h";
const ERASE_ROW = "\x1b[K";
const ERASE_BELOW = "\x1b[J";
const CLEAR_SCREEN = "\x1b[H\x1b[2J";
const PASTE_MODE_ON = "\x1b[?2004h";
const PASTE_MODE_OFF = "\x1b[?2004l";

const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : "");
const toColumn = (column: number): string => (column > 0 ? `\r\x1b[${column}C` : "\r");

/**
 * The terminal: finished output scrolls away for good, and one frame below it is redrawn. Ink lays the frames out,
 * but its own writer is not used: that one keeps all output to repeat it, wipes the scrollback for a tall frame,
 * and draws nothing where `CI` is set.
 */
export class Screen {
  private frame: Frame | undefined = undefined;
  private insideLine = false;
  /** Whether the terminal is ours, and not a shell's or an editor's. */
  held = false;

  constructor(
    private readonly input: NodeJS.ReadStream,
    private readonly output: NodeJS.WriteStream,
  ) {}

  get columns(): number {
    return this.output.columns || 80;
  }

  get rows(): number {
    return this.output.rows || 24;
  }

  /** Takes the keyboard. */
  acquire(): void {
    this.held = true;
    // A shell resets the terminal when it stops a job, and Node skips a mode that it believes is set.
    this.input.setRawMode(false).setRawMode(true).resume();
    this.output.write(PASTE_MODE_ON);
  }

  /** Leaves the terminal as a shell or another program expects it. */
  release(): void {
    if (!this.held) return;
    this.held = false;
    this.endLine();
    this.output.write(this.erasure() + PASTE_MODE_OFF + SHOW_CURSOR);
    this.input.pause().setRawMode(false);
  }

  /** Ctrl-Z. Stops the whole job, as the terminal would, and returns when it goes on. */
  suspend(): void {
    this.release();
    process.kill(0, "SIGTSTP");
    this.acquire();
  }

  /** Adds to the scrollback. The frame is gone until the next `draw`. */
  print(text: string): void {
    if (text === "") return;
    this.output.write(this.erasure() + text);
    this.insideLine = !text.endsWith("\n");
  }

  endLine(): void {
    if (this.insideLine) this.print("\n");
  }

  draw(frame: Frame): void {
    if (!this.held || this.insideLine || JSON.stringify(frame) === JSON.stringify(this.frame)) return;
    const { rows, cursor } = frame;
    const body = rows.map((row) => row + ERASE_ROW).join("\n");
    const toCursor = up(rows.length - 1 - (cursor?.row ?? 0)) + toColumn(cursor?.column ?? 0);
    this.output.write(HIDE_CURSOR + this.toFrameStart() + body + ERASE_BELOW + toCursor + (cursor ? SHOW_CURSOR : ""));
    this.frame = frame;
  }

  clear(): void {
    this.output.write(CLEAR_SCREEN);
    this.frame = undefined;
  }

  /** Counts rows at the present width, since terminals wrap what they show anew when they get narrower. */
  private toFrameStart(): string {
    if (!this.frame) return "";
    const { rows, cursor = { row: 0, column: 0 } } = this.frame;
    const heightOf = (row: string): number => Math.max(1, Math.ceil(columnsOf(row) / this.columns));
    const above = rows.slice(0, cursor.row).reduce((sum, row) => sum + heightOf(row), 0);
    const inOwnRow = Math.min(Math.floor(cursor.column / this.columns), heightOf(rows[cursor.row] ?? "") - 1);
    return `${up(above + inOwnRow)}\r`;
  }

  private erasure(): string {
    // Erasing from the top left corner would make tmux copy the frame to its history.
    const erasure = this.frame ? `${this.toFrameStart()}${ERASE_ROW}${toColumn(1)}${ERASE_BELOW}\r` : "";
    this.frame = undefined;
    return erasure;
  }
}
