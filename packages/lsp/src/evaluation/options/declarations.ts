import { calleeOf } from "@firn/evaluator/internal/docs/value-doc";
import { Attrs, attrsFromEntries } from "@firn/evaluator/internal/runtime/attrs";
import { call } from "@firn/evaluator/internal/runtime/call";
import { isCallable } from "@firn/evaluator/internal/runtime/expect";
import type { Runtime } from "@firn/evaluator/internal/runtime/runtime";
import {
  Closure,
  isList,
  isString,
  type Lazy,
  NixPath,
  textOf,
  type Value,
} from "@firn/evaluator/internal/runtime/values";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { formalNames } from "../scope/syntax.ts";
import { attempt, setAt, valueAt } from "../scope/values.ts";

/** Modules that make modules could go on for ever. */
const MAX_DEPTH = 32;
const USUAL_ARGUMENTS = ["config", "lib", "options", "pkgs"];

/**
 * The `options` of some modules and of all that they import. Unlike the module system, this merges and checks
 * nothing, and passes over a module that fails, so it works on code that is half written or lacks its packages.
 */
export function collectDeclarations(runtime: Runtime, modules: Lazy, argument: (name: Bytes) => Lazy): Attrs[] {
  const declarations: Attrs[] = [];
  const seen = new Set<Value>();

  function apply(module: Value): Value {
    const callee = calleeOf(module);
    const names = callee instanceof Closure && callee.code.lambda.pattern ? formalNames(callee.code.lambda) : undefined;
    return call(module, attrsFromEntries((names ?? USUAL_ARGUMENTS).map((name) => [name, argument(name)])));
  }

  function collect(lazy: Lazy | undefined, depth: number): void {
    const module = valueAt(lazy);
    if (module === undefined || seen.has(module) || depth > MAX_DEPTH) return;
    seen.add(module);
    const next = (work: () => Lazy | undefined): void => collect(attempt(work), depth + 1);
    if (module instanceof NixPath) next(() => module.runtime.importFile(module.path));
    else if (isString(module) && textOf(module).startsWith("/")) next(() => runtime.importFile(textOf(module)));
    else if (isList(module)) for (const item of module) next(() => item);
    else if (isCallable(module)) next(() => apply(module));
    else if (module instanceof Attrs) {
      const options = setAt(module, "options");
      if (options) declarations.push(options);
      next(() => module.get("imports"));
    }
  }

  collect(modules, 0);
  return declarations;
}
