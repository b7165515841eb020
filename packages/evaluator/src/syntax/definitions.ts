import type {
  Assignment,
  AttrName,
  AttrSet,
  Binding,
  Bindings,
  Definition,
  Expr,
  Inherit,
  Name,
  Position,
} from "./ast.ts";
import type { LazyTree } from "./lazy-tree.ts";
import { type Source, showPosition } from "./source.ts";
import type { SymbolId } from "./symbols.ts";
import type { RecordId } from "./tape.ts";
import { withoutParentheses } from "./tree.ts";
import { showAttrPath } from "./unparse.ts";

/** Up to this many definitions, a scan beats a map. */
const SCAN_LIMIT = 24;

const NONE: readonly never[] = [];

/** A set whose bindings are still being read. */
export type OpenSet = Omit<AttrSet, "bindings"> & { bindings: readonly Binding[] };

export function emptySet(source: Source, start: number, end: number, recursive: boolean, implicit: boolean): OpenSet {
  return {
    kind: "attrs",
    source,
    start,
    end,
    bindings: NONE,
    definitions: NONE,
    dynamicDefinitions: NONE,
    strays: undefined,
    recursive,
    implicit,
  };
}

/** Where Nix says that an attribute is: at the start of its binding, or at its name in an `inherit`. */
export function positionOf(definition: Pick<Definition, "binding"> & { name: AttrName }): Position {
  return definition.binding.kind === "inherit" ? definition.name : definition.binding;
}

export function addStray(set: Bindings, expr: Expr): void {
  set.strays ??= [];
  set.strays.push(expr);
}

/** Most sets have one definition, and the empty list is shared. */
function appended<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (list.length === 0) return [item];
  (list as Item[]).push(item);
  return list;
}

/** One of the names of an `inherit`, or of a path of several. */
class PartialDefinition implements Definition {
  constructor(
    readonly name: Name,
    readonly binding: Binding,
    /** Undefined for the last name of a path, which has the binding's own value. */
    private readonly given: Expr | undefined,
  ) {}

  get symbol(): SymbolId {
    return this.name.symbol;
  }

  get value(): Expr {
    return this.given ?? (this.binding as Assignment).value;
  }

  get isCompound(): boolean {
    return this.given === undefined && (this.binding as Assignment & Definition).isCompound;
  }
}

function setOf({ binding, value }: Definition): AttrSet | undefined {
  const inner = withoutParentheses(value);
  return binding.kind === "assignment" && inner.kind === "attrs" ? inner : undefined;
}

/** Turns the bindings of one set into definitions, merging those that share a name and reporting those that clash. */
export class Definer {
  /** The definitions of large sets, by name. */
  private indexes: Map<Bindings, Map<SymbolId, Definition>> | undefined = undefined;
  /** Of the binding that is being defined. */
  private record: RecordId = 0;

  constructor(
    private readonly tree: LazyTree,
    /** Whether any two bindings start with the same name. If not, none is looked for. */
    private readonly repeats: boolean,
  ) {}

  defineSimple(set: Bindings, binding: Definition, record: RecordId): void {
    this.record = record;
    this.define(set, binding, NONE, 0);
  }

  defineNested(outermost: Bindings, binding: Assignment, record: RecordId): void {
    this.record = record;
    const { path } = binding;
    let set = outermost;
    for (let i = 0; i < path.length - 1; i++) {
      const name = path[i];
      const earlier = name.kind === "name" ? this.find(set, name.symbol) : undefined;
      let nested = earlier && setOf(earlier);
      if (!nested) {
        nested = emptySet(binding.source, binding.start, binding.start, false, true);
        if (name.kind === "name") this.define(set, new PartialDefinition(name, binding, nested), path, i);
        else set.dynamicDefinitions = appended(set.dynamicDefinitions, { name, binding, value: nested });
      }
      set = nested;
    }
    const name = path[path.length - 1];
    if (name.kind === "name") this.define(set, new PartialDefinition(name, binding, undefined), path, path.length - 1);
    else set.dynamicDefinitions = appended(set.dynamicDefinitions, { name, binding, value: binding.value });
  }

  defineInherit(set: Bindings, binding: Inherit, record: RecordId): void {
    this.record = record;
    if (binding.from && binding.names.length === 0) addStray(set, binding.from);
    for (const name of binding.names) {
      const { source, start, end, symbol } = name;
      const value: Expr = binding.from ?? { kind: "var", source, start, end, name: name.name, symbol };
      this.define(set, new PartialDefinition(name, binding, value), NONE, 0);
    }
  }

  private find(set: Bindings, symbol: SymbolId): Definition | undefined {
    if (!this.repeats) return undefined;
    const { definitions } = set;
    if (definitions.length <= SCAN_LIMIT) {
      for (let i = 0; i < definitions.length; i++) if (definitions[i].symbol === symbol) return definitions[i];
      return undefined;
    }
    this.indexes ??= new Map();
    let index = this.indexes.get(set);
    if (!index) {
      index = new Map();
      this.indexes.set(set, index);
    }
    for (let i = index.size; i < definitions.length; i++) index.set(definitions[i].symbol, definitions[i]);
    return index.get(symbol);
  }

  /** Adds a definition to the set that the first `depth` names of a path lead to. */
  private define(set: Bindings, definition: Definition, path: readonly AttrName[], depth: number): void {
    const earlier = this.find(set, definition.symbol);
    if (earlier) this.merge(set, earlier, definition, [...path.slice(0, depth), definition.name]);
    // A set of simple assignments starts with one array for both.
    else if ((set.definitions as unknown) === set.bindings) set.definitions = [...set.definitions, definition];
    else set.definitions = appended(set.definitions, definition);
  }

  /** Two sets of one name merge, and the first decides whether the result is `rec`. */
  private merge(set: Bindings, earlier: Definition, later: Definition, path: readonly AttrName[]): void {
    const [target, addition] = [setOf(earlier), setOf(later)];
    if (!target || !addition) {
      this.reportDuplicate(path, later, earlier);
      if (later.binding.kind === "assignment") addStray(set, later.value);
      return;
    }
    this.tree.mergesRecursive ||= addition.recursive;
    for (const inner of addition.definitions) this.define(target, inner, path, path.length);
    for (const inner of addition.dynamicDefinitions) {
      target.dynamicDefinitions = appended(target.dynamicDefinitions, inner);
    }
    for (const stray of addition.strays ?? []) addStray(target, stray);
  }

  private reportDuplicate(path: readonly AttrName[], later: Definition, earlier: Definition): void {
    // A name that is still being typed has been reported already.
    if (later.value.kind === "error" || earlier.value.kind === "error") return;
    this.tree.reportAfter(this.record, {
      code: "duplicate-attribute",
      source: this.tree.source,
      start: positionOf(later).start,
      end: later.name.end,
      message: `attribute '${showAttrPath(path)}' already defined at ${showPosition(positionOf(earlier))}`,
      related: earlier.name,
    });
  }
}
