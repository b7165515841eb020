import type { Value } from "@firn/evaluator/internal/runtime/values";
import type { Expr } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { once } from "@firn/evaluator/internal/system/cached";
import type { Document } from "../../documents/document.ts";
import type { Budget } from "../worker/budget.ts";
import { Fingerprint } from "./fingerprint.ts";
import { isAppliedImport, type Trail } from "./syntax.ts";

/** The code that a value follows from. */
export interface Recipe {
  readonly exprs: readonly Expr[];
  /** Holds the scopes that they see. */
  readonly trail: Trail;
  /** Tells apart different values that follow from the same code. */
  readonly role?: string;
  /** Asked once the value is made: whether it has needed code other than this. */
  isIncomplete?(): boolean;
}

interface Kept {
  readonly code: Bytes;
  readonly fingerprint: string;
  readonly value: Value;
  readonly maker: KeptValues;
}

/** What such a call gives may be quick to make, and hold what is slow. */
function callsImport(expr: Expr): boolean {
  return expr.kind === "call" && /\bimport\b/.test(textOf(expr));
}

/** Carries slow values, such as `import <nixpkgs> { }`, from one version of a document to the next. */
export class KeptValues {
  /** Whether questions may have a value that is only nearly the same. The first that may not ends it for this version. */
  mayLag: boolean;
  /** Whether any has had one. */
  lags = false;
  /** All versions share this, since a value keeps its own version alive, and must not keep all before it. */
  private readonly values: Map<string, Kept>;

  constructor(
    private readonly document: Document,
    private readonly budget: Budget,
    /** Each variant of a version has its own values. */
    private readonly variant: string | undefined,
    earlier?: KeptValues,
  ) {
    this.mayLag = earlier?.document !== document || earlier.mayLag;
    this.values = earlier?.values ?? new Map();
    for (const [key, { code }] of this.values) if (!document.source.text.includes(code)) this.values.delete(key);
  }

  recall({ exprs, trail, role, isIncomplete }: Recipe, evaluate: () => Value): Value {
    const code = textOf(exprs[0]);
    const key = `${this.variant} ${role} ${code}`;
    const fingerprint = once(() => new Fingerprint(this.document, exprs, trail));
    const known = this.values.get(key);
    if (known && known.fingerprint === fingerprint().text) {
      const isExact = fingerprint().isConclusive || (known.maker.document === this.document && !known.maker.lags);
      this.lags ||= !isExact && this.mayLag;
      if (isExact || this.mayLag) return known.value;
    }
    const { result: value, wasQuick } = this.budget.measure(evaluate);
    const expr = withoutParentheses(exprs[0]);
    const isWanted = isAppliedImport(expr) || ((!wasQuick || callsImport(expr)) && !fingerprint().hasGaps);
    const text = isWanted && !isIncomplete?.() ? fingerprint().text : undefined;
    if (text === undefined) this.values.delete(key);
    else this.values.set(key, { code, fingerprint: text, value, maker: this });
    return value;
  }
}
