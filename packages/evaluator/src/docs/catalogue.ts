import { Attrs } from "../runtime/attrs.ts";
import { type Lazy, peek, type Value } from "../runtime/values.ts";
import type { Expr } from "../syntax/ast.ts";
import { quoteName } from "../syntax/quoting.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import { type Bytes, toText } from "../system/bytes.ts";
import { nodeAt } from "./origin.ts";
import type { Prober } from "./probe.ts";

/** An attribute, and how one gets to it. */
export interface Entry {
  readonly path: readonly Bytes[];
  readonly set: Attrs;
  readonly name: Bytes;
}

const MAX_DEPTH = 4;

/** A set with more attributes is a package set, in which nothing is evaluated unasked. */
export const LARGEST_LIBRARY = 800;

/** Thousands of people, and no function: reading them would cost more than all the rest of lib. */
const DATA_SETS = new Set(["maintainers", "teams"]);

export function showEntry({ path }: Entry): string {
  return toText(path.map(quoteName).join("."));
}

/** Whether code makes a namespace: a set, or what a file gives, as in `import ./lists.nix { inherit lib; }`. */
function makesNamespace(written: Expr): boolean {
  const expr = withoutParentheses(written);
  if (expr.kind === "select") return makesNamespace(expr.subject);
  if (expr.kind !== "call") return expr.kind === "attrs" && expr.definitions.length > 0;
  const isPackage = expr.callee.kind === "var" && /^call\w*Package/.test(expr.callee.name);
  return !isPackage && expr.args.some(({ kind }) => kind === "path");
}

/** The attributes of a library and of its namespaces. It evaluates the namespaces, but nothing that is in them. */
export class Catalogue {
  readonly entries: Entry[] = [];
  /** By the name that each has, and by the name that it repeats if it is an alias. */
  private readonly byName = new Map<Bytes, Entry[]>();
  private readonly visited: Set<Attrs>;

  /** It leaves out the sets that `other` has. */
  constructor(
    private readonly prober: Prober,
    other?: Catalogue,
  ) {
    this.visited = new Set(other?.visited);
  }

  add(set: Attrs, path: readonly Bytes[]): this {
    if (this.visited.has(set)) return this;
    this.visited.add(set);
    for (const [name, lazy] of set.entries()) {
      const entry = { path: [...path, name], set, name };
      const node = nodeAt(set.positionOf(name));
      this.entries.push(entry);
      this.file(name, entry);
      if (node?.kind !== "assignment") continue;
      const last = node.value.kind === "select" ? node.value.path.at(-1) : node.value;
      if ((last?.kind === "name" || last?.kind === "var") && last.name !== name) this.file(last.name, entry);
      const written = node.path.at(-1);
      const isImplicitSet = node.path.length > 1 && !(written?.kind === "name" && written.name === name);
      if (entry.path.length >= MAX_DEPTH || set.size > LARGEST_LIBRARY || DATA_SETS.has(name)) continue;
      const isEvaluatedVariable = path.length === 0 && peek(lazy) instanceof Attrs;
      if (isImplicitSet || isEvaluatedVariable || makesNamespace(node.value)) this.addNamespace(lazy, entry.path);
    }
    return this;
  }

  /** The entries that may be aliases of something with one of these names. */
  named(names: Iterable<Bytes>): Entry[] {
    const wanted = new Set(names);
    const found = new Set<Entry>();
    // A set also yields what is added to it on the way, so this reaches the aliases of aliases.
    for (const name of wanted) {
      for (const entry of this.byName.get(name) ?? []) {
        found.add(entry);
        wanted.add(entry.name);
      }
    }
    return [...found];
  }

  /** The entry that a function or set was taken from. That attribute must have been evaluated, so this forces none. */
  holding(value: Value): Entry | undefined {
    return this.entries.find(({ set, name }) => peek(set.get(name) ?? null) === value);
  }

  private file(name: Bytes, entry: Entry): void {
    const filed = this.byName.get(name);
    if (filed) filed.push(entry);
    else this.byName.set(name, [entry]);
  }

  private addNamespace(lazy: Lazy, path: readonly Bytes[]): void {
    const { value } = this.prober.probe(lazy);
    const isNamespace =
      value instanceof Attrs && value.get("drvPath") === undefined && value.get("_type") === undefined;
    if (isNamespace) this.add(value, path);
  }
}
