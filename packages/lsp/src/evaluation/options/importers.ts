import type { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { baseName, parentPath } from "@firn/evaluator/internal/system/paths";
import { targetOf } from "../../paths/literals.ts";
import { nodesAt } from "../../syntax/nodes.ts";
import { lastNameOf, type Trail } from "../scope/syntax.ts";
import { attempt } from "../scope/values.ts";
import { holdsModule, mayMakeConfigurations, type Place, Places, type Site, type Step } from "./places.ts";
import { installsPrograms, looksLikeModule, mayBeOptionValue, systemByText } from "./recognition.ts";
import { MACHINE_SYSTEMS } from "./systems.ts";
import { DEVENV, DEVENV_ENTRIES } from "./tools.ts";

const MAX_FILES = 400;
/** How far to follow files that are no modules, looking for one that makes a configuration. */
const MAX_DETOUR = 2;
/** Options that hold code, which is no more a part of the configuration than the packages are. */
const CODE_OPTIONS: readonly Step[] = ["_module", "extraSpecialArgs", "specialArgs", "overlays"];

/** The files that a workspace's configurations are made of, found by following path literals and evaluating nothing. */
export interface ImportGraph {
  readonly sites: ReadonlyMap<Bytes, Site>;
  /** Those of which every file is imported. */
  readonly folders: ReadonlyMap<Bytes, Site>;
  /** Whether a configuration's packages may differ from those of plain nixpkgs. */
  readonly changesPackages: boolean;
}

interface Visit {
  readonly path: Bytes;
  readonly site?: Site;
  readonly within?: Site;
  readonly detour: number;
}

/** The call that imports all files below the path at the start of a trail. */
function treeImportAt([path, ...around]: Trail): Trail | undefined {
  const [call] = around;
  if (call?.kind !== "call" || call.args.at(-1) !== path) return undefined;
  // Its filters are chained before the path, as in `(import-tree.filter f) ./modules`.
  const callee = call.source.text.slice(call.callee.start, call.callee.end);
  return /\b(?:import-tree|importTree|listFilesRecursive)\b/.test(callee) ? around : undefined;
}

/** The site of the file whose path starts a trail, if it is imported as the value of a system's option. */
function siteOfValue([path, call]: Trail, { site, steps }: Place): Site | undefined {
  const isImported = call?.kind === "call" && lastNameOf(call) === "import" && call.args[0] === path;
  if (!isImported || !site?.system || mayMakeConfigurations(site)) return undefined;
  if (steps.some((step) => CODE_OPTIONS.includes(step))) return undefined;
  return { ...site, value: { steps, isCalled: call.args.length > 1 } };
}

/** The site of the nearest folder that is imported whole. `import-tree` leaves out names that start with `_`. */
export function siteByFolder({ folders }: ImportGraph, file: Bytes): Site | undefined {
  for (let path = file; path !== "/" && !baseName(path).startsWith("_"); path = parentPath(path)) {
    const site = folders.get(parentPath(path));
    if (site) return site;
  }
  return undefined;
}

/** `roots` are flakes and the usual first files of configurations, best first. */
export function followImports(evaluator: Evaluator, roots: readonly Bytes[]): ImportGraph {
  const sites = new Map<Bytes, Site>();
  const folders = new Map<Bytes, Site>();
  const visited = new Set<Bytes>();
  let changesPackages = false;

  function visit({ path, site: given, within, detour }: Visit): Visit[] {
    const file = attempt(() => evaluator.resolveImport(path));
    if (!file?.endsWith(".nix") || sites.has(file) || (visited.has(file) && !given && !within)) return [];
    const tree = visited.size < MAX_FILES ? attempt(() => evaluator.parseFile(file)) : undefined;
    if (!tree || (given?.value && !mayBeOptionValue(tree.root, given.value))) return [];
    visited.add(file);
    changesPackages ||= /\b(?:overlays|packageOverrides)\b/.test(tree.source.text);
    const isCandidate = !given && (within || detour === 0) && looksLikeModule(tree.root);
    const suggested = within ?? { system: MACHINE_SYSTEMS.find(({ entry }) => entry === baseName(file)) };
    const system = isCandidate ? (systemByText(tree.root) ?? suggested.system) : undefined;
    const guessed = system && (system === suggested.system ? suggested : { system });
    const found = given ?? guessed;
    const site = !found || found.value ? found : { ...found, entry: found.entry ?? file };
    if (site) sites.set(file, site);
    const places = new Places(site, within);
    return tree.notable().flatMap((literal): Visit[] => {
      const target = literal.kind === "path" ? targetOf(literal) : undefined;
      if (target === undefined) return [];
      const trail = nodesAt(tree.root, literal.start + 1);
      const treeImport = treeImportAt(trail);
      const place = places.of(treeImport ?? trail);
      if (treeImport) {
        if (holdsModule(place) && place.site?.system && !folders.has(target)) folders.set(target, place.site);
        return [];
      }
      if (holdsModule(place)) return [{ path: target, site: place.site, detour }];
      const valueSite = siteOfValue(trail, place);
      if (valueSite) return [{ path: target, site: valueSite, detour }];
      const isDetour = mayMakeConfigurations(site) && detour < MAX_DETOUR;
      return isDetour ? [{ path: target, within: place.within, detour: detour + 1 }] : [];
    });
  }

  for (const path of roots) {
    const site = DEVENV_ENTRIES.includes(baseName(path)) ? { system: DEVENV } : undefined;
    // A module that installs devenv tends to have the same name.
    if (site && attempt(() => installsPrograms(evaluator.parseFile(path).root))) continue;
    // Modules go first, so that a file is not guessed at when an import says what it is.
    const pending: Visit[] = [{ path, site, detour: 0 }];
    for (let next = pending.shift(); next; next = pending.shift()) {
      const found = visit(next);
      pending.unshift(...found.filter(({ site }) => site));
      pending.push(...found.filter(({ site }) => !site));
    }
  }
  return { sites, folders, changesPackages };
}
