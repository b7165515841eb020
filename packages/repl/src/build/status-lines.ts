import { writeAll } from "../terminal/descriptors.ts";
import { safeLine, safeLog } from "../terminal/safe-text.ts";

/** With wrapping off, every line takes one row however wide its characters are. */
const WRAP_OFF = "\x1b[?7l";
const WRAP_ON = "\x1b[?7h";

/** Standard error, with some lines at its end that are redrawn in place. */
export class StatusLines {
  private rows = 0;

  /** Prints `above` for good, then `lines` in place of the last ones. */
  update(lines: readonly string[], above: Uint8Array = new Uint8Array()): void {
    const shown = lines.slice(0, Math.max(1, (process.stderr.rows || lines.length + 1) - 1));
    // Row by row, since tmux copies a screen that is cleared at once into its history.
    const erase = "\r\x1b[2K\x1b[A\x1b[2K".repeat(this.rows);
    const status = shown.map((line) => `${WRAP_OFF}${safeLine(safeLog(line))}${WRAP_ON}\n`).join("");
    writeAll(2, Buffer.concat([Buffer.from(erase), above, Buffer.from(status)]));
    this.rows = shown.length;
  }
}
