import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { typeOf } from "@firn/evaluator/internal/runtime/expect";
import { marker, showValue } from "@firn/evaluator/internal/runtime/print";
import { isFunction, isList, isString, type Lazy, textOf, type Value } from "@firn/evaluator/internal/runtime/values";
import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { textAt, valueAt } from "../scope/values.ts";
import type { Budget } from "../worker/budget.ts";
import { isPackage } from "./package.ts";

const UNSEEN = toBytes("…");
const LINE_WIDTH = 60;
const MAX_MEMBERS = 12;
const MAX_DEPTH = 3;
const MAX_VALUES = 40;
const MAX_STRING_LENGTH = 600;
/** A set with more attributes is a library or a package set, whose members say little and cost much. */
const LARGEST_SHOWN = 100;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as `list of 3 items`. */
export function kindOf(value: Value): string {
  if (value instanceof Attrs) return `set of ${counted(value.size, "attribute")}`;
  if (isList(value)) return `list of ${counted(value.length, "item")}`;
  const type = typeOf(value);
  return type === "lambda" ? "function" : type === "int" ? "integer" : type === "bool" ? "Boolean" : type;
}

function showString(value: Value, text: Bytes, indent: Bytes): Bytes {
  const isBlock = text.length <= MAX_STRING_LENGTH && text.endsWith("\n") && !/''|\$\{|^\s|\r/.test(text);
  if (!isBlock) return showValue(value, { maxStringLength: MAX_STRING_LENGTH });
  return `''\n${text.replace(/^(?=.)/gm, `${indent}  `)}${indent}''`;
}

/** A value as Nix code, as far as it is short and quick to evaluate. Unlike the REPL's printer, it never waits or fails. */
export function preview(value: Value, budget: Budget): string {
  let remaining = MAX_VALUES;

  function showMember(lazy: Lazy, indent: Bytes): Bytes {
    const shown = budget.glance(() => {
      const member = valueAt(lazy);
      return member === undefined ? undefined : show(member, indent);
    });
    return shown ?? UNSEEN;
  }

  function showMembers(brackets: Bytes, count: number, indent: Bytes, member: (index: number) => Bytes): Bytes {
    const members: Bytes[] = [];
    const limit = indent.length < MAX_DEPTH * 2 ? Math.min(count, MAX_MEMBERS) : 0;
    while (members.length < limit && remaining-- > 0) members.push(member(members.length));
    if (members.length < count) members.push(UNSEEN);
    const inLine = [brackets[0], ...members, brackets[1]].join(" ");
    if (inLine.length + indent.length <= LINE_WIDTH && !inLine.includes("\n")) return inLine;
    return [brackets[0], ...members.map((shown) => `${indent}  ${shown}`), indent + brackets[1]].join("\n");
  }

  function show(shown: Value, indent: Bytes): Bytes {
    const inner = `${indent}  `;
    if (isFunction(shown)) return marker("function");
    if (isString(shown)) return showString(shown, textOf(shown), indent);
    if (isList(shown)) return showMembers("[]", shown.length, indent, (index) => showMember(shown[index], inner));
    if (!(shown instanceof Attrs)) return showValue(shown);
    if (shown.size > LARGEST_SHOWN && shown.get("drvPath") === undefined) return `{ ${UNSEEN} }`;
    const entries = shown.entries();
    if (isPackage(shown)) return marker(`derivation ${textAt(shown, "name") ?? ""}`.trim());
    return showMembers("{}", entries.length, indent, (index) => {
      const [name, member] = entries[index];
      return `${quoteName(name)} = ${showMember(member, inner)};`;
    });
  }

  return toText(show(value, ""));
}
