import { fromEngineLimit } from "@firn/evaluator/internal/runtime/errors";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { Interrupted } from "@firn/evaluator/internal/system/errors";
import { rebuildScope } from "./loading.ts";
import type { LoggedEvaluator } from "./scope/logged-evaluator.ts";
import { evaluatorsBehind, type Uses } from "./scope/scope.ts";
import type { Session } from "./session.ts";
import { shown } from "./shown.ts";

export interface Watch {
  readonly code: Bytes;
  /** Those whose reads decided what was shown last, be it a value or an error. Undefined until then. */
  sources?: LoggedEvaluator[];
  uses?: Uses;
}

export function isStale({ scope }: Session, { sources, uses }: Watch): boolean {
  return !sources || (uses !== undefined && !scope.supplies(uses)) || sources.some((source) => !source.isCurrent());
}

function show(session: Session, watch: Watch): void {
  const evaluator = session.engine.newEvaluator();
  const failed: LoggedEvaluator[] = [];
  watch.sources = failed;
  watch.uses = undefined;
  // Until the scope is whole again, what the expression would read is not known.
  rebuildScope(session, session.scope.entries, { announces: false, onFailure: (source) => failed.push(source) });
  watch.sources = [...failed, ...session.scope.entries.flatMap(({ supply }) => supply?.evaluator ?? [])];
  const { expr, environment, uses } = session.prepare(watch.code, evaluator);
  watch.sources = [evaluator, ...failed, ...evaluatorsBehind(uses)];
  watch.uses = uses;
  session.printer.value(environment.evaluate(expr), session.printLimits);
}

/** Reloads, and shows each watched expression whose files have changed. Ctrl-C ends all watching. */
export function refreshWatches(session: Session): void {
  const { printer } = session;
  for (const watch of session.watches.filter((each) => isStale(session, each))) {
    printer.notice(printer.style.grey(`[${new Date().toTimeString().slice(0, 8)}] ${shown(watch.code)}`));
    try {
      show(session, watch);
    } catch (error) {
      session.report(fromEngineLimit(error));
      if (!(error instanceof Interrupted)) continue;
      session.watches = [];
      return;
    }
  }
}
