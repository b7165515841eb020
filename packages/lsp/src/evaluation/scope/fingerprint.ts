import type { Assignment, AttrName, Binding, Expr, Lambda, Node } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { namesOf, resolveVariables } from "@firn/evaluator/internal/syntax/scopes";
import { childrenOf, withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../../documents/document.ts";
import { isGlobal } from "../../scopes/globals.ts";
import { scopesAround } from "../../scopes/variables.ts";
import { nodesAt, nodesOfKind } from "../../syntax/nodes.ts";
import {
  isAppliedImport,
  isBindingOf,
  isFileFunction,
  lastNameOf,
  nameOfAttr,
  outermost,
  type Trail,
} from "./syntax.ts";

/** Beyond this many expressions, telling whether a value is unchanged is not worth it. */
const MAX_EXPRESSIONS = 100;

/** The text of some expressions and of all that they refer to. Edits elsewhere leave it as it is. */
export class Fingerprint {
  /** Whether any of the code is an applied import. */
  imports = false;
  /** Whether the text settles the value. A function has positions, which edits move, and a parameter is a guess. */
  isConclusive = true;
  private readonly parts: Bytes[];
  private readonly seen = new Set<Expr>();

  /** `role` tells apart different values that follow from the same code. */
  constructor(
    private readonly document: Document,
    role = "value",
  ) {
    this.parts = [role];
  }

  /** Undefined if there is too much. */
  get text(): string | undefined {
    return this.seen.size > MAX_EXPRESSIONS ? undefined : this.parts.join("\0");
  }

  /** `trail` holds the scopes that the expression sees. */
  add(expr: Expr, trail: Trail): this {
    if (this.seen.has(expr) || this.seen.add(expr).size > MAX_EXPRESSIONS) return this;
    this.parts.push(textOf(expr));
    // What anything but an import gives is likely to be written here.
    if (this.seen.size === 1) this.isConclusive = isAppliedImport(withoutParentheses(expr));
    this.inspect(expr);
    const free = new Set<Bytes>();
    resolveVariables(expr, ({ name }, binder) => binder ?? free.add(name));
    for (const name of free) this.addVariable(name, trail);
    return this;
  }

  private inspect(node: Node): void {
    if (node.kind === "lambda") this.isConclusive = false;
    else if (node.kind === "call") this.imports ||= isAppliedImport(node);
    else if (node.kind === "select") {
      const names = [lastNameOf(node.subject), ...node.path.map(nameOfAttr)];
      if (names.includes("self")) this.addOutput(names[names.indexOf("self") + 1]);
    }
    for (const child of childrenOf(node)) this.inspect(child);
  }

  /** A flake's output may be defined in any set of the file. */
  private addOutput(name: Bytes | undefined): void {
    const { document } = this;
    for (const binding of nodesOfKind(document, "assignment")) {
      if (nameOfAttr(binding.path[0]) !== name) continue;
      const around = nodesAt(document.syntax.root, binding.start + 1);
      this.addAssignment(binding, around.slice(around.indexOf(binding)));
    }
  }

  private addVariable(name: Bytes, trail: Trail): void {
    const scope = scopesAround(trail).find((node) => namesOf(node).some((declared) => declared.name === name));
    if (!scope) {
      if (!isGlobal(name)) this.addWiths(trail);
      return;
    }
    const around = trail.slice(trail.indexOf(scope));
    if (scope.kind === "lambda") this.addParameter(name, scope, around);
    else for (const binding of scope.bindings) this.addIfDefining(name, binding, around);
  }

  private addWiths(trail: Trail): void {
    for (const [index, node] of trail.entries()) if (node.kind === "with") this.add(node.scope, trail.slice(index + 1));
  }

  private addParameter(name: Bytes, { pattern, parameter }: Lambda, trail: Trail): void {
    this.parts.push(pattern ? textOf(pattern) : name);
    const isGivenFromOutside = isFileFunction(trail) || isBindingOf(outermost(trail)[1], "outputs");
    const mayHoldSelf = name === "self" || name === parameter?.name;
    this.isConclusive &&= (name === "system" && !pattern) || (isGivenFromOutside && !mayHoldSelf);
  }

  /** `trail` starts at the scope that has the binding. */
  private addIfDefining(name: Bytes, binding: Binding, trail: Trail): void {
    const isName = (written: AttrName): boolean => nameOfAttr(written) === name;
    if (binding.kind === "assignment") {
      if (isName(binding.path[0])) this.addAssignment(binding, trail);
    } else if (binding.names.some(isName)) {
      this.parts.push(name);
      if (binding.from) this.add(binding.from, trail);
      else this.addVariable(name, trail.slice(1));
    }
  }

  private addAssignment({ path, value }: Assignment, trail: Trail): void {
    this.parts.push(...path.map(textOf));
    this.add(value, trail);
  }
}
