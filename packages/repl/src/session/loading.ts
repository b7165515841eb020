import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import type { LoggedEvaluator } from "./scope/logged-evaluator.ts";
import { loadedAlready, replay } from "./scope/replay.ts";
import type { Entry, Supply } from "./scope/scope.ts";
import { type Step, showStep } from "./scope/step.ts";
import { takeStep } from "./scope/take-step.ts";
import type { Session } from "./session.ts";
import { shown } from "./shown.ts";

const NAMES_SHOWN = 20;

function isLoad(step: Step): step is Step & { text: Bytes } {
  return ["file", "expression", "flake", "installable"].includes(step.kind);
}

function announceNames(session: Session, supply: Supply): void {
  const { printer } = session;
  const names = supply.names.names();
  session.lastLoaded = supply;
  printer.notice(`Added ${names.length} variables.`);
  if (names.length > 0)
    printer.notice(printer.style.grey(shown(names.slice(0, NAMES_SHOWN).map(quoteName).join(", "))));
  if (names.length > NAMES_SHOWN) printer.notice(`... and ${names.length - NAMES_SHOWN} more; view with :ll`);
}

function announceLoading({ printer }: Session, { kind, text }: Step & { text: Bytes }): void {
  printer.notice(kind === "file" ? `Loading "${shown(text)}"...` : `Loading ${kind} '${shown(text)}'...`);
}

/** Takes a step at the prompt. One that fails leaves no trace. */
export function addToScope(session: Session, step: Step): void {
  const { scope, engine, anticipation } = session;
  const supply =
    loadedAlready(step, scope) ?? anticipation.take(step) ?? takeStep(step, scope, engine.newEvaluator(), engine);
  scope.add({ step, supply });
  if (step.kind !== "bindings") announceNames(session, supply);
}

export interface RebuildOptions {
  /** Whether to name each load and what it adds. */
  readonly announces: boolean;
  /** Whether to go on even if a load that worked now fails. */
  readonly tolerant?: boolean;
  /** Is told the evaluator of each step that fails, whose files are worth watching. */
  onFailure?(evaluator: LoggedEvaluator): void;
}

/**
 * Makes the scope anew from these steps. If a load that worked now fails, the old scope stays. A binding that fails,
 * or a load that has never worked, is only reported: otherwise it would hold up every reload.
 */
export function rebuildScope(
  session: Session,
  entries: readonly Entry[],
  { announces, tolerant, onFailure }: RebuildOptions,
): void {
  if (session.stop) throw new FirnError("the scope cannot be reloaded while the debugger is stopped; leave it first");
  const { printer, lastLoaded } = session;
  session.forgetImports();
  try {
    session.scope = replay(entries, session.engine, {
      before(step) {
        if (announces && isLoad(step)) announceLoading(session, step);
      },
      after(step, supply) {
        if (announces && isLoad(step)) announceNames(session, supply);
      },
      failed({ step, supply }, error, evaluator) {
        onFailure?.(evaluator);
        session.report(error);
        if (supply && step.kind !== "bindings" && !tolerant) {
          throw new FirnError(`the scope stays as it was, since '${showStep(step)}' fails now; :unload can drop it`);
        }
        printer.notice(printer.style.grey(`Left out until :r succeeds with it: ${shown(showStep(step))}`));
      },
    });
  } catch (error) {
    session.lastLoaded = lastLoaded;
    throw error;
  }
}

export function reload(session: Session): void {
  rebuildScope(session, session.scope.entries, { announces: true });
}
