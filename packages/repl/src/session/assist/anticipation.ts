import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError, Interrupted } from "@firn/evaluator/internal/system/errors";
import { findCommand } from "../commands/table.ts";
import { Declined } from "../engine.ts";
import { commandLineOf } from "../input/command-line.ts";
import { selectedSet } from "../input/cursor-context.ts";
import { stillGood } from "../scope/replay.ts";
import type { Supply } from "../scope/scope.ts";
import { isSameStep, type Step } from "../scope/step.ts";
import { takeStep } from "../scope/take-step.ts";
import type { Session } from "../session.ts";

/** Hints wait meanwhile. */
const LONGEST_MS = 5000;

const LOAD_NIXPKGS = { kind: "file", text: "<nixpkgs>" } as const satisfies Step;
/** Typing the rest takes about as long as the load. */
const START_OF_NIXPKGS = "<n";

/** The slow part of an input, done while the rest of it is typed. */
export class Anticipation {
  /** What has failed must not hold up the hints at each key. */
  private readonly tried = new Set<Bytes>();
  private nixpkgs: Supply | undefined = undefined;

  constructor(private readonly session: Session) {}

  follow(before: Bytes): void {
    const { session } = this;
    const command = findCommand(commandLineOf(before)?.name ?? "");
    // The debugger could not stop in what is evaluated already.
    if (session.options.debugger || command?.isTimed) return;
    if (command?.anticipate) this.tryOnce(command.names[0], () => command.anticipate?.(session));
    if (before.includes(START_OF_NIXPKGS)) this.tryOnce(LOAD_NIXPKGS.text, () => this.loadNixpkgs());
    const set = selectedSet(before);
    if (set !== undefined) this.tryOnce(set, () => session.evaluate(set));
  }

  /** After an input, the same words may mean something else. */
  startAnew(): void {
    this.tried.clear();
  }

  /** Hands over what the step gives, if it was taken ahead and no file has changed since. */
  take(step: Step): Supply | undefined {
    if (!isSameStep(step, LOAD_NIXPKGS)) return undefined;
    const supply = this.nixpkgs;
    this.nixpkgs = undefined;
    return stillGood({ step, supply }, this.session.scope);
  }

  /** Any other import of nixpkgs then finds its files parsed, and the evaluator warm. */
  private loadNixpkgs(): void {
    const { scope, engine } = this.session;
    if (scope.entries.some(({ step }) => isSameStep(step, LOAD_NIXPKGS))) return;
    this.nixpkgs ??= takeStep(LOAD_NIXPKGS, scope, engine.newEvaluator(), engine);
  }

  private tryOnce(what: Bytes, work: () => void): void {
    if (this.tried.has(what)) return;
    try {
      this.session.engine.runAhead(LONGEST_MS, work);
    } catch (error) {
      const gaveWay = error instanceof Interrupted && !(error instanceof Declined);
      if (gaveWay || !(error instanceof FirnError)) throw error;
    }
    this.tried.add(what);
  }
}
