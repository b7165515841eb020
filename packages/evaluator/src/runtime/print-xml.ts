import type { Lambda, Position } from "../syntax/ast.ts";
import { showFloat } from "../syntax/quoting.ts";
import type { Bytes } from "../system/bytes.ts";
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
  NixPath,
  type NixString,
  peek,
  Thunk,
  textOf,
} from "./values.ts";

export interface XmlOptions {
  readonly strict: boolean;
  /** Whether attributes and functions say where they are defined. */
  readonly locations: boolean;
}

type XmlAttributes = Record<string, Bytes | number | undefined>;

const ENTITIES: Record<string, string> = { '"': "&quot;", "<": "&lt;", ">": "&gt;", "&": "&amp;", "\n": "&#xA;" };

class XmlWriter extends StringBuilder {
  private indent = "";
  private readonly seenDerivations = new Set<Bytes>();

  constructor(private readonly options: XmlOptions) {
    super();
  }

  element(name: string, attributes: XmlAttributes, writeChildren?: () => void): void {
    const outer = this.indent;
    this.text += `${outer}<${name}`;
    for (const key of Object.keys(attributes).sort()) {
      const value = attributes[key];
      if (value !== undefined) this.text += ` ${key}="${String(value).replace(/["<>&\n]/g, (char) => ENTITIES[char])}"`;
    }
    this.text += writeChildren ? ">\n" : " />\n";
    if (!writeChildren) return;
    this.indent += "  ";
    writeChildren();
    this.indent = outer;
    this.text += `${outer}</${name}>\n`;
  }

  write(lazy: Lazy): void {
    descend(undefined);
    try {
      const value = this.reach(lazy);
      if (value instanceof Thunk || value instanceof Builtin) this.element("unevaluated", {});
      else if (value === null) this.element("null", {});
      else if (value instanceof Attrs) this.writeAttrs(value);
      else if (value instanceof Closure) this.writeFunction(value.code.lambda);
      else if (isList(value)) this.element("list", {}, () => value.forEach(this.write, this));
      else if (isString(value)) this.element("string", { value: this.absorb(value) });
      else if (value instanceof NixPath) this.element("path", { value: value.path });
      else this.element(typeOf(value), { value: value instanceof NixFloat ? showFloat(value.value) : String(value) });
    } finally {
      meter.depth--;
    }
  }

  private reach(lazy: Lazy): Lazy {
    return this.options.strict ? force(lazy) : peek(lazy);
  }

  private location(position: Position | undefined): XmlAttributes {
    if (!position || !this.options.locations) return {};
    return { path: position.source.file, ...position.source.locate(position.start) };
  }

  private writeAttrs(attrs: Attrs): void {
    const writeMembers = (): void => {
      for (const [name, value] of attrs.entries()) {
        this.element("attr", { name, ...this.location(attrs.positionOf(name)) }, () => this.write(value));
      }
    };
    if (!isDerivation(attrs)) {
      this.element("attrs", {}, writeMembers);
      return;
    }
    const [drvPath, outPath] = ["drvPath", "outPath"].map((name) => {
      const value = this.reach(attrs.get(name) ?? null);
      return isString(value) ? textOf(value) : undefined;
    });
    const isNew = drvPath && !this.seenDerivations.has(drvPath);
    if (isNew) this.seenDerivations.add(drvPath);
    this.element("derivation", { drvPath, outPath }, isNew ? writeMembers : () => this.element("repeated", {}));
  }

  private writeFunction(lambda: Lambda): void {
    const { pattern, parameter } = lambda;
    this.element("function", this.location(lambda), () => {
      if (!pattern) return this.element("varpat", { name: parameter?.name });
      this.element("attrspat", { name: parameter?.name, ellipsis: pattern.ellipsis ? 1 : undefined }, () => {
        for (const name of pattern.formals.map((formal) => formal.name.name).sort()) this.element("attr", { name });
      });
    });
  }
}

export function toXml(value: Lazy, options: XmlOptions): NixString {
  const writer = new XmlWriter(options);
  writer.text = "<?xml version='1.0' encoding='utf-8'?>\n";
  writer.element("expr", {}, () => writer.write(value));
  return writer.finish();
}
