import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { once } from "@firn/evaluator/internal/system/cached";
import { childPath, isWithin, parentPath } from "@firn/evaluator/internal/system/paths";
import type { Analysis } from "../scope/analysis.ts";
import type { LoadKind } from "../worker/loads.ts";
import { followImports, type ImportGraph, siteByFolder } from "./importers.ts";
import type { Site } from "./places.ts";
import { looksLikeModule, mayBeModule, systemByPath, systemByText } from "./recognition.ts";
import { checkoutOf, MACHINE_SYSTEMS, NIXOS, SYSTEMS, type System, sourceOf, systemNamed } from "./systems.ts";
import { DEVENV_ENTRIES, devenvFolder } from "./tools.ts";

const IMPORT_GRAPHS: LoadKind = { name: "imports", capacity: 8, isCostly: true, onlyParses: true };
const ROOT_NAMES = ["flake.nix", ...MACHINE_SYSTEMS.map(({ entry }) => entry)];

/** Whether a document as a whole is a module, and of what. */
export class FileSite {
  constructor(private readonly analysis: Analysis) {}

  /** The outermost folder in which a file may be what imports this one. */
  private readonly top = once((): Bytes => {
    const { document, project, world } = this.analysis;
    const workspace = isWithin(document.folder, world.options.folder) ? world.options.folder : undefined;
    const candidates = [workspace, project.flakeFolder()].filter((folder) => folder !== undefined);
    return candidates.sort((a, b) => a.length - b.length)[0] ?? document.folder;
  });

  /** The system whose own source this file is part of. */
  private readonly home = once((): System | undefined => {
    const { document, project } = this.analysis;
    return SYSTEMS.find((system) => {
      const checkout = checkoutOf(system, project);
      return checkout !== undefined && isWithin(document.folder, childPath(checkout, system.modulesFolder));
    });
  });

  readonly graph = once((): ImportGraph | undefined => {
    const { document, project, world } = this.analysis;
    if (document.path === undefined || this.home()) return undefined;
    const names = devenvFolder(project) ? [...ROOT_NAMES, ...DEVENV_ENTRIES] : ROOT_NAMES;
    const roots: Bytes[] = [];
    for (let folder = document.folder; ; folder = parentPath(folder)) {
      roots.unshift(...names.filter((name) => project.has(folder, name)).map((name) => childPath(folder, name)));
      if (folder === this.top()) break;
    }
    if (roots.length === 0) return undefined;
    return world.loads.get(IMPORT_GRAPHS, roots.join(" "), (evaluator) =>
      world.budget.load(undefined, () => followImports(evaluator, roots)),
    );
  });

  /** Undefined if the file as a whole is no module. */
  readonly site = once((): Site | undefined => {
    const { document, project, world } = this.analysis;
    const { root } = document.syntax;
    const graph = this.graph();
    const sites = graph?.sites ?? new Map<Bytes, Site>();
    const reached = sites.get(document.path ?? "");
    if (reached) return reached;
    const inFolder = graph && siteByFolder(graph, document.path as Bytes);
    // Nothing tells what the modules of an option set of the user's own look like.
    const hasOwnSets = Object.keys(world.options.settings.options).some((name) => !systemNamed(name));
    if (!looksLikeModule(root) && !((inFolder || hasOwnSets) && mayBeModule(root))) return undefined;
    if (inFolder) return inFolder;
    const system =
      this.home() ??
      systemByText(root) ??
      systemByPath(document.path?.slice(this.top().length) ?? "") ??
      SYSTEMS.find((candidate) => checkoutOf(candidate, project)) ??
      MACHINE_SYSTEMS.find((candidate) => [...sites.values()].some((site) => site.system === candidate)) ??
      MACHINE_SYSTEMS.find((candidate) => sourceOf(candidate, project)) ??
      NIXOS;
    // Nothing imports it yet, or only by a computed path. The workspace's options are still the ones to offer.
    return { system, entry: [...sites.values()].find((site) => site.system === system)?.entry };
  });
}
