import fs from "node:fs";
import { type Bytes, fromBuffer, toText } from "../../system/bytes.ts";
import type { Task } from "../build.ts";
import { shortName } from "../progress.ts";
import type { StorePath } from "../store-path.ts";

const TAIL_LINES = 25;
const LONGEST_LINE = 4096;
/** How builders tell Nix their phase. */
const CONTROL_PREFIX = "@nix ";

/** The last lines, and what follows them. Splitting all of a flood would slow the builder down. */
function endOf(text: Bytes): Bytes {
  let start = text.length;
  for (let lines = 0; lines <= TAIL_LINES && start > 0; lines++) start = text.lastIndexOf("\n", start - 1);
  return start > 0 ? text.slice(start + 1) : text;
}

/** A builder's output: saved whole, reported by the line, and its end kept for the error message. */
export class BuildLog {
  private readonly descriptor: number;
  private unfinished: Bytes = "";
  private lastLines: Bytes[] = [];

  constructor(
    file: string,
    private readonly drvPath: StorePath,
    private readonly emit: Task["emit"],
    private readonly wholeLog: boolean,
  ) {
    this.descriptor = fs.openSync(file, "w");
  }

  get tail(): readonly Bytes[] {
    return this.lastLines;
  }

  write(chunk: Buffer): void {
    fs.writeFileSync(this.descriptor, chunk);
    const text = this.unfinished + fromBuffer(chunk);
    const lines = (this.wholeLog || text.includes(CONTROL_PREFIX) ? text : endOf(text)).split("\n");
    this.unfinished = (lines.pop() as Bytes).slice(-LONGEST_LINE);
    this.report(lines);
  }

  close(): void {
    if (this.unfinished !== "") this.report([this.unfinished]);
    fs.closeSync(this.descriptor);
  }

  private report(written: readonly Bytes[]): void {
    const id = this.drvPath;
    const lines: Bytes[] = [];
    for (const line of written) {
      if (line.startsWith(CONTROL_PREFIX)) {
        const phase = /"action": *"setPhase", *"phase": *"([^"]*)"/.exec(line)?.[1];
        if (phase) this.emit({ type: "phase", id, phase: toText(phase) });
      } else {
        // What a terminal would end up showing of a line that redraws itself.
        const shown = line.endsWith("\r") ? line.slice(0, -1) : line;
        lines.push(shown.slice(shown.lastIndexOf("\r") + 1).slice(-LONGEST_LINE));
      }
    }
    if (lines.length === 0) return;
    this.lastLines = [...this.lastLines, ...lines.slice(-TAIL_LINES)].slice(-TAIL_LINES);
    this.emit({ type: "log", id, name: shortName(id), lines: lines.map(toText) });
  }
}
