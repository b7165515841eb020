import type { Value } from "@firn/evaluator/internal/runtime/values";
import type { Document } from "../../documents/document.ts";
import type { Fingerprint } from "./fingerprint.ts";

interface Kept {
  readonly value: Value;
  readonly maker: KeptImports;
}

/** By fingerprint. All versions share one, since a value keeps its own version alive, and must not keep all before it. */
interface Shelf {
  current: Map<string, Kept>;
  earlier: ReadonlyMap<string, Kept>;
}

/** Carries values such as `import <nixpkgs> { }` from one version of a document to the next, so typing reloads nothing. */
export class KeptImports {
  /** Whether the question at hand may have a value that is only nearly the same. */
  mayLag: boolean;
  /** Whether any has had one. */
  lags = false;
  private readonly shelf: Shelf;

  constructor(
    private readonly document: Document,
    earlier?: KeptImports,
  ) {
    const shelf = earlier?.shelf ?? { current: new Map(), earlier: new Map() };
    // A version that nobody asked much about hands on what it was given.
    if (earlier?.document !== document && shelf.current.size > 0) {
      shelf.earlier = shelf.current;
      shelf.current = new Map();
    }
    this.shelf = shelf;
    this.mayLag = earlier?.mayLag ?? true;
  }

  recall({ text, imports, isConclusive }: Fingerprint, evaluate: () => Value): Value {
    if (text === undefined || !imports) return evaluate();
    const { shelf } = this;
    const known = shelf.current.get(text) ?? shelf.earlier.get(text);
    const isExact = isConclusive || (known?.maker.document === this.document && !known.maker.lags);
    const kept = known && (isExact || this.mayLag) ? known : { value: evaluate(), maker: this };
    this.lags ||= kept === known && !isExact;
    shelf.current.set(text, kept);
    return kept.value;
  }
}
