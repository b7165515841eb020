import type {
  AttrName,
  AttrSet,
  Bindings,
  Definition,
  Expr,
  Lambda,
  Name,
  Pattern,
} from "@firn/evaluator/internal/syntax/ast";
import type { SymbolId } from "@firn/evaluator/internal/syntax/symbols";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import type { Document } from "../documents/document.ts";
import { isGlobal } from "./globals.ts";
import { type Reference, referencesByStart } from "./variables.ts";

/** What an expression is, where the text alone tells. A pattern stands for the `args` of `args@{ … }:`. */
export type Shape = AttrSet | Lambda | Pattern;

/** Ends a chase through definitions that refer to each other. */
const MAX_STEPS = 64;

const indexes = new WeakMap<Bindings, Map<SymbolId, Definition>>();

export function definitionIn(bindings: Bindings, symbol: SymbolId): Definition | undefined {
  const index = cachedIn(
    indexes,
    bindings,
    () => new Map(bindings.definitions.map((definition) => [definition.name.symbol, definition])),
  );
  return index.get(symbol);
}

/** The name that declares an attribute of a shape. */
export function memberOf(shape: Shape | undefined, symbol: SymbolId): Name | undefined {
  if (shape?.kind === "attrs") return definitionIn(shape, symbol)?.name;
  return shape?.kind === "pattern" ? shape.formals.find(({ name }) => name.symbol === symbol)?.name : undefined;
}

/** Follows variables and selections to the sets and functions written in one document, without evaluating. */
export class Shapes {
  private readonly references: ReadonlyMap<number, Reference>;
  private steps = 0;

  constructor(document: Document) {
    this.references = referencesByStart(document);
  }

  of(expr: Expr): Shape | undefined {
    this.steps = 0;
    return this.follow(expr);
  }

  ofMember(shape: Shape | undefined, name: AttrName): Shape | undefined {
    this.steps = 0;
    return this.followMember(shape, name);
  }

  /** The set that supplies a variable through `with`, unless a nearer one might. */
  supplierOf({ variable, withs }: Reference): Shape | undefined {
    for (let chain = isGlobal(variable.name) ? undefined : withs; chain; chain = chain.outer) {
      const shape = this.of(chain.node.scope);
      if (memberOf(shape, variable.symbol)) return shape;
      if (shape?.kind !== "attrs" || shape.dynamicDefinitions.length > 0) return undefined;
    }
    return undefined;
  }

  private follow(expr: Expr): Shape | undefined {
    if (++this.steps > MAX_STEPS) return undefined;
    switch (expr.kind) {
      case "attrs":
      case "lambda":
        return expr;
      case "paren":
        return this.follow(expr.expr);
      case "let":
      case "with":
      case "assert":
        return this.follow(expr.body);
      case "select":
        return expr.path.reduce((shape, name) => this.followMember(shape, name), this.follow(expr.subject));
      case "var": {
        const binder = this.references.get(expr.start)?.binder;
        if (binder?.scope.kind !== "lambda") return binder && this.followDefinition(binder.scope, expr.symbol);
        return binder.name === binder.scope.parameter ? binder.scope.pattern : undefined;
      }
      default:
        return undefined;
    }
  }

  private followMember(shape: Shape | undefined, name: AttrName): Shape | undefined {
    return shape?.kind === "attrs" && name.kind === "name" ? this.followDefinition(shape, name.symbol) : undefined;
  }

  private followDefinition(bindings: Bindings, symbol: SymbolId): Shape | undefined {
    const definition = definitionIn(bindings, symbol);
    if (!definition) return undefined;
    const { binding, name, value } = definition;
    return binding.kind === "inherit" && binding.from
      ? this.followMember(this.follow(value), name)
      : this.follow(value);
  }
}
