import type { Expr, Position } from "../syntax/ast.ts";
import { blame } from "../syntax/tree.ts";
import { showAttrPath } from "../syntax/unparse.ts";
import type { Bytes } from "../system/bytes.ts";
import type { FirnError } from "../system/errors.ts";
import type { Code, Run } from "./code.ts";
import { Environment } from "./environment.ts";
import { isRecoverable, NixError } from "./errors.ts";
import { evaluate } from "./evaluate.ts";
import type { Frame } from "./frame.ts";
import type { Scope } from "./scope.ts";

export interface DebugFrame {
  readonly message: Bytes;
  readonly position: Position;
  readonly environment: Environment;
}

export interface DebugStop {
  readonly reason: "error" | "breakpoint" | "step";
  readonly error: FirnError | undefined;
  /** Whether a `tryEval` encloses it. */
  readonly inTry: boolean;
  /** Innermost first. */
  readonly frames: readonly DebugFrame[];
}

/** Nothing stops while it runs, so it may evaluate in the frames. To give up, it throws `Interrupted`. */
export type OnStop = (stop: DebugStop) => "continue" | "step";

function describe(expr: Expr): Bytes {
  if (expr.kind === "call") return "while calling a function";
  if (expr.kind === "select") return `while evaluating the attribute '${showAttrPath(expr.path)}'`;
  if (expr.kind === "let" || expr.kind === "with" || expr.kind === "if" || expr.kind === "assert") {
    return `while evaluating ${expr.kind === "let" || expr.kind === "with" ? "a" : "an"} '${expr.kind}' expression`;
  }
  return "while evaluating an expression";
}

/** Keeps the stack of running expressions. Code is compiled with it or without, so it costs nothing when off. */
export class Debugging {
  /** How many `tryEval`s are running. */
  tries = 0;
  private readonly running: { expr: Expr; scope: Scope; env: Frame }[] = [];
  private isStepping = false;
  private isStopped = false;
  private readonly reported = new WeakSet<FirnError>();

  constructor(
    private readonly onStop: OnStop,
    /** Whether errors inside a `tryEval` pass without a stop. */
    private readonly ignoresTry = false,
  ) {}

  watch(expr: Expr, scope: Scope, code: Code): Run {
    const isStep = expr.kind === "call" || expr.kind === "select" || expr.kind === "let";
    return (env) => {
      this.running.push({ expr, scope, env });
      try {
        if (this.isStepping && isStep) this.stop("step");
        return evaluate(code, env);
      } catch (error) {
        throw this.report(error);
      } finally {
        this.running.pop();
      }
    };
  }

  /** Runs work, such as completion, during which nothing should stop. */
  suspended<Result>(work: () => Result): Result {
    const { isStopped } = this;
    this.isStopped = true;
    try {
      return work();
    } finally {
      this.isStopped = isStopped;
    }
  }

  stop(reason: DebugStop["reason"], error?: FirnError): void {
    if (this.isStopped || this.running.length === 0) return;
    const frames = this.running.toReversed().map(({ expr, scope, env }) => ({
      message: describe(expr),
      position: blame(expr),
      environment: new Environment(scope, env),
    }));
    this.isStepping = false;
    this.isStepping = this.suspended(() => this.onStop({ reason, error, inTry: this.tries > 0, frames })) === "step";
  }

  /** Stops for an error once, where it first unwinds through code. */
  private report(error: unknown): unknown {
    if (!isRecoverable(error) || this.reported.has(error)) return error;
    const nixError = error instanceof NixError ? error : new NixError(error.message);
    this.reported.add(nixError);
    if (!(this.ignoresTry && this.tries > 0)) this.stop("error", nixError);
    return nixError;
  }
}
