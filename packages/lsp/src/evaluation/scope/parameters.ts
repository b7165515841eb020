import { type Attrs, attrsOf, updateAttrs } from "@firn/evaluator/internal/runtime/attrs";
import type { Environment } from "@firn/evaluator/internal/runtime/environment";
import { expectAttrs } from "@firn/evaluator/internal/runtime/expect";
import { type Lazy, lazily } from "@firn/evaluator/internal/runtime/values";
import type { Lambda, Name } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { once } from "@firn/evaluator/internal/system/cached";
import { HOST_SYSTEM } from "@firn/evaluator/internal/system/platform";
import type { Analysis } from "./analysis.ts";
import { isFlakeOutputs } from "./flake-place.ts";
import { firstOf, type Guess } from "./guesses.ts";
import { explicitArguments, packageCallOf } from "./package-calls.ts";
import { overlaidScope, scopeHolding, stemOfOverlay } from "./package-scopes.ts";
import { distantArgument, suppliedArgument, suppliedMember } from "./supplied.ts";
import { formalNames, formalOf, isFileFunction, type Trail, takesBuilder } from "./syntax.ts";
import { setAt, valueAt } from "./values.ts";
import { valueInScope } from "./variables.ts";

/* What the parameters of a function that nobody has called are taken to be. */

const OVERLAY_PARAMETER = /^_?(?:final|prev|self|super)$/;
/** As `pyFinal` and `hsuper`. */
const SCOPE_OVERLAY_PARAMETER = /(?:final|prev|self|super)'?$/i;

/** Whether `callPackage` could be what calls it. */
export function takesPackages(analysis: Analysis, lambda: Lambda, trail: Trail): boolean {
  if (packageCallOf(trail)) return true;
  return !!lambda.pattern && isFileFunction(trail) && !analysis.modules.takesModuleArguments(lambda, trail);
}

/** The set that a formal is taken from by name: the flake's inputs, or a package set. */
export function providerOf(analysis: Analysis, lambda: Lambda, trail: Trail, name: Bytes): Attrs | undefined {
  const formal = formalOf(lambda, name);
  const isOutputs = isFlakeOutputs(analysis, trail);
  if (!formal || (!isOutputs && ["lib", "pkgs", "system"].includes(name))) return undefined;
  const inputs = analysis.inputs();
  if (isOutputs) return name === "self" || inputs?.get(name) === undefined ? undefined : inputs;
  // Elsewhere `nixpkgs` may as well be a path, and its default says which.
  if (inputs?.get(name) !== undefined && !formal.fallback && isFileFunction(trail)) return inputs;
  if (!takesPackages(analysis, lambda, trail)) return undefined;
  // `{ time ? 5 }: …` is hardly about the package of that name.
  if (formal.fallback && !takesBuilder(lambda)) return undefined;
  return scopeHolding(analysis, lambda, trail, name);
}

/** `final: prev: …`, and either of its two functions. */
export function isOverlay(lambda: Lambda, trail: Trail): boolean {
  const [outer, inner] = lambda.outer?.kind === "lambda" ? [lambda.outer, lambda] : [lambda, lambda.body];
  const naming = stemOfOverlay(trail) ? SCOPE_OVERLAY_PARAMETER : OVERLAY_PARAMETER;
  const isHalf = (node: typeof inner): boolean =>
    node.kind === "lambda" && !node.pattern && naming.test(node.parameter?.name ?? "_final");
  const isIgnored = (node: typeof inner): boolean => node.kind === "lambda" && node.parameter?.name === "_";
  return [outer, inner].every((node) => isHalf(node) || isIgnored(node));
}

/** A flake's `outputs` are given its inputs, and as `self` what they are in the editor now. */
function flakeArgument(analysis: Analysis, result: Lazy): Lazy {
  return lazily(() => {
    const inputs = analysis.inputs() ?? attrsOf({});
    const about = attrsOf({ inputs, outputs: result, outPath: analysis.document.folder, _type: "flake" });
    return updateAttrs(inputs, attrsOf({ self: lazily(() => updateAttrs(expectAttrs(result), about)) }));
  });
}

/** The last resort. A package or a module is given only what its formals ask for, which a stand-in cannot show. */
export function watchedArgument(analysis: Analysis, lambda: Lambda, trail: Trail): Lazy | undefined {
  const isByFormals = takesPackages(analysis, lambda, trail) || analysis.modules.takesModuleArguments(lambda, trail);
  return isByFormals ? undefined : distantArgument(analysis, lambda, trail);
}

/** The inside of a function. Each parameter is what the code passes, or else what its name means, or else its default. */
export function enterFunction(analysis: Analysis, lambda: Lambda, trail: Trail): Environment {
  const { project, modules } = analysis;
  const result = lazily(() => inside.evaluate(lambda.body));
  const isOutputs = isFlakeOutputs(analysis, trail);
  const argument = once(() =>
    isOutputs ? flakeArgument(analysis, result) : suppliedArgument(analysis, lambda, trail),
  );

  const explicit = once(() => explicitArguments(analysis, trail));
  const watched = once(() => watchedArgument(analysis, lambda, trail));

  function byName(name: Bytes): Lazy | undefined {
    if (name === "lib") return analysis.lib;
    if (name === "system") return HOST_SYSTEM;
    if (name === "pkgs") return modules.packages(trail) ?? project.packages();
    if (name === "inputs") return modules.inputs();
    if (lambda.pattern) return name === "outputs" ? project.flake()?.inputs.get("self") : undefined;
    if (isOverlay(lambda, trail)) return overlaidScope(analysis, trail);
    return /^(?:self|final\w*)$/.test(name) ? result : undefined;
  }

  function guessesFor(parameter: Name): Guess[] {
    const { name } = parameter;
    const formal = formalOf(lambda, name);
    // Of all the systems that a flake may be made for, the user's own says most.
    if (!formal && name === "system") return [() => HOST_SYSTEM];
    // Without any packages, `pkgs.lib` still means something.
    const onlyLib: Guess = () => (name === "pkgs" ? attrsOf({ lib: analysis.lib }) : undefined);
    const otherwise: Guess = () => (lambda.pattern ? formalsAsSet(lambda) : suppliedMember(analysis, lambda, trail));
    if (!formal) return [argument, () => byName(name), watched, otherwise, onlyLib];
    const fallback: Guess = () =>
      formal.fallback && valueInScope(analysis, { expr: formal.fallback, trail, variable: name }, inside);
    const passed: Guess = () => {
      const given = setAt(argument());
      return given && given.get(name) === undefined ? fallback() : valueAt(given, name);
    };
    return [
      passed,
      () => explicit()?.get(name),
      () => byName(name),
      () => providerOf(analysis, lambda, trail, name)?.get(name),
      () => modules.argument(lambda, trail, name),
      () => setAt(watched())?.get(name),
      fallback,
      onlyLib,
    ];
  }

  function formalsAsSet(node: Lambda): Lazy {
    return attrsOf(Object.fromEntries(formalNames(node).map((name) => [name, inside.lookup(name)])));
  }

  const supply = (parameter: Name): Lazy => lazily(once(() => firstOf(parameter.name, ...guessesFor(parameter))));
  const inside: Environment = analysis.environmentOf(trail).enterLambda(lambda, supply);
  return inside;
}
