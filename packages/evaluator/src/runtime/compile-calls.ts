import type { Call, LookupPath, Position } from "../syntax/ast.ts";
import { call, call2, call3, callBuiltin, callBuiltin2, callClosure, callClosure2, runBody } from "./call.ts";
import { type Code, CodeKind, delay, evaluate, type Run } from "./code.ts";
import { compile } from "./compile.ts";
import { compileArgument, type FunctionCode } from "./compile-functions.ts";
import { compileImplied } from "./compile-variables.ts";
import { type Frame, newFrame } from "./frame.ts";
import type { Scope } from "./scope.ts";
import { Builtin, Closure, type Lazy, type Value } from "./values.ts";

/** `strict` has a bit for each argument that the callee would evaluate at once anyway. */
function pass(argument: Code, env: Frame, strict: number): Lazy {
  return strict !== 0 && argument.kind === CodeKind.General ? argument.run(env) : delay(argument, env);
}

function strictBits({ missing, strict }: FunctionCode | Builtin, count: number): number {
  return missing <= count ? strict : 0;
}

function runCall1(this: Code<Position>, env: Frame): Value {
  const callee = evaluate(this.a, env);
  const { b: argument, detail: site } = this;
  if (callee instanceof Closure) {
    const { code } = callee;
    const value = pass(argument, env, strictBits(code, 1));
    if (code.arity !== 1) return callClosure(callee, value, site);
    return runBody(code, newFrame(code.frameSize, callee.env, value), site);
  }
  if (callee instanceof Builtin) return callBuiltin(callee, pass(argument, env, strictBits(callee, 1)), site);
  return call(callee, delay(argument, env), site);
}

function runCall2(this: Code<Position>, env: Frame): Value {
  const callee = evaluate(this.a, env);
  const { b, c, detail: site } = this;
  if (callee instanceof Closure) {
    const { code } = callee;
    const strict = strictBits(code, 2);
    const first = pass(b, env, strict & 1);
    const second = pass(c, env, strict & 2);
    if (code.arity !== 2) return callClosure2(callee, first, second, site);
    return runBody(code, newFrame(code.frameSize, callee.env, first, second), site);
  }
  if (!(callee instanceof Builtin)) return call2(callee, delay(b, env), delay(c, env), site);
  const strict = strictBits(callee, 2);
  return callBuiltin2(callee, pass(b, env, strict & 1), pass(c, env, strict & 2), site);
}

function runLongCall(this: Code<readonly Code[]>, env: Frame): Value {
  const callee = evaluate(this.a, env);
  const { detail: args, expr: site } = this;
  const strict = callee instanceof Closure ? callee.code.strict : callee instanceof Builtin ? callee.strict : 0;
  let result = call3(
    callee,
    pass(args[0], env, strict & 1),
    pass(args[1], env, strict & 2),
    pass(args[2], env, strict & 4),
    site,
  );
  for (let i = 3; i < args.length; i++) result = call(result, delay(args[i], env), site);
  return result;
}

/** A call with one or two arguments. */
export function linkCall(code: Code, site: Position, callee: Code, first: Code, second?: Code): Run {
  return code.link(second ? runCall2 : runCall1, site, callee, first, second);
}

export function compileCall(expr: Call, code: Code): Run {
  const { scope } = code;
  const callee = compile(expr.callee, scope);
  const { args } = expr;
  if (args.length > 2)
    return code.link(
      runLongCall,
      args.map((arg) => compileArgument(arg, code.scope)),
      callee,
    );
  return linkCall(
    code,
    expr,
    callee,
    compileArgument(args[0], scope),
    args.length > 1 ? compileArgument(args[1], scope) : undefined,
  );
}

export function compileLookup(expr: LookupPath, scope: Scope): Run {
  const findFile = compileImplied("__findFile", expr, scope);
  const searchPath = compileImplied("__nixPath", expr, scope);
  return (env) => call2(evaluate(findFile, env), delay(searchPath, env), expr.name, expr);
}
