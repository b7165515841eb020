import type { With } from "../syntax/ast.ts";
import type { SymbolId } from "../syntax/symbols.ts";
import type { Runtime } from "./runtime.ts";

/** Up to this many names, a scan beats a map. */
const SCAN_LIMIT = 48;

function indexOf(symbols: readonly SymbolId[], firstSlot: number): Map<SymbolId, number> {
  const index = new Map<SymbolId, number>();
  for (let i = 0; i < symbols.length; i++) index.set(symbols[i], firstSlot + i);
  return index;
}

export interface FrameLayout {
  /** How many frames lie around it. */
  readonly level: number;
  /** Grows while the scopes that share the frame are compiled. */
  size: number;
}

/** What the compiler knows of the names around an expression. Scopes that are entered together share a frame. */
export class Scope {
  private index: Map<SymbolId, number> | undefined = undefined;
  /** The nearest `with` at or around this scope. */
  readonly nearestWith: Scope | undefined;
  readonly firstSlot: number;

  private constructor(
    readonly runtime: Runtime,
    readonly outer: Scope | undefined,
    readonly layout: FrameLayout,
    readonly symbols: readonly SymbolId[],
    /** If this is a `with`, its one slot holds the set. */
    readonly withNode: With | undefined,
  ) {
    this.nearestWith = withNode ? this : outer?.nearestWith;
    this.firstSlot = layout.size;
    layout.size += withNode ? 1 : symbols.length;
  }

  /** Holds only the runtime's globals. */
  static outermost(runtime: Runtime): Scope {
    return new Scope(runtime, undefined, { level: 0, size: 0 }, [], undefined);
  }

  /** The layout for a new frame inside this scope's. */
  innerLayout(): FrameLayout {
    return { level: this.layout.level + 1, size: 0 };
  }

  declare(layout: FrameLayout, symbols: readonly SymbolId[]): Scope {
    return new Scope(this.runtime, this, layout, symbols, undefined);
  }

  declareWith(layout: FrameLayout, node: With): Scope {
    return new Scope(this.runtime, this, layout, [], node);
  }

  /** The slot of a name that this very scope declares, or -1. */
  slotOf(symbol: SymbolId): number {
    const { symbols } = this;
    if (symbols.length > SCAN_LIMIT) {
      this.index ??= indexOf(symbols, this.firstSlot);
      return this.index.get(symbol) ?? -1;
    }
    for (let i = 0; i < symbols.length; i++) if (symbols[i] === symbol) return this.firstSlot + i;
    return -1;
  }

  /** The innermost scope that declares a name. */
  ownerOf(symbol: SymbolId): Scope | undefined {
    let scope: Scope | undefined = this;
    while (scope !== undefined && scope.slotOf(symbol) < 0) scope = scope.outer;
    return scope;
  }
}
