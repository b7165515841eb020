import type { Node, Problem } from "./ast.ts";
import type { Source } from "./source.ts";
import type { RecordId, Tape } from "./tape.ts";

/** A tape, and what has been learnt from building nodes of it. */
export class LazyTree {
  /** The nodes that are also asked for apart from their parents, and must be the same objects there. */
  readonly shared = new Map<RecordId, Node>();
  /** Whether a `rec` was merged into another set, which may leave its variables undefined. */
  mergesRecursive = false;
  private readonly reports: { problem: Problem; place: number }[] = [];
  private lastPlace = 0;

  constructor(
    readonly source: Source,
    readonly tape: Tape,
  ) {}

  get problemCount(): number {
    return this.reports.length;
  }

  /** A problem that is met at the end of the tape so far. */
  report(problem: Problem): void {
    this.lastPlace = Math.max(this.lastPlace, this.tape.length);
    this.reports.push({ problem, place: this.lastPlace });
  }

  /** One that is found late, and that Nix meets right after reading that record. */
  reportAfter(record: RecordId, problem: Problem): void {
    this.reports.push({ problem, place: record + 0.5 });
  }

  /** In the order in which Nix would meet them. */
  problems(): Problem[] {
    return this.reports.sort((a, b) => a.place - b.place).map(({ problem }) => problem);
  }

  /** Takes back the records from this one on. */
  dropFrom(first: RecordId): void {
    for (let record = first; record < this.tape.length; record++) this.shared.delete(record);
    this.tape.length = first;
  }
}
