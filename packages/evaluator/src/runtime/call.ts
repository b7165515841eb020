import type { Position } from "../syntax/ast.ts";
import { nameOf } from "../syntax/symbols.ts";
import { Attrs, blankAttrs } from "./attrs.ts";
import type { Code } from "./code.ts";
import type { FunctionCode } from "./compile-functions.ts";
import { NixError, traced } from "./errors.ts";
import { evaluate } from "./evaluate.ts";
import { describeValue, positionOfValue } from "./expect.ts";
import { type Frame, newFrame } from "./frame.ts";
import { FUNCTOR } from "./known-names.ts";
import { descend, meter, spend } from "./meter.ts";
import { Builtin, Closure, type Computation, Deferred, force, type Lazy, suspend, type Value } from "./values.ts";

type Site = Position | undefined;

/** A frame of the given size: the arguments that the closure already holds, and then these. */
function openFrame({ code, env }: Closure, size: number, a: Lazy, b?: Lazy): Frame {
  if (code.held === 0) return newFrame(size, env, a, b);
  return code.held === 1 ? newFrame(size, env.outer, env.a, a, b) : newFrame(size, env.outer, env.a, env.b, a);
}

function frameSizeOf(code: FunctionCode): number {
  if (code.body === undefined) code.prepare();
  return code.frameSize;
}

export function runBody(code: FunctionCode, frame: Frame, site: Site): Value {
  descend(site);
  let result: Value;
  try {
    result = evaluate(code.body as Code, frame);
  } catch (error) {
    meter.depth--;
    throw tracedCall(error, code, site);
  }
  meter.depth--;
  return result;
}

function tracedCall(error: unknown, { last }: FunctionCode, site: Site): unknown {
  const name = last.boundTo ? `'${last.boundTo.name}'` : "anonymous lambda";
  const inCall = traced(error, `while calling ${name}`, last, "call");
  return site ? traced(inCall, "from call site", site, "call") : inCall;
}

function runBuiltin(builtin: Builtin, a: Lazy, b: Lazy, c: Lazy, site: Site): Value {
  descend(site);
  let result: Value;
  try {
    result = builtin.run(a, b, c);
  } catch (error) {
    meter.depth--;
    const { name } = builtin.definition;
    throw name === "addErrorContext" ? error : traced(error, `while calling the '${name}' builtin`, site);
  }
  meter.depth--;
  return result;
}

export function callBuiltin(builtin: Builtin, argument: Lazy, site: Site): Value {
  const { missing, first, second } = builtin;
  if (missing > 1) {
    const { definition, runtime, strict } = builtin;
    if (first === undefined) return new Builtin(definition, runtime, missing - 1, strict >> 1, argument, undefined);
    return new Builtin(definition, runtime, missing - 1, strict >> 1, first, argument);
  }
  if (first === undefined) return runBuiltin(builtin, argument, null, null, site);
  if (second === undefined) return runBuiltin(builtin, first, argument, null, site);
  return runBuiltin(builtin, first, second, argument, site);
}

function callFunctor(callee: Value, argument: Lazy, site: Site): Value {
  const functor = callee instanceof Attrs ? callee.find(FUNCTOR) : undefined;
  if (functor === undefined) {
    throw new NixError(`attempt to call something which is not a function but ${describeValue(callee)}`, site);
  }
  descend(site);
  try {
    return call2(force(functor), callee, argument, site);
  } finally {
    meter.depth--;
  }
}

export function callClosure(closure: Closure, argument: Lazy, site: Site): Value {
  const { code } = closure;
  if (code.next !== undefined) return new Closure(code.next, openFrame(closure, 2, argument));
  const size = frameSizeOf(code);
  if (code.formals === undefined) return runBody(code, openFrame(closure, size, argument), site);
  const frame = newFrame(size, closure.env);
  code.formals.bind(frame, argument, site);
  return runBody(code, frame, site);
}

/** Calls a function, a builtin or a functor. `site` is where, for traces. */
export function call(callee: Value, argument: Lazy, site?: Position): Value {
  if (callee instanceof Closure) return callClosure(callee, argument, site);
  return callee instanceof Builtin ? callBuiltin(callee, argument, site) : callFunctor(callee, argument, site);
}

export function callClosure2(closure: Closure, a: Lazy, b: Lazy, site: Site): Value {
  const { code } = closure;
  if (code.missing === 2) return runBody(code, openFrame(closure, frameSizeOf(code), a, b), site);
  if (code.missing === 3) return new Closure(code.next?.next as FunctionCode, openFrame(closure, 2, a, b));
  return call(callClosure(closure, a, site), b, site ?? code.lambda);
}

export function callBuiltin2(builtin: Builtin, a: Lazy, b: Lazy, site: Site): Value {
  const { first } = builtin;
  if (builtin.missing !== 2) return call(callBuiltin(builtin, a, site), b, site);
  return first === undefined ? runBuiltin(builtin, a, b, null, site) : runBuiltin(builtin, first, a, b, site);
}

export function call2(callee: Value, a: Lazy, b: Lazy, site?: Position): Value {
  if (callee instanceof Closure) return callClosure2(callee, a, b, site);
  if (callee instanceof Builtin) return callBuiltin2(callee, a, b, site);
  return call(callFunctor(callee, a, site), b, site ?? positionOfValue(callee));
}

export function call3(callee: Value, a: Lazy, b: Lazy, c: Lazy, site?: Position): Value {
  if (callee instanceof Closure) {
    const { code } = callee;
    if (code.missing === 1) return call2(callClosure(callee, a, site), b, c, site);
    if (code.missing === 3) return runBody(code, newFrame(frameSizeOf(code), callee.env, a, b, c), site);
  } else if (callee instanceof Builtin && callee.missing === 3) return runBuiltin(callee, a, b, c, site);
  return call(call2(callee, a, b, site), c, site);
}

function apply(this: Deferred<Value, Lazy>, argument: Lazy): Value {
  return call(this.subject, argument);
}

/** One function, to be applied lazily to many arguments. Each then costs only a thunk. */
export function applicationOf(callee: Value): Computation<Lazy> {
  return new Deferred(apply, callee, null);
}

function applyToAttribute(this: Deferred<Lazy, number, Attrs>, index: number): Value {
  const { subject: callee, other: attrs } = this;
  return call2(force(callee), nameOf(attrs.shape.keys[index]), attrs.at(index));
}

/** The set of `callee name value` for each attribute, lazily. */
export function mapAttributes(callee: Lazy, attrs: Attrs): Attrs {
  const { size } = attrs;
  if (size === 0) return attrs;
  spend(size);
  const application = new Deferred(applyToAttribute, callee, attrs);
  const mapped = blankAttrs(attrs.shape.withoutPositions());
  for (let i = 0; i < size; i++) mapped.put(i, suspend(application, i));
  return mapped;
}
