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

const INDENTS: Bytes[] = [];

function escapeXml(text: Bytes): Bytes {
  return /["<>&\n]/.test(text) ? text.replace(/["<>&\n]/g, (char) => ENTITIES[char]) : text;
}

class XmlWriter extends StringBuilder {
  /** Joined in batches: a NixOS manual has millions. */
  private readonly pieces: Bytes[] = [];
  private depth = 0;
  private readonly seenDerivations = new Set<Bytes>();

  constructor(private readonly options: XmlOptions) {
    super();
  }

  /** Nix writes the attributes in order of name, so they are given in it. */
  element(name: string, attributes: XmlAttributes, writeChildren?: () => void): void {
    const { pieces, depth } = this;
    INDENTS[depth] ??= "  ".repeat(depth);
    pieces.push(INDENTS[depth], "<", name);
    for (const key in attributes) {
      const value = attributes[key];
      if (value !== undefined) pieces.push(" ", key, '="', escapeXml(String(value)), '"');
    }
    pieces.push(writeChildren ? ">\n" : " />\n");
    if (!writeChildren) return;
    this.depth++;
    writeChildren();
    this.depth--;
    pieces.push(INDENTS[depth], "</", name, ">\n");
    if (pieces.length > 4096) this.flush();
  }

  flush(): void {
    this.text += this.pieces.join("");
    this.pieces.length = 0;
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

  private located(name: Bytes | undefined, position: Position | undefined): XmlAttributes {
    if (!position || !this.options.locations) return { name };
    const { line, column } = position.source.locate(position.start);
    return { column, line, name, path: position.source.file };
  }

  private writeAttrs(attrs: Attrs): void {
    const writeMembers = (): void => {
      for (const [name, value] of attrs.entries()) {
        this.element("attr", this.options.locations ? this.located(name, attrs.positionOf(name)) : { name }, () =>
          this.write(value),
        );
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
    this.element("function", this.located(undefined, lambda), () => {
      if (!pattern) return this.element("varpat", { name: parameter?.name });
      this.element("attrspat", { ellipsis: pattern.ellipsis ? 1 : undefined, name: parameter?.name }, () => {
        for (const name of pattern.formals.map((formal) => formal.name.name).sort()) this.element("attr", { name });
      });
    });
  }
}

export function toXml(value: Lazy, options: XmlOptions): NixString {
  const writer = new XmlWriter(options);
  writer.text = "<?xml version='1.0' encoding='utf-8'?>\n";
  writer.element("expr", {}, () => writer.write(value));
  writer.flush();
  return writer.finish();
}
