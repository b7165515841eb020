import { isUtf8 } from "node:buffer";
import type { Position } from "../syntax/ast.ts";
import { nameOf } from "../syntax/symbols.ts";
import { type Bytes, isAscii, toBuffer } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { stringSource } from "./coerce.ts";
import { StringBuilder } from "./context.ts";
import { NixError, traced } from "./errors.ts";
import { describeType, describeValue, positionOfValue } from "./expect.ts";
import { grisu2 } from "./grisu.ts";
import { TO_STRING } from "./known-names.ts";
import { descend, meter, spend, spendOnText } from "./meter.ts";
import {
  force,
  isFunction,
  isList,
  isString,
  type Lazy,
  NixFloat,
  type NixList,
  NixPath,
  type NixString,
  type Value,
} from "./values.ts";

const VALID_UTF8 = /^(?:[^\x80-\xff]|[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})*/;

const NEEDS_CARE = /[^ !#-[\]-~]/;

export function jsonString(text: Bytes): Bytes {
  if (!NEEDS_CARE.test(text)) return `"${text}"`;
  if (isAscii(text) || isUtf8(toBuffer(text))) return JSON.stringify(text);
  const index = Math.min(VALID_UTF8.exec(text)?.[0].length ?? 0, text.length - 1);
  const byte = text.charCodeAt(index).toString(16).toUpperCase();
  throw new NixError(`JSON serialization error: invalid UTF-8 byte at index ${index}: 0x${byte}`);
}

/** With Nix's digits, and its choice of when to use an exponent. */
function jsonFloat(value: number): Bytes {
  if (!Number.isFinite(value)) return "null";
  if (value < 0 || Object.is(value, -0)) return `-${jsonFloat(-value)}`;
  if (Number.isInteger(value) && value < 1e15) return `${value}.0`;
  const { digits, power } = grisu2(value);
  const point = digits.length + power;
  if (point > 0 && point <= 15) return `${digits.slice(0, point)}.${digits.slice(point)}`;
  if (point > -4 && point <= 0) return `0.${"0".repeat(-point)}${digits}`;
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : "";
  return `${digits[0]}${fraction}e${point > 0 ? "+" : "-"}${String(Math.abs(point - 1)).padStart(2, "0")}`;
}

class JsonWriter extends StringBuilder {
  constructor(
    private readonly coercesSets: boolean,
    private readonly copiesPaths: boolean,
  ) {
    super();
  }

  /** `toStringAt` is the `__toString` that the value came through, whose paths are not copied to the store. */
  write(lazy: Lazy, toStringAt?: () => Position | undefined): void {
    const value = force(lazy);
    if (isString(value)) this.writeString(value);
    else if (value instanceof NixPath)
      this.writeString(toStringAt || !this.copiesPaths ? value.path : value.runtime.copyToStore(value.path));
    else if (value instanceof Attrs || (isList(value) && !toStringAt)) {
      descend(undefined);
      try {
        if (value instanceof Attrs) this.writeAttrs(value, toStringAt);
        else this.writeList(value);
      } finally {
        meter.depth--;
      }
    } else if (toStringAt) throw notAString("should", value, toStringAt());
    else if (isFunction(value))
      throw new NixError(`cannot convert ${describeType(value)} to JSON`, positionOfValue(value));
    else this.append(value instanceof NixFloat ? jsonFloat(value.value) : String(value));
  }

  private writeString(string: NixString): void {
    this.append(jsonString(spendOnText(this.absorb(string))));
  }

  private writeList(list: NixList): void {
    spend(list.length);
    this.append("[");
    for (let i = 0; i < list.length; i++) {
      if (i > 0) this.append(",");
      try {
        this.write(list[i]);
      } catch (error) {
        throw traced(error, `while evaluating list element at index ${i}`);
      }
    }
    this.append("]");
  }

  private writeAttrs(attrs: Attrs, toStringAt: (() => Position | undefined) | undefined): void {
    const source = this.coercesSets ? stringSource(attrs) : undefined;
    if (source !== undefined) {
      this.write(source, attrs.find(TO_STRING) === undefined ? toStringAt : () => attrs.positionOf("__toString"));
      return;
    }
    if (toStringAt) throw notAString("must", attrs, toStringAt());
    const { shape } = attrs;
    const order = shape.nameOrder();
    spend(order.length);
    this.append("{");
    for (let i = 0; i < order.length; i++) {
      const key = shape.keys[order[i]];
      this.append(`${i > 0 ? "," : ""}${jsonString(nameOf(key))}:`);
      try {
        this.write(attrs.at(order[i]));
      } catch (error) {
        throw traced(error, `while evaluating attribute '${nameOf(key)}'`, shape.positionOf(key));
      }
    }
    this.append("}");
  }
}

function notAString(verb: string, value: Value, at: Position | undefined): NixError {
  return new NixError(`\`__toString\` ${verb} return a string, but got ${describeValue(value)}`, at);
}

export interface JsonOptions {
  /** With false, `outPath` and `__toString` are names like any other. */
  readonly coercesSets?: boolean;
  /** With false, a path is written as it is, and not as its copy in the store. */
  readonly copiesPaths?: boolean;
}

export function toJson(value: Lazy, options?: JsonOptions): NixString {
  const writer = new JsonWriter(options?.coercesSets ?? true, options?.copiesPaths ?? true);
  writer.write(value);
  return writer.finish();
}
