import { compareBytes } from "../syntax/unparse.ts";
import { type Bytes, flattened } from "../system/bytes.ts";
import { LONG_STRING, noteLongString } from "./meter.ts";
import { ContextString, type NixString } from "./values.ts";

/** A store path that a string depends on. */
export class ContextItem {
  constructor(
    /** `path` is the path itself, `output` one output of that derivation, and `closure` the derivation with all that it needs. */
    readonly kind: "path" | "output" | "closure",
    readonly path: Bytes,
    readonly output: Bytes = "",
  ) {}
}

class ContextPair {
  /** The last walk that came by. Pairs are shared, so a walk without it could take exponential time. */
  visit = 0;

  constructor(
    readonly left: Context,
    readonly right: Context,
  ) {}
}

/** A tree, so that joining strings takes constant time. It is flattened only where it is read. */
export type Context = ContextItem | ContextPair;

export function joinContexts(left: Context | undefined, right: Context | undefined): Context | undefined {
  if (left === undefined || left === right) return right;
  return right === undefined ? left : new ContextPair(left, right);
}

export function contextOf(string: NixString): Context | undefined {
  return typeof string === "string" ? undefined : string.context;
}

export function withContext(text: Bytes, context: Context | undefined): NixString {
  if (text.length >= LONG_STRING) noteLongString(text.length);
  return context === undefined ? text : new ContextString(text, context);
}

export function contextFrom(items: Iterable<ContextItem>): Context | undefined {
  let context: Context | undefined;
  for (const item of items) context = joinContexts(context, item);
  return context;
}

/** A string that is a store path, or a path within one, and depends on it. */
export function storePathString(storePath: Bytes, text: Bytes = storePath): ContextString {
  return new ContextString(text, new ContextItem("path", storePath));
}

let lastVisit = 0;

/** In no order, and perhaps with repeats. */
export function contextItems(context: Context | undefined): ContextItem[] {
  const items: ContextItem[] = [];
  const pending: Context[] = [];
  const visit = ++lastVisit;
  for (let next = context; next !== undefined; next = pending.pop()) {
    if (next instanceof ContextItem) items.push(next);
    else if (next.visit !== visit) {
      next.visit = visit;
      pending.push(next.left, next.right);
    }
  }
  return items;
}

const KIND_ORDER = { path: 0, closure: 1, output: 2 };

/** Each item once, in Nix's order. */
export function sortedContext(context: Context | undefined): ContextItem[] {
  const compare = (a: ContextItem, b: ContextItem): number =>
    KIND_ORDER[a.kind] - KIND_ORDER[b.kind] || compareBytes(a.path, b.path) || compareBytes(a.output, b.output);
  return contextItems(context)
    .sort(compare)
    .filter((item, i, items) => i === 0 || compare(item, items[i - 1]) !== 0);
}

/** Left as a tree, a long text's parts would all outlive the young generation, and be copied out of it. */
const PARTS_PER_CHUNK = 256;

/** Joins strings, and what they depend on. */
export class StringBuilder {
  private fullChunks: Bytes = "";
  private chunk: Bytes = "";
  private partsInChunk = 0;
  context: Context | undefined = undefined;

  append(part: NixString): void {
    this.chunk += this.absorb(part);
    if (++this.partsInChunk < PARTS_PER_CHUNK) return;
    this.fullChunks += flattened(this.chunk);
    this.chunk = "";
    this.partsInChunk = 0;
  }

  /** Takes on a string's context, and gives back its text. */
  absorb(part: NixString): Bytes {
    if (typeof part === "string") return part;
    this.context = joinContexts(this.context, part.context);
    return part.text;
  }

  finish(): NixString {
    return withContext(this.fullChunks + this.chunk, this.context);
  }
}
