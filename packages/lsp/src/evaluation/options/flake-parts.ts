import type { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import { openWorkspaceFlake } from "@firn/evaluator/internal/flakes/workspace";
import { type Attrs, attrsOf } from "@firn/evaluator/internal/runtime/attrs";
import { call } from "@firn/evaluator/internal/runtime/call";
import { expectAttrs, expectList } from "@firn/evaluator/internal/runtime/expect";
import { type Lazy, lazily } from "@firn/evaluator/internal/runtime/values";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { childPath } from "@firn/evaluator/internal/system/paths";
import { HOST_SYSTEM } from "@firn/evaluator/internal/system/platform";
import { lastNameOf, outermost, type Trail } from "../scope/syntax.ts";
import { setAt } from "../scope/values.ts";
import type { Place, Site } from "./places.ts";
import { FLAKE_PARTS } from "./systems.ts";

/* The modules that flake-parts makes a flake's outputs of. */

const ARGUMENTS = "config flake-parts-lib getSystem inputs lib moduleWithSystem options self withSystem".split(" ");
const PER_SYSTEM_ARGUMENTS = "config inputs' lib options pkgs self' system".split(" ");

/**
 * A flake does not show its options, so its `outputs` are given a `mkFlake` that hands back its arguments.
 * The type of `perSystem` knows only options without values, so those for this machine come first.
 */
const OPTION_SETS = `{ flake, inputs, input, isOwn, extra, system }:
let
  parts = inputs.\${input};
  watched = parts // { lib = parts.lib // { mkFlake = args: module: { inherit args module; }; }; };
  request = if isOwn then flake.outputs (inputs // { \${input} = watched; }) else { args.inputs = inputs; module = { }; };
  evaluation = parts.lib.evalFlakeModule request.args { imports = [ request.module extra { perSystem = extra; } ]; };
in
[ { perSystem = (evaluation.config.perSystem system).allModuleArgs.options; } evaluation.options ]`;

interface Request {
  readonly folder: Bytes;
  readonly input: Bytes;
  /** Whether to evaluate the flake's own modules too. */
  readonly isOwn: boolean;
  /** A module to add, at the top and in `perSystem`. */
  readonly extra: Attrs;
}

export function flakePartsOptions(evaluator: Evaluator, { folder, input, isOwn, extra }: Request): Attrs[] {
  const flake = lazily(() => evaluator.importFile(childPath(folder, "flake.nix")));
  const { inputs } = openWorkspaceFlake(evaluator, folder);
  const given = attrsOf({ flake, inputs, input, isOwn, extra, system: HOST_SYSTEM });
  return expectList(call(evaluator.evaluateText(OPTION_SETS), given)).map((set) => expectAttrs(set));
}

const PER_SYSTEM: Place = { site: { system: FLAKE_PARTS }, root: undefined, steps: ["perSystem"], within: undefined };

/** A function that is passed to `withSystem` or `moduleWithSystem` gets the arguments of one that stands here. */
export function placeOfCallback(trail: Trail): Place | undefined {
  const [written, parent] = outermost(trail);
  const isPassed = parent?.kind === "call" && parent.args.at(-1) === written;
  return isPassed && /^(?:w|moduleW)ithSystem$/.test(lastNameOf(parent) ?? "") ? PER_SYSTEM : undefined;
}

export function isPerSystem(place: Place): place is Place & { site: Site } {
  return place.site?.system === FLAKE_PARTS && place.steps.includes("perSystem");
}

export function perSystemArgument(declarations: readonly Attrs[], name: Bytes): Lazy | undefined {
  return setAt(declarations[0], "perSystem", "allModuleArgs", "value")?.get(name);
}

/** Undefined outside the modules of flake-parts. */
export function flakePartsArgumentNames(place: Place): readonly Bytes[] | undefined {
  if (place.site?.system !== FLAKE_PARTS) return undefined;
  return isPerSystem(place) ? PER_SYSTEM_ARGUMENTS : ARGUMENTS;
}
