import { findNixpkgs } from "@firn/evaluator/internal/fetch/find-nixpkgs";
import { isRemoteEntry, type SearchEntry, searchPathOf } from "@firn/evaluator/internal/fetch/search-path";
import { assetPath } from "@firn/evaluator/internal/system/assets";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { canonicalPath } from "@firn/evaluator/internal/system/paths";
import { workingFolder } from "@firn/evaluator/internal/system/working-folder";
import type { Settings } from "../settings.ts";

export type LookupRoot = SearchEntry;

function nixpkgsRoot(settings: Settings, workspace: Bytes): LookupRoot[] {
  try {
    const found = findNixpkgs({
      chosen: toBytes(settings.nixpkgs),
      workspace,
      includes: settings.nixPath.map(toBytes),
    });
    return found ? [{ prefix: "nixpkgs", path: found.path }] : [];
  } catch (error) {
    // A wrong setting is reported with the evaluator's status.
    if (error instanceof FirnError) return [];
    throw error;
  }
}

/** Where `<name>` is looked for on disk, in the evaluator's order: a nixpkgs that was not chosen comes last. */
export function lookupRoots(settings: Settings, workspace: Bytes = workingFolder()): LookupRoot[] {
  const local = searchPathOf(settings.nixPath.map(toBytes)).filter(({ path }) => !isRemoteEntry(path));
  const roots = [
    ...local.map(({ prefix, path }) => ({ prefix, path: canonicalPath(path, workspace) })),
    { prefix: "firn", path: toBytes(assetPath("nix")) },
  ];
  const nixpkgs = nixpkgsRoot(settings, workspace);
  return settings.nixpkgs ? [...nixpkgs, ...roots] : [...roots, ...nixpkgs];
}

/** The paths that `<name>` may mean, in the order that Nix tries them. */
export function lookupCandidates(roots: readonly LookupRoot[], name: Bytes): Bytes[] {
  return roots
    .filter(({ prefix }) => prefix === "" || `${name}/`.startsWith(`${prefix}/`))
    .map(({ prefix, path }) => canonicalPath(`./${name.slice(prefix.length)}`, path));
}
