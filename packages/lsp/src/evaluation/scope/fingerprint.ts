import type { Assignment, AttrName, Binding, Expr, Lambda, Node } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { namesOf, resolveVariables } from "@firn/evaluator/internal/syntax/scopes";
import { childrenOf, withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../../documents/document.ts";
import { isGlobal } from "../../scopes/globals.ts";
import { scopesAround } from "../../scopes/variables.ts";
import { nodesAt, nodesOfKind } from "../../syntax/nodes.ts";
import { isAppliedImport, isBindingOf, isFileFunction, nameOfAttr, outermost, type Trail } from "./syntax.ts";

/** Beyond this many expressions, telling whether a value is unchanged is not worth it. */
const MAX_EXPRESSIONS = 100;

/** Arguments from outside that lead back to the document's own definitions. */
const REFLECTS_DOCUMENT = /^(?:self'?|final\w+|outputs|options)$|config$/i;
/** Parameters of inner functions whose value hardly depends on the code that calls them. */
const CONVENTIONAL = /pkgs|^(?:system|lib)$/i;

/** A variable, and the names that are selected from it. */
type Use = readonly [Bytes, ...(Bytes | undefined)[]];

/** The text of some expressions and of all that they refer to. Edits elsewhere leave it as it is. */
export class Fingerprint {
  /** Undefined if there is too much. */
  readonly text: string | undefined;
  /** Whether an edit elsewhere may change the value, by way of a parameter. */
  hasGaps = false;
  /** Whether the same text gives the very same value. It does not where that leads to positions, which edits move. */
  isConclusive: boolean;
  private readonly parts: Bytes[] = [];
  private readonly seen = new Set<Expr>();

  /** `trail` holds the scopes that the expressions see. */
  constructor(
    private readonly document: Document,
    exprs: readonly Expr[],
    trail: Trail,
  ) {
    this.isConclusive = exprs.every((expr) => isAppliedImport(withoutParentheses(expr)));
    for (const expr of exprs) this.add(expr, trail);
    this.isConclusive &&= !this.hasGaps;
    this.text = this.seen.size > MAX_EXPRESSIONS ? undefined : this.parts.join("\0");
  }

  private add(expr: Expr, trail: Trail): void {
    if (this.seen.has(expr) || this.seen.add(expr).size > MAX_EXPRESSIONS) return;
    this.parts.push(textOf(expr));
    const selected = new Map<Node, readonly AttrName[]>();
    const inspect = (node: Node): void => {
      if (node.kind === "lambda") this.isConclusive = false;
      else if (node.kind === "select") selected.set(node.subject, node.path);
      for (const child of childrenOf(node)) inspect(child);
    };
    inspect(expr);
    const uses = new Map<string, Use>();
    resolveVariables(expr, (variable, binder) => {
      const use: Use = [variable.name, ...(selected.get(variable) ?? []).slice(0, 2).map(nameOfAttr)];
      if (!binder) uses.set(use.join("\0"), use);
    });
    for (const use of uses.values()) this.addUse(use, trail);
  }

  private addUse(use: Use, trail: Trail): void {
    const [name] = use;
    const scope = scopesAround(trail).find((node) => namesOf(node).some((declared) => declared.name === name));
    if (!scope) {
      if (!isGlobal(name)) this.addWiths(trail);
      return;
    }
    const around = trail.slice(trail.indexOf(scope));
    if (scope.kind === "lambda") this.addParameter(use, scope, around);
    else for (const binding of scope.bindings) this.addIfDefining(use, binding, around);
  }

  private addWiths(trail: Trail): void {
    for (const [index, node] of trail.entries()) if (node.kind === "with") this.add(node.scope, trail.slice(index + 1));
  }

  private addParameter(use: Use, { pattern, parameter }: Lambda, trail: Trail): void {
    const [name] = use;
    this.parts.push(pattern ? textOf(pattern) : name);
    const fallback = pattern?.formals.find((formal) => formal.name.name === name)?.fallback;
    if (fallback) this.add(fallback, trail);
    const isOutputs = isBindingOf(outermost(trail)[1], "outputs");
    const isWholeSet = name === parameter?.name && (pattern !== undefined || isOutputs);
    const [argument, member] = isWholeSet ? use.slice(1) : use;
    if (isOutputs && argument === "self" && member !== undefined) this.addOutput(member);
    else if (isOutputs || isFileFunction(trail)) this.hasGaps ||= !argument || REFLECTS_DOCUMENT.test(argument);
    else if (name !== "system" || pattern) {
      this.isConclusive = false;
      this.hasGaps ||= !CONVENTIONAL.test(name);
    }
  }

  /** A flake's output may be defined in any set of the file. */
  private addOutput(name: Bytes): void {
    const { document } = this;
    this.isConclusive = false;
    for (const binding of nodesOfKind(document, "assignment")) {
      if (nameOfAttr(binding.path[0]) !== name) continue;
      const around = nodesAt(document.syntax.root, binding.start + 1);
      this.addAssignment(binding, around.slice(around.indexOf(binding)));
    }
  }

  /** `trail` starts at the scope that has the binding. */
  private addIfDefining(use: Use, binding: Binding, trail: Trail): void {
    const isUsed = (written: AttrName): boolean => nameOfAttr(written) === use[0];
    if (binding.kind === "assignment") {
      if (isUsed(binding.path[0])) this.addAssignment(binding, trail);
    } else if (binding.names.some(isUsed)) {
      this.parts.push(use[0]);
      if (binding.from) this.add(binding.from, trail);
      else this.addUse(use, trail.slice(1));
    }
  }

  private addAssignment({ path, value }: Assignment, trail: Trail): void {
    this.parts.push(...path.map(textOf));
    this.add(value, trail);
  }
}
