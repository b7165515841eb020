import { NotFetched } from "@firn/evaluator/internal/fetch/context";
import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { NixError } from "@firn/evaluator/internal/runtime/errors";
import type { Value } from "@firn/evaluator/internal/runtime/values";
import type { Expr } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Project } from "./project.ts";
import { isAppliedImport, lastNameOf } from "./syntax.ts";
import { attempt } from "./values.ts";

/* The server downloads nothing, so a pinned nixpkgs, or an overlay on any, is often not on disk. */

const missingSources = new WeakMap<Attrs, Bytes>();

function namesNixpkgs(written: Expr): boolean {
  const source = withoutParentheses(written);
  if (source.kind === "lookup") return /^nixpkgs[\w-]*$/.test(source.name);
  const name = lastNameOf(source) ?? "";
  return source.kind === "call"
    ? name.startsWith("fetch") && /\bnixpkgs\b/i.test(textOf(source))
    : /^nixpkgs/.test(name);
}

/** Whether an expression, or the variable that it defines, is plainly meant to be a package set. */
export function meansPackages(written: Expr, variable?: Bytes): boolean {
  const expr = withoutParentheses(written);
  return variable === "pkgs" || (isAppliedImport(expr) && namesNixpkgs(expr.args[0]));
}

/** The packages in use, if a failure says that something has not been fetched. */
export function standInAfter(thrown: unknown, project: Project): Attrs | undefined {
  const cause = thrown instanceof NixError ? thrown.cause : thrown;
  if (!(cause instanceof NotFetched)) return undefined;
  const packages = attempt(() => project.packages());
  if (!(packages instanceof Attrs)) return undefined;
  const standIn = packages.copy();
  missingSources.set(standIn, cause.message);
  return standIn;
}

/** Undefined unless the value is a stand-in. */
export function reasonForStandIn(value: Value | undefined): Bytes | undefined {
  return value instanceof Attrs ? missingSources.get(value) : undefined;
}
