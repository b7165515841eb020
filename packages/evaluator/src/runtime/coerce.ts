import type { Position } from "../syntax/ast.ts";
import { showFixedFloat } from "../syntax/quoting.ts";
import type { Bytes } from "../system/bytes.ts";
import { canonicalPath } from "../system/paths.ts";
import { Attrs } from "./attrs.ts";
import { call } from "./call.ts";
import { type Context, contextOf, StringBuilder } from "./context.ts";
import { NixError, traced } from "./errors.ts";
import { describeType, isCallable } from "./expect.ts";
import { OUT_PATH, TO_STRING } from "./known-names.ts";
import { descend, meter, spend } from "./meter.ts";
import { showBriefly } from "./print.ts";
import type { Runtime } from "./runtime.ts";
import {
  ContextString,
  force,
  isInt,
  isList,
  type Lazy,
  NixFloat,
  type NixList,
  NixPath,
  type NixString,
  textOf,
  type Value,
} from "./values.ts";

export interface Coercion {
  /** Whether a path becomes its copy in the store. */
  readonly copiesPaths: boolean;
  /** Whether numbers, Booleans, null and lists are taken too. */
  readonly takesMore: boolean;
}

export const INTERPOLATE: Coercion = { copiesPaths: true, takesMore: false };
export const KEEP_PATHS: Coercion = { copiesPaths: false, takesMore: false };
export const TO_STRING_BUILTIN: Coercion = { copiesPaths: false, takesMore: true };
export const BUILDER_ENVIRONMENT: Coercion = { copiesPaths: true, takesMore: true };

/** What a set stands for as a string, one step on: the result of `__toString`, or `outPath`. */
export function stringSource(attrs: Attrs): Lazy | undefined {
  const method = attrs.find(TO_STRING);
  if (method === undefined) return attrs.find(OUT_PATH);
  const callee = force(method);
  return call(callee, attrs, isCallable(callee) ? undefined : attrs.shape.positionOf(TO_STRING));
}

export function coerceToString(lazy: Lazy, coercion: Coercion = INTERPOLATE, at?: Position): NixString {
  const value = force(lazy, at);
  if (typeof value === "string" || value instanceof ContextString) return value;
  descend(at);
  try {
    return coerceOther(value, coercion, at);
  } finally {
    meter.depth--;
  }
}

function coerceOther(value: Value, coercion: Coercion, at: Position | undefined): NixString {
  if (value instanceof Attrs) {
    const source = stringSource(value);
    if (source !== undefined) return coerceToString(source, coercion, at);
  } else if (value instanceof NixPath) {
    try {
      return coercion.copiesPaths ? value.runtime.copyToStore(value.path) : value.path;
    } catch (error) {
      throw traced(error, "while copying a path to the store", at);
    }
  } else if (coercion.takesMore) {
    if (isInt(value)) return String(value);
    if (isList(value)) return coerceList(value, coercion, at);
    if (value === true) return "1";
    if (value === false || value === null) return "";
    if (value instanceof NixFloat) return showFixedFloat(value.value);
  }
  throw new NixError(`cannot coerce ${describeType(value)} to a string: ${showBriefly(value)}`, at);
}

function coerceList(list: NixList, coercion: Coercion, at: Position | undefined): NixString {
  if (list.length === 0) return "";
  spend(list.length);
  const joined = new StringBuilder();
  for (let i = 0; i < list.length; i++) {
    const item = force(list[i], at);
    joined.append(coerceToString(item, coercion, at));
    // Nix puts no space after an empty list.
    if (i + 1 < list.length && !(isList(item) && item.length === 0)) joined.append(" ");
  }
  return joined.finish();
}

export function appendToPath(prefix: Bytes, suffix: NixString, runtime: Runtime, at: Position): NixPath {
  if (typeof suffix === "string") return new NixPath(canonicalPath(prefix + suffix), runtime);
  throw new NixError("a string that refers to a store path cannot be appended to a path", at);
}

export interface PathWithContext {
  readonly path: NixPath;
  readonly context: Context | undefined;
}

/** A string becomes a path of the given runtime. */
export function coerceToPath(lazy: Lazy, runtime: Runtime, at?: Position): PathWithContext {
  const value = force(lazy, at);
  if (value instanceof NixPath) return { path: value, context: undefined };
  const source = value instanceof Attrs ? stringSource(value) : undefined;
  if (source !== undefined) {
    descend(at);
    try {
      return coerceToPath(source, runtime, at);
    } finally {
      meter.depth--;
    }
  }
  const string = coerceToString(value, KEEP_PATHS, at);
  const text = textOf(string);
  if (!text.startsWith("/")) throw new NixError(`string '${text}' doesn't represent an absolute path`, at);
  return { path: new NixPath(canonicalPath(text), runtime), context: contextOf(string) };
}

/** A path that is ready to be read: the outputs that it lies in are built. */
export function realisePath(lazy: Lazy, runtime: Runtime): NixPath {
  const { path, context } = coerceToPath(lazy, runtime);
  if (context !== undefined) runtime.realise(context);
  return path;
}
