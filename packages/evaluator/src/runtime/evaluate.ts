import type { Position } from "../syntax/ast.ts";
import type { SymbolId } from "../syntax/symbols.ts";
import { add } from "./arithmetic.ts";
import { Attrs } from "./attrs.ts";
import { type Code, Delay, Op } from "./code.ts";
import { valuesEqual } from "./compare.ts";
import { compileInPlace } from "./compile.ts";
import { runCall1, runCall2 } from "./compile-calls.ts";
import { holderFor, runSelected, selectionFailure } from "./compile-select.ts";
import { typeError } from "./expect.ts";
import { type Frame, outerFrame, readSlot, writeSlot } from "./frame.ts";
import { isReplaceable, type Lazy, runThunk, Thunk, type Value } from "./values.ts";

function runVariable(code: Code, frame: Frame, thunk: Thunk): Value {
  const value = runThunk(thunk, code.variable);
  if (isReplaceable(value)) writeSlot(frame, code.slot, value);
  return value;
}

/** Runs steps until the last. Reading a variable or an attribute is written out, since V8 would not inline `force`. */
export function evaluate(first: Code, env: Frame): Value {
  let value: Value = null;
  for (let code = first; ; ) {
    const { op, slot } = code;
    if (slot >= 0) {
      const frame = outerFrame(env, code.hops);
      const lazy = readSlot(frame, slot) as Lazy;
      if (!(lazy instanceof Thunk)) value = lazy;
      else value = lazy.computation === undefined ? (lazy.data as Value) : runVariable(code, frame, lazy);
    }
    switch (op) {
      case Op.Keep:
        break;
      case Op.Constant:
        value = code.detail as Value;
        break;
      case Op.Select:
      case Op.SelectOr:
      case Op.Has: {
        let holder: Attrs | undefined;
        if (value instanceof Attrs) {
          holder = value.hasAt(code.index, code.detail as SymbolId) ? value : holderFor(code, value);
        }
        if (op === Op.Has) value = holder !== undefined;
        else if (holder !== undefined) {
          const lazy: Lazy = holder.at(code.index);
          if (!(lazy instanceof Thunk)) value = lazy;
          else value = lazy.computation === undefined ? (lazy.data as Value) : runSelected(code, holder, lazy);
        } else if (op === Op.SelectOr) {
          code = code.a;
          continue;
        } else throw selectionFailure(code, value);
        break;
      }
      case Op.Branch:
        if (value === true) code = code.a;
        else if (value === false) code = code.b;
        else throw typeError("bool", value, code.detail as Position);
        continue;
      case Op.Equals:
        value = valuesEqual(value, operand(code.a, env));
        break;
      case Op.Differs:
        value = valuesEqual(value, operand(code.a, env)) === false;
        break;
      case Op.Call1:
        value = runCall1(code, env, value);
        break;
      case Op.Call2:
        value = runCall2(code, env, value);
        break;
      case Op.Offset:
        value = typeof value === "number" ? add(value, code.index) : code.run(env, value);
        break;
      case Op.Below:
        value = typeof value === "number" ? value < code.index : code.run(env, value);
        break;
      case Op.Run:
        value = code.run(env, value);
        break;
      case Op.Compile:
        compileInPlace(code);
        continue;
    }
    if (code.next === undefined) return value;
    code = code.next;
  }
}

/** As `evaluate`, for where constants are common. */
export function operand(code: Code, env: Frame): Value {
  return code.delay === Delay.Constant ? (code.detail as Value) : evaluate(code, env);
}
