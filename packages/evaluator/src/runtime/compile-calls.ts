import type { Call, Expr, LookupPath, Position } from "../syntax/ast.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import { call, call2, call3, callBuiltin, callBuiltin2, callClosure, callClosure2 } from "./call.ts";
import { Code, CodeKind, delay, evaluate, type Run } from "./code.ts";
import { compile } from "./compile.ts";
import { FunctionCode } from "./compile-functions.ts";
import { compileImplied } from "./compile-variables.ts";
import type { Frame } from "./frame.ts";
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

/** `strict` has a bit for each argument that the callee would evaluate at once anyway. */
function pass(argument: Code, env: Frame, strict: number): Lazy {
  return strict !== 0 && argument.kind === CodeKind.General ? argument.run(env) : delay(argument, env);
}

function strictBits({ missing, strict }: FunctionCode | Builtin, count: number): number {
  return missing <= count ? strict : 0;
}

export function compileApplication(callee: Code, args: readonly Code[], site: Position): Run {
  const a = args[0];
  if (args.length === 1) {
    return (env) => {
      const value = evaluate(callee, env);
      if (value instanceof Closure) return callClosure(value, pass(a, env, strictBits(value.code, 1)), site);
      if (value instanceof Builtin) return callBuiltin(value, pass(a, env, strictBits(value, 1)), site);
      return call(value, delay(a, env), site);
    };
  }
  const b = args[1];
  if (args.length === 2) {
    return (env) => {
      const value = evaluate(callee, env);
      const isClosure = value instanceof Closure;
      if (!isClosure && !(value instanceof Builtin)) return call2(value, delay(a, env), delay(b, env), site);
      const strict = strictBits(isClosure ? value.code : value, 2);
      const first = pass(a, env, strict & 1);
      const second = pass(b, env, strict & 2);
      return isClosure ? callClosure2(value, first, second, site) : callBuiltin2(value, first, second, site);
    };
  }
  const c = args[2];
  return (env) => {
    const value = evaluate(callee, env);
    const strict = value instanceof Closure ? value.code.strict : value instanceof Builtin ? value.strict : 0;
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
