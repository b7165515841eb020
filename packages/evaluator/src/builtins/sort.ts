import { newList } from "../runtime/arrays.ts";
import { call2 } from "../runtime/call.ts";
import { expectBool } from "../runtime/expect.ts";
import { force, isReplaceable, type Lazy, type NixList, type Value } from "../runtime/values.ts";

const LONGEST_INSERTED = 16;

/**
 * Munro and Wild's peeksort, a merge sort that splits a range at the edge of the run in its middle. Any stable sort
 * would do for a strict order. But people also sort by `<=`, and then only Nix's own choice of pairs gives Nix's result.
 */
class Sorter {
  private spare: Lazy[] | undefined = undefined;

  constructor(
    private readonly items: Lazy[],
    private readonly order: Value,
  ) {}

  private comesBefore(a: Lazy, b: Lazy): boolean {
    return expectBool(call2(this.order, a, b));
  }

  private fallsAt(index: number): boolean {
    return this.comesBefore(this.items[index], this.items[index - 1]);
  }

  private insertEach(start: number, end: number): void {
    const { items } = this;
    for (let next = start + 1; next < end; next++) {
      const item = items[next];
      let place = next;
      for (; place > start && this.comesBefore(item, items[place - 1]); place--) items[place] = items[place - 1];
      items[place] = item;
    }
  }

  private reverse(start: number, end: number): void {
    const { items } = this;
    for (let low = start, high = end - 1; low < high; low++, high--) {
      const item = items[low];
      items[low] = items[high];
      items[high] = item;
    }
  }

  private merge(start: number, split: number, end: number): void {
    const { items } = this;
    this.spare ??= newList(items.length);
    const { spare } = this;
    for (let i = start; i < split; i++) spare[i] = items[i];
    for (let left = start, right = split, place = start; left < split; place++) {
      items[place] = right < end && this.comesBefore(items[right], spare[left]) ? items[right++] : spare[left++];
    }
  }

  /** The range is known to be in order before `head`, and from `tail` on. */
  sort(start: number, head: number, tail: number, end: number): void {
    if (head === end || tail === start) return;
    const middle = (start + end) >> 1;
    if (end - start <= LONGEST_INSERTED) this.insertEach(start, end);
    else if (middle <= head) {
      this.sort(head, head + 1, tail, end);
      this.merge(start, head, end);
    } else if (middle >= tail) {
      this.sort(start, head, tail - 1, tail);
      this.merge(start, tail, end);
    } else this.sortAroundRun(start, head, middle, tail, end);
  }

  private sortAroundRun(start: number, head: number, middle: number, tail: number, end: number): void {
    const falls = this.fallsAt(middle);
    let runStart = middle - 1;
    let runEnd = middle + 1;
    while (runStart > head && this.fallsAt(runStart) === falls) runStart--;
    while (runEnd < tail && this.fallsAt(runEnd) === falls) runEnd++;
    if (falls) this.reverse(runStart, runEnd);
    if (runStart === start && runEnd === end) return;
    const splitsBefore = middle - runStart < runEnd - middle;
    const split = splitsBefore ? runStart : runEnd;
    this.sort(start, head, splitsBefore ? split - 1 : runStart, split);
    this.sort(split, splitsBefore ? runEnd : split + 1, tail, end);
    this.merge(start, split, end);
  }
}

/** `order` tells whether its first argument must come before its second. */
export function sortList(list: NixList, order: Value): NixList {
  const items = newList(list.length);
  for (let i = 0; i < list.length; i++) {
    const value = force(list[i]);
    items[i] = isReplaceable(value) ? value : list[i];
  }
  new Sorter(items, order).sort(0, 0, items.length, items.length);
  return items;
}
