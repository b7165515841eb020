import type { Extent } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";

export type { Extent };

export interface Edit extends Extent {
  readonly text: Bytes;
}

/** Edits to one document, under the title that a menu shows. */
export interface Change {
  readonly title: Bytes;
  readonly edits: readonly Edit[];
  readonly newFile?: NewFile;
}

export interface NewFile {
  readonly path: Bytes;
  readonly text: Bytes;
}

export function replace({ start, end }: Extent, text: Bytes): Edit {
  return { start, end, text };
}

export function insert(offset: number, text: Bytes): Edit {
  return { start: offset, end: offset, text };
}

export function remove(start: number, end: number): Edit {
  return { start, end, text: "" };
}

/** A cursor at either end counts. */
export function touches({ start, end }: Extent, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function contains(outer: Extent, inner: Extent): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The lengths of what two texts share at their start and, after that, at their end. */
export function sharedEnds(before: string, after: string): { prefix: number; suffix: number } {
  const shortest = Math.min(before.length, after.length);
  let prefix = 0;
  while (prefix < shortest && before.charCodeAt(prefix) === after.charCodeAt(prefix)) prefix++;
  let suffix = 0;
  while (
    suffix < shortest - prefix &&
    before.charCodeAt(before.length - 1 - suffix) === after.charCodeAt(after.length - 1 - suffix)
  ) {
    suffix++;
  }
  return { prefix, suffix };
}

/** Those that an edit of the text left untouched, in their new places. */
export function carriedOver<Item extends Extent>(items: readonly Item[], before: Bytes, after: Bytes): readonly Item[] {
  if (items.length === 0 || before === after) return items;
  const { prefix, suffix } = sharedEnds(before, after);
  const shift = after.length - before.length;
  return items.flatMap((item) => {
    if (item.end < prefix) return [item];
    return item.start > before.length - suffix ? [{ ...item, start: item.start + shift, end: item.end + shift }] : [];
  });
}
