import { type Bytes, toBytes } from "../system/bytes.ts";
import type { Expr, Position } from "./ast.ts";

export const STRING_ORIGIN: Bytes = toBytes("«string»");
export const STDIN_ORIGIN: Bytes = toBytes("«stdin»");

/** One-based, with the column in bytes, as Nix counts. */
export interface LineColumn {
  readonly line: number;
  readonly column: number;
}

/** How many items are early, where all the early ones come first. */
export function bisect<Item>(items: readonly Item[], isEarly: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isEarly(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the last of the ascending `offsets` that is at most `offset`, or -1. */
export function lastAtOrBefore(offsets: readonly number[], offset: number): number {
  return bisect(offsets, (at) => at <= offset) - 1;
}

/** A piece of Nix code and where it came from. */
export class Source {
  /** The start and end offset of each comment in turn, filled in by the parser. */
  readonly commentBounds: number[] = [];
  /** The tree, set by the parser. It leads from a value's position to the code around it. */
  root: Expr | undefined = undefined;
  /** Where a fetched file lies on disk. Its store path may exist only in memory, so messages name this. */
  onDisk: Bytes | undefined = undefined;
  private lineStarts: number[] | undefined = undefined;

  constructor(
    readonly text: Bytes,
    /** The file's path, or a name such as `«string»`. */
    readonly origin: Bytes,
    /** What relative paths start from. */
    readonly folder: Bytes,
  ) {}

  get file(): Bytes | undefined {
    return this.origin.startsWith("/") ? this.origin : undefined;
  }

  locate(offset: number): LineColumn {
    const starts = this.starts();
    const index = lastAtOrBefore(starts, offset);
    return { line: index + 1, column: offset - starts[index] + 1 };
  }

  /** A line without its ending, by its one-based number. */
  line(number: number): Bytes | undefined {
    const starts = this.starts();
    if (number < 1 || number > starts.length) return undefined;
    return this.text.slice(starts[number - 1], starts[number]).replace(/\r?\n$|\r$/, "");
  }

  private starts(): number[] {
    if (this.lineStarts) return this.lineStarts;
    const { text } = this;
    const ending = /\r\n?|\n/g;
    this.lineStarts = [0];
    while (ending.test(text)) this.lineStarts.push(ending.lastIndex);
    return this.lineStarts;
  }
}

/** `file:line:column` */
export function showPosition({ source, start }: Position): Bytes {
  const { line, column } = source.locate(start);
  return `${source.onDisk ?? source.origin}:${line}:${column}`;
}
