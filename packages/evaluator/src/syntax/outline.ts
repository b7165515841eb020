import type { Bytes } from "../system/bytes.ts";
import type { Extent } from "./ast.ts";
import type { LazyTree } from "./lazy-tree.ts";
import { type RecordId, Tag, type Tape } from "./tape.ts";

/** A written binding, or one name of an `inherit`. */
export interface OutlineEntry {
  /** The parts of its path as they are written, joined by dots. */
  readonly name: Bytes;
  readonly value: "inherited" | "function" | "set" | "other";
  readonly isInLet: boolean;
  readonly whole: Extent;
  readonly label: Extent;
  readonly parent: OutlineEntry | undefined;
}

function valueAt(tape: Tape, written: RecordId): OutlineEntry["value"] {
  let record = written;
  while (tape.tagOf(record) === Tag.Paren) record--;
  const tag = tape.tagOf(record);
  return tag === Tag.Lambda ? "function" : tag === Tag.Set ? "set" : "other";
}

/** In source order, each entry before those inside it. It builds no node, since whole workspaces are indexed by it. */
export function outlineOf({ source, tape }: LazyTree): OutlineEntry[] {
  const extentOf = (record: RecordId): Extent => ({ start: tape.startOf(record), end: tape.endOf(record) });
  const textOf = (record: RecordId): Bytes => source.text.slice(tape.startOf(record), tape.endOf(record));
  const entries: OutlineEntry[] = [];
  let parent: OutlineEntry | undefined;

  function add(name: Bytes, value: OutlineEntry["value"], isInLet: boolean, whole: Extent, label: Extent): void {
    while (parent && parent.whole.end <= whole.start) parent = parent.parent;
    const entry = { name, value, isInLet, whole, label, parent };
    entries.push(entry);
    if (value !== "inherited") parent = entry;
  }

  function addAssignment(record: RecordId, isInLet: boolean): void {
    const last = tape.before(record - 1);
    let name = textOf(last);
    for (let part = tape.before(last); part >= tape.firstOf(record); part = tape.before(part)) {
      name = `${textOf(part)}.${name}`;
    }
    const whole = extentOf(record);
    add(name, valueAt(tape, record - 1), isInLet, whole, { start: whole.start, end: tape.endOf(last) });
  }

  function addInherited(record: RecordId, isInLet: boolean): void {
    const first = tape.detailOf(record) === 1 ? tape.firstChildOf(record) + 1 : tape.firstOf(record);
    for (let name = first; name < record; name++) {
      add(textOf(name), "inherited", isInLet, extentOf(name), extentOf(name));
    }
  }

  // Pairs of a record and its parent. A stack of our own, since a tree may be deeper than this thread's.
  const pending: RecordId[] = [tape.length - 1, tape.length - 1];
  while (pending.length > 0) {
    const outer = pending.pop() as RecordId;
    const record = pending.pop() as RecordId;
    const tag = tape.tagOf(record);
    const isInLet = tape.tagOf(outer) === Tag.Let;
    if (tag === Tag.Assignment || tag === Tag.DynamicAssignment) addAssignment(record, isInLet);
    else if (tag === Tag.Inherit) addInherited(record, isInLet);
    for (let child = record - 1; child >= tape.firstOf(record); child = tape.before(child)) {
      if (tape.firstOf(child) < child) pending.push(child, record);
    }
  }
  return entries;
}
