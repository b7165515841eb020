import { newList, sliceOfList } from "../runtime/arrays.ts";
import { attrsMaker, buildAttrs } from "../runtime/attrs.ts";
import { applicationOf, call, call2 } from "../runtime/call.ts";
import { isText, slotsEqual } from "../runtime/compare.ts";
import { NixError } from "../runtime/errors.ts";
import { expectBool, expectFunction, expectInt, expectList, expectText } from "../runtime/expect.ts";
import { concatenateLists } from "../runtime/lists.ts";
import { checkListLength, spend } from "../runtime/meter.ts";
import { type BuiltinDefinition, force, type Lazy, type NixList, suspend, type Value } from "../runtime/values.ts";
import { intern, type SymbolId } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { sortList } from "./sort.ts";

/** The index of the first equal element, or the list's length. */
function placeOfSlot(value: Lazy, items: NixList): number {
  let index = 0;
  while (index < items.length && !slotsEqual(value, items[index])) index++;
  return index;
}

/** The same for a string, in about half the time. */
function placeOfText(text: Bytes, items: NixList): number {
  let index = 0;
  while (index < items.length && !isText(force(items[index]), text)) index++;
  return index;
}

function someElementGives(wanted: boolean, predicate: Lazy, list: Lazy): boolean {
  const callee = expectFunction(predicate);
  const items = expectList(list);
  for (let i = 0; i < items.length; i++) if (expectBool(call(callee, items[i])) === wanted) return true;
  return false;
}

/** Gives how many passed. */
function copyPassing(predicate: Value, items: NixList, target: Lazy[]): number {
  let count = 0;
  for (let i = 0; i < items.length; i++) if (expectBool(call(predicate, items[i]))) target[count++] = items[i];
  return count;
}

function nonEmpty(list: Lazy, name: string): NixList {
  const items = expectList(list);
  if (items.length === 0) throw new NixError(`'builtins.${name}' called on an empty list`);
  return items;
}

const partitionOf = attrsMaker("right", "wrong");

export const LIST_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "length",
    args: ["list"],
    type: "[a] -> Int",
    doc: "Counts the elements of a list, without evaluating them.",
    example: ['builtins.length [ "a" "b" ]', "2"],
    run: (list) => expectList(list).length,
  },
  {
    name: "head",
    args: ["list"],
    type: "[a] -> a",
    doc: "Gives the first element of a list. An empty list is an error.",
    example: ["builtins.head [ 7 8 9 ]", "7"],
    run: (list) => force(nonEmpty(list, "head")[0]),
  },
  {
    name: "tail",
    args: ["list"],
    type: "[a] -> [a]",
    doc: "Gives a list without its first element. It copies the rest, so a recursion over `tail` takes quadratic time.",
    example: ["builtins.tail [ 7 8 9 ]", "[ 8 9 ]"],
    run(list) {
      const items = nonEmpty(list, "tail");
      spend(items.length);
      return items.slice(1);
    },
  },
  {
    name: "elemAt",
    args: ["list", "index"],
    lazy: ["list"],
    type: "[a] -> Int -> a",
    doc: "Gives the element at an index, counting from 0. An index outside the list is an error.",
    example: ['builtins.elemAt [ "a" "b" "c" ] 1', '"b"'],
    run(list, index) {
      const at = expectInt(index);
      const items = expectList(list);
      if (typeof at === "number" && at >= 0 && at < items.length) return force(items[at]);
      throw new NixError(`'builtins.elemAt' called with index ${at} on a list of size ${items.length}`);
    },
  },
  {
    name: "elem",
    args: ["value", "list"],
    lazy: ["value"],
    type: "a -> [a] -> Bool",
    doc: "Tells whether a list contains an element that is equal to a value.",
    example: ["builtins.elem 2 [ 1 2 3 ]", "true"],
    run(value, list) {
      const items = expectList(list);
      if (items.length === 0) return false;
      const sought = force(value);
      const index = typeof sought === "string" ? placeOfText(sought, items) : placeOfSlot(value, items);
      spend(index);
      return index < items.length;
    },
  },
  {
    name: "map",
    global: true,
    args: ["f", "list"],
    lazy: ["f"],
    type: "(a -> b) -> [a] -> [b]",
    doc: "Applies a function to each element of a list. Each result is computed only when it is needed.",
    example: ["map (n: n * n) [ 1 2 3 ]", "[ 1 4 9 ]"],
    run(f, list) {
      const items = expectList(list);
      if (items.length === 0) return items;
      const application = applicationOf(expectFunction(f));
      spend(items.length);
      const results = newList(items.length);
      for (let i = 0; i < items.length; i++) results[i] = suspend(application, items[i]);
      return results;
    },
  },
  {
    name: "genList",
    args: ["f", "length"],
    lazy: ["f"],
    type: "(Int -> a) -> Int -> [a]",
    doc: "Generates a list of a given length, whose element at each index is the function's result for that index.",
    example: ["builtins.genList (i: i * 10) 3", "[ 0 10 20 ]"],
    run(f, length) {
      const count = expectInt(length);
      if (count < 0) throw new NixError(`cannot create list of size ${count}`);
      checkListLength(count);
      const application = applicationOf(expectFunction(f));
      const results = newList(Number(count));
      for (let i = 0; i < results.length; i++) results[i] = suspend(application, i);
      return results;
    },
  },
  {
    name: "filter",
    args: ["predicate", "list"],
    lazy: ["predicate"],
    type: "(a -> Bool) -> [a] -> [a]",
    doc: "Keeps the elements of a list for which a predicate is true, in their order.",
    example: ["builtins.filter (n: n > 1) [ 3 1 2 ]", "[ 3 2 ]"],
    run(predicate, list) {
      const items = expectList(list);
      if (items.length === 0) return items;
      const kept = newList(items.length);
      const count = copyPassing(expectFunction(predicate), items, kept);
      return count === items.length ? items : sliceOfList(kept, 0, count);
    },
  },
  {
    name: "partition",
    args: ["predicate", "list"],
    type: "(a -> Bool) -> [a] -> { right :: [a]; wrong :: [a]; }",
    doc: "Splits a list in two: `right` has the elements for which a predicate is true, and `wrong` the others.",
    example: ["builtins.partition (n: n > 1) [ 3 1 2 ]", "{ right = [ 3 2 ]; wrong = [ 1 ]; }"],
    run(predicate, list) {
      const callee = expectFunction(predicate);
      const [right, wrong]: Lazy[][] = [[], []];
      for (const item of expectList(list)) {
        force(item);
        (expectBool(call(callee, item)) ? right : wrong).push(item);
      }
      return partitionOf(right, wrong);
    },
  },
  {
    name: "groupBy",
    args: ["nameOf", "list"],
    type: "(a -> String) -> [a] -> { [String] :: [a] }",
    doc: "Groups the elements of a list into a set, under the name that a function gives for each.",
    example: ['builtins.groupBy builtins.typeOf [ 1 "a" 2 ]', '{ int = [ 1 2 ]; string = [ "a" ]; }'],
    run(nameOf, list) {
      const callee = expectFunction(nameOf);
      const groups = new Map<SymbolId, Lazy[]>();
      for (const item of expectList(list)) {
        const key = intern(expectText(call(callee, item)));
        if (!groups.get(key)?.push(item)) groups.set(key, [item]);
      }
      return buildAttrs([...groups.keys()], [...groups.values()]);
    },
  },
  {
    name: "concatLists",
    args: ["lists"],
    type: "[[a]] -> [a]",
    doc: "Concatenates a list of lists into one list. Lists nested more deeply stay as they are.",
    example: ["builtins.concatLists [ [ 1 ] [ ] [ 2 3 ] ]", "[ 1 2 3 ]"],
    run(lists) {
      const items = expectList(lists);
      spend(items.length);
      const parts = newList(items.length) as NixList[];
      for (let i = 0; i < items.length; i++) parts[i] = expectList(items[i]);
      return concatenateLists(parts);
    },
  },
  {
    name: "concatMap",
    args: ["f", "list"],
    type: "(a -> [b]) -> [a] -> [b]",
    doc: "Applies a function that gives a list to each element, and concatenates the results.",
    example: ['builtins.concatMap (dir: [ "-I" dir ]) [ "a" "b" ]', '[ "-I" "a" "-I" "b" ]'],
    run(f, list) {
      const callee = expectFunction(f);
      const items = expectList(list);
      if (items.length === 1) return expectList(call(callee, items[0]));
      const parts = newList(items.length) as NixList[];
      for (let i = 0; i < items.length; i++) parts[i] = expectList(call(callee, items[i]));
      return concatenateLists(parts);
    },
  },
  {
    name: "foldl'",
    args: ["step", "initial", "list"],
    lazy: ["initial"],
    type: "(b -> a -> b) -> b -> [a] -> b",
    doc: "Reduces a list from the left, passing the result so far and the next element to a function. Each result is evaluated at once, so long lists do not overflow the stack.",
    example: ["builtins.foldl' (number: digit: number * 10 + digit) 0 [ 1 2 3 ]", "123"],
    run(step, initial, list) {
      const callee = expectFunction(step);
      const items = expectList(list);
      let result = initial;
      for (let i = 0; i < items.length; i++) result = call2(callee, result, items[i]);
      return force(result);
    },
  },
  {
    name: "any",
    args: ["predicate", "list"],
    type: "(a -> Bool) -> [a] -> Bool",
    doc: "Tells whether a predicate is true for at least one element. It stops at the first.",
    example: ["builtins.any (n: n < 0) [ 1 2 ]", "false"],
    run: (predicate, list) => someElementGives(true, predicate, list),
  },
  {
    name: "all",
    args: ["predicate", "list"],
    type: "(a -> Bool) -> [a] -> Bool",
    doc: "Tells whether a predicate is true for every element, as it is for an empty list.",
    example: ["builtins.all (n: n > 0) [ 1 2 ]", "true"],
    run: (predicate, list) => !someElementGives(false, predicate, list),
  },
  {
    name: "sort",
    args: ["comesBefore", "list"],
    lazy: ["comesBefore"],
    type: "(a -> a -> Bool) -> [a] -> [a]",
    doc: "Sorts a list by a function that tells whether its first argument must come before its second. Equal elements keep their order.",
    example: ["builtins.sort (a: b: a > b) [ 2 3 1 ]", "[ 3 2 1 ]"],
    run(comesBefore, list) {
      const items = expectList(list);
      return items.length === 0 ? items : sortList(items, expectFunction(comesBefore));
    },
  },
];
