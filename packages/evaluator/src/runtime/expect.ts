import type { Position } from "../syntax/ast.ts";
import { quoteName } from "../syntax/quoting.ts";
import { nameOf, type SymbolId } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { bundledLibHint } from "./bundled-lib.ts";
import { sortedContext } from "./context.ts";
import { NixError } from "./errors.ts";
import { FUNCTOR, TYPE } from "./known-names.ts";
import { showBriefly } from "./print.ts";
import {
  Builtin,
  Closure,
  ContextString,
  force,
  isFunction,
  isInt,
  isList,
  isString,
  type Lazy,
  NixFloat,
  type NixInt,
  type NixList,
  NixPath,
  type NixString,
  textOf,
  type Value,
} from "./values.ts";

const TYPE_NAMES = {
  int: "an integer",
  float: "a float",
  bool: "a Boolean",
  string: "a string",
  path: "a path",
  null: "null",
  set: "a set",
  list: "a list",
  lambda: "a function",
};

export type TypeName = keyof typeof TYPE_NAMES;

/** As `builtins.typeOf` names it. */
export function typeOf(value: Value): TypeName {
  if (value instanceof Attrs) return "set";
  if (isString(value)) return "string";
  if (isList(value)) return "list";
  if (typeof value === "boolean") return "bool";
  if (value === null) return "null";
  if (isInt(value)) return "int";
  if (value instanceof NixPath) return "path";
  return value instanceof NixFloat ? "float" : "lambda";
}

/** As messages and `:t` name it. */
export function describeType(value: Value): Bytes {
  if (value instanceof ContextString) return "a string with context";
  if (!(value instanceof Builtin)) return TYPE_NAMES[typeOf(value)];
  return `the ${value.first === undefined ? "" : "partially applied "}built-in function '${value.definition.name}'`;
}

export function describeValue(value: Value): Bytes {
  return `${describeType(value)}: ${showBriefly(value)}`;
}

export function typeError(expected: TypeName, found: Value, at?: Position): NixError {
  return new NixError(`expected ${TYPE_NAMES[expected]} but found ${describeValue(found)}`, at);
}

export function expectAttrs(lazy: Lazy, at?: Position): Attrs {
  const value = force(lazy, at);
  if (value instanceof Attrs) return value;
  throw typeError("set", value, at);
}

export function expectList(lazy: Lazy, at?: Position): NixList {
  const value = force(lazy, at);
  if (isList(value)) return value;
  throw typeError("list", value, at);
}

export function expectBool(lazy: Lazy, at?: Position): boolean {
  const value = force(lazy, at);
  if (value === true || value === false) return value;
  throw typeError("bool", value, at);
}

export function expectInt(lazy: Lazy, at?: Position): NixInt {
  const value = force(lazy, at);
  if (isInt(value)) return value;
  throw typeError("int", value, at);
}

/** An integer is converted. */
export function expectFloat(lazy: Lazy, at?: Position): number {
  const value = force(lazy, at);
  if (value instanceof NixFloat) return value.value;
  if (isInt(value)) return Number(value);
  throw typeError("float", value, at);
}

export function expectString(lazy: Lazy, at?: Position): NixString {
  const value = force(lazy, at);
  if (isString(value)) return value;
  throw typeError("string", value, at);
}

/** A string without context. */
export function expectText(lazy: Lazy, at?: Position): Bytes {
  if (typeof lazy === "string") return lazy;
  const string = expectString(lazy, at);
  if (typeof string === "string") return string;
  const [{ kind, path, output }] = sortedContext(string.context);
  const example = kind === "path" ? path : kind === "output" ? `${path}^${output}` : `${path} (deep)`;
  throw new NixError(`the string '${string.text}' is not allowed to refer to a store path (such as '${example}')`, at);
}

export function isCallable(value: Value): boolean {
  return isFunction(value) || (value instanceof Attrs && value.find(FUNCTOR) !== undefined);
}

/** A function or a functor. */
export function expectFunction(lazy: Lazy, at?: Position): Value {
  const value = force(lazy, at);
  if (value instanceof Closure || isCallable(value)) return value;
  throw typeError("lambda", value, at);
}

export function isDerivation(attrs: Attrs): boolean {
  const type = force(attrs.find(TYPE) ?? null);
  return isString(type) && textOf(type) === "derivation";
}

export function missingAttribute(attrs: Attrs, name: Bytes, at?: Position): NixError {
  const error = new NixError(`attribute '${quoteName(name)}' missing`, at).wanting(name, () => attrs.names());
  error.hint = bundledLibHint(attrs, name);
  return error;
}

export function requireAttribute(attrs: Attrs, key: SymbolId): Lazy {
  const value = attrs.find(key);
  if (value === undefined) throw missingAttribute(attrs, nameOf(key));
  return value;
}

/** Where a function or a set was written, as far as that is known. */
export function positionOfValue(value: Lazy): Position | undefined {
  if (value instanceof Closure) return value.code.lambda;
  return value instanceof Attrs && value.size > 0 ? value.shape.positionOf(value.shape.keys[0]) : undefined;
}
