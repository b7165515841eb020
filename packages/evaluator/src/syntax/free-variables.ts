import { nameCounts } from "./name-counts.ts";
import type { SymbolId } from "./symbols.ts";
import { type RecordId, SetFlag, Tag, type Tape } from "./tape.ts";

/**
 * Whether all the variables that are neither declared nor in a `with` are global. It builds no node, and so knows
 * nothing of merged sets. Where it says no, `firstUndefinedVariable` has the last word.
 */
export function hasOnlyGlobalsFree(tape: Tape, isGlobal: (symbol: SymbolId) => boolean): boolean {
  nameCounts.reset();
  return checkRecords(tape, 0, tape.length - 1, isGlobal);
}

function checkRecords(tape: Tape, first: RecordId, last: RecordId, isGlobal: (symbol: SymbolId) => boolean): boolean {
  for (let record = last; record >= first; record--) {
    const tag = tape.tagOf(record);
    if (tag === Tag.Variable) {
      if (!nameCounts.has(tape.detailOf(record)) && !isGlobal(tape.detailOf(record))) return false;
    } else if (tag === Tag.With) record = tape.firstOf(record - 1);
    else if (tag === Tag.Set || tag === Tag.Let || tag === Tag.Lambda) {
      const inside = tape.firstOf(record);
      if (!checkInherited(tape, inside, record - 1, isGlobal)) return false;
      if (tag === Tag.Set && (tape.detailOf(record) & SetFlag.Recursive) === 0) continue;
      nameCounts.change(tape, inside, record - 1, 1);
      const isClosed = checkRecords(tape, inside, record - 1, isGlobal);
      nameCounts.change(tape, inside, record - 1, -1);
      if (!isClosed) return false;
      record = inside;
    }
  }
  return true;
}

/** `inherit x` takes its `x` from outside, even in a `let` or `rec`. */
function checkInherited(tape: Tape, first: RecordId, last: RecordId, isGlobal: (symbol: SymbolId) => boolean): boolean {
  for (let binding = last; binding >= first; binding = tape.before(binding)) {
    if (tape.tagOf(binding) !== Tag.Inherit || tape.detailOf(binding) === 1) continue;
    for (let name = tape.firstOf(binding); name < binding; name++) {
      if (!nameCounts.has(tape.detailOf(name)) && !isGlobal(tape.detailOf(name))) return false;
    }
  }
  return true;
}
