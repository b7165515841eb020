import { Attrs } from "../runtime/attrs.ts";
import { typeOf } from "../runtime/expect.ts";
import {
  type BuiltinDefinition,
  force,
  isFunction,
  isInt,
  isList,
  isString,
  type Lazy,
  NixFloat,
  NixPath,
} from "../runtime/values.ts";

function typeTest(
  name: string,
  what: string,
  example: readonly [string, string],
  run: (value: Lazy) => boolean,
): BuiltinDefinition {
  return {
    name,
    global: name === "isNull",
    args: ["value"],
    type: "Any -> Bool",
    doc: `Tells whether a value is ${what}.`,
    example,
    run,
  };
}

export const TYPE_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "typeOf",
    args: ["value"],
    type: "Any -> String",
    doc: 'Names the type of a value: `"int"`, `"float"`, `"bool"`, `"string"`, `"path"`, `"null"`, `"set"`, `"list"` or `"lambda"`.',
    example: ["builtins.typeOf { }", '"set"'],
    run: (value) => typeOf(force(value)),
  },
  typeTest("isAttrs", "an attribute set", ["builtins.isAttrs { }", "true"], (value) => force(value) instanceof Attrs),
  typeTest(
    "isBool",
    "`true` or `false`",
    ["builtins.isBool false", "true"],
    (value) => typeof force(value) === "boolean",
  ),
  typeTest(
    "isFloat",
    "a floating-point number",
    ["builtins.isFloat 2", "false"],
    (value) => force(value) instanceof NixFloat,
  ),
  typeTest(
    "isFunction",
    "a function. A set with `__functor` can be called, but does not count",
    ["builtins.isFunction map", "true"],
    (value) => isFunction(force(value)),
  ),
  typeTest("isInt", "an integer", ["builtins.isInt 2.0", "false"], (value) => isInt(force(value))),
  typeTest("isList", "a list", ["builtins.isList [ ]", "true"], (value) => isList(force(value))),
  typeTest("isNull", "`null`, as `value == null` does", ["isNull 0", "false"], (value) => force(value) === null),
  typeTest(
    "isPath",
    "a path. A string that holds a file name is not",
    ['builtins.isPath "/tmp"', "false"],
    (value) => force(value) instanceof NixPath,
  ),
  typeTest("isString", "a string", ['builtins.isString ""', "true"], (value) => isString(force(value))),
];
