import { unsettle } from "../system/fields.ts";
import { type SymbolId, symbolCount } from "./symbols.ts";
import { type RecordId, Tag, type Tape } from "./tape.ts";

/** How often each name is declared by some records: as a binding, a formal or a parameter. */
export class NameCounts {
  private counts = new Int32Array(0);
  /** How many names are counted. Not zero between uses only if one ran out of stack. */
  private total = 0;

  /** Starts anew, with room for every symbol. */
  reset(): void {
    if (this.total !== 0 || this.counts.length < symbolCount()) this.counts = new Int32Array(2 * symbolCount());
    this.total = 0;
  }

  has(symbol: SymbolId): boolean {
    return this.counts[symbol] > 0;
  }

  /** Counts the siblings from `first` to `last` in or out. Gives the highest count that results. */
  change(tape: Tape, first: RecordId, last: RecordId, by: 1 | -1): number {
    let highest = 0;
    for (let record = last; record >= first; record = tape.before(record)) {
      const tag = tape.tagOf(record);
      let count = 0;
      if (tag === Tag.Inherit || tag === Tag.Pattern) count = this.change(tape, tape.firstOf(record), record - 1, by);
      else if (tag === Tag.Assignment || tag === Tag.Formal || tag === Tag.Name) {
        this.total += by;
        count = this.counts[tape.detailOf(record)] += by;
      }
      if (count > highest) highest = count;
    }
    return highest;
  }
}

export const nameCounts: NameCounts = new NameCounts();
unsettle(nameCounts, { counts: new Int32Array(0) });

/** Whether the siblings from `first` to the end of the tape declare a name twice. */
export function repeatsName(tape: Tape, first: RecordId): boolean {
  const last = tape.length - 1;
  nameCounts.reset();
  const highest = nameCounts.change(tape, first, last, 1);
  nameCounts.change(tape, first, last, -1);
  return highest > 1;
}
