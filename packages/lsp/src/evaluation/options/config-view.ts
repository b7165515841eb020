import { Attrs, attrsFromEntries } from "@firn/evaluator/internal/runtime/attrs";
import { type Lazy, lazily } from "@firn/evaluator/internal/runtime/values";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { Unknown, valueAt } from "../scope/values.ts";
import type { OptionNode } from "./tree.ts";

/*
 * A module's `config` and `options`, made from the option tree. They exist even while the configuration is broken,
 * and each set in them remembers its options, so that `cfg = config.services.nginx` loses nothing.
 */

const nodes = new WeakMap<Attrs, OptionNode>();

export function optionsBehind(set: Attrs): OptionNode | undefined {
  return nodes.get(set);
}

function setFor(node: OptionNode, names: readonly Bytes[], member: (name: Bytes) => Lazy): Attrs {
  const made = attrsFromEntries(names.map((name) => [name, lazily(() => member(name))]));
  // All empty sets are one object.
  const set = made.copy();
  nodes.set(set, node);
  return set;
}

function unknown(node: OptionNode, name?: Bytes): never {
  throw new Unknown(`the option '${[...node.path, name ?? []].flat().join(".")}' has no value here`);
}

/** `given` is this part of the value of an option further up. */
export function configView(node: OptionNode, given?: Lazy): Lazy {
  const lazy = [given, node.field("value"), node.field("default")].find((found) => found !== undefined);
  if (!node.hasChildren) return lazy === undefined ? unknown(node) : lazy;
  const value = valueAt(lazy);
  const member = (name: Bytes, part?: Lazy): Lazy => {
    const child = node.child(name);
    return child ? configView(child, part) : part === undefined ? unknown(node, name) : part;
  };
  if (value === undefined) return setFor(node, node.names(), member);
  if (!(value instanceof Attrs)) return value;
  return setFor(node, [...value.names(), ...node.names()], (name) => member(name, value.get(name)));
}

export function optionsView(node: OptionNode): Lazy {
  const declared =
    node.declarations.findLast(({ option }) => option.get("value") !== undefined) ?? node.declarations[0];
  if (declared) return declared.option;
  return setFor(node, node.names(), (name) => optionsView(node.child(name) ?? unknown(node, name)));
}
