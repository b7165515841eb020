import type { AttrName, AttrSet, Bindings, Expr, Lambda, Let, Name, Node, Span, Variable, With } from "./ast.ts";
import type { SymbolId } from "./symbols.ts";
import { childrenOf } from "./tree.ts";

/** What introduces variables. A set does so only when it is recursive. */
export type ScopeNode = Let | AttrSet | Lambda;

export interface Binder {
  readonly name: Name;
  readonly scope: ScopeNode;
  /** The outer binding of the same name that this one hides. */
  readonly shadows: Binder | undefined;
}

/** The enclosing `with`s, innermost first. */
export interface WithChain {
  readonly node: With;
  readonly outer: WithChain | undefined;
}

/** `binder` is undefined for a global, a name from a `with`, or an undefined variable. */
export type VariableVisitor = (variable: Variable, binder: Binder | undefined, withs: WithChain | undefined) => void;

export type ScopeVisitor = (scope: ScopeNode | With) => void;

export function namesOf(scope: ScopeNode): Name[] {
  if (scope.kind !== "lambda") return scope.definitions.map((definition) => definition.name);
  const names = scope.pattern ? scope.pattern.formals.map((formal) => formal.name) : [];
  if (scope.parameter) names.push(scope.parameter);
  return names;
}

/** The names that the scopes around a place declare. */
export function namesAround(root: Expr, { start, end }: Span): string[] {
  const scopes: ScopeNode[] = [];
  const encloses = (child: Node): boolean => child.start <= start && end <= child.end;
  for (let node: Node | undefined = root; node; node = childrenOf(node).find(encloses)) {
    if (node.kind === "let" || node.kind === "lambda" || (node.kind === "attrs" && node.recursive)) scopes.push(node);
  }
  return scopes.flatMap(namesOf).map(({ name }) => name);
}

class Resolver {
  private readonly binders = new Map<SymbolId, Binder | undefined>();
  private withs: WithChain | undefined = undefined;

  constructor(
    private readonly visit: VariableVisitor,
    private readonly entersWith: boolean,
    private readonly enter?: ScopeVisitor,
  ) {}

  walk(expr: Expr): void {
    switch (expr.kind) {
      case "var":
        this.visit(expr, this.binders.get(expr.symbol), this.withs);
        break;
      case "string":
      case "path":
        for (let i = 0; i < expr.parts.length; i++) {
          const part = expr.parts[i];
          if (typeof part !== "string") this.walk(part.expr);
        }
        break;
      case "call":
        this.walk(expr.callee);
        this.walkAll(expr.args);
        break;
      case "select":
      case "hasAttr":
        this.walk(expr.subject);
        if (expr.kind === "select" && expr.fallback) this.walk(expr.fallback);
        this.walkNames(expr.path);
        break;
      case "attrs":
        this.walkInherited(expr);
        if (expr.recursive) this.walkScope(expr);
        else this.walkDefined(expr);
        break;
      case "list":
        this.walkAll(expr.items);
        break;
      case "paren":
        this.walk(expr.expr);
        break;
      case "binary":
        this.walk(expr.left);
        this.walk(expr.right);
        break;
      case "lambda":
        this.walkScope(expr);
        break;
      case "let":
        this.walkInherited(expr);
        this.walkScope(expr);
        break;
      case "if":
        this.walkAll([expr.condition, expr.consequent, expr.alternative]);
        break;
      case "with":
        this.enter?.(expr);
        this.walk(expr.scope);
        this.withs = { node: expr, outer: this.withs };
        if (this.entersWith) this.walk(expr.body);
        this.withs = this.withs.outer;
        break;
      case "assert":
        this.walkAll([expr.condition, expr.body]);
        break;
      case "unary":
        this.walk(expr.operand);
        break;
      case "legacyLet":
        this.walk(expr.set);
        break;
      case "error":
        this.walkAll(expr.children);
        break;
    }
  }

  private walkAll(exprs: readonly Expr[]): void {
    for (let i = 0; i < exprs.length; i++) this.walk(exprs[i]);
  }

  private walkNames(path: readonly AttrName[]): void {
    for (let i = 0; i < path.length; i++) {
      const name = path[i];
      if (name.kind === "dynamic") this.walk(name.expr);
    }
  }

  /** `inherit x` takes its `x` from outside, even in a `let` or `rec`. */
  private walkInherited({ definitions }: Bindings): void {
    for (let i = 0; i < definitions.length; i++) {
      const { binding, value } = definitions[i];
      if (binding.kind === "inherit" && !binding.from) this.walk(value);
    }
  }

  private walkDefined({ definitions, dynamicDefinitions, strays }: Bindings): void {
    for (let i = 0; i < definitions.length; i++) {
      const { binding, value } = definitions[i];
      const isFirstUse = i === 0 || definitions[i - 1].binding !== binding;
      if (binding.kind === "assignment" || (binding.from && isFirstUse)) this.walk(value);
    }
    for (let i = 0; i < dynamicDefinitions.length; i++) {
      this.walkAll([dynamicDefinitions[i].name.expr, dynamicDefinitions[i].value]);
    }
    if (strays) this.walkAll(strays);
  }

  private walkScope(scope: ScopeNode): void {
    this.enter?.(scope);
    const { binders } = this;
    const names = namesOf(scope);
    for (let i = 0; i < names.length; i++) {
      binders.set(names[i].symbol, { name: names[i], scope, shadows: binders.get(names[i].symbol) });
    }
    if (scope.kind !== "lambda") this.walkDefined(scope);
    else if (scope.pattern) for (const { fallback } of scope.pattern.formals) if (fallback) this.walk(fallback);
    if (scope.kind !== "attrs") this.walk(scope.body);
    for (let i = 0; i < names.length; i++) binders.set(names[i].symbol, binders.get(names[i].symbol)?.shadows);
  }
}

/** Visits each variable once, with what binds it. The `x` of `inherit x` is a variable with the span of that name. */
export function resolveVariables(root: Expr, visit: VariableVisitor, enter?: ScopeVisitor): void {
  new Resolver(visit, true, enter).walk(root);
}

/** The first variable that nothing can define, which makes Nix reject the source before evaluating it. */
export function firstUndefinedVariable(root: Expr, isGlobal: (symbol: SymbolId) => boolean): Variable | undefined {
  let first: Variable | undefined;
  const check: VariableVisitor = (variable, binder) => {
    if (!binder && !first && !isGlobal(variable.symbol)) first = variable;
  };
  new Resolver(check, false).walk(root);
  return first;
}
