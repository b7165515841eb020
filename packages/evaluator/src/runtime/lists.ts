import { newList } from "./arrays.ts";
import { checkListLength, MAX_LIST_LENGTH, spend } from "./meter.ts";
import type { Lazy, NixList } from "./values.ts";

/** From this length on, V8's own copying makes up for the cost of calling it. */
const SHORTEST_BULK_COPY = 64;

/** For a list whose length is not known ahead. */
export function addItem<Item extends Lazy>(list: Item[], item: Item): void {
  if (list.length === MAX_LIST_LENGTH) checkListLength(list.length + 1);
  spend(1);
  list.push(item);
}

/** `a ++ b` */
export function appendLists(a: NixList, b: NixList): NixList {
  if (b.length === 0) return a;
  if (a.length === 0) return b;
  checkListLength(a.length + b.length);
  if (a.length + b.length >= SHORTEST_BULK_COPY) return a.concat(b);
  const joined = newList(a.length + b.length);
  for (let i = 0; i < a.length; i++) joined[i] = a[i];
  for (let i = 0; i < b.length; i++) joined[a.length + i] = b[i];
  return joined;
}

export function concatenateLists(lists: readonly NixList[]): NixList {
  let length = 0;
  let last: NixList = lists;
  for (let i = 0; i < lists.length; i++) {
    length += lists[i].length;
    if (i === 0 || lists[i].length > 0) last = lists[i];
  }
  if (length === last.length) return last;
  checkListLength(length);
  const joined = newList(length);
  let next = 0;
  for (let i = 0; i < lists.length; i++) {
    const list = lists[i];
    for (let j = 0; j < list.length; j++) joined[next++] = list[j];
  }
  return joined;
}
