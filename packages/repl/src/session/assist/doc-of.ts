import type { Doc } from "@firn/evaluator/internal/docs/doc";
import { docOfExpression } from "@firn/evaluator/internal/docs/expression-doc";
import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { isRecoverable } from "@firn/evaluator/internal/runtime/errors";
import { force } from "@firn/evaluator/internal/runtime/values";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Session } from "../session.ts";

/** The doc of the name at the end of code such as `with lib; let l = lists; in l.take`, if it has one. */
export function docOf(session: Session, code: Bytes): Doc | undefined {
  let { expr, environment } = session.prepare(code);
  while (expr.kind === "with" || expr.kind === "let") {
    environment = expr.kind === "with" ? environment.enterWith(expr) : environment.enterBindings(expr);
    expr = expr.body;
  }
  try {
    const withs = environment
      .withSets()
      .map((set) => force(set))
      .filter((set) => set instanceof Attrs);
    const name = expr.kind === "var" && environment.lookup(expr.name) === undefined ? expr.name : undefined;
    const set = name === undefined ? undefined : withs.find((each) => each.get(name) !== undefined);
    if (set && name !== undefined) return session.docs.ofAttribute(set, name);
    return docOfExpression(session.docs, expr, { environment, sets: session.scope.sets() });
  } catch (error) {
    if (isRecoverable(error)) return undefined;
    throw error;
  }
}
