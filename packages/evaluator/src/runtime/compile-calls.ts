import type { Call, LookupPath, Position } from "../syntax/ast.ts";
import { call, call2, call3, callBuiltin, callBuiltin2, callClosure, callClosure2, runBody } from "./call.ts";
import { type Code, Delay, delay, Op } from "./code.ts";
import { startingWith } from "./compile.ts";
import { compileArgument, type FunctionCode } from "./compile-functions.ts";
import { compileImplied } from "./compile-variables.ts";
import { evaluate } from "./evaluate.ts";
import { type Frame, newFrame } from "./frame.ts";
import { Builtin, Closure, type Lazy, type Value } from "./values.ts";

/** `strict` has a bit for each argument that the callee would evaluate at once anyway. */
function pass(argument: Code, env: Frame, strict: number): Lazy {
  return strict !== 0 && argument.delay === Delay.Thunk ? evaluate(argument, env) : delay(argument, env);
}

function strictBits({ missing, strict }: FunctionCode | Builtin, count: number): number {
  return missing <= count ? strict : 0;
}

export function runCall1(step: Code, env: Frame, callee: Value): Value {
  const { a: argument, detail: site } = step as Code<Position>;
  if (callee instanceof Closure) {
    const { code } = callee;
    const value = pass(argument, env, strictBits(code, 1));
    if (code.arity !== 1) return callClosure(callee, value, site);
    return runBody(code, newFrame(code.frameSize, callee.env, value), site);
  }
  if (callee instanceof Builtin) return callBuiltin(callee, pass(argument, env, strictBits(callee, 1)), site);
  return call(callee, delay(argument, env), site);
}

export function runCall2(step: Code, env: Frame, callee: Value): Value {
  const { a, b, detail: site } = step as Code<Position>;
  if (callee instanceof Closure) {
    const { code } = callee;
    const strict = strictBits(code, 2);
    const first = pass(a, env, strict & 1);
    const second = pass(b, env, strict & 2);
    if (code.arity !== 2) return callClosure2(callee, first, second, site);
    return runBody(code, newFrame(code.frameSize, callee.env, first, second), site);
  }
  if (!(callee instanceof Builtin)) return call2(callee, delay(a, env), delay(b, env), site);
  const strict = strictBits(callee, 2);
  return callBuiltin2(callee, pass(a, env, strict & 1), pass(b, env, strict & 2), site);
}

function runLongCall(this: Code<readonly Code[]>, env: Frame, callee: Value): Value {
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

export function compileCall(expr: Call, code: Code): Code {
  const args = new Array<Code>(expr.args.length);
  for (let i = 0; i < args.length; i++) args[i] = compileArgument(expr.args[i], code.scope);
  if (args.length === 1) code.doing(Op.Call1, expr, args[0]);
  else if (args.length === 2) code.doing(Op.Call2, expr, args[0], args[1]);
  else code.running(runLongCall, args);
  return startingWith(expr.callee, code);
}

export function compileLookup(expr: LookupPath, code: Code): Code {
  const findFile = compileImplied("__findFile", expr, code.scope);
  const searchPath = compileImplied("__nixPath", expr, code.scope);
  return code.running((env) => call2(evaluate(findFile, env), delay(searchPath, env), expr.name, expr), null);
}
