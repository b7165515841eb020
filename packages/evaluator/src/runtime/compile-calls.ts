import type { Call, Expr, LookupPath, Position } from "../syntax/ast.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import { call, call2, call3 } from "./call.ts";
import { Code, CodeKind, delay, evaluate, type Frame, type Run } from "./code.ts";
import { compile } from "./compile.ts";
import { FunctionCode } from "./compile-functions.ts";
import { compileImplied } from "./compile-variables.ts";
import type { Scope } from "./scope.ts";
import { Builtin, Closure, type Lazy, type Value } from "./values.ts";

function runFunction(this: Code, env: Frame): Value {
  return new Closure(this.constant as FunctionCode, env);
}

/** A function that is passed on gets no thunk. Elsewhere it does, since Nix prints it as unevaluated. */
export function compileArgument(written: Expr, scope: Scope): Code {
  const expr = withoutParentheses(written);
  if (expr.kind !== "lambda") return compile(expr, scope);
  const code = new Code(CodeKind.Function, runFunction, expr, scope);
  code.constant = new FunctionCode(expr, scope);
  return code;
}

/** A bit for each of `count` arguments that the callee would evaluate at once anyway. */
function strictArguments(callee: Value, count: number): number {
  if (callee instanceof Closure) return callee.code.missing <= count ? callee.code.strict : 0;
  return callee instanceof Builtin && callee.missing <= count ? callee.strict : 0;
}

function pass(argument: Code, env: Frame, isStrict: number): Lazy {
  return isStrict !== 0 && argument.kind === CodeKind.General ? argument.run(env) : delay(argument, env);
}

export function compileApplication(callee: Code, args: readonly Code[], site: Position): Run {
  const a = args[0];
  if (args.length === 1) {
    return (env) => {
      const value = evaluate(callee, env);
      return call(value, pass(a, env, strictArguments(value, 1) & 1), site);
    };
  }
  const b = args[1];
  if (args.length === 2) {
    return (env) => {
      const value = evaluate(callee, env);
      const strict = strictArguments(value, 2);
      return call2(value, pass(a, env, strict & 1), pass(b, env, strict & 2), site);
    };
  }
  const c = args[2];
  return (env) => {
    const value = evaluate(callee, env);
    const strict = strictArguments(value, 3);
    let result = call3(value, pass(a, env, strict & 1), pass(b, env, strict & 2), pass(c, env, strict & 4), site);
    for (let i = 3; i < args.length; i++) result = call(result, delay(args[i], env), site);
    return result;
  };
}

export function compileCall(expr: Call, scope: Scope): Run {
  const args = new Array<Code>(expr.args.length);
  for (let i = 0; i < args.length; i++) args[i] = compileArgument(expr.args[i], scope);
  return compileApplication(compile(expr.callee, scope), args, expr);
}

export function compileLookup(expr: LookupPath, scope: Scope): Run {
  const findFile = compileImplied("__findFile", expr, scope);
  const searchPath = compileImplied("__nixPath", expr, scope);
  return (env) => call2(evaluate(findFile, env), delay(searchPath, env), expr.name, expr);
}
