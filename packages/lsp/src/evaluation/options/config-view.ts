import { Attrs, attrsFromEntries } from "@firn/evaluator/internal/runtime/attrs";
import { type Lazy, lazily } from "@firn/evaluator/internal/runtime/values";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { Unknown, valueAt } from "../scope/values.ts";
import type { OptionNode } from "./tree.ts";
import { isListType } from "./types.ts";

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
  if (value === undefined) return memberView(node);
  if (!(value instanceof Attrs)) return value;
  return setFor(node, [...value.names(), ...node.names()], (name) => childView(node, name, value.get(name)));
}

function childView(node: OptionNode, name: Bytes, given?: Lazy): Lazy {
  const child = node.child(name);
  return child ? configView(child, given) : given === undefined ? unknown(node, name) : given;
}

/** A set of the node's options, whatever its own value is. For a list of submodules, this is one of them. */
export function memberView(node: OptionNode): Attrs {
  return setFor(node, node.names(), (name) => childView(node, name));
}

/**
 * A made-up value in which each list or set of submodules has one member, and all is enabled. It shows what code
 * that goes through such an option does with a member, where the real one has none.
 */
export function sampleView(node: OptionNode): Lazy {
  if (!node.hasChildren) return node.path.at(-1) === "enable" ? true : configView(node);
  const names = node.names();
  const set = setFor(node, names.length > 0 ? names : ["name"], (name) =>
    sampleView(node.child(name) ?? unknown(node, name)),
  );
  return node.types().some(isListType) ? [set] : set;
}

export function optionsView(node: OptionNode): Lazy {
  const declared =
    node.declarations.findLast(({ option }) => option.get("value") !== undefined) ?? node.declarations[0];
  if (declared) return declared.option;
  return setFor(node, node.names(), (name) => optionsView(node.child(name) ?? unknown(node, name)));
}
