import type { Position } from "../syntax/ast.ts";
import { nameOf } from "../syntax/symbols.ts";
import { Attrs } from "./attrs.ts";
import { type Code, evaluate, type Frame, newFrame } from "./code.ts";
import type { FunctionCode } from "./compile-functions.ts";
import { NixError, traced } from "./errors.ts";
import { describeValue, positionOfValue } from "./expect.ts";
import { FUNCTOR } from "./known-names.ts";
import { descend, meter } from "./meter.ts";
import { Builtin, Closure, type Computation, force, type Lazy, suspend, type Value } from "./values.ts";

type Site = Position | undefined;

/** A frame of the given size, with the arguments that the closure already holds. */
function openFrame({ code, env }: Closure, size: number): Frame {
  if (code.held === 0) return newFrame(size, env);
  const frame = newFrame(size, env[0] as Frame);
  frame[1] = env[1];
  if (code.held === 2) frame[2] = env[2];
  return frame;
}

function openBodyFrame(closure: Closure): Frame {
  const { code } = closure;
  if (code.body === undefined) code.prepare();
  return openFrame(closure, code.frameSize);
}

function runBody(code: FunctionCode, frame: Frame, site: Site): Value {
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

function callBuiltin(builtin: Builtin, argument: Lazy, site: Site): Value {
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

/** Calls a function, a builtin or a functor. `site` is where, for traces. */
export function call(callee: Value, argument: Lazy, site?: Position): Value {
  if (!(callee instanceof Closure)) {
    return callee instanceof Builtin ? callBuiltin(callee, argument, site) : callFunctor(callee, argument, site);
  }
  const { code } = callee;
  if (code.next !== undefined) {
    const held = openFrame(callee, code.held + 2);
    held[code.held + 1] = argument;
    return new Closure(code.next, held);
  }
  const frame = openBodyFrame(callee);
  if (code.formals === undefined) frame[code.held + 1] = argument;
  else code.formals.bind(frame, argument, site);
  return runBody(code, frame, site);
}

export function call2(callee: Value, a: Lazy, b: Lazy, site?: Position): Value {
  if (callee instanceof Closure) {
    const { code } = callee;
    if (code.missing !== 2) return call(call(callee, a, site), b, site ?? code.lambda);
    const frame = openBodyFrame(callee);
    frame[code.held + 1] = a;
    frame[code.held + 2] = b;
    return runBody(code, frame, site);
  }
  if (callee instanceof Builtin && callee.missing === 2) {
    const { first } = callee;
    return first === undefined ? runBuiltin(callee, a, b, null, site) : runBuiltin(callee, first, a, b, site);
  }
  return call(call(callee, a, site), b, site ?? positionOfValue(callee));
}

export function call3(callee: Value, a: Lazy, b: Lazy, c: Lazy, site?: Position): Value {
  if (callee instanceof Closure) {
    const { code } = callee;
    if (code.missing === 1) return call2(call(callee, a, site), b, c, site);
    if (code.missing === 3) {
      const frame = openBodyFrame(callee);
      frame[1] = a;
      frame[2] = b;
      frame[3] = c;
      return runBody(code, frame, site);
    }
  } else if (callee instanceof Builtin && callee.missing === 3) return runBuiltin(callee, a, b, c, site);
  return call(call2(callee, a, b, site), c, site);
}

/** One function, applied lazily to many arguments. Each costs only a thunk. */
export class Application implements Computation<Lazy> {
  constructor(private readonly callee: Lazy) {}

  run(argument: Lazy): Value {
    return call(force(this.callee), argument);
  }
}

class AttributeApplication implements Computation<number> {
  constructor(
    private readonly callee: Lazy,
    private readonly attrs: Attrs,
  ) {}

  run(index: number): Value {
    const { shape, values } = this.attrs;
    return call2(force(this.callee), nameOf(shape.keys[index]), values[index]);
  }
}

/** The set of `callee name value` for each attribute, lazily. */
export function mapAttributes(callee: Lazy, attrs: Attrs): Attrs {
  if (attrs.size === 0) return attrs;
  const application = new AttributeApplication(callee, attrs);
  const values = new Array<Lazy>(attrs.size);
  for (let i = 0; i < values.length; i++) values[i] = suspend(application, i);
  return new Attrs(attrs.shape.withoutPositions(), values);
}
