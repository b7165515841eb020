import type { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import type { Lazy } from "@firn/evaluator/internal/runtime/values";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn, once } from "@firn/evaluator/internal/system/cached";
import { listAt, setAt, textAt, valueAt } from "../scope/values.ts";
import { ITEM, type Step } from "./places.ts";
import { type Branch, branchesOf, isOption } from "./types.ts";

export interface Declaration {
  readonly option: Attrs;
  /** The set that holds it. */
  readonly owner: Attrs;
}

/** What a module may hold besides definitions. Each leads to the same options again. */
export const MODULE_KEYS: readonly Bytes[] = ["config", "imports", "options"];

const INTERNAL_NAMES = new Set(["_module", "_freeformOptions", "_definedNames"]);
/** Marked internal, and yet meant to be set by any module. */
const CHECKS = ["assertions", "warnings"];

/** An option or a group of them, over any number of sets that declare it. Nothing is evaluated before it is asked for. */
export class OptionNode {
  private readonly children = new Map<Bytes, OptionNode | undefined>();

  constructor(
    /** With placeholders, as manuals write it. */
    readonly path: readonly Bytes[],
    /** Empty for a group. The most recent text comes first. */
    readonly declarations: readonly Declaration[],
    private readonly groups: readonly Branch[],
  ) {}

  static root(declarations: readonly Attrs[]): OptionNode {
    const groups = declarations.map((options) => ({ placeholders: [], options }));
    return new OptionNode([], [], groups);
  }

  readonly types = once(() => this.declarations.flatMap(({ option }) => setAt(option, "type") ?? []));

  private readonly branches = once(() => [...this.groups, ...this.types().flatMap(branchesOf)]);

  get isOption(): boolean {
    return this.declarations.length > 0;
  }

  get hasChildren(): boolean {
    return this.branches().length > 0;
  }

  /** An attribute of the option, from the first declaration that has it. */
  field(name: Bytes): Lazy | undefined {
    return this.declarations.map(({ option }) => option.get(name)).find((lazy) => lazy !== undefined);
  }

  /** Of the module that declares it. */
  file(): Bytes | undefined {
    const written = this.declarations[0]?.owner.positionOf(this.path.at(-1) ?? "");
    return textAt(listAt(this.field("declarations"))[0]) ?? written?.source.origin;
  }

  /** Renamed, removed and internal options are, and so is a group that has no others. */
  get isHidden(): boolean {
    if (!this.isOption) {
      const names = this.names();
      return names.length > 0 && names.every((name) => this.child(name)?.isHidden);
    }
    if (this.path.length === 1 && CHECKS.includes(this.path[0])) return false;
    return valueAt(this.field("visible")) === false || valueAt(this.field("internal")) === true;
  }

  /** Sorted. Free names are not among them. */
  names(): Bytes[] {
    const named = this.branches().flatMap(({ placeholders, options }) =>
      placeholders.length > 0 ? [] : options.names(),
    );
    return [...new Set(named)].filter((name) => !INTERNAL_NAMES.has(name)).sort();
  }

  child(name: Bytes): OptionNode | undefined {
    return cachedIn(this.children, name, () => this.findChild(name));
  }

  /** The node for a part of a definition. */
  step(step: Step): OptionNode | undefined {
    if (step !== ITEM) return this.child(step) ?? (MODULE_KEYS.includes(step) && this.hasChildren ? this : undefined);
    // The old `loaOf` takes a list in place of a set.
    const takesList = this.branches().some(({ placeholders }) => placeholders[0] === "<name?>");
    return takesList ? this.child("") : this;
  }

  private findChild(name: Bytes): OptionNode | undefined {
    const declarations: Declaration[] = [];
    const groups: Branch[] = [];
    let shown = name;
    for (const { placeholders, options } of this.branches()) {
      const member = placeholders.length > 0 ? undefined : setAt(options, name);
      if (placeholders.length > 0) {
        shown = placeholders[0].replace("?", "");
        groups.push({ placeholders: placeholders.slice(1), options });
      } else if (member && isOption(member)) declarations.push({ option: member, owner: options });
      else if (member) groups.push({ placeholders: [], options: member });
    }
    const path = [...this.path, declarations.length > 0 ? name : shown];
    return declarations.length + groups.length > 0 ? new OptionNode(path, declarations, groups) : undefined;
  }
}
