import type { Expr, Lambda, Pattern, Position } from "../syntax/ast.ts";
import { quoteName } from "../syntax/quoting.ts";
import { intern, nameOf, type SymbolId } from "../syntax/symbols.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import { OPERATOR_FUNCTIONS } from "../syntax/unparse.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { Code, Delay, delay } from "./code.ts";
import { compile } from "./compile.ts";
import { compileInFrame } from "./compile-bindings.ts";
import { NixError, traced } from "./errors.ts";
import { typeError } from "./expect.ts";
import { type Frame, writeSlot } from "./frame.ts";
import { findKey } from "./keys.ts";
import type { Scope } from "./scope.ts";
import { Closure, force, type Lazy, type Value } from "./values.ts";

/** A call passes at most this many arguments at once. */
const MAX_MERGED = 3;

/**
 * A compiled function. `a: b: c: body` takes its arguments in one frame; with only some of them,
 * it is a closure over the `next` stage, whose environment holds those so far.
 */
export class FunctionCode {
  /** How many more arguments the body needs. */
  readonly missing: number;
  readonly next: FunctionCode | undefined;
  /** The innermost of the merged lambdas, which traces name. */
  readonly last: Lambda;
  /** A bit for each missing argument that the body evaluates before anything else, and which so needs no thunk. */
  strict = 0;
  /** Set by `prepare`, at the first call. */
  body: Code | undefined = undefined;
  frameSize = 0;
  formals: Formals | undefined = undefined;
  /** How many arguments make a frame for the body just as they are. 0 if it has a pattern or holds some already. */
  arity = 0;

  constructor(
    readonly lambda: Lambda,
    readonly scope: Scope,
    /** The parameters that already have their arguments. */
    private readonly earlier: readonly SymbolId[] = [],
    readonly held: number = earlier.length,
  ) {
    const inner = withoutParentheses(lambda.body);
    const parameter = lambda.pattern ? undefined : lambda.parameter;
    const merges = parameter && inner.kind === "lambda" && !inner.pattern && held + 1 < MAX_MERGED;
    this.next = merges ? new FunctionCode(inner, scope, [...earlier, parameter.symbol]) : undefined;
    this.missing = this.next ? this.next.missing + 1 : 1;
    this.last = this.next ? this.next.last : lambda;
  }

  prepare(): void {
    const { next, lambda } = this;
    if (next) {
      if (!next.body) next.prepare();
      this.frameSize = next.frameSize;
      this.body = next.body;
    } else {
      const layout = this.scope.innerLayout();
      const parameters = lambda.parameter ? [...this.earlier, lambda.parameter.symbol] : [];
      // Each stage is a scope of its own, so that the second `x` of `x: x: x` hides the first.
      let scope = this.scope;
      if (lambda.pattern) {
        scope = scope.declare(layout, [...lambda.pattern.formals.map(({ name }) => name.symbol), ...parameters]);
        this.formals = new Formals(lambda, lambda.pattern, scope);
      } else for (const parameter of parameters) scope = scope.declare(layout, [parameter]);
      this.body = compileInFrame(lambda.body, scope);
      this.frameSize = layout.size;
    }
    if (this.held === 0 && !lambda.pattern) this.arity = this.missing;
    this.strict = this.scope.runtime.debugging ? 0 : this.strictBits();
  }

  private strictBits(): number {
    if (this.lambda.pattern) return 1;
    const { scope } = this.body as Code;
    const first = firstEvaluated(this.last.body, scope);
    const owner = first === undefined ? undefined : scope.ownerOf(first);
    const isMissing = owner?.layout === scope.layout && owner.firstSlot >= this.held;
    return isMissing ? 1 << (owner.firstSlot - this.held) : 0;
  }
}

/** The variable that an expression evaluates before it does anything else, if that is plain to see. */
function firstEvaluated(expr: Expr, scope: Scope): SymbolId | undefined {
  switch (expr.kind) {
    case "var":
      return expr.name === "__curPos" ? undefined : expr.symbol;
    case "paren":
      return firstEvaluated(expr.expr, scope);
    case "if":
    case "assert":
      return firstEvaluated(expr.condition, scope);
    case "select":
    case "hasAttr":
      return firstEvaluated(expr.subject, scope);
    case "call":
      return firstEvaluated(expr.callee, scope);
    case "unary":
      return expr.operator === "!" ? firstEvaluated(expr.operand, scope) : undefined;
    case "binary": {
      const { operator, left, right } = expr;
      const builtin = OPERATOR_FUNCTIONS[operator];
      if (operator === "|>" || operator === "<|" || (builtin && scope.ownerOf(intern(builtin)))) return undefined;
      const startsRight = operator === "//" || ((operator === ">" || operator === "<=") && right.kind !== "int");
      return firstEvaluated(startsRight ? right : left, scope);
    }
    default:
      return undefined;
  }
}

export function functionName({ boundTo }: Lambda): Bytes {
  return boundTo?.name ?? "anonymous lambda";
}

/** Binds a set to `{ a, b ? 1 }`. The formals have the frame's first slots, and the `@` name the next. */
export class Formals {
  private readonly symbols: SymbolId[];
  private readonly fallbacks: (Code | undefined)[];
  /** The keys of the last argument, and each formal's index among them or -1. */
  private matchedKeys: readonly SymbolId[] | undefined = undefined;
  private readonly indexes: number[];

  constructor(
    private readonly lambda: Lambda,
    private readonly pattern: Pattern,
    scope: Scope,
  ) {
    this.symbols = pattern.formals.map(({ name }) => name.symbol);
    this.fallbacks = pattern.formals.map(({ fallback }) => fallback && compile(fallback, scope));
    this.indexes = this.symbols.slice();
  }

  bind(frame: Frame, argument: Lazy, site: Position | undefined): void {
    const { indexes, fallbacks, lambda } = this;
    const attrs = force(argument, lambda);
    if (!(attrs instanceof Attrs)) throw fromCallSite(typeError("set", attrs, lambda), site);
    const { keys } = attrs.shape;
    if (keys !== this.matchedKeys) this.match(keys, site);
    if (lambda.parameter !== undefined) writeSlot(frame, indexes.length, argument);
    for (let i = 0; i < indexes.length; i++) {
      const index = indexes[i];
      writeSlot(frame, i, index >= 0 ? attrs.at(index) : delay(fallbacks[i] as Code, frame));
    }
  }

  private match(keys: readonly SymbolId[], site: Position | undefined): void {
    const { symbols, indexes, lambda } = this;
    this.matchedKeys = undefined;
    let used = 0;
    for (let i = 0; i < symbols.length; i++) {
      indexes[i] = findKey(keys, symbols[i]);
      if (indexes[i] >= 0) used++;
      else if (this.fallbacks[i] === undefined) {
        const message = `function '${functionName(lambda)}' called without required argument '${nameOf(symbols[i])}'`;
        throw fromCallSite(new NixError(message, lambda), site);
      }
    }
    if (used < keys.length && !this.pattern.ellipsis) throw fromCallSite(this.unexpected(keys), site);
    this.matchedKeys = keys;
  }

  private unexpected(keys: readonly SymbolId[]): NixError {
    const { symbols, lambda } = this;
    const name = nameOf(keys.find((key) => !symbols.includes(key)) as SymbolId);
    const message = `function '${functionName(lambda)}' called with unexpected argument '${quoteName(name)}'`;
    return new NixError(message, lambda).wanting(name, () => symbols.map(nameOf));
  }
}

function fromCallSite(error: NixError, site: Position | undefined): unknown {
  return site ? traced(error, "from call site", site) : error;
}

function runLambda(this: Code<FunctionCode>, env: Frame): Value {
  return new Closure(this.detail, env);
}

export function compileLambda(lambda: Lambda, code: Code): Code {
  return code.running(runLambda, new FunctionCode(lambda, code.scope));
}

/** A function that is passed on gets no thunk. Elsewhere it does, since Nix prints it as unevaluated. */
export function compileArgument(written: Expr, scope: Scope): Code {
  const expr = withoutParentheses(written);
  if (expr.kind !== "lambda") return compile(expr, scope);
  const code = compileLambda(expr, new Code(expr, scope, undefined));
  code.delay = Delay.Closure;
  return code;
}
