import type { Position } from "../syntax/ast.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { NixError } from "./errors.ts";
import { describeType, expectFloat, isDerivation, typeOf } from "./expect.ts";
import { OUT_PATH } from "./known-names.ts";
import { descend, LONG_STRING, meter, spend, spendOnText } from "./meter.ts";
import { showBriefly } from "./print.ts";
import {
  ContextString,
  force,
  isInt,
  isList,
  isString,
  type Lazy,
  NixFloat,
  type NixList,
  NixPath,
  textOf,
  type Value,
} from "./values.ts";

export function isNumber(value: Value): boolean {
  return isInt(value) || value instanceof NixFloat;
}

/** Comparing a joined string gives it its memory, so one call on many long ones could fill the heap. */
function spendOnComparing(value: Value, text: Bytes): void {
  if (isString(value) && textOf(value).length === text.length) spendOnText(text);
}

/** Whether a value is a string of this text. */
export function isText(value: Value, text: Bytes): boolean {
  if (text.length >= LONG_STRING) spendOnComparing(value, text);
  return typeof value === "string" ? value === text : value instanceof ContextString && value.text === text;
}

/** `==` on two elements or attributes. One and the same is equal to itself, even if it is a function. */
export function slotsEqual(a: Lazy, b: Lazy): boolean {
  const left = force(a);
  if (a === b) return true;
  const right = force(b);
  // A set may have taken its thunk's place in one of two slots that were the same.
  return (left === right && (left === a || right === b) && left instanceof Attrs) || valuesEqual(left, right);
}

/** `==` */
export function valuesEqual(a: Value, b: Value): boolean {
  if (typeof a === "string") return isText(b, a);
  if (a === null || typeof a === "boolean") return a === b;
  if (typeof a !== "object") return a === b || (b instanceof NixFloat && Number(a) === b.value);
  if (a instanceof Attrs) return b instanceof Attrs && attrsEqual(a, b);
  if (isList(a)) return isList(b) && a.length === b.length && (a.length === 0 || elementsEqual(a, b));
  if (a instanceof ContextString) return isText(b, a.text);
  if (a instanceof NixPath) return b instanceof NixPath && a.path === b.path;
  return a instanceof NixFloat && isNumber(b) && a.value === expectFloat(b);
}

/** The output paths of two derivations, which are all that is compared of them. */
export function outPathsOf(a: Attrs, b: Attrs): [Lazy, Lazy] | undefined {
  if (!isDerivation(a) || !isDerivation(b)) return undefined;
  const [left, right] = [a.find(OUT_PATH), b.find(OUT_PATH)];
  return left === undefined || right === undefined ? undefined : [left, right];
}

function attrsEqual(a: Attrs, b: Attrs): boolean {
  const outPaths = outPathsOf(a, b);
  if (!outPaths && a.size !== b.size) return false;
  descend(undefined);
  try {
    if (outPaths) return slotsEqual(outPaths[0], outPaths[1]);
    const aKeys = a.shape.keys;
    const bKeys = b.shape.keys;
    let same = 0;
    while (same < aKeys.length && aKeys[same] === bKeys[same] && slotsEqual(a.at(same), b.at(same))) same++;
    spend(same);
    return same === aKeys.length;
  } finally {
    meter.depth--;
  }
}

function elementsEqual(a: NixList, b: NixList): boolean {
  descend(undefined);
  try {
    let same = 0;
    while (same < a.length && slotsEqual(a[same], b[same])) same++;
    spend(same);
    return same === a.length;
  } finally {
    meter.depth--;
  }
}

/** `<` */
export function lessThan(a: Value, b: Value, at?: Position): boolean {
  if (typeof a === "number" && typeof b === "number") return a < b;
  if (isString(a) && isString(b)) return textOf(a) < textOf(b);
  if (isInt(a) && isInt(b)) return a < b;
  if (isNumber(a) && isNumber(b)) return expectFloat(a) < expectFloat(b);
  if (a instanceof NixPath && b instanceof NixPath) return a.path < b.path;
  if (isList(a) && isList(b)) {
    for (let i = 0; i < b.length; i++) {
      spend(1);
      if (i === a.length) return true;
      if (!slotsEqual(a[i], b[i])) return lessThan(force(a[i]), force(b[i]), at);
    }
    return false;
  }
  const values = `values are ${showBriefly(a)} and ${showBriefly(b)}`;
  const reason = typeOf(a) === typeOf(b) ? `values of that type are incomparable (${values})` : values;
  throw new NixError(`cannot compare ${describeType(a)} with ${describeType(b)}; ${reason}`, at);
}
