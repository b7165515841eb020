import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { isDerivation } from "@firn/evaluator/internal/runtime/expect";
import { showValue } from "@firn/evaluator/internal/runtime/print";
import { force, isFunction, isList, isString, textOf, type Value } from "@firn/evaluator/internal/runtime/values";
import { toText } from "@firn/evaluator/internal/system/bytes";
import { Interrupted, messageOf } from "@firn/evaluator/internal/system/errors";
import { safeLine, safeLog } from "../../terminal/safe-text.ts";
import { Declined } from "../engine.ts";
import { shown } from "../shown.ts";

const LONGEST_PREVIEW = 200;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** A few safe words on a value, without evaluating what is inside it. */
export function previewOf(value: Value): string {
  if (isFunction(value)) return "«function»";
  if (isList(value)) return `[ ${counted(value.length, "item")} ]`;
  if (!(value instanceof Attrs)) return shown(showValue(value, { maxStringLength: LONGEST_PREVIEW }));
  if (!isDerivation(value)) return `{ ${counted(value.size, "attribute")} }`;
  const name = force(value.get("name") ?? null);
  return isString(name) ? `«derivation ${shown(textOf(name))}»` : "«derivation»";
}

export function safeMessageOf(error: unknown): string {
  return safeLog(toText(messageOf(error)));
}

/** Why there is no preview. An interrupt is thrown on. */
export function previewOfFailure(error: unknown): string {
  if (error instanceof Declined) return `«${error.message}»`;
  if (error instanceof Interrupted) throw error;
  return `«error: ${safeLine(safeMessageOf(error).slice(0, LONGEST_PREVIEW).trim())}»`;
}
