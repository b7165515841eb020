import type { Definition, Expr, If } from "../syntax/ast.ts";
import { constantText, withoutParentheses } from "../syntax/tree.ts";
import { newList } from "./arrays.ts";
import { Code, Delay, delayAll, Op } from "./code.ts";
import { compileInNewFrame, compileLegacyLet, compileSet } from "./compile-bindings.ts";
import { compileCall, compileLookup } from "./compile-calls.ts";
import { compileLambda } from "./compile-functions.ts";
import { compileAssert, compileBinary, compileBranch, compileUnary } from "./compile-operators.ts";
import { compileHasAttr, compileSelect } from "./compile-select.ts";
import { compileInterpolatedPath, compileString, pathPrefix } from "./compile-strings.ts";
import { compileDynamicVariable, globalConstant, readsVariable } from "./compile-variables.ts";
import { NixError } from "./errors.ts";
import type { Frame } from "./frame.ts";
import type { Scope } from "./scope.ts";
import { NixFloat, type NixList, NixPath, type Value } from "./values.ts";

const EMPTY_LIST: NixList = newList(0);

export function constant(value: Value, code: Code): Code {
  code.delay = Delay.Constant;
  return code.doing(Op.Constant, value);
}

/** Most code never runs, so an expression is compiled the first time that it does. Its value goes to `next`. */
export function compile(written: Expr, scope: Scope, next?: Code): Code {
  const expr = withoutParentheses(written);
  const code = new Code(expr, scope, next);
  if (expr.kind === "var" && readsVariable(code, expr)) {
    code.delay = Delay.Variable;
    return code;
  }
  const value = constantValue(expr, scope);
  return value === undefined ? code.doing(Op.Compile, null) : constant(value, code);
}

/** An operand, and then a new step that takes its value. A variable needs no step of its own. */
export function startingWith(written: Expr, step: Code): Code {
  const expr = withoutParentheses(written);
  return expr.kind === "var" && readsVariable(step, expr) ? step : compile(expr, step.scope, step);
}

/** Most values are never needed, so not even their syntax is built until they run. */
export function compileDefinition(definition: Definition, owner: Expr, scope: Scope): Code {
  if (!definition.isCompound) return compile(definition.value, scope);
  return new Code(owner, scope, undefined).doing(Op.Compile, definition);
}

/** Replaces an `Op.Compile`. */
export function compileInPlace(code: Code): void {
  const { scope, next, detail } = code;
  const expr = detail === null ? code.expr : (detail as Definition).value;
  const { debugging } = scope.runtime;
  const step = new Code(expr, scope, next);
  if (debugging === undefined) code.become(compileSteps(step));
  else code.become(step.running(debugging.watch(expr, scope, compileSteps(new Code(expr, scope, undefined))), null));
}

export function compileAll(exprs: readonly Expr[], scope: Scope): Code[] {
  const codes = new Array<Code>(exprs.length);
  for (let i = 0; i < exprs.length; i++) codes[i] = compile(exprs[i], scope);
  return codes;
}

function constantValue(expr: Expr, scope: Scope): Value | undefined {
  switch (expr.kind) {
    case "var":
      return globalConstant(expr, scope);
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

/** Gives the first step of an expression. `code` is blank, and leads to what follows. */
function compileSteps(code: Code): Code {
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
      return code.running(runList, compileAll(expr.items, scope));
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
      return compileAssert(expr, code);
    case "path":
      return compileInterpolatedPath(expr, code);
    case "lookup":
      return compileLookup(expr, code);
    case "legacyLet":
      return compileLegacyLet(expr, code);
    default:
      // Only the editor evaluates a tree with errors in it.
      throw new NixError("syntax error", expr);
  }
}

function compileIf({ condition, consequent, alternative }: If, code: Code): Code {
  const { scope, next } = code;
  return compileBranch(condition, code, compile(consequent, scope, next), compile(alternative, scope, next));
}

function runList(this: Code<readonly Code[]>, env: Frame): Value {
  return delayAll(this.detail, env);
}
