import { FLAKE_ATTRIBUTES, SELF_ATTRIBUTES } from "@firn/evaluator/internal/flakes/declaration";
import { intern } from "@firn/evaluator/internal/syntax/symbols";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { definitionIn, Shapes } from "../../scopes/members.ts";
import { MACHINE_SYSTEMS } from "../options/systems.ts";
import type { Analysis } from "../scope/analysis.ts";
import { lockNodeAt } from "../scope/flake-inputs.ts";
import { EACH_SYSTEM } from "../scope/flake-place.ts";
import { USUAL_SYSTEMS } from "../scope/nixpkgs-stand-in.ts";

/* What a `flake.nix` may define. Only Nix's commands read most of it, so no value or formal says so. */

const INPUT_ATTRIBUTES = "url follows flake inputs type owner repo ref rev dir host path submodules".split(" ");

const SETTINGS = [
  ..."extra-substituters extra-trusted-public-keys substituters trusted-public-keys flake-registry".split(" "),
  ..."allow-import-from-derivation bash-prompt bash-prompt-prefix bash-prompt-suffix commit-lock-file-summary".split(
    " ",
  ),
];

const OUTPUTS_PER_SYSTEM = ["packages", "devShells", "apps", "checks", "formatter", "legacyPackages", "bundlers"];
const MODULE_OUTPUTS = MACHINE_SYSTEMS.map(({ moduleOutputs }) => moduleOutputs[0]);
const OUTPUTS = [
  ...OUTPUTS_PER_SYSTEM,
  ...MACHINE_SYSTEMS.map(({ configurations }) => configurations),
  ...MODULE_OUTPUTS,
  ...["overlays", "templates", "lib", "hydraJobs"],
];
const OUTPUTS_WITH_DEFAULT = ["packages", "devShells", "apps", "bundlers", "overlays", "templates", ...MODULE_OUTPUTS];

/** Of each member of an output. */
const MEMBER_ATTRIBUTES = new Map([
  ["apps", ["type", "program", "meta"]],
  ["templates", ["path", "description", "welcomeText"]],
]);

/** `depth` counts the names after the output's own and its system. */
function namesInOutput(output: Bytes, depth: number): readonly Bytes[] {
  if (depth < 0) return USUAL_SYSTEMS;
  if (depth === 0) return OUTPUTS_WITH_DEFAULT.includes(output) ? ["default"] : [];
  return (depth === 1 && MEMBER_ATTRIBUTES.get(output)) || [];
}

function namesInOutputs(place: readonly Bytes[]): readonly Bytes[] {
  const hasSystem = place[0] === EACH_SYSTEM;
  const [output, ...rest] = hasSystem ? place.slice(1) : place;
  if (output === undefined) return hasSystem ? OUTPUTS_PER_SYSTEM : OUTPUTS;
  return namesInOutput(output, rest.length - Number(!hasSystem && OUTPUTS_PER_SYSTEM.includes(output)));
}

/** The inputs that the lock file has for an input, or for the flake itself. */
function lockedInputs(analysis: Analysis, path: readonly Bytes[]): Bytes[] {
  return [...(lockNodeAt(analysis, path)?.inputs.keys() ?? [])];
}

/** `place` takes turns between the word `inputs` and the name of one. */
function namesInInputs(analysis: Analysis, place: readonly Bytes[]): readonly Bytes[] {
  if (place.some((name, index) => index % 2 === 0 && name !== "inputs")) return [];
  const path = place.filter((_, index) => index % 2 === 1);
  if (place.length % 2 === 1) return lockedInputs(analysis, path);
  return path.at(-1) === "self" ? SELF_ATTRIBUTES : INPUT_ATTRIBUTES;
}

/** For a name that is being defined at a place of `placeInFlake`. */
export function namesInFlake(analysis: Analysis, place: readonly Bytes[]): readonly Bytes[] {
  if (place.length === 0) return FLAKE_ATTRIBUTES;
  if (place[0] === "outputs") return namesInOutputs(place.slice(1));
  return place.join() === "nixConfig" ? SETTINGS : namesInInputs(analysis, place);
}

/** For the string at such a place: the inputs that it could follow, also those that are not locked yet. */
export function inputsToFollow(analysis: Analysis, place: readonly Bytes[]): Bytes[] {
  if (place[0] !== "inputs" || place.at(-1) !== "follows") return [];
  const { document } = analysis;
  const flake = new Shapes(document).of(document.syntax.root);
  const inputs = flake?.kind === "attrs" ? definitionIn(flake, intern("inputs"))?.value : undefined;
  const declared = inputs?.kind === "attrs" ? inputs.definitions.map(({ name }) => name.name) : [];
  return [...declared, ...lockedInputs(analysis, [])].filter((name) => name !== place[1] && name !== "self");
}
