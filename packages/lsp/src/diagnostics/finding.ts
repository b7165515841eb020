import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../documents/document.ts";
import type { Change, Extent } from "../documents/edits.ts";
import type { Code } from "./codes.ts";

export interface Finding {
  readonly code: Code;
  readonly extent: Extent;
  readonly message: Bytes;
  readonly related?: { readonly extent: Extent; readonly message: Bytes };
  /** Worked out only when the user asks, the likeliest first. */
  fixes?(): Change[];
}

export type Lint = (document: Document) => Iterable<Finding>;

export function didYouMean(suggestion: Bytes | undefined): Bytes {
  return suggestion === undefined ? "" : `; did you mean '${suggestion}'?`;
}

/** What seems unused in a half-typed file is often used by the part that could not be read. */
export function hasSyntaxError({ syntax }: Document): boolean {
  return syntax.problems.some(({ code }) => code === "syntax");
}
