import { quoteName, quoteString, showFloat } from "../syntax/quoting.ts";
import { showPosition } from "../syntax/source.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { coerceToString, KEEP_PATHS } from "./coerce.ts";
import { isRecoverable } from "./errors.ts";
import { isDerivation } from "./expect.ts";
import { DRV_PATH } from "./known-names.ts";
import { descend, meter } from "./meter.ts";
import {
  Builtin,
  Closure,
  force,
  isBeingEvaluated,
  isList,
  isString,
  type Lazy,
  NixFloat,
  type NixList,
  NixPath,
  peek,
  Thunk,
  textOf,
} from "./values.ts";

export type PrintRole =
  "plain" | "name" | "literal" | "string" | "path" | "derivation" | "function" | "note" | "elided" | "error";

export interface PrintOptions {
  /** Whether to evaluate what is printed. An error below the top is then shown in its place. */
  readonly force?: boolean;
  /** Whether an evaluated derivation is shown as its path. */
  readonly derivationPaths?: boolean;
  /** Whether to put the members of a set or list on lines of their own. */
  readonly pretty?: boolean;
  readonly maxDepth?: number;
  /** Of all sets together. */
  readonly maxAttrs?: number;
  /** Of all lists together. */
  readonly maxListItems?: number;
  readonly maxStringLength?: number;
}

export type Write = (text: Bytes, role: PrintRole) => void;

const [OPEN, CLOSE] = [toBytes("«"), toBytes("»")];

export function marker(text: Bytes): Bytes {
  return OPEN + text + CLOSE;
}

const elided = (count: number, noun: string): Bytes => marker(`${count} ${noun}${count === 1 ? "" : "s"} elided`);

export function showThunk(thunk: Thunk, unevaluated: Bytes): Bytes {
  return isBeingEvaluated(thunk) ? marker("potential infinite recursion") : unevaluated;
}

class Printer {
  private readonly seen = new Set<Lazy>();
  private readonly remaining: { attribute: number; item: number };
  private indent = "";

  constructor(
    private readonly options: PrintOptions,
    private readonly write: Write,
  ) {
    this.remaining = { attribute: options.maxAttrs ?? Infinity, item: options.maxListItems ?? Infinity };
  }

  print(lazy: Lazy, depth: number): void {
    descend(undefined);
    try {
      this.printValue(lazy, depth);
    } catch (error) {
      if (depth === 0 || !isRecoverable(error)) throw error;
      this.write(marker(`error: ${error.message}`), "error");
    } finally {
      meter.depth--;
    }
  }

  private printValue(lazy: Lazy, depth: number): void {
    const value = this.options.force ? force(lazy) : peek(lazy);
    if (value instanceof Thunk) this.write(showThunk(value, marker("thunk")), "note");
    else if (value instanceof Attrs) this.printAttrs(value, depth);
    else if (isList(value)) this.printList(value, lazy, depth);
    else if (isString(value)) this.printString(textOf(value));
    else if (value instanceof NixPath) this.write(value.path, "path");
    else if (value instanceof Closure) {
      const { lambda } = value.code;
      const name = lambda.boundTo ? ` ${quoteName(lambda.boundTo.name)}` : "";
      this.write(marker(`lambda${name} @ ${showPosition(lambda)}`), "function");
    } else if (value instanceof Builtin) {
      this.write(
        marker(`${value.first === undefined ? "" : "partially applied "}primop ${value.definition.name}`),
        "function",
      );
    } else this.write(value instanceof NixFloat ? showFloat(value.value) : String(value), "literal");
  }

  private printString(text: Bytes): void {
    const shown = text.slice(0, this.options.maxStringLength);
    this.write(quoteString(shown), "string");
    if (shown.length < text.length) this.write(` ${elided(text.length - shown.length, "byte")}`, "elided");
  }

  private isRepeated(identity: Lazy): boolean {
    const isRepeated = this.seen.has(identity);
    if (isRepeated) this.write(marker("repeated"), "note");
    this.seen.add(identity);
    return isRepeated;
  }

  private printAttrs(attrs: Attrs, depth: number): void {
    if (attrs.size > 0 && this.isRepeated(attrs)) return;
    const { options } = this;
    if (options.force && options.derivationPaths && isDerivation(attrs)) {
      const drvPath = attrs.find(DRV_PATH);
      const path = drvPath === undefined ? "" : ` ${textOf(coerceToString(drvPath, KEEP_PATHS))}`;
      this.write(marker(`derivation${path}`), "derivation");
      return;
    }
    const entries = depth < (options.maxDepth ?? Infinity) ? attrs.entries() : undefined;
    // When some may be left out, what tells the kind of set comes first.
    const isTag = ([name]: [Bytes, Lazy]): number => Number(name === "type" || name === "_type");
    if (Number.isFinite(options.maxAttrs)) entries?.sort((a, b) => isTag(b) - isTag(a));
    this.printMembers(
      "{}",
      "attribute",
      entries?.map(([, value]) => value),
      (index) => {
        const [name, value] = (entries as [Bytes, Lazy][])[index];
        this.write(quoteName(name), "name");
        this.write(" = ", "plain");
        this.print(value, depth + 1);
        this.write(";", "plain");
      },
    );
  }

  private printList(list: NixList, identity: Lazy, depth: number): void {
    if (list.length > 0 && this.isRepeated(identity)) return;
    const items = depth < (this.options.maxDepth ?? Infinity) ? list : undefined;
    this.printMembers("[]", "item", items, (index) => this.print(list[index], depth + 1));
  }

  /** `members` is undefined beyond the depth limit. */
  private printMembers(
    brackets: string,
    noun: "attribute" | "item",
    members: NixList | undefined,
    printMember: (index: number) => void,
  ): void {
    if (!members) {
      this.write(`${brackets[0]} ... ${brackets[1]}`, "plain");
      return;
    }
    const outer = this.indent;
    const isBroken = this.options.pretty && (members.length > 1 || (members.length === 1 && this.isNested(members[0])));
    this.write(brackets[0], "plain");
    this.indent += "  ";
    for (let i = 0; i < members.length; i++) {
      this.write(isBroken ? `\n${this.indent}` : " ", "plain");
      if (this.remaining[noun] <= 0) {
        this.write(elided(members.length - i, noun), "elided");
        break;
      }
      printMember(i);
      this.remaining[noun]--;
    }
    this.indent = outer;
    this.write((isBroken ? `\n${outer}` : " ") + brackets[1], "plain");
  }

  private isNested(member: Lazy): boolean {
    try {
      const value = this.options.force ? force(member) : peek(member);
      return value instanceof Attrs || isList(value) || value instanceof Thunk;
    } catch (error) {
      if (isRecoverable(error)) return false;
      throw error;
    }
  }
}

/** Prints as `nix repl` and Nix's messages do, piece by piece. */
export function printValue(value: Lazy, options: PrintOptions, write: Write): void {
  new Printer(options, write).print(value, 0);
}

export function showValue(value: Lazy, options: PrintOptions = {}): Bytes {
  let shown = "";
  printValue(value, options, (text) => {
    shown += text;
  });
  return shown;
}

/** For messages: short, and without evaluating anything. */
export function showBriefly(value: Lazy): Bytes {
  return showValue(value, { maxDepth: 10, maxAttrs: 10, maxListItems: 10, maxStringLength: 1024 });
}
