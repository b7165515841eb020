import { firstSentence } from "@firn/evaluator/internal/docs/markdown-text";
import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { isCallable } from "@firn/evaluator/internal/runtime/expect";
import type { AttrName, Expr, HasAttr, Name, Node, Select } from "@firn/evaluator/internal/syntax/ast";
import { namesOf, type ScopeNode } from "@firn/evaluator/internal/syntax/scopes";
import { constantText, withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import { closestName } from "../../closest-name.ts";
import { contains, type Extent } from "../../documents/edits.ts";
import { isGlobal } from "../../scopes/globals.ts";
import { type Reference, referencesByStart, variablesOf } from "../../scopes/variables.ts";
import { allNodes, nodesAt, nodesOfKind } from "../../syntax/nodes.ts";
import type { NameVerdict } from "../../workspace/evaluation.ts";
import type { Analysis } from "../scope/analysis.ts";
import { isGivenOwnLib } from "../scope/package-scopes.ts";
import { BUNDLED_LIB } from "../scope/project.ts";
import { isFileFunction, lastNameOf, nameOfAttr } from "../scope/syntax.ts";
import { setAt } from "../scope/values.ts";

/** `lib`, a part of it or `builtins`. */
interface Namespace {
  readonly name: Bytes;
  readonly set: Attrs;
  /** A parameter called `lib` may be given a lib with more in it. */
  readonly mayBeExtended: boolean;
}

/** How a name is used: names are taken from it, it is a variable that a `with` supplies, or neither. */
type Use = "set" | "variable" | "value";

/** What some Nix or some common lib has, and this one may lack. */
const ADDED_ELSEWHERE: Readonly<Record<Bytes, readonly Bytes[]>> = {
  builtins: ["exec", "fetchClosure", "fetchFinalTree", "importNative", "outputOf", "parallel", "wasm"],
  lib: ["hm", "nixos", "nixosSystem", "maintainers", "teams"],
};
const OPEN_NAMESPACES = /^lib\.(?:maintainers|teams|hm\.maintainers)$/;
const NAMESPACE_STEPS = 100;
const MAX_ALIASES = 8;

/** Follows names from `lib` and `builtins` by the document's own scopes, and evaluates none of its other code. */
class NameChecker {
  readonly verdicts: NameVerdict[] = [];
  /** Names that the code asks about before it uses them. */
  private readonly guarded = new Set<Bytes | undefined>();
  /** Code for other versions of lib or Nix, as `old` in `lib.new or lib.old`. */
  private readonly unreached: Extent[] = [];
  private readonly usedAsSets: ReadonlySet<Bytes | undefined>;
  private readonly withs = new Map<Expr, Namespace | undefined>();
  private readonly variables = new Map<Name, Namespace | undefined>();

  constructor(private readonly analysis: Analysis) {
    const { document } = analysis;
    const owners = [
      ...nodesOfKind(document, "with").map(({ scope }) => scope),
      ...nodesOfKind(document, "inherit").flatMap(({ from }) => from ?? []),
      ...nodesOfKind(document, "select").map(({ subject }) => subject),
    ];
    this.usedAsSets = new Set(owners.map(lastNameOf));
    for (const { path } of nodesOfKind(document, "hasAttr"))
      for (const name of path) this.guarded.add(nameOfAttr(name));
    for (const node of nodesOfKind(document, "call")) {
      if (lastNameOf(node) === "hasAttr") this.guarded.add(constantText(node.args[0]));
    }
  }

  check(node: Node): void {
    if (node.kind === "select" && !node.fallback) this.follow(this.namespaceOf(node.subject), node.path, true);
    else if (node.kind === "select" && node.fallback && this.finds(node)) this.unreached.push(node.fallback);
    else if (node.kind === "if" && this.holds(node.condition)) this.unreached.push(node.alternative);
    else if (node.kind === "inherit" && node.from) {
      const namespace = this.namespaceOf(node.from);
      for (const name of node.names) this.follow(namespace, [name], true);
    }
  }

  /** For a variable that only a `with` can supply. */
  checkFromWith(reference: Reference): void {
    const { variable } = reference;
    const namespaces = this.namespacesAround(reference);
    const holder = namespaces.find((namespace) => !namespace || namespace.set.get(variable.name) !== undefined);
    if (holder) this.judge(holder, variable, "value");
    else if (namespaces.length > 0 && !namespaces.includes(undefined)) {
      const extended = namespaces.find((namespace) => namespace?.name === "lib" && namespace.mayBeExtended);
      const isAdded = namespaces.some((namespace) => ADDED_ELSEWHERE[namespace?.name ?? ""]?.includes(variable.name));
      if (!isAdded && !namespaces.some((namespace) => this.hasGaps(namespace as Namespace))) {
        this.judge(extended ?? (namespaces[0] as Namespace), variable, extended ? "variable" : "value");
      }
    }
  }

  private holds(written: Expr): boolean {
    const condition = withoutParentheses(written);
    return condition.kind === "hasAttr" && this.finds(condition);
  }

  private finds({ subject, path }: Select | HasAttr): boolean {
    const name = nameOfAttr(path[path.length - 1]);
    const owner = this.follow(this.namespaceOf(subject), path.slice(0, -1), false);
    return name !== undefined && owner?.set.get(name) !== undefined;
  }

  private namespacesAround({ withs }: Reference): (Namespace | undefined)[] {
    const namespaces: (Namespace | undefined)[] = [];
    for (let chain = withs; chain; chain = chain.outer) {
      const { scope } = chain.node;
      namespaces.push(cachedIn(this.withs, scope, () => this.namespaceOf(scope)));
    }
    return namespaces;
  }

  private namespaceOf(written: Expr, aliases = 0): Namespace | undefined {
    const expr = withoutParentheses(written);
    if (expr.kind === "select" && !expr.fallback)
      return this.follow(this.namespaceOf(expr.subject, aliases), expr.path, false);
    if (
      expr.kind === "call" &&
      lastNameOf(expr) === "import" &&
      expr.args.length === 1 &&
      expr.args[0].kind === "lookup"
    ) {
      return expr.args[0].name === "nixpkgs/lib" ? this.lib(false) : undefined;
    }
    const reference = expr.kind === "var" && referencesByStart(this.analysis.document).get(expr.start);
    if (!reference || aliases > MAX_ALIASES) return undefined;
    const { binder, variable } = reference;
    if (binder)
      return cachedIn(this.variables, binder.name, () => this.namespaceOfBinder(binder.scope, variable.name, aliases));
    if (variable.name === "builtins")
      return { name: "builtins", set: this.analysis.evaluator.builtins, mayBeExtended: false };
    const holder = this.namespacesAround(reference).find(
      (namespace) => !namespace || namespace.set.get(variable.name) !== undefined,
    );
    return holder && this.member(holder, variable.name);
  }

  private namespaceOfBinder(scope: ScopeNode, name: Bytes, aliases: number): Namespace | undefined {
    if (scope.kind === "lambda") {
      if (name !== "lib" || isGivenOwnLib(this.analysis, scope)) return undefined;
      // The `lib` of `map (lib: lib.name) libs` is something else, and so may be one with a default of its own.
      const trail = nodesAt(scope.source.root as Expr, namesOf(scope)[0].start + 1);
      const fallback = scope.pattern?.formals.find((formal) => formal.name.name === name)?.fallback;
      const isOwn =
        fallback !== undefined && lastNameOf(fallback) !== "lib" && !this.namespaceOf(fallback, aliases + 1);
      return !isOwn && (scope.pattern || isFileFunction(trail.slice(trail.indexOf(scope))))
        ? this.lib(true)
        : undefined;
    }
    const definition = scope.definitions.find((defined) => defined.name.name === name);
    if (!definition) return undefined;
    const { binding, value } = definition;
    const source = withoutParentheses(value);
    const taken =
      binding.kind === "inherit" && binding.from
        ? source
        : source.kind === "select" && source.path.length === 1 && nameOfAttr(source.path[0]) === "lib"
          ? source.subject
          : undefined;
    if (name === "lib" && taken?.kind === "var" && taken.name === "pkgs") return this.lib(true);
    const namespace = this.namespaceOf(value, aliases + 1);
    return binding.kind === "inherit" && binding.from ? namespace && this.member(namespace, name) : namespace;
  }

  private lib(mayBeExtended: boolean): Namespace | undefined {
    const set = setAt(this.analysis.lib);
    return set && { name: "lib", set, mayBeExtended };
  }

  private member(owner: Namespace, name: Bytes): Namespace | undefined {
    const { budget, docs } = this.analysis;
    const lazy = owner.set.get(name);
    const value =
      lazy === undefined ? undefined : budget.glance(() => docs.prober.probe(lazy, () => true).value, NAMESPACE_STEPS);
    if (!(value instanceof Attrs) || isCallable(value)) return undefined;
    const namespace = { ...owner, name: `${owner.name}.${name}`, set: value };
    return OPEN_NAMESPACES.test(namespace.name) ? undefined : namespace;
  }

  private follow(start: Namespace | undefined, path: readonly AttrName[], mayJudge: boolean): Namespace | undefined {
    let namespace = start;
    for (const [index, name] of path.entries()) {
      if (!namespace || name.kind !== "name") return undefined;
      const isSet = index < path.length - 1 || this.usedAsSets.has(name.name);
      if (mayJudge) this.judge(namespace, name, isSet ? "set" : "value");
      namespace = mayJudge && index === path.length - 1 ? undefined : this.member(namespace, name.name);
    }
    return namespace;
  }

  private hasGaps({ name }: Namespace): boolean {
    return name !== "builtins" && this.analysis.library.folder === BUNDLED_LIB;
  }

  /** A namespace or a variable that nothing is known of may be the user's own, unless it is nearly one of lib's. */
  private mayBeAddition(namespace: Namespace, name: Bytes, known: readonly Bytes[], use: Use): boolean {
    if (this.analysis.ownLib.mayDefine(name)) return true;
    if (use === "value" || namespace.name !== "lib") return false;
    const closest = closestName(name, known);
    return closest === undefined || (use === "set" && !this.member(namespace, closest));
  }

  private judge(namespace: Namespace, written: Extent & { name: Bytes }, use: Use): void {
    const { set, name: owner } = namespace;
    const { name, start, end } = written;
    if (name === "" || this.unreached.some((extent) => contains(extent, written))) return;
    if (set.get(name) === undefined) {
      if (this.hasGaps(namespace) || this.guarded.has(name) || ADDED_ELSEWHERE[owner]?.includes(name)) return;
      const known = set.names();
      if (namespace.mayBeExtended && this.mayBeAddition(namespace, name, known, use)) return;
      this.verdicts.push({ kind: "unknown", start, end, owner, name, known });
      return;
    }
    const notice = deprecationOf(this.analysis, set, name);
    if (notice === undefined) return;
    const reason = toBytes(firstSentence(notice));
    this.verdicts.push({
      kind: "deprecated",
      start,
      end,
      owner,
      name,
      reason,
      replacement: replacementIn(notice, set, name),
    });
  }
}

const notices = new WeakMap<Attrs, Map<Bytes, string | undefined>>();

function deprecationOf({ docs }: Analysis, set: Attrs, name: Bytes): string | undefined {
  const known = cachedIn(notices, set, () => new Map<Bytes, string | undefined>());
  return cachedIn(known, name, () => docs.deprecationOf(set, name));
}

/** The name that a notice recommends, if it is one of the same set and nothing more. */
function replacementIn(notice: string, set: Attrs, old: Bytes): Bytes | undefined {
  const advice =
    /\b(?:use|renamed to|replaced (?:by|with)|in favou?r of)\s+[`'"]?((?:[\w-]+\.)*([\w-]+'?))[`'"]?(?:\s+instead|[.,]?\s*$|[.,]\s)/i;
  const name = advice.exec(notice.replaceAll("\\", ""))?.[2];
  return name !== undefined && name !== old && set.get(name) !== undefined ? name : undefined;
}

export function checkNames(analysis: Analysis): NameVerdict[] {
  const { document } = analysis;
  if (document.syntax.isUnbalanced()) return [];
  const checker = new NameChecker(analysis);
  for (const node of allNodes(document)) checker.check(node);
  for (const reference of variablesOf(document).free) {
    if (reference.withs && !isGlobal(reference.variable.name)) checker.checkFromWith(reference);
  }
  return checker.verdicts;
}
