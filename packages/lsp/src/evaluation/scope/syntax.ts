import type { Assignment, AttrName, Call, Expr, Formal, Lambda, Node } from "@firn/evaluator/internal/syntax/ast";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";

/** A node and those around it, innermost first. */
export type Trail = readonly Node[];

/** The `mkIf` of `mkIf`, of `lib.mkIf` and of a call of either. */
export function lastNameOf(written: Expr): Bytes | undefined {
  const expr = withoutParentheses(written);
  if (expr.kind === "call") return lastNameOf(expr.callee);
  const last = expr.kind === "select" ? expr.path.at(-1) : expr;
  return last?.kind === "name" || last?.kind === "var" ? last.name : undefined;
}

/** As `import ./file.nix { }`, without parentheses around it. */
export function isAppliedImport(expr: Expr): expr is Call {
  return expr.kind === "call" && expr.args.length > 1 && lastNameOf(expr) === "import";
}

/** Undefined for a name that is computed. */
export function nameOfAttr(name: AttrName): Bytes | undefined {
  return name.kind === "name" ? name.name : undefined;
}

/** The names of a binding that lead to its value, or to one of its names. A computed one is empty. */
export function namesBefore({ path }: Assignment, part: Node): Bytes[] {
  const index = path.indexOf(part as AttrName);
  return (index < 0 ? path : path.slice(0, index)).map((name) => nameOfAttr(name) ?? "");
}

export function isBindingOf(node: Node | undefined, name: Bytes): node is Assignment {
  return node?.kind === "assignment" && nameOfAttr(node.path[node.path.length - 1]) === name;
}

export function formalNames({ pattern }: Lambda): Bytes[] {
  return pattern?.formals.map(({ name }) => name.name) ?? [];
}

/** Only from here on is an index worth keeping a file's tree alive until a full collection. */
const MANY_FORMALS = 200;
const formalsByName = new WeakMap<Lambda, ReadonlyMap<Bytes, Formal>>();

/** Inlay hints ask for each of a function's formals, and a generated one has thousands. */
export function formalOf(lambda: Lambda, name: Bytes): Formal | undefined {
  const formals = lambda.pattern?.formals ?? [];
  if (formals.length < MANY_FORMALS) return formals.find((formal) => formal.name.name === name);
  const index = (): Map<Bytes, Formal> => new Map(formals.map((formal) => [formal.name.name, formal]));
  return cachedIn(formalsByName, lambda, index).get(name);
}

const BUILDER = /^(?:stdenv|callPackage|runCommand|(?:fetch|build|write)[A-Za-z]|mk\w*(?:Derivation|Shell))/;

/** Whether its formals show it to be a package. */
export function takesBuilder(lambda: Lambda): boolean {
  return formalNames(lambda).some((name) => BUILDER.test(name));
}

/** Whether it is a package's function, or a call that makes or changes a package. */
export function isAboutPackage(node: Node): boolean {
  if (node.kind === "lambda") return takesBuilder(node);
  const called = node.kind === "call" ? lastNameOf(node) : undefined;
  return called !== undefined && (BUILDER.test(called) || changesRecipe(called));
}

export function callsPackage(called: Bytes | undefined): boolean {
  return called === "callPackage" || called === "callPackages";
}

export function changesRecipe(called: Bytes): boolean {
  return called === "overrideAttrs" || called === "overridePythonAttrs";
}

/** Whether a node's value is simply that of this child. */
export function passesOn(node: Node, child: Node): boolean {
  if (node.kind === "let" || node.kind === "with" || node.kind === "assert") return node.body === child;
  return node.kind === "paren" || (node.kind === "error" && node.children[0] === child);
}

/** The trail of the outermost expression that merely passes on the value of the first node. */
export function outermost(trail: Trail): Trail {
  let index = 0;
  while (index + 1 < trail.length && passesOn(trail[index + 1], trail[index])) index++;
  return trail.slice(index);
}

/** Whether a function is the whole file, or what such a function returns. */
export function isFileFunction(trail: Trail): boolean {
  const [, ...around] = outermost(trail);
  return around.length === 0 || (around[0].kind === "lambda" && isFileFunction(around));
}
