import type { Evaluator } from "../evaluation/evaluator.ts";
import { Attrs } from "../runtime/attrs.ts";
import type { Message } from "../runtime/host.ts";
import { capturingMessages } from "../runtime/runtime.ts";
import { force, isString, type Lazy, textOf, type Value } from "../runtime/values.ts";
import { type Bytes, toText } from "../system/bytes.ts";
import { FirnError, Interrupted } from "../system/errors.ts";

/** What came of evaluating something. At most one of these is present. */
export interface Outcome {
  readonly value?: Value;
  readonly warning?: Bytes;
  readonly error?: FirnError;
}

class StoppedAtWarning {
  constructor(readonly text: Bytes) {}
}

/** Evaluates for the sake of docs: silently, without stopping in the debugger, and with errors as answers. */
export class Prober {
  constructor(readonly evaluator: Evaluator) {}

  /** Errors pass through, but traces and warnings are dropped. */
  quietly<Result>(work: () => Result, onMessage: (message: Message) => void = () => {}): Result {
    const run = (): Result => this.evaluator.run(() => capturingMessages({ push: onMessage }, work));
    return this.evaluator.debugging ? this.evaluator.debugging.suspended(run) : run();
  }

  /** Undefined if the Nix code fails. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return this.quietly(work);
    } catch (error) {
      if (!(error instanceof FirnError) || error instanceof Interrupted) throw error;
      return undefined;
    }
  }

  /** The string at the end of a path of attributes, if there is one. */
  textAt(lazy: Lazy, ...path: Bytes[]): string | undefined {
    const { value = null } = this.probe(lazy);
    if (path.length === 0) return isString(value) ? toText(textOf(value)) : undefined;
    return value instanceof Attrs ? this.textAt(value.get(path[0]) ?? null, ...path.slice(1)) : undefined;
  }

  /**
   * A thunk warns only the first time that it is evaluated. So this stops at a warning that `isWanted`, which
   * leaves the thunk as it was, to warn when it is really used.
   */
  probe(lazy: Lazy, isWanted: (text: Bytes) => boolean = () => false): Outcome {
    const onMessage = ({ kind, text }: Message): void => {
      if (kind !== "warning" && isWanted(text)) throw new StoppedAtWarning(text);
    };
    try {
      return { value: this.quietly(() => force(lazy), onMessage) };
    } catch (error) {
      if (error instanceof StoppedAtWarning) return { warning: error.text };
      if (!(error instanceof FirnError) || error instanceof Interrupted) throw error;
      return { error };
    }
  }
}
