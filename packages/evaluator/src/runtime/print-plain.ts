import { quoteName, quoteString, showFloat } from "../syntax/quoting.ts";
import { nameOf } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { traced } from "./errors.ts";
import { descend, meter } from "./meter.ts";
import { marker, showThunk } from "./print.ts";
import {
  Builtin,
  Closure,
  force,
  isList,
  isString,
  type Lazy,
  NixFloat,
  NixPath,
  peek,
  Thunk,
  textOf,
} from "./values.ts";

/** Half of what V8 lets one `Set` hold. */
const SET_CAPACITY = 2 ** 23;

/** A set of any size. */
class Seen {
  private readonly parts = [new Set<Lazy>()];

  /** Whether it is new. */
  add(value: Lazy): boolean {
    const { parts } = this;
    for (let i = 0; i < parts.length; i++) if (parts[i].has(value)) return false;
    if (parts[0].add(value).size === SET_CAPACITY) parts.unshift(new Set());
    return true;
  }
}

/** Evaluates a value and all that it holds. */
export function forceDeeply(root: Lazy): void {
  const seen = new Seen();
  const visit = (lazy: Lazy): void => {
    const value = force(lazy);
    const members = value instanceof Attrs ? value.values : isList(value) ? value : [];
    if (members.length === 0 || !seen.add(value)) return;
    descend(undefined);
    let index = 0;
    try {
      for (; index < members.length; index++) visit(members[index]);
    } catch (error) {
      if (!(value instanceof Attrs)) throw traced(error, `while evaluating list element at index ${index}`);
      const key = value.shape.keys[index];
      throw traced(error, `while evaluating the attribute '${nameOf(key)}'`, value.shape.positionOf(key));
    } finally {
      meter.depth--;
    }
  };
  visit(root);
}

/** Prints on one line as `nix-instantiate --eval` does, without evaluating anything. */
export function showPlainly(root: Lazy): Bytes {
  const seen = new Set<Lazy>();
  const showMembers = (identity: Lazy, count: number, members: () => Bytes[]): Bytes => {
    if (count > 0 && seen.has(identity)) return marker("repeated");
    seen.add(identity);
    descend(undefined);
    try {
      return members().join(" ");
    } finally {
      meter.depth--;
    }
  };
  const show = (lazy: Lazy): Bytes => {
    const value = peek(lazy);
    if (isString(value)) return quoteString(textOf(value));
    if (isList(value)) return showMembers(lazy, value.length, () => ["[", ...value.map(show), "]"]);
    if (value instanceof Attrs) {
      const showEntry = ([name, member]: [Bytes, Lazy]): Bytes => `${quoteName(name)} = ${show(member)};`;
      return showMembers(value, value.size, () => ["{", ...value.entries().map(showEntry), "}"]);
    }
    if (value instanceof Thunk) return showThunk(value, "<CODE>");
    if (value instanceof Closure) return "<LAMBDA>";
    if (value instanceof Builtin) return value.first === undefined ? "<PRIMOP>" : "<PRIMOP-APP>";
    if (value instanceof NixPath) return value.path;
    return value instanceof NixFloat ? showFloat(value.value) : String(value);
  };
  return show(root);
}
