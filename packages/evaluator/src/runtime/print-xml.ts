import type { Lambda, Position } from "../syntax/ast.ts";
import { showFloat } from "../syntax/quoting.ts";
import { nameOf } from "../syntax/symbols.ts";
import { ByteWriter, escapesOf } from "../system/byte-writer.ts";
import { type Bytes, fromBuffer } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { StringBuilder } from "./context.ts";
import { isDerivation, typeOf } from "./expect.ts";
import { descend, meter } from "./meter.ts";
import {
  Builtin,
  Closure,
  force,
  isList,
  isString,
  type Lazy,
  NixFloat,
  type NixList,
  NixPath,
  type NixString,
  peek,
  Thunk,
  textOf,
  type Value,
} from "./values.ts";

export interface XmlOptions {
  readonly strict: boolean;
  /** Whether attributes and functions say where they are defined. */
  readonly locations: boolean;
}

const ENTITIES = escapesOf({ '"': "&quot;", "<": "&lt;", ">": "&gt;", "&": "&amp;", "\n": "&#xA;" });

/** Nix writes an element's attributes in order of name, so they are written in it here. */
class XmlWriter extends StringBuilder {
  private readonly bytes = new ByteWriter();
  private depth = 0;
  private readonly seenDerivations = new Set<Bytes>();

  constructor(private readonly options: XmlOptions) {
    super();
  }

  document(value: Lazy): NixString {
    this.bytes.write("<?xml version='1.0' encoding='utf-8'?>\n");
    this.start("expr").open().write(value).close("expr");
    this.append(fromBuffer(this.bytes.view()));
    return this.finish();
  }

  private indent(): void {
    for (let i = 0; i < this.depth; i++) this.bytes.write("  ");
  }

  private start(element: string): this {
    this.indent();
    this.bytes.write("<");
    this.bytes.write(element);
    return this;
  }

  private attribute(name: string, value: Bytes | undefined): this {
    if (value === undefined) return this;
    const { bytes } = this;
    bytes.write(" ");
    bytes.write(name);
    bytes.write('="');
    bytes.writeEscaped(value, ENTITIES);
    bytes.write('"');
    return this;
  }

  /** Ends a start tag, of an element without children. */
  private empty(): void {
    this.bytes.write(" />\n");
  }

  private open(): this {
    this.bytes.write(">\n");
    this.depth++;
    return this;
  }

  private close(element: string): void {
    this.depth--;
    this.start("/").bytes.write(element);
    this.bytes.write(">\n");
  }

  private write(lazy: Lazy): this {
    descend(undefined);
    try {
      const value = this.reach(lazy);
      if (value instanceof Thunk || value instanceof Builtin) this.start("unevaluated").empty();
      else if (value === null) this.start("null").empty();
      else if (value instanceof Attrs) this.writeAttrs(value);
      else if (value instanceof Closure) this.writeFunction(value.code.lambda);
      else if (isList(value)) this.writeList(value);
      else this.start(typeOf(value)).attribute("value", this.textOfScalar(value)).empty();
    } finally {
      meter.depth--;
    }
    return this;
  }

  private textOfScalar(value: Value): Bytes {
    if (isString(value)) return this.absorb(value);
    if (value instanceof NixPath) return value.path;
    return value instanceof NixFloat ? showFloat(value.value) : String(value);
  }

  private reach(lazy: Lazy): Lazy {
    return this.options.strict ? force(lazy) : peek(lazy);
  }

  private located(name: Bytes | undefined, position: Position | undefined): this {
    if (!position || !this.options.locations) return this.attribute("name", name);
    const { line, column } = position.source.locate(position.start);
    this.attribute("column", String(column)).attribute("line", String(line));
    return this.attribute("name", name).attribute("path", position.source.file);
  }

  private writeList(list: NixList): void {
    this.start("list").open();
    for (let i = 0; i < list.length; i++) this.write(list[i]);
    this.close("list");
  }

  private writeMembers(attrs: Attrs): this {
    const { shape } = attrs;
    const order = shape.nameOrder();
    for (let i = 0; i < order.length; i++) {
      const key = shape.keys[order[i]];
      this.start("attr").located(nameOf(key), this.options.locations ? shape.positionOf(key) : undefined);
      this.open().write(attrs.at(order[i])).close("attr");
    }
    return this;
  }

  private writeAttrs(attrs: Attrs): void {
    if (!isDerivation(attrs)) {
      this.start("attrs").open().writeMembers(attrs).close("attrs");
      return;
    }
    const [drvPath, outPath] = ["drvPath", "outPath"].map((name) => {
      const value = this.reach(attrs.get(name) ?? null);
      return isString(value) ? textOf(value) : undefined;
    });
    this.start("derivation").attribute("drvPath", drvPath).attribute("outPath", outPath).open();
    if (drvPath && !this.seenDerivations.has(drvPath)) {
      this.seenDerivations.add(drvPath);
      this.writeMembers(attrs);
    } else this.start("repeated").empty();
    this.close("derivation");
  }

  private writeFunction(lambda: Lambda): void {
    const { pattern, parameter } = lambda;
    this.start("function").located(undefined, lambda).open();
    if (pattern) {
      this.start("attrspat").attribute("ellipsis", pattern.ellipsis ? "1" : undefined);
      this.attribute("name", parameter?.name).open();
      const names = pattern.formals.map((formal) => formal.name.name);
      for (const name of names.sort()) this.start("attr").attribute("name", name).empty();
      this.close("attrspat");
    } else this.start("varpat").attribute("name", parameter?.name).empty();
    this.close("function");
  }
}

export function toXml(value: Lazy, options: XmlOptions): NixString {
  return new XmlWriter(options).document(value);
}
