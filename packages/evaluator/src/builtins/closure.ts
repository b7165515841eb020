import { call } from "../runtime/call.ts";
import { lessThan } from "../runtime/compare.ts";
import { traced } from "../runtime/errors.ts";
import { expectAttrs, expectFunction, expectList, requireAttribute } from "../runtime/expect.ts";
import { addItem } from "../runtime/lists.ts";
import { showBriefly } from "../runtime/print.ts";
import {
  type BuiltinDefinition,
  force,
  isList,
  isString,
  type Lazy,
  NixFloat,
  NixPath,
  textOf,
  type Value,
} from "../runtime/values.ts";
import { intern } from "../syntax/symbols.ts";
import { OrderedSet } from "./ordered-set.ts";

const [START_SET, OPERATOR, KEY] = ["startSet", "operator", "key"].map(intern);

/** The keys met so far. All must be comparable with each other. */
class KeySet {
  private readonly simple = new Set<unknown>();
  private readonly lists = new OrderedSet<Value>(lessThan);
  private first: Value | undefined;

  /** Whether the key is new. */
  add(key: Value): boolean {
    if (this.first === undefined) this.first = key;
    else lessThan(key, this.first);
    if (isList(key)) return this.lists.add(key);
    const plain = isString(key)
      ? textOf(key)
      : key instanceof NixPath
        ? key.path
        : key instanceof NixFloat
          ? key.value
          : key;
    const { size } = this.simple;
    return this.simple.add(plain).size > size;
  }
}

export const CLOSURE_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "genericClosure",
    args: ["options"],
    type: "{ startSet :: [AttrSet]; operator :: AttrSet -> [AttrSet]; } -> [AttrSet]",
    doc: "Walks a graph breadth first and lists every item that can be reached. Items are sets with a `key`. The walk begins with `startSet`, calls `operator` on each item for more, and skips keys that it has seen.",
    example: [
      "map (item: item.key) (builtins.genericClosure { startSet = [ { key = 8; } ]; operator = item: [ { key = item.key / 2; } ]; })",
      "[ 8 4 2 1 0 ]",
    ],
    run(options) {
      const attrs = expectAttrs(options);
      const queue = [...expectList(requireAttribute(attrs, START_SET))];
      if (queue.length === 0) return queue;
      const operator = expectFunction(requireAttribute(attrs, OPERATOR));
      const keys = new KeySet();
      const found: Lazy[] = [];
      for (const item of queue) {
        try {
          if (!keys.add(force(requireAttribute(expectAttrs(item), KEY)))) continue;
          found.push(item);
          for (const next of expectList(call(operator, item))) {
            force(next);
            addItem(queue, next);
          }
        } catch (error) {
          throw traced(error, `in genericClosure element ${showBriefly(item)}`);
        }
      }
      return found;
    },
  },
];
