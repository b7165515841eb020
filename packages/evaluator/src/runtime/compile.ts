import type { Definition, Expr, If, List } from "../syntax/ast.ts";
import { constantText, withoutParentheses } from "../syntax/tree.ts";
import { newList } from "./arrays.ts";
import { Code, CodeKind, delayAll, evaluate, type Run } from "./code.ts";
import { compileInNewFrame, compileLegacyLet, compileSet } from "./compile-bindings.ts";
import { compileCall, compileLookup } from "./compile-calls.ts";
import { compileLambda } from "./compile-functions.ts";
import { compileAssert, compileBinary, compileUnary, test } from "./compile-operators.ts";
import { compileHasAttr, compileSelect } from "./compile-select.ts";
import { compileInterpolatedPath, compileString, pathPrefix } from "./compile-strings.ts";
import { compileDynamicVariable, compileStaticVariable } from "./compile-variables.ts";
import { NixError } from "./errors.ts";
import type { Frame } from "./frame.ts";
import type { Scope } from "./scope.ts";
import { NixFloat, type NixList, NixPath, type Value } from "./values.ts";

const EMPTY_LIST: NixList = newList(0);

function runConstant(this: Code): Value {
  return this.detail as Value;
}

export function constant(value: Value, expr: Expr, scope: Scope): Code {
  const code = new Code(CodeKind.Constant, runConstant, expr, scope);
  code.detail = value;
  return code;
}

/** Most code never runs, so an expression is compiled the first time that it does. */
function compileAndRun(this: Code, env: Frame): Value {
  const run = compileNow(this);
  const { debugging } = this.scope.runtime;
  this.run = debugging ? debugging.watch(this, run) : run;
  return this.run(env);
}

export function compile(written: Expr, scope: Scope): Code {
  const expr = withoutParentheses(written);
  if (expr.kind === "var") {
    const variable = compileStaticVariable(expr, scope);
    if (variable) return variable;
  } else {
    const value = constantValue(expr, scope);
    if (value !== undefined) return constant(value, expr, scope);
  }
  return new Code(CodeKind.General, compileAndRun, expr, scope);
}

function buildAndRun(this: Code, env: Frame): Value {
  this.expr = (this.detail as Definition).value;
  this.run = compileAndRun;
  return this.run(env);
}

/** Most values are never needed, so not even their syntax is built until they run. */
export function compileDefinition(definition: Definition, owner: Expr, scope: Scope): Code {
  if (!definition.isCompound) return compile(definition.value, scope);
  const code = new Code(CodeKind.General, buildAndRun, owner, scope);
  code.detail = definition;
  return code;
}

export function compileAll(exprs: readonly Expr[], scope: Scope): Code[] {
  const codes = new Array<Code>(exprs.length);
  for (let i = 0; i < exprs.length; i++) codes[i] = compile(exprs[i], scope);
  return codes;
}

function constantValue(expr: Expr, scope: Scope): Value | undefined {
  switch (expr.kind) {
    case "string":
      return constantText(expr);
    case "int":
      return expr.value;
    case "float":
      return new NixFloat(expr.value);
    case "list":
      return expr.items.length === 0 ? EMPTY_LIST : undefined;
    case "path":
      return expr.parts.length === 1 ? new NixPath(pathPrefix(expr, scope), scope.runtime) : undefined;
    default:
      return undefined;
  }
}

function compileNow(code: Code): Run {
  const { expr, scope } = code;
  switch (expr.kind) {
    case "call":
      return compileCall(expr, code);
    case "select":
      return compileSelect(expr, code);
    case "var":
      return compileDynamicVariable(expr, code);
    case "attrs":
      return compileSet(expr, code);
    case "string":
      return compileString(expr, code);
    case "list":
      return compileList(expr, code);
    case "binary":
      return compileBinary(expr, code);
    case "lambda":
      return compileLambda(expr, code);
    case "if":
      return compileIf(expr, code);
    case "let":
    case "with":
      return compileInNewFrame(expr, code);
    case "hasAttr":
      return compileHasAttr(expr, code);
    case "unary":
      return compileUnary(expr, code);
    case "assert":
      return compileAssert(expr, scope);
    case "path":
      return compileInterpolatedPath(expr, scope);
    case "lookup":
      return compileLookup(expr, scope);
    case "legacyLet":
      return compileLegacyLet(expr, scope);
    default:
      // Only the editor evaluates a tree with errors in it.
      throw new NixError("syntax error", expr);
  }
}

function runIf(this: Code, env: Frame): Value {
  return evaluate(test(this.a, env) ? this.b : this.c, env);
}

function compileIf({ condition, consequent, alternative }: If, code: Code): Run {
  const { scope } = code;
  return code.link(runIf, null, compile(condition, scope), compile(consequent, scope), compile(alternative, scope));
}

function runList(this: Code<readonly Code[]>, env: Frame): Value {
  return delayAll(this.detail, env);
}

function compileList(expr: List, code: Code): Run {
  return code.link(runList, compileAll(expr.items, code.scope));
}
