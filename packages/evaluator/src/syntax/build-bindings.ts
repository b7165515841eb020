import type { Assignment, AttrName, AttrSet, Binding, Definition, Expr, Inherit, Let, Name } from "./ast.ts";
import { buildExpr, buildNode, buildNodes } from "./build-nodes.ts";
import { addStray, Definer, emptySet, type OpenSet } from "./definitions.ts";
import type { LazyTree } from "./lazy-tree.ts";
import type { Source } from "./source.ts";
import type { SymbolId } from "./symbols.ts";
import { type RecordId, SetFlag, Tag } from "./tape.ts";
import { withoutParentheses } from "./tree.ts";

/** An assignment that builds its parts on demand. If its path is one plain name, it is also its own definition. */
export class LazyAssignment implements Assignment, Definition {
  private builtPath: readonly AttrName[] | undefined = undefined;
  private builtValue: Expr | undefined = undefined;

  constructor(
    private readonly tree: LazyTree,
    private readonly record: RecordId,
  ) {}

  get kind(): "assignment" {
    return "assignment";
  }

  get source(): Source {
    return this.tree.source;
  }

  get start(): number {
    return this.tree.tape.startOf(this.record);
  }

  get end(): number {
    return this.tree.tape.endOf(this.record);
  }

  get path(): readonly AttrName[] {
    const { tree, record } = this;
    this.builtPath ??= buildNodes(tree, tree.tape.firstOf(record), tree.tape.before(record - 1));
    return this.builtPath;
  }

  get value(): Expr {
    this.builtValue ??= this.nameLambdas(buildExpr(this.tree, this.record - 1));
    return this.builtValue;
  }

  get binding(): Assignment {
    return this;
  }

  get name(): Name {
    return this.path[0] as Name;
  }

  get symbol(): SymbolId {
    return this.tree.tape.detailOf(this.record);
  }

  get isCompound(): boolean {
    const { tape } = this.tree;
    const value = this.record - 1;
    return tape.tagOf(value) >= Tag.List && tape.firstOf(value) < value;
  }

  private nameLambdas(value: Expr): Expr {
    let lambda = withoutParentheses(value);
    if (lambda.kind !== "lambda") return value;
    const name = this.path[this.path.length - 1];
    if (name.kind === "dynamic") return value;
    lambda.outer = this;
    for (; lambda.kind === "lambda"; lambda = withoutParentheses(lambda.body)) lambda.boundTo = name;
    return value;
  }
}

/** Whether each of these siblings assigns to one plain name. */
function areAllSimple({ tape }: LazyTree, first: RecordId, last: RecordId): boolean {
  for (let record = last; record >= first; record = tape.before(record)) {
    if (tape.tagOf(record) !== Tag.Assignment || tape.before(record - 1) !== tape.firstOf(record)) return false;
  }
  return true;
}

function defineEach(tree: LazyTree, set: OpenSet, first: RecordId, last: RecordId, repeats: boolean): void {
  const { tape } = tree;
  const records: RecordId[] = [];
  for (let record = last; record >= first; record = tape.before(record)) records.push(record);
  const definer = new Definer(tree, repeats);
  const bindings: Binding[] = [];
  for (let i = records.length - 1; i >= 0; i--) {
    const record = records[i];
    const tag = tape.tagOf(record);
    const node = buildNode(tree, record);
    if (tag === Tag.Inherit) definer.defineInherit(set, node as Inherit, record);
    else if (tag !== Tag.Assignment && tag !== Tag.DynamicAssignment) {
      addStray(set, node as Expr);
      continue;
    } else if (areAllSimple(tree, tape.firstOf(record), record))
      definer.defineSimple(set, node as LazyAssignment, record);
    else definer.defineNested(set, node as LazyAssignment, record);
    bindings.push(node as Binding);
  }
  // An array that grew by itself is several times too large.
  set.bindings = bindings.slice();
  set.definitions = set.definitions.slice();
}

/** A set or a `let`. */
export function buildBindings(tree: LazyTree, record: RecordId): AttrSet | Let {
  const { source, tape } = tree;
  const isLet = tape.tagOf(record) === Tag.Let;
  const flags = tape.detailOf(record);
  const first = tape.firstOf(record);
  const last = isLet ? tape.before(record - 1) : record - 1;
  const set = emptySet(source, tape.startOf(record), tape.endOf(record), (flags & SetFlag.Recursive) !== 0, false);
  const repeats = (flags & SetFlag.Repeats) !== 0;
  if (repeats || !areAllSimple(tree, first, last)) defineEach(tree, set, first, last, repeats);
  else if (first <= last) set.bindings = set.definitions = buildNodes<LazyAssignment>(tree, first, last);
  if (!isLet) return set;
  const { start, end, bindings, definitions, dynamicDefinitions, strays } = set;
  const body = buildExpr(tree, record - 1);
  return { kind: "let", source, start, end, bindings, definitions, dynamicDefinitions, strays, body };
}
