import { fromEngineLimit } from "@firn/evaluator/internal/runtime/errors";
import { FirnError, Interrupted } from "@firn/evaluator/internal/system/errors";
import type { Engine } from "../engine.ts";
import type { LoggedEvaluator } from "./logged-evaluator.ts";
import { type Entry, Scope, type Supply } from "./scope.ts";
import { isSameStep, type Step, usesScope } from "./step.ts";
import { takeStep } from "./take-step.ts";

export interface ReplayObserver {
  before?(step: Step): void;
  after?(step: Step, supply: Supply): void;
  /** Throws to give up. Otherwise the step stays in the scope without names, and is tried at the next reload. */
  failed(entry: Entry, error: FirnError, evaluator: LoggedEvaluator): void;
}

/** What an earlier taking of the step gave, if taking it now would give the same. */
export function stillGood({ supply }: Entry, scope: Scope): Supply | undefined {
  return supply && scope.supplies(supply.uses) && supply.evaluator.isCurrent() ? supply : undefined;
}

/** A load that is in the scope already, and has read nothing that changed since. */
export function loadedAlready(step: Step, scope: Scope): Supply | undefined {
  const entry = usesScope(step) ? undefined : scope.entries.findLast((other) => isSameStep(other.step, step));
  return entry && stillGood(entry, scope);
}

/** The scope that a fresh start would reach by the same steps. Only what may have changed is evaluated again. */
export function replay(entries: readonly Entry[], engine: Engine, observer: ReplayObserver): Scope {
  const scope = new Scope();
  for (const entry of entries) {
    const { step } = entry;
    engine.checkInterrupt();
    observer.before?.(step);
    let supply = stillGood(entry, scope) ?? loadedAlready(step, scope);
    if (!supply) {
      const evaluator = engine.newEvaluator();
      try {
        supply = takeStep(step, scope, evaluator, engine);
      } catch (thrown) {
        const error = fromEngineLimit(thrown);
        if (!(error instanceof FirnError) || error instanceof Interrupted) throw error;
        observer.failed(entry, error, evaluator);
      }
    }
    scope.add({ step, supply });
    if (supply) observer.after?.(step, supply);
  }
  return scope;
}
