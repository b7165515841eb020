import type { Assert, Binary, BinaryOperator, Position, Unary } from "../syntax/ast.ts";
import { intern } from "../syntax/symbols.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import { OPERATOR_FUNCTIONS, unparse } from "../syntax/unparse.ts";
import { add, divide, multiply, subtract } from "./arithmetic.ts";
import { Attrs, updateAttrs } from "./attrs.ts";
import { blame, Code, CodeKind, evaluate, type Run } from "./code.ts";
import { appendToPath, coerceToString, INTERPOLATE, KEEP_PATHS } from "./coerce.ts";
import { isNumber, lessThan, valuesEqual } from "./compare.ts";
import { compile, constant } from "./compile.ts";
import { linkCall } from "./compile-calls.ts";
import { compileArgument } from "./compile-functions.ts";
import { compileImplied } from "./compile-variables.ts";
import { contextOf, joinContexts, withContext } from "./context.ts";
import { describeDifference } from "./difference.ts";
import { NixError, traced } from "./errors.ts";
import { describeType, typeError } from "./expect.ts";
import type { Frame } from "./frame.ts";
import { appendLists } from "./lists.ts";
import type { Scope } from "./scope.ts";
import { isInt, isList, isString, NixPath, textOf, type Value } from "./values.ts";

export function test(code: Code, env: Frame): boolean {
  const value = evaluate(code, env);
  if (value === true) return true;
  if (value === false) return false;
  throw typeError("bool", value, blame(code));
}

function evaluateAttrs(code: Code, env: Frame): Attrs {
  const value = evaluate(code, env);
  if (value instanceof Attrs) return value;
  throw typeError("set", value, blame(code));
}

/** `+` on anything but a number, where the left side decides what kind of sum it is. */
function concatenate(a: Value, right: Code, env: Frame, expr: Binary): Value {
  if (a instanceof NixPath) {
    const suffix = coerceToString(evaluate(right, env), KEEP_PATHS, expr.right);
    return appendToPath(a.path, suffix, a.runtime, { source: expr.source, start: expr.operatorStart });
  }
  const first = coerceToString(a, KEEP_PATHS, expr.left);
  const second = coerceToString(evaluate(right, env), isString(a) ? INTERPOLATE : KEEP_PATHS, expr.right);
  return withContext(textOf(first) + textOf(second), joinContexts(contextOf(first), contextOf(second)));
}

function runPlus(this: Code<Position>, env: Frame): Value {
  const a = evaluate(this.a, env);
  if (typeof a !== "number" && !isNumber(a)) return concatenate(a, this.b, env, this.expr as Binary);
  const b = evaluate(this.b, env);
  if (typeof b === "number" || isNumber(b)) return add(a, b, this.detail);
  throw new NixError(`cannot add ${describeType(b)} to ${isInt(a) ? "an integer" : "a float"}`, this.detail);
}

/** The detail is the result that `==` must give. */
function runEquals(this: Code<boolean>, env: Frame): Value {
  return valuesEqual(evaluate(this.a, env), evaluate(this.b, env)) === this.detail;
}

function runLess(this: Code<Position>, env: Frame): boolean {
  const a = evaluate(this.a, env);
  const b = evaluate(this.b, env);
  return typeof a === "number" && typeof b === "number" ? a < b : lessThan(a, b, this.detail);
}

function runNot(this: Code, env: Frame): Value {
  return !test(this.a, env);
}

/** The operators that need only their operands and their place. */
const SIMPLE_OPERATORS: Partial<Record<BinaryOperator, (this: Code<Position>, env: Frame) => Value>> = {
  "&&"(env) {
    return test(this.a, env) && test(this.b, env);
  },
  "||"(env) {
    return test(this.a, env) || test(this.b, env);
  },
  "->"(env) {
    return !test(this.a, env) || test(this.b, env);
  },
  "//"(env) {
    const right = evaluateAttrs(this.b, env);
    return updateAttrs(evaluateAttrs(this.a, env), right);
  },
  "++"(env) {
    const a = evaluate(this.a, env);
    const b = evaluate(this.b, env);
    if (isList(a) && isList(b)) return appendLists(a, b);
    throw typeError("list", isList(a) ? b : a, this.detail);
  },
  "-"(env) {
    return subtract(evaluate(this.a, env), evaluate(this.b, env), this.detail);
  },
  "*"(env) {
    return multiply(evaluate(this.a, env), evaluate(this.b, env), this.detail);
  },
  "/"(env) {
    return divide(evaluate(this.a, env), evaluate(this.b, env), this.detail);
  },
  "<": runLess,
};

/** An operator whose builtin is hidden by a variable calls that variable. */
function linkOperator(code: Code, operator: BinaryOperator, at: Position, a: Code, b: Code): Run {
  const builtin = OPERATOR_FUNCTIONS[operator];
  const { scope } = code;
  if (builtin && scope.ownerOf(intern(builtin))) return linkCall(code, at, compileImplied(builtin, at, scope), a, b);
  return code.link(SIMPLE_OPERATORS[operator] as typeof runLess, at, a, b);
}

/** `a <= b` is `!(b < a)`, and `a >= b` is `!(a < b)`. */
function linkNotLess(code: Code, at: Position, a: Code, b: Code): Run {
  const less = new Code(CodeKind.General, runLess as Run, code.expr, code.scope);
  less.run = linkOperator(less, "<", at, a, b);
  return code.link(runNot, null, less);
}

export function compileBinary(expr: Binary, code: Code): Run {
  const { operator } = expr;
  const { scope } = code;
  const at = blame(code);
  if (operator === "|>") return linkCall(code, at, compile(expr.right, scope), compileArgument(expr.left, scope));
  if (operator === "<|") return linkCall(code, at, compile(expr.left, scope), compileArgument(expr.right, scope));
  const left = compile(expr.left, scope);
  const right = compile(expr.right, scope);
  switch (operator) {
    case "==":
    case "!=":
      return code.link(runEquals, operator === "==", left, right);
    case "+":
      return code.link(runPlus, expr.right, left, right);
    case ">":
      return linkOperator(code, "<", at, right, left);
    case "<=":
      return linkNotLess(code, at, right, left);
    case ">=":
      return linkNotLess(code, at, left, right);
    default:
      return linkOperator(code, operator, at, left, right);
  }
}

export function compileUnary(expr: Unary, code: Code): Run {
  const operand = compile(expr.operand, code.scope);
  if (expr.operator === "!") return code.link(runNot, null, operand);
  return linkOperator(code, "-", expr, constant(0, expr, code.scope), operand);
}

export function compileAssert(expr: Assert, scope: Scope): Run {
  const condition = compile(expr.condition, scope);
  const body = compile(expr.body, scope);
  const written = withoutParentheses(expr.condition);
  if (written.kind !== "binary" || written.operator !== "==") {
    return (env) => {
      if (test(condition, env)) return evaluate(body, env);
      throw new NixError(`assertion '${unparse(written)}' failed`, expr, "thrown");
    };
  }
  const left = compile(written.left, scope);
  const right = compile(written.right, scope);
  return (env) => {
    const a = evaluate(left, env);
    const b = evaluate(right, env);
    if (valuesEqual(a, b)) return evaluate(body, env);
    const message = `while evaluating the condition of the assertion '${unparse(written)}'`;
    throw traced(describeDifference(a, b, blame(condition)), message, expr);
  };
}
