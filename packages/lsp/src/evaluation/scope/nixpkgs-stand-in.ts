import type { WorkspaceFlake } from "@firn/evaluator/internal/flakes/workspace";
import { type Attrs, attrsFromEntries, attrsOf, updateAttrs } from "@firn/evaluator/internal/runtime/attrs";
import { expectAttrs } from "@firn/evaluator/internal/runtime/expect";
import { lazily } from "@firn/evaluator/internal/runtime/values";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { HOST_SYSTEM } from "@firn/evaluator/internal/system/platform";
import { firstOf } from "./guesses.ts";
import type { Project } from "./project.ts";
import { attempt } from "./values.ts";

export const NIXPKGS_INPUT: Bytes = "nixpkgs";

export const USUAL_SYSTEMS: readonly Bytes[] = [
  ...new Set([HOST_SYSTEM, "x86_64-linux", "aarch64-linux", "x86_64-darwin", "aarch64-darwin"]),
];
/** What only the flake itself has. These are unknown, since code that reads a missing one would seem to fail. */
const OF_FLAKE = ["nixosModules", "rev", "shortRev", "narHash", "lastModified", "lastModifiedDate", "sourceInfo"];
const OF_FLAKE_LIB = ["nixosSystem", "nixos"];

function unknown(names: readonly Bytes[]): Attrs {
  return attrsFromEntries(names.map((name) => [name, firstOf(name)]));
}

function standIn(project: Project): Attrs {
  const packages = lazily(() => project.packages());
  const known = attrsOf({
    lib: lazily(() => updateAttrs(unknown(OF_FLAKE_LIB), expectAttrs(project.library().lib))),
    legacyPackages: attrsFromEntries(USUAL_SYSTEMS.map((system) => [system, packages])),
    outPath: firstOf(NIXPKGS_INPUT, project.nixpkgs),
  });
  return updateAttrs(unknown(OF_FLAKE), known);
}

export function lacksNixpkgs(flake: WorkspaceFlake | undefined): boolean {
  return flake?.inputs.get(NIXPKGS_INPUT) !== undefined && attempt(() => flake.folderOf(NIXPKGS_INPUT)) === undefined;
}

/** A flake's inputs, with the nixpkgs in use in place of one that is not on disk. */
export function inputsWithNixpkgs(project: Project, flake: WorkspaceFlake): Attrs {
  const own = flake.inputs.get(NIXPKGS_INPUT);
  if (own === undefined) return flake.inputs;
  const nixpkgs = lazily(() => (lacksNixpkgs(flake) ? standIn(project) : own));
  return updateAttrs(flake.inputs, attrsOf({ [NIXPKGS_INPUT]: nixpkgs }));
}
