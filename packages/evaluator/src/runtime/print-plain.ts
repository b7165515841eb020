import { quoteName, quoteString, showFloat } from "../syntax/quoting.ts";
import { nameOf } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { StringBuilder } from "./context.ts";
import { traced } from "./errors.ts";
import { descend, meter, spend } from "./meter.ts";
import { marker, showThunk } from "./print.ts";
import {
  Builtin,
  Closure,
  force,
  isList,
  isString,
  type Lazy,
  NixFloat,
  type NixList,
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
    if (parts[0].size === SET_CAPACITY) parts.unshift(new Set());
    for (let i = 1; i < parts.length; i++) if (parts[i].has(value)) return false;
    const { size } = parts[0];
    return parts[0].add(value).size > size;
  }
}

/** Evaluates a value and all that it holds. */
export function forceDeeply(root: Lazy): void {
  const seen = new Seen();
  const visit = (lazy: Lazy): void => {
    const value = force(lazy);
    if (!(value instanceof Attrs || isList(value))) return;
    const count = isList(value) ? value.length : value.size;
    if (count === 0 || !seen.add(value)) return;
    spend(count);
    descend(undefined);
    let index = 0;
    try {
      for (; index < count; index++) visit(isList(value) ? value[index] : value.at(index));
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

function showLeaf(value: Lazy): Bytes {
  if (isString(value)) return quoteString(textOf(value));
  if (value instanceof Thunk) return showThunk(value, "<CODE>");
  if (value instanceof Closure) return "<LAMBDA>";
  if (value instanceof Builtin) return value.first === undefined ? "<PRIMOP>" : "<PRIMOP-APP>";
  if (value instanceof NixPath) return value.path;
  return value instanceof NixFloat ? showFloat(value.value) : String(value);
}

class PlainWriter extends StringBuilder {
  private readonly seen = new Seen();

  write(lazy: Lazy): void {
    const value = peek(lazy);
    if (isList(value)) this.writeMembers(value, value.length, lazy);
    else if (value instanceof Attrs) this.writeMembers(value, value.size, value);
    else this.append(showLeaf(value));
  }

  private writeMembers(value: NixList | Attrs, count: number, identity: Lazy): void {
    if (count > 0 && !this.seen.add(identity)) {
      this.append(marker("repeated"));
      return;
    }
    descend(undefined);
    try {
      if (value instanceof Attrs) this.writeAttrs(value);
      else this.writeList(value);
    } finally {
      meter.depth--;
    }
  }

  private writeList(list: NixList): void {
    this.append("[ ");
    for (let i = 0; i < list.length; i++) {
      this.write(list[i]);
      this.append(" ");
    }
    this.append("]");
  }

  private writeAttrs(attrs: Attrs): void {
    const { shape } = attrs;
    const order = shape.nameOrder();
    this.append("{ ");
    for (let i = 0; i < order.length; i++) {
      this.append(`${quoteName(nameOf(shape.keys[order[i]]))} = `);
      this.write(attrs.at(order[i]));
      this.append("; ");
    }
    this.append("}");
  }
}

/** Prints on one line as `nix-instantiate --eval` does, without evaluating anything. */
export function showPlainly(root: Lazy): Bytes {
  const writer = new PlainWriter();
  writer.write(root);
  return textOf(writer.finish());
}
