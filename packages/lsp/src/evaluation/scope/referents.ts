import { bindingComment } from "@firn/evaluator/internal/docs/syntax-doc";
import type { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { force, type Lazy, lazily } from "@firn/evaluator/internal/runtime/values";
import type {
  AttrName,
  Binding,
  Expr,
  Formal,
  HasAttr,
  Lambda,
  Name,
  Select,
} from "@firn/evaluator/internal/syntax/ast";
import { namesOf, type ScopeNode } from "@firn/evaluator/internal/syntax/scopes";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { scopesAround } from "../../scopes/variables.ts";
import { optionsBehind } from "../options/config-view.ts";
import type { OptionNode } from "../options/tree.ts";
import type { Analysis } from "./analysis.ts";
import { fieldsTakenAt } from "./call-fields.ts";
import { placeInFlake } from "./flake-place.ts";
import { providerOf } from "./parameters.ts";
import { nameOfAttr, type Trail } from "./syntax.ts";
import { setAt, textAt, valueAt } from "./values.ts";
import { valueInScope } from "./variables.ts";

/** What a name stands for. */
export type Referent = { readonly name: Bytes; readonly value: Lazy | undefined } & (
  | { readonly kind: "attribute"; readonly set: Attrs }
  | { readonly kind: "binding"; readonly binding: Binding; readonly written: Name }
  | { readonly kind: "parameter"; readonly formal: Formal | undefined }
  | { readonly kind: "option"; readonly option: OptionNode }
  | { readonly kind: "global" }
);

/** What a name is looked up in. A part of `config` has options even where it has no value. */
export interface Owner {
  readonly set: Attrs | undefined;
  readonly options: OptionNode | undefined;
}

const MAX_ALIASES = 16;

export function asOwner(lazy: Lazy | undefined, options?: OptionNode): Owner {
  const set = setAt(lazy);
  return { set, options: options ?? (set && optionsBehind(set)) };
}

export function memberOf({ set, options }: Owner, name: Bytes): Referent | undefined {
  const value = set?.get(name);
  const option = options?.child(name);
  if (option) return { kind: "option", name, value, option };
  return set && value !== undefined ? { kind: "attribute", name, value, set } : undefined;
}

export function ownerOfReferent(referent: Referent | undefined): Owner {
  return asOwner(referent?.value, referent?.kind === "option" ? referent.option : undefined);
}

/** Finds what the names in a document stand for, by evaluating what they are taken from. */
export class Resolver {
  private aliases = 0;

  constructor(private readonly analysis: Analysis) {}

  /** For the variable or the name at the start of a trail. */
  ofWord(trail: Trail): Referent | undefined {
    const [word, parent] = trail;
    if (word?.kind === "var") return this.ofVariable(trail, word.name);
    if (word?.kind !== "name") return undefined;
    switch (parent.kind) {
      case "select":
      case "hasAttr":
        return memberOf(this.ownerInPath(trail.slice(1), parent, parent.path.indexOf(word)), word.name);
      case "inherit":
        return this.ofInherited(trail.slice(1), word.name);
      case "assignment":
        return this.ofDefined(trail, word);
      default:
        return this.ofVariable(trail, word.name);
    }
  }

  /** For an expression that ends in a name. */
  ofExpression(trail: Trail, written: Expr): Referent | undefined {
    const expr = withoutParentheses(written);
    if (expr.kind === "var") return this.ofVariable(trail, expr.name);
    if (expr.kind !== "select") return undefined;
    const last = expr.path.length - 1;
    const name = this.nameIn(trail, expr.path[last]);
    return name === undefined ? undefined : memberOf(this.ownerInPath(trail, expr, last), name);
  }

  /** For a variable of this name, were it to stand at the start of the trail. */
  ofVariable(trail: Trail, name: Bytes): Referent | undefined {
    const scope = scopesAround(trail).find((node) => namesOf(node).some((declared) => declared.name === name));
    if (scope) return this.ofDeclared(trail.slice(trail.indexOf(scope)), scope, name);
    const environment = this.analysis.environmentOf(trail);
    const value = environment.lookup(name);
    if (value !== undefined) return { kind: "global", name, value };
    // An unknown set may hold the name, but more often the next one does.
    for (const set of environment.withSets()) {
      const member = memberOf(asOwner(set), name);
      if (member) return member;
    }
    return undefined;
  }

  ownerOf(trail: Trail, expr: Expr): Owner {
    const { analysis } = this;
    const { kind } = withoutParentheses(expr);
    if (kind === "call")
      return asOwner(lazily(() => valueInScope(analysis, { expr, trail }, analysis.environmentOf(trail))));
    const referent = kind === "select" ? this.ofExpression(trail, expr) : undefined;
    return referent ? ownerOfReferent(referent) : asOwner(analysis.valueIn(trail, expr));
  }

  /** What the name at `index` in a selection is taken from. */
  ownerInPath(trail: Trail, { subject, path }: Select | HasAttr, index: number): Owner {
    let owner = this.ownerOf(trail, subject);
    for (const part of path.slice(0, index)) {
      // Whatever name it turns out to be, `config.users.users.${name}` has the same options.
      const name = this.nameIn(trail, part) ?? "";
      owner = ownerOfReferent(memberOf(owner, name));
    }
    return owner;
  }

  private nameIn(trail: Trail, part: AttrName): Bytes | undefined {
    return part.kind === "name" ? part.name : textAt(this.analysis.valueIn(trail, part.expr));
  }

  private ofInherited(trail: Trail, name: Bytes): Referent | undefined {
    const [inherit] = trail;
    if (inherit.kind !== "inherit") return undefined;
    return inherit.from ? memberOf(this.ownerOf(trail, inherit.from), name) : this.ofVariable(trail, name);
  }

  private ofDeclared(trail: Trail, scope: ScopeNode, name: Bytes): Referent | undefined {
    const value = this.analysis.inside(trail).lookup(name);
    if (scope.kind === "lambda") return this.ofParameter(trail, scope, name, value);
    const definition = scope.definitions.find((defined) => defined.name.name === name);
    return definition && this.ofBinding([definition.binding, ...trail], definition.binding, definition.name, value);
  }

  private ofParameter(trail: Trail, lambda: Lambda, name: Bytes, value: Lazy | undefined): Referent {
    const set = providerOf(this.analysis, lambda, trail, name);
    if (set && valueAt(set, name) === valueAt(value)) return { kind: "attribute", name, value: set.get(name), set };
    const formal = lambda.pattern?.formals.find((declared) => declared.name.name === name);
    return { kind: "parameter", name, value, formal };
  }

  /** A binding that only repeats another name, and has no comment of its own, stands for what that name does. */
  private ofBinding(trail: Trail, binding: Binding, written: Name, value: Lazy | undefined): Referent {
    const own: Referent = { kind: "binding", name: written.name, value, binding, written };
    if (bindingComment(binding, written) || ++this.aliases > MAX_ALIASES) return own;
    if (binding.kind === "inherit") return this.ofInherited(trail, written.name) ?? own;
    const repeated = binding.path.at(-1) === written ? this.ofExpression(trail, binding.value) : undefined;
    return repeated && repeated.kind !== "parameter" && repeated.kind !== "global" ? repeated : own;
  }

  /** For a name on the left of an `=`: a flake's input, an option, a field of a function's argument, or a new name. */
  private ofDefined(trail: Trail, word: Name): Referent | undefined {
    const [, binding, owner] = trail;
    if (binding.kind !== "assignment") return undefined;
    const isInput = placeInFlake(this.analysis, trail)?.join() === "inputs" && word.name !== "self";
    const input = isInput ? memberOf(asOwner(this.analysis.inputs()), word.name) : undefined;
    if (input) return input;
    const option = this.analysis.modules.optionAt(trail)?.child(word.name);
    if (option) return { kind: "option", name: word.name, value: undefined, option };
    const index = binding.path.indexOf(word);
    const value = lazily(() => {
      if (index === binding.path.length - 1) return this.analysis.valueIn(trail, binding.value);
      const path = binding.path.slice(0, index + 1).map((part) => nameOfAttr(part) ?? "");
      const around = trail.slice(2);
      const first = owner.kind === "let" ? this.analysis.inside(around).lookup(path.shift() ?? "") : undefined;
      return valueAt(first ?? force(this.analysis.valueIn(around, owner as Expr)), ...path) ?? null;
    });
    const formal = index === 0 ? fieldsTakenAt(this.analysis, trail.slice(2))?.get(word.name)?.formal : undefined;
    if (formal) return { kind: "parameter", name: word.name, value, formal };
    return this.ofBinding(trail.slice(1), binding, word, value);
  }
}
