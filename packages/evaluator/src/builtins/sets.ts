import { firstIntegers, newIntegers, newList } from "../runtime/arrays.ts";
import { type Attrs, buildAttrs, EMPTY_ATTRS, subsetOf } from "../runtime/attrs.ts";
import { mapAttributes } from "../runtime/call.ts";
import { positionValue } from "../runtime/compile-variables.ts";
import { NixError } from "../runtime/errors.ts";
import {
  expectAttrs,
  expectFunction,
  expectList,
  expectText,
  missingAttribute,
  requireAttribute,
} from "../runtime/expect.ts";
import { findKey } from "../runtime/keys.ts";
import { NAME, VALUE } from "../runtime/known-names.ts";
import { spend } from "../runtime/meter.ts";
import type { Shape } from "../runtime/shape.ts";
import { Builtin, type BuiltinDefinition, Closure, force, isString, type NixList } from "../runtime/values.ts";
import type { Pattern, Position } from "../syntax/ast.ts";
import { findSymbol, intern } from "../syntax/symbols.ts";
import { valuesOfKey, zipAttrsWith } from "./zip-attrs.ts";

function listToAttrs(pairs: NixList): Attrs {
  spend(pairs.length);
  const keys = newIntegers(pairs.length);
  const values = newList(pairs.length);
  const positions = new Array<Position | undefined>(pairs.length);
  let lastShape: Shape | undefined;
  let position: Position | undefined;
  for (let i = 0; i < pairs.length; i++) {
    const pair = expectAttrs(pairs[i]);
    const name = force(requireAttribute(pair, NAME));
    keys[i] = intern(isString(name) ? expectText(name) : expectText(name, pair.shape.positionOf(NAME)));
    const value = pair.find(VALUE);
    // A pair whose name is taken needs no value.
    if (value === undefined && keys.indexOf(keys[i]) === i) throw missingAttribute(pair, "value");
    values[i] = value ?? null;
    if (pair.shape !== lastShape) position = pair.shape.positionOf(VALUE);
    lastShape = pair.shape;
    positions[i] = position;
  }
  return buildAttrs(keys, values, positions);
}

/** Where Nix makes a new set, so must we: the same one would be printed as repeated. */
function removeAttrs(attrs: Attrs, names: NixList): Attrs {
  const { keys } = attrs.shape;
  spend(names.length);
  let marks: number[] | undefined;
  for (let i = 0; i < names.length; i++) {
    const index = findKey(keys, findSymbol(expectText(names[i])));
    if (index < 0) continue;
    marks ??= firstIntegers(keys, keys.length);
    marks[index] = -1;
  }
  if (marks === undefined) return attrs.copy();
  let count = 0;
  for (let i = 0; i < marks.length; i++) if (marks[i] >= 0) marks[count++] = i;
  return subsetOf(attrs, marks, count);
}

/** Walks the smaller set, since the other is often all of nixpkgs. */
function intersectAttrs(names: Attrs, attrs: Attrs): Attrs {
  const walksAttrs = attrs.size <= names.size;
  const walked = (walksAttrs ? attrs : names).shape.keys;
  const searched = (walksAttrs ? names : attrs).shape.keys;
  spend(walked.length);
  const indexes = newIntegers(walked.length);
  let count = 0;
  for (let i = 0; i < walked.length; i++) {
    const index = findKey(searched, walked[i]);
    if (index >= 0) indexes[count++] = walksAttrs ? i : index;
  }
  if (count === attrs.size) return attrs.copy();
  return count === 0 ? EMPTY_ATTRS : subsetOf(attrs, indexes, count);
}

const formalsByPattern = new WeakMap<Pattern, Attrs>();

function formalsOf(pattern: Pattern): Attrs {
  let attrs = formalsByPattern.get(pattern);
  if (!attrs) {
    const { formals } = pattern;
    const keys = newIntegers(formals.length);
    const areOptional = newList(formals.length);
    for (let i = 0; i < formals.length; i++) {
      keys[i] = formals[i].name.symbol;
      areOptional[i] = formals[i].fallback !== undefined;
    }
    attrs = buildAttrs(keys, areOptional, formals);
    formalsByPattern.set(pattern, attrs);
  }
  return attrs;
}

export const SET_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "attrNames",
    args: ["set"],
    type: "AttrSet -> [String]",
    doc: "Lists the names (keys) of a set's attributes, sorted by their bytes.",
    example: ["builtins.attrNames { b = 1; a = 2; }", '[ "a" "b" ]'],
    run(set) {
      const attrs = expectAttrs(set);
      spend(attrs.size);
      return attrs.names();
    },
  },
  {
    name: "attrValues",
    args: ["set"],
    type: "{ [String] :: a } -> [a]",
    doc: "Lists the values of a set's attributes, in the order of their names.",
    example: ["builtins.attrValues { b = 1; a = 2; }", "[ 2 1 ]"],
    run(set) {
      const attrs = expectAttrs(set);
      const order = attrs.shape.nameOrder();
      spend(order.length);
      const sorted = newList(order.length);
      for (let i = 0; i < order.length; i++) sorted[i] = attrs.at(order[i]);
      return sorted;
    },
  },
  {
    name: "getAttr",
    args: ["name", "set"],
    type: "String -> { [String] :: a } -> a",
    doc: "Gives the value of an attribute by its name, as `set.${name}` does. A missing one is an error.",
    example: ['builtins.getAttr "port" { port = 80; }', "80"],
    run(name, set) {
      const text = expectText(name);
      const attrs = expectAttrs(set);
      const value = attrs.get(text);
      if (value === undefined) throw missingAttribute(attrs, text);
      return force(value);
    },
  },
  {
    name: "hasAttr",
    args: ["name", "set"],
    type: "String -> AttrSet -> Bool",
    doc: "Tells whether a set has an attribute of a given name, as `set ? ${name}` does.",
    example: ['builtins.hasAttr "host" { port = 80; }', "false"],
    run(name, set) {
      const text = expectText(name);
      return expectAttrs(set).get(text) !== undefined;
    },
  },
  {
    name: "unsafeGetAttrPos",
    args: ["name", "set"],
    type: "String -> AttrSet -> { file :: String; line :: Int; column :: Int; } | Null",
    doc: "Tells where in a file an attribute was defined, or gives `null` if that is not known. Use it for messages only, since it changes when code is moved.",
    example: ['builtins.unsafeGetAttrPos "missing" { }', "null"],
    run(name, set) {
      const text = expectText(name);
      return positionValue(expectAttrs(set).positionOf(text));
    },
  },
  {
    name: "removeAttrs",
    global: true,
    args: ["set", "names"],
    type: "AttrSet -> [String] -> AttrSet",
    doc: "Removes the named attributes from a set. Names that it does not have are ignored.",
    example: ['removeAttrs { a = 1; b = 2; } [ "b" "c" ]', "{ a = 1; }"],
    run: (set, names) => removeAttrs(expectAttrs(set), expectList(names)),
  },
  {
    name: "listToAttrs",
    args: ["pairs"],
    type: "[{ name :: String; value :: a; }] -> { [String] :: a }",
    doc: "Builds a set from a list of name and value pairs. Where a name occurs twice, the first pair wins.",
    example: ['builtins.listToAttrs [ { name = "a"; value = 1; } { name = "a"; value = 2; } ]', "{ a = 1; }"],
    run: (pairs) => listToAttrs(expectList(pairs)),
  },
  {
    name: "intersectAttrs",
    args: ["names", "set"],
    type: "AttrSet -> AttrSet -> AttrSet",
    doc: "Keeps those attributes of the second set whose names the first set has too.",
    example: ["builtins.intersectAttrs { a = null; } { a = 1; b = 2; }", "{ a = 1; }"],
    run: (names, set) => intersectAttrs(expectAttrs(names), expectAttrs(set)),
  },
  {
    name: "catAttrs",
    args: ["name", "sets"],
    type: "String -> [{ [String] :: a }] -> [a]",
    doc: "Collects one attribute from each set of a list, skipping the sets that lack it.",
    example: ['builtins.catAttrs "id" [ { id = 1; } { } { id = 3; } ]', "[ 1 3 ]"],
    run: (name, sets) => valuesOfKey(intern(expectText(name)), expectList(sets)),
  },
  {
    name: "mapAttrs",
    args: ["f", "set"],
    lazy: ["f"],
    type: "(String -> a -> b) -> { [String] :: a } -> { [String] :: b }",
    doc: "Applies a function to the name and value of each attribute, and gives a set of the results under the same names.",
    example: ['builtins.mapAttrs (name: value: "${name}=${value}") { a = "1"; }', '{ a = "a=1"; }'],
    run: (f, set) => mapAttributes(f, expectAttrs(set)),
  },
  {
    name: "zipAttrsWith",
    args: ["f", "sets"],
    type: "(String -> [a] -> b) -> [{ [String] :: a }] -> { [String] :: b }",
    doc: "Merges a list of sets name by name. The function gets each name with the list of its values, and gives the merged value.",
    example: ["builtins.zipAttrsWith (name: builtins.length) [ { a = 1; } { a = 2; b = 3; } ]", "{ a = 2; b = 1; }"],
    run: (f, sets) => zipAttrsWith(expectFunction(f), expectList(sets)),
  },
  {
    name: "functionArgs",
    args: ["f"],
    type: "(a -> b) -> { [String] :: Bool }",
    doc: "Lists the names in a function's set pattern, each with whether it has a default. A function without a pattern gives `{ }`.",
    example: ["builtins.functionArgs ({ host, port ? 80 }: host)", "{ host = false; port = true; }"],
    run(f) {
      const value = force(f);
      if (value instanceof Builtin) return EMPTY_ATTRS;
      if (!(value instanceof Closure)) throw new NixError("'functionArgs' requires a function");
      const { pattern } = value.code.lambda;
      return pattern ? formalsOf(pattern).copy() : EMPTY_ATTRS;
    },
  },
];
