import type { Assert, Binary, Expr, Position, Unary } from "../syntax/ast.ts";
import { intern } from "../syntax/symbols.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import { OPERATOR_FUNCTIONS, unparse } from "../syntax/unparse.ts";
import { add, divide, multiply, subtract } from "./arithmetic.ts";
import { Attrs, updateAttrs } from "./attrs.ts";
import { blame, type Code, CodeKind, evaluate, type Run } from "./code.ts";
import { appendToPath, coerceToString, INTERPOLATE, KEEP_PATHS } from "./coerce.ts";
import { isNumber, lessThan, valuesEqual } from "./compare.ts";
import { compile, constant } from "./compile.ts";
import { compileApplication, compileArgument } from "./compile-calls.ts";
import { compileImplied } from "./compile-variables.ts";
import { contextOf, joinContexts, withContext } from "./context.ts";
import { describeDifference } from "./difference.ts";
import { NixError, traced } from "./errors.ts";
import { describeType, expectBool, typeError } from "./expect.ts";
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

/** `+`, where the left side decides what kind of sum it is. */
function plus(a: Value, right: Code, env: Frame, expr: Binary): Value {
  if (isNumber(a)) {
    const b = evaluate(right, env);
    if (isNumber(b)) return add(a, b, expr.right);
    throw new NixError(`cannot add ${describeType(b)} to ${isInt(a) ? "an integer" : "a float"}`, expr.right);
  }
  if (a instanceof NixPath) {
    const suffix = coerceToString(evaluate(right, env), KEEP_PATHS, expr.right);
    return appendToPath(a.path, suffix, a.runtime, { source: expr.source, start: expr.operatorStart });
  }
  const first = coerceToString(a, KEEP_PATHS, expr.left);
  const second = coerceToString(evaluate(right, env), isString(a) ? INTERPOLATE : KEEP_PATHS, expr.right);
  return withContext(textOf(first) + textOf(second), joinContexts(contextOf(first), contextOf(second)));
}

/** An operator whose builtin is hidden by a variable calls that variable. */
function compileShadowed(name: string, operands: Code[], at: Position, scope: Scope): Run | undefined {
  return scope.ownerOf(intern(name)) && compileApplication(compileImplied(name, at, scope), operands, at);
}

function compileEquality(left: Code, right: Code, expected: boolean): Run {
  const { constant: value } = right;
  if (right.kind === CodeKind.Constant && (value === null || typeof value === "boolean")) {
    return (env) => (evaluate(left, env) === value) === expected;
  }
  return (env) => valuesEqual(evaluate(left, env), evaluate(right, env)) === expected;
}

/** Every comparison is a `<`, perhaps with its sides swapped and its result negated. */
function compileComparison({ operator }: Binary, left: Code, right: Code, at: Position, scope: Scope): Run {
  const [a, b] = operator === ">" || operator === "<=" ? [right, left] : [left, right];
  const expected = operator.length === 1;
  const shadowed = compileShadowed("__lessThan", [a, b], at, scope);
  if (shadowed) return expected ? shadowed : (env) => !expectBool(shadowed(env), at);
  return (env) => {
    const x = evaluate(a, env);
    const y = evaluate(b, env);
    return (typeof x === "number" && typeof y === "number" ? x < y : lessThan(x, y, at)) === expected;
  };
}

function compilePipe(callee: Expr, argument: Expr, at: Position, scope: Scope): Run {
  return compileApplication(compile(callee, scope), [compileArgument(argument, scope)], at);
}

export function compileBinary(expr: Binary, scope: Scope): Run {
  const { operator } = expr;
  const at = { source: expr.source, start: expr.operatorStart };
  if (operator === "|>") return compilePipe(expr.right, expr.left, at, scope);
  if (operator === "<|") return compilePipe(expr.left, expr.right, at, scope);
  const left = compile(expr.left, scope);
  const right = compile(expr.right, scope);
  switch (operator) {
    case "&&":
      return (env) => test(left, env) && test(right, env);
    case "||":
      return (env) => test(left, env) || test(right, env);
    case "->":
      return (env) => !test(left, env) || test(right, env);
    case "==":
    case "!=":
      return compileEquality(left, right, operator === "==");
    case "//":
      return (env) => {
        const over = evaluateAttrs(right, env);
        return updateAttrs(evaluateAttrs(left, env), over);
      };
    case "++":
      return (env) => {
        const a = evaluate(left, env);
        const b = evaluate(right, env);
        if (isList(a) && isList(b)) return appendLists(a, b);
        throw typeError("list", isList(a) ? b : a, at);
      };
    case "+":
      return (env) => {
        const a = evaluate(left, env);
        if (typeof a !== "number") return plus(a, right, env, expr);
        const b = evaluate(right, env);
        return typeof b === "number" ? add(a, b, expr.right) : plus(a, constant(b, expr.right, scope), env, expr);
      };
    case "-":
    case "*":
    case "/": {
      const shadowed = compileShadowed(OPERATOR_FUNCTIONS[operator] as string, [left, right], at, scope);
      if (shadowed) return shadowed;
      if (operator === "-") return (env) => subtract(evaluate(left, env), evaluate(right, env), at);
      if (operator === "*") return (env) => multiply(evaluate(left, env), evaluate(right, env), at);
      return (env) => divide(evaluate(left, env), evaluate(right, env), at);
    }
    default:
      return compileComparison(expr, left, right, at, scope);
  }
}

export function compileUnary(expr: Unary, scope: Scope): Run {
  const operand = compile(expr.operand, scope);
  if (expr.operator === "!") return (env) => !test(operand, env);
  const shadowed = compileShadowed("__sub", [constant(0, expr, scope), operand], expr, scope);
  return shadowed ?? ((env) => subtract(0, evaluate(operand, env), expr));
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
