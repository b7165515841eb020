import { Attrs } from "../runtime/attrs.ts";
import { type Lazy, peek, Thunk, type Value } from "../runtime/values.ts";
import type { Expr, PathLiteral } from "../syntax/ast.ts";
import { quoteName } from "../syntax/quoting.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import { absolutePrefix } from "../syntax/unparse.ts";
import { type Bytes, fromBuffer, toText } from "../system/bytes.ts";
import { nodeAt } from "./origin.ts";
import type { Prober } from "./probe.ts";

/** An attribute, and how one gets to it. */
export interface Entry {
  readonly path: readonly Bytes[];
  readonly set: Attrs;
  readonly name: Bytes;
}

/** A namespace that has not been looked into. */
interface Unopened {
  readonly path: readonly Bytes[];
  readonly value: Lazy;
  /** The file that it comes from, if it has one of its own. */
  readonly file: PathLiteral | undefined;
  /** The names that its file may have aliases of. */
  mentions?: ReadonlySet<Bytes>;
}

const MAX_DEPTH = 4;

/** A set with more attributes is a package set, in which nothing is evaluated unasked. */
export const LARGEST_LIBRARY = 800;

/** Thousands of people, and no function: reading them would cost more than all the rest of lib. */
const DATA_SETS = new Set(["maintainers", "teams"]);

/** A comment counts only whole: trying each part of each one takes exponential time where no `;` follows. */
const MAY_BE_ALIAS = /\binherit\b(?:#[^\n]*\n|[^;#])*;|=\s*[\w.'-]+\s*(?:;|\sor\b)/g;

export function showEntry({ path }: Entry): string {
  return toText(path.map(quoteName).join("."));
}

/** The file in code such as `import ./lists.nix { inherit lib; }`. */
function importedFile(written: Expr): PathLiteral | undefined {
  const expr = withoutParentheses(written);
  if (expr.kind === "select") return importedFile(expr.subject);
  if (expr.kind !== "call" || (expr.callee.kind === "var" && /^call\w*Package/.test(expr.callee.name)))
    return undefined;
  return expr.args.find((argument) => argument.kind === "path");
}

/** The attributes of a library and of its namespaces. It evaluates namespaces when it must, and nothing in them. */
export class Catalogue {
  private readonly entries: Entry[] = [];
  /** By the name that each has, and by the name that it repeats if it is an alias. */
  private readonly byName = new Map<Bytes, Entry[]>();
  private readonly unopened = new Set<Unopened>();
  private readonly visited: Set<Attrs>;

  /** It leaves out the sets that `other` has opened. */
  constructor(
    private readonly prober: Prober,
    other?: Catalogue,
  ) {
    this.visited = new Set(other?.visited);
  }

  add(set: Attrs, path: readonly Bytes[]): this {
    if (this.visited.has(set)) return this;
    // An interrupt can end this, and the set must then be added again.
    const attributes = set.entries();
    this.visited.add(set);
    for (const [name, value] of attributes) {
      const entry = { path: [...path, name], set, name };
      const node = nodeAt(set.positionOf(name));
      this.entries.push(entry);
      this.index(name, entry);
      if (node?.kind !== "assignment") continue;
      const last = node.value.kind === "select" ? node.value.path.at(-1) : node.value;
      if ((last?.kind === "name" || last?.kind === "var") && last.name !== name) this.index(last.name, entry);
      if (entry.path.length >= MAX_DEPTH || set.size > LARGEST_LIBRARY || DATA_SETS.has(name)) continue;
      const written = node.path.at(-1);
      const isImplicitSet = node.path.length > 1 && !(written?.kind === "name" && written.name === name);
      const isSet = isImplicitSet || node.value.kind === "attrs" || (path.length === 0 && peek(value) instanceof Attrs);
      const file = isSet ? undefined : importedFile(node.value);
      if (isSet || file) this.unopened.add({ path: entry.path, value, file });
    }
    return this;
  }

  all(): readonly Entry[] {
    this.open(() => true);
    return this.entries;
  }

  /**
   * The entries that may be aliases of something with one of these names. Parsing all of lib would double the wait
   * for a first hover, so it opens only the files whose text allows for such an alias.
   */
  named(names: Iterable<Bytes>): Entry[] {
    const wanted = new Set(names);
    const found = new Set<Entry>();
    // A set also yields what is added to it on the way, so this reaches the aliases of aliases.
    for (const name of wanted) {
      this.open((namespace) => this.mentionsIn(namespace).has(name));
      for (const entry of this.byName.get(name) ?? []) {
        found.add(entry);
        wanted.add(entry.name);
      }
    }
    return [...found];
  }

  /** The entries that a function or set may be taken from. Those must have been evaluated, so this forces none. */
  holding(value: Value): Entry[] {
    this.open(() => false);
    return this.entries.filter(({ set, name }) => peek(set.get(name) ?? null) === value);
  }

  private index(name: Bytes, entry: Entry): void {
    const filed = this.byName.get(name);
    if (filed) filed.push(entry);
    else this.byName.set(name, [entry]);
  }

  private mentionsIn(namespace: Unopened): ReadonlySet<Bytes> {
    if (namespace.mentions) return namespace.mentions;
    const { evaluator } = this.prober;
    const { file } = namespace;
    const content =
      file && this.prober.attempt(() => evaluator.readFile(evaluator.resolveImport(absolutePrefix(file))));
    const text = content ? fromBuffer(content) : "";
    namespace.mentions = new Set(
      text
        .match(MAY_BE_ALIAS)
        ?.join(" ")
        .match(/[\w'-]+/g),
    );
    return namespace.mentions;
  }

  /** Opens the namespaces that cost no file, and those that are `wanted`. */
  private open(wanted: (namespace: Unopened) => boolean): void {
    for (const namespace of this.unopened) {
      if (namespace.file && peek(namespace.value) instanceof Thunk && !wanted(namespace)) continue;
      const { value } = this.prober.probe(namespace.value);
      const isPlain = value instanceof Attrs && value.get("drvPath") === undefined && value.get("_type") === undefined;
      if (isPlain) this.add(value, namespace.path);
      this.unopened.delete(namespace);
    }
  }
}
