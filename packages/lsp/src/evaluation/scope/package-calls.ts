import type { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import type { Call } from "@firn/evaluator/internal/syntax/ast";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Analysis } from "./analysis.ts";
import { Resolver } from "./referents.ts";
import { callsPackage, lastNameOf, outermost, type Trail } from "./syntax.ts";
import { usesOf } from "./uses.ts";

/* A function that the document itself gives to `callPackage`. Each trail here starts at that function. */

interface PackageCall {
  readonly call: Call;
  readonly around: Trail;
}

/** The first, whether the function is written in it or named by a variable. */
export function packageCallOf(trail: Trail): PackageCall | undefined {
  const own = outermost(trail);
  for (const use of [own, ...usesOf(own)]) {
    const [written, call, ...around] = outermost(use);
    const isGiven = call?.kind === "call" && call.args[0] === written;
    if (isGiven && callsPackage(lastNameOf(call))) return { call, around: [call, ...around] };
  }
  return undefined;
}

/** The set that follows the function in its call. */
export function explicitArguments(analysis: Analysis, trail: Trail): Attrs | undefined {
  const found = packageCallOf(trail);
  const written = found?.call.args[1];
  return written && new Resolver(analysis).ownerOf(found.around, written).set;
}

/**
 * The `python3Packages` of `python3Packages.callPackage`. Not a plain `pkgs`: in a module that can take the whole
 * configuration to evaluate, and the packages in use differ little from it.
 */
export function callingScope(analysis: Analysis, trail: Trail): Attrs | undefined {
  const found = packageCallOf(trail);
  const callee = found && withoutParentheses(found.call.callee);
  if (!found || callee?.kind !== "select") return undefined;
  if (callee.path.length === 1 && lastNameOf(callee.subject) === "pkgs") return undefined;
  return new Resolver(analysis).ownerInPath(found.around, callee, callee.path.length - 1).set;
}
