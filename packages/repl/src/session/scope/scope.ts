import { type Attrs, attrsFromEntries } from "@firn/evaluator/internal/runtime/attrs";
import type { Environment } from "@firn/evaluator/internal/runtime/environment";
import { NixError } from "@firn/evaluator/internal/runtime/errors";
import type { Lazy } from "@firn/evaluator/internal/runtime/values";
import type { Expr, ParseResult } from "@firn/evaluator/internal/syntax/ast";
import { resolveVariables } from "@firn/evaluator/internal/syntax/scopes";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { LoggedEvaluator } from "./logged-evaluator.ts";
import { isSameStep, type Step, usesScope } from "./step.ts";

/** Each name that some code mentions, and what supplied it, if anything did. */
export type Uses = ReadonlyMap<Bytes, Supply | undefined>;

/** The names that a step gave, and all that their values can depend on. */
export interface Supply {
  readonly names: Attrs;
  readonly evaluator: LoggedEvaluator;
  readonly uses: Uses;
}

export interface Entry {
  readonly step: Step;
  /** Absent while the step fails. */
  readonly supply?: Supply;
}

export interface Prepared {
  readonly expr: Expr;
  readonly environment: Environment;
  readonly uses: Uses;
}

/** The names at the prompt, as the steps that added them. */
export class Scope {
  /** An array only ever grows. Any other change replaces it, which tells a reader that has seen a part. */
  entries: Entry[] = [];
  private readonly suppliers = new Map<Bytes, Supply>();

  /** In the debugger, a frame's variables lie over the scope that was there, and under what is added at the stop. */
  constructor(private readonly stop?: { readonly outer: Scope; readonly frame: Environment }) {}

  add(entry: Entry): void {
    const { entries } = this;
    // Loading a file again replaces its last load, unless code typed since then may depend on that.
    const earlier = entries.findLastIndex(({ step }) => usesScope(step) || isSameStep(step, entry.step));
    if (earlier >= 0 && !usesScope(entries[earlier].step)) {
      this.entries = [];
      this.suppliers.clear();
      for (const kept of entries.toSpliced(earlier, 1)) this.append(kept);
    }
    this.append(entry);
  }

  supplierOf(name: Bytes): Supply | undefined {
    return this.suppliers.get(name);
  }

  /** Whether each name still comes from where it did. */
  supplies(uses: Uses): boolean {
    return [...uses].every(([name, supply]) => this.suppliers.get(name) === supply);
  }

  /** The sets that the user's steps made variables of, oldest first. */
  sets(): Attrs[] {
    const own = this.entries.flatMap(({ step, supply }) => (supply && step.kind !== "lib" ? [supply.names] : []));
    return [...(this.stop?.outer.sets() ?? []), ...own];
  }

  /** Every name but the globals. */
  variables(): Map<Bytes, Lazy> {
    const variables = new Map(this.stop && [...this.stop.outer.variables(), ...this.stop.frame.variables()]);
    for (const [name, { names }] of this.suppliers) variables.set(name, names.get(name) as Lazy);
    return variables;
  }

  /** Checks code as Nix would, and binds only the names that it mentions, which are then all that it can depend on. */
  prepare(tree: ParseResult, evaluator: LoggedEvaluator): Prepared {
    const uses = new Map<Bytes, Supply | undefined>();
    resolveVariables(tree.root, ({ name }, binder) => {
      if (!binder) uses.set(name, this.suppliers.get(name));
    });
    const atStop = this.stop && this.variables();
    const mentioned = [...uses].flatMap(([name, supply]): [Bytes, Lazy][] => {
      const value = atStop ? atStop.get(name) : supply?.names.get(name);
      return value === undefined ? [] : [[name, value]];
    });
    const environment = (this.stop?.frame ?? evaluator.environment).bind(attrsFromEntries(mentioned));
    try {
      return { expr: evaluator.check(tree, environment), environment, uses };
    } catch (error) {
      if (!(error instanceof NixError) || !error.wanted) throw error;
      const { name, among } = error.wanted;
      throw error.wanting(name, () => [...among(), ...this.variables().keys()]);
    }
  }

  private append(entry: Entry): void {
    const { supply } = entry;
    this.entries.push(entry);
    if (supply) for (const name of supply.names.names()) this.suppliers.set(name, supply);
  }
}

/** The evaluators whose reads can reach code with these uses. */
export function evaluatorsBehind(uses: Uses): LoggedEvaluator[] {
  const reached = new Set(uses.values());
  for (const supply of reached) for (const further of supply?.uses.values() ?? []) reached.add(further);
  return [...reached].flatMap((supply) => (supply ? [supply.evaluator] : []));
}
