import type { Assert, Binary, BinaryOperator, Expr, Position, Unary } from "../syntax/ast.ts";
import { intern } from "../syntax/symbols.ts";
import { blame, withoutParentheses } from "../syntax/tree.ts";
import { OPERATOR_FUNCTIONS, unparse } from "../syntax/unparse.ts";
import { add, divide, multiply, subtract } from "./arithmetic.ts";
import { Attrs, updateAttrs } from "./attrs.ts";
import { Code, Op, type Run } from "./code.ts";
import { appendToPath, coerceToString, INTERPOLATE, KEEP_PATHS } from "./coerce.ts";
import { isNumber, lessThan, valuesEqual } from "./compare.ts";
import { compile, constant, startingWith } from "./compile.ts";
import { compileArgument } from "./compile-functions.ts";
import { compileImplied } from "./compile-variables.ts";
import { contextOf, joinContexts, withContext } from "./context.ts";
import { describeDifference } from "./difference.ts";
import { NixError, traced } from "./errors.ts";
import { evaluate, operand } from "./evaluate.ts";
import { describeType, typeError } from "./expect.ts";
import type { Frame } from "./frame.ts";
import { appendLists } from "./lists.ts";
import { isInt, isList, isString, NixPath, textOf, type Value } from "./values.ts";

/** `+` on anything but a number, where the left side decides what kind of sum it is. */
function concatenate(a: Value, right: Code, env: Frame, expr: Binary): Value {
  if (a instanceof NixPath) {
    const suffix = coerceToString(evaluate(right, env), KEEP_PATHS, expr.right);
    return appendToPath(a.path, suffix, a.runtime, blame(expr));
  }
  const first = coerceToString(a, KEEP_PATHS, expr.left);
  const second = coerceToString(evaluate(right, env), isString(a) ? INTERPOLATE : KEEP_PATHS, expr.right);
  return withContext(textOf(first) + textOf(second), joinContexts(contextOf(first), contextOf(second)));
}

function runPlus(this: Code<Position>, env: Frame, a: Value): Value {
  if (typeof a !== "number" && !isNumber(a)) return concatenate(a, this.a, env, this.expr as Binary);
  const b = operand(this.a, env);
  if (typeof b === "number" || isNumber(b)) return add(a, b, this.detail);
  throw new NixError(`cannot add ${describeType(b)} to ${isInt(a) ? "an integer" : "a float"}`, this.detail);
}

/** The operators that need only their operands and their place. The step's `a` is the one that is evaluated last. */
const SIMPLE_OPERATORS: Partial<Record<BinaryOperator, Run<Position>>> = {
  "//"(env, right) {
    if (!(right instanceof Attrs)) throw typeError("set", right, blame((this.expr as Binary).right));
    const left = evaluate(this.a, env);
    if (!(left instanceof Attrs)) throw typeError("set", left, blame((this.expr as Binary).left));
    return updateAttrs(left, right);
  },
  "++"(env, a) {
    const b = evaluate(this.a, env);
    if (isList(a) && isList(b)) return appendLists(a, b);
    throw typeError("list", isList(a) ? b : a, this.detail);
  },
  "-"(env, a) {
    return subtract(a, operand(this.a, env), this.detail);
  },
  "*"(env, a) {
    return multiply(a, operand(this.a, env), this.detail);
  },
  "/"(env, a) {
    return divide(a, operand(this.a, env), this.detail);
  },
  "<"(env, a) {
    const b = operand(this.a, env);
    return typeof a === "number" && typeof b === "number" ? a < b : lessThan(a, b, this.detail);
  },
};

/** V8 would box a larger one, and with it the `index` of every step. */
const LARGEST_LITERAL = 2 ** 30 - 1;

/** Counting and bounds are most of a loop's arithmetic, so `evaluate` does them without a call. */
function withLiteral(step: Code, operator: BinaryOperator, right: Expr): Code {
  const literal = right.kind === "int" && right.value <= LARGEST_LITERAL ? Number(right.value) | 0 : undefined;
  if (literal === undefined || (operator !== "+" && operator !== "-" && operator !== "<")) return step;
  step.op = operator === "<" ? Op.Below : Op.Offset;
  step.index = operator === "-" ? 0 - literal : literal;
  return step;
}

/** An operator whose builtin is hidden by a variable calls that variable. */
function compileOperator(code: Code, operator: BinaryOperator, first: Expr, second: Expr): Code {
  const builtin = OPERATOR_FUNCTIONS[operator];
  const { expr, scope } = code;
  const at = blame(expr);
  const last = compile(second, scope);
  if (builtin && scope.ownerOf(intern(builtin))) {
    return compileImplied(builtin, at, scope, code.doing(Op.Call2, at, compile(first, scope), last));
  }
  code.running(SIMPLE_OPERATORS[operator] as Run<Position>, at, last);
  return startingWith(first, withLiteral(code, operator, second));
}

/** `a <= b` is `!(b < a)`, and `a >= b` is `!(a < b)`. */
function compileNotLess(code: Code, a: Expr, b: Expr): Code {
  const { expr, scope } = code;
  const negation = code.doing(Op.Branch, blame(expr), giving(false, code), giving(true, code));
  return compileOperator(new Code(expr, scope, negation), "<", a, b);
}

export function compileBranch(condition: Expr, code: Code, ifTrue: Code, ifFalse: Code): Code {
  return startingWith(condition, code.doing(Op.Branch, blame(condition), ifTrue, ifFalse));
}

/** The code that goes on after a step that has given this value. Where that is a branch, it is taken now. */
function giving(value: boolean, { expr, scope, next }: Code): Code {
  if (next?.op === Op.Branch && next.slot < 0) return value ? next.a : next.b;
  return constant(value, new Code(expr, scope, next));
}

function compileLogic({ operator, left, right }: Binary, code: Code): Code {
  const [yes, no] = [giving(true, code), giving(false, code)];
  const rest = compileBranch(right, new Code(code.expr, code.scope, undefined), yes, no);
  if (operator === "||") return compileBranch(left, code, yes, rest);
  return compileBranch(left, code, rest, operator === "&&" ? no : yes);
}

export function compileBinary(expr: Binary, code: Code): Code {
  const { operator, left, right } = expr;
  const { scope } = code;
  switch (operator) {
    case "&&":
    case "||":
    case "->":
      return compileLogic(expr, code);
    case "|>":
      return startingWith(right, code.doing(Op.Call1, blame(expr), compileArgument(left, scope)));
    case "<|":
      return startingWith(left, code.doing(Op.Call1, blame(expr), compileArgument(right, scope)));
    case "==":
    case "!=":
      return startingWith(left, code.doing(operator === "==" ? Op.Equals : Op.Differs, null, compile(right, scope)));
    case "+":
      return startingWith(left, withLiteral(code.running(runPlus, right, compile(right, scope)), operator, right));
    case "//":
      return compileOperator(code, "//", right, left);
    case ">":
      return compileOperator(code, "<", right, left);
    case "<=":
      return compileNotLess(code, right, left);
    case ">=":
      return compileNotLess(code, left, right);
    default:
      return compileOperator(code, operator, left, right);
  }
}

export function compileUnary({ operator, operand, source, start }: Unary, code: Code): Code {
  if (operator === "-")
    return compileOperator(code, "-", { kind: "int", source, start, end: start, value: 0 }, operand);
  return compileBranch(operand, code, giving(false, code), giving(true, code));
}

function runFailedAssertion(this: Code): never {
  const expr = this.expr as Assert;
  throw new NixError(`assertion '${unparse(withoutParentheses(expr.condition))}' failed`, expr, "thrown");
}

/** Nix says how the two sides differ. */
function runAssertEquals(this: Code<Binary>, env: Frame, a: Value): Value {
  const b = evaluate(this.a, env);
  if (valuesEqual(a, b)) return null;
  const message = `while evaluating the condition of the assertion '${unparse(this.detail)}'`;
  throw traced(describeDifference(a, b, blame(this.detail)), message, this.expr);
}

export function compileAssert(expr: Assert, code: Code): Code {
  const { scope, next } = code;
  const body = compile(expr.body, scope, next);
  const condition = withoutParentheses(expr.condition);
  const check = new Code(expr, scope, body);
  if (condition.kind === "binary" && condition.operator === "==") {
    return startingWith(condition.left, check.running(runAssertEquals, condition, compile(condition.right, scope)));
  }
  return compileBranch(condition, code, body, check.running(runFailedAssertion, null));
}
