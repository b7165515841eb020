import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { NixError } from "@firn/evaluator/internal/runtime/errors";
import type { Value } from "@firn/evaluator/internal/runtime/values";
import type { Expr } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import { Unavailable } from "@firn/evaluator/internal/system/errors";
import type { Analysis } from "./analysis.ts";
import { isAppliedImport, lastNameOf } from "./syntax.ts";
import { attempt, Unknown } from "./values.ts";

/* The server neither downloads nor builds, so a pinned nixpkgs, or an overlay on any, is often not on disk. */

const NIXPKGS = /\bnixpkgs/i;

/** The same stand-in serves from key to key, since completion remembers what it found in a set. */
const copies = new WeakMap<Attrs, Map<Bytes, Attrs>>();
const reasons = new WeakMap<Attrs, Bytes>();

/** By the source's name, or by the URL in the failure. A sum or a string names only a part of it, such as `/nixos`. */
function importsNixpkgs(written: Expr, failure: Bytes): boolean {
  const expr = withoutParentheses(written);
  const source = isAppliedImport(expr) ? withoutParentheses(expr.args[0]) : undefined;
  if (source?.kind === "lookup") return NIXPKGS.test(source.name) && !source.name.includes("/");
  const name = source && lastNameOf(source);
  if (!source || !name) return false;
  return NIXPKGS.test(name.startsWith("fetch") ? textOf(source) : name) || /:\/\/\S*\/nixpkgs\b/i.test(failure);
}

/** The packages in use, for what is plainly meant to be a package set and fails for no fault of the code. */
export function standInAfter(thrown: unknown, analysis: Analysis, expr: Expr, variable?: Bytes): Attrs | undefined {
  const cause = thrown instanceof NixError ? (thrown.cause ?? thrown) : thrown;
  // The document that asks would not know of a declaring module's stand-in.
  if (analysis.variant === "exact" || analysis.variant === "declaring") return undefined;
  if (!(cause instanceof Unavailable || cause instanceof Unknown)) return undefined;
  if (variable !== "pkgs" && !importsNixpkgs(expr, cause.message)) return undefined;
  const packages = attempt(() => analysis.project.packages());
  if (!(packages instanceof Attrs)) return undefined;
  const byReason = cachedIn(copies, packages, () => new Map<Bytes, Attrs>());
  const standIn = cachedIn(byReason, cause.message, () => packages.copy());
  reasons.set(standIn, cause.message);
  analysis.history.hasStandIns = true;
  return standIn;
}

/** Undefined unless the value is a stand-in. */
export function reasonForStandIn(value: Value | undefined): Bytes | undefined {
  return value instanceof Attrs ? reasons.get(value) : undefined;
}
