import { unsettle } from "../system/fields.ts";
/** What a record stands for. Its children are in source order. */
// biome-ignore lint/suspicious/noConstEnum: inlined numbers keep the parser fast before it is optimised
export const enum Tag {
  /** The detail is its symbol. */
  Variable,
  /** The detail is its symbol. */
  Name,
  DynamicName,
  Int,
  Float,
  Lookup,
  /** From here to `Paren`, an expression may be a constant string. */
  Uri,
  /** Quoted, with no escape or interpolation. */
  PlainString,
  /** A piece of a string or path, as written. */
  Text,
  /** Such as `''$`. */
  IndentedEscape,
  Interpolation,
  QuotedString,
  IndentedString,
  /** Has children only if it has several pieces. */
  Path,
  Paren,
  /** From here on, an expression with children is never a constant. */
  List,
  Select,
  HasAttr,
  /** The detail is the symbol of its first name. */
  Assignment,
  /** Its first name is dynamic. */
  DynamicAssignment,
  /** The detail is 1 if the first child is what it inherits from. */
  Inherit,
  /** The children are bindings and stray expressions. The detail has `SetFlag`s. */
  Set,
  /** Like a recursive `Set`, and then the body. */
  Let,
  LegacyLet,
  With,
  Assert,
  If,
  /** The detail is the symbol of its name. */
  Formal,
  /** The detail is 1 with an ellipsis. */
  Pattern,
  Lambda,
  Call,
  Not,
  Negation,
  /** The left operand, an `Operator`, and the right operand. */
  Binary,
  /** Like `Binary`. */
  Pipe,
  Operator,
  Error,
}

// biome-ignore lint/suspicious/noConstEnum: as for `Tag`
export const enum SetFlag {
  Recursive = 1,
  /** Two bindings start with the same name, so they merge or clash. */
  Repeats = 2,
}

/** The index of a record. */
export type RecordId = number;

const TAG_BITS = 6;
const TAG_MASK = (1 << TAG_BITS) - 1;
const FIELD_COUNT = 4;

/** A tape that outgrew this keeps its array, instead of copying it and leaving it for the next. */
const LARGEST_SPARE = 1 << 20;

let spare = new Int32Array(1 << 14);

/**
 * A syntax tree as numbers, each node after its children. Most of a file is never evaluated, and as objects that part
 * would cost more to allocate and to collect than to parse.
 */
export class Tape {
  /** Four to a record: tag and detail, start, end, and the first record of its subtree. */
  private fields = spare;
  length = 0;

  /** Everything from the record `first` on becomes its descendants. */
  add(tag: Tag, start: number, end: number, first: RecordId, detail: number): void {
    const at = this.length++ * FIELD_COUNT;
    if (at === this.fields.length) this.grow();
    const { fields } = this;
    fields[at] = (detail << TAG_BITS) | tag;
    fields[at + 1] = start;
    fields[at + 2] = end;
    fields[at + 3] = first;
  }

  /** Only one tape can be written at a time. This lets the next begin. */
  finish(): void {
    const { fields } = this;
    if (fields.length > LARGEST_SPARE) return;
    spare = fields;
    this.fields = fields.slice(0, this.length * FIELD_COUNT);
  }

  tagOf(record: RecordId): Tag {
    return this.fields[record * FIELD_COUNT] & TAG_MASK;
  }

  detailOf(record: RecordId): number {
    return this.fields[record * FIELD_COUNT] >>> TAG_BITS;
  }

  startOf(record: RecordId): number {
    return this.fields[record * FIELD_COUNT + 1];
  }

  endOf(record: RecordId): number {
    return this.fields[record * FIELD_COUNT + 2];
  }

  /** The first record of a subtree. A record's last child is just before it. */
  firstOf(record: RecordId): RecordId {
    return this.fields[record * FIELD_COUNT + 3];
  }

  /** The sibling before a record. Where there is none, this is less than the parent's `firstOf`. */
  before(record: RecordId): RecordId {
    return this.fields[record * FIELD_COUNT + 3] - 1;
  }

  /** How many siblings make up the records from `first` to `last`. */
  countSiblings(first: RecordId, last: RecordId): number {
    let count = 0;
    for (let record = last; record >= first; record = this.before(record)) count++;
    return count;
  }

  firstChildOf(record: RecordId): RecordId {
    const first = this.firstOf(record);
    let child = record - 1;
    while (this.firstOf(child) > first) child = this.before(child);
    return child;
  }

  private grow(): void {
    const larger = new Int32Array(this.fields.length * 4);
    larger.set(this.fields);
    this.fields = larger;
  }
}

unsettle(new Tape(), { fields: new Int32Array(0) });
