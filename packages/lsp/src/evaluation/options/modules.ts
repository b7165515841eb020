import { type Attrs, attrsOf } from "@firn/evaluator/internal/runtime/attrs";
import { type Lazy, NixPath } from "@firn/evaluator/internal/runtime/values";
import type { Expr, Lambda, Node } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn, once } from "@firn/evaluator/internal/system/cached";
import { childPath } from "@firn/evaluator/internal/system/paths";
import { nodesAt } from "../../syntax/nodes.ts";
import type { Analysis } from "../scope/analysis.ts";
import { firstOf } from "../scope/guesses.ts";
import { isFileFunction, type Trail } from "../scope/syntax.ts";
import { setAt, valueAt } from "../scope/values.ts";
import type { Wanted } from "../scope/watch.ts";
import { configView, memberView, optionsView, sampleView } from "./config-view.ts";
import { type Configuration, Configurations, moduleArgumentIn } from "./configurations.ts";
import { collectDeclarations } from "./declarations.ts";
import { FileSite } from "./file-site.ts";
import { isPerSystem, perSystemArgument, placeOfCallback } from "./flake-parts.ts";
import { argumentOfOption } from "./option-argument.ts";
import { holdsModule, ITEM, type Place, Places, type Site } from "./places.ts";
import { setsKnownOptions } from "./recognition.ts";
import { checkoutOf, DARWIN, HOME_MANAGER, inputOf, NIXOS, sourceOf } from "./systems.ts";
import { DEVENV, devenvFolder, type Tool, toolOf } from "./tools.ts";
import { OptionNode } from "./tree.ts";

const CUSTOM_LIB_STEPS = 100;

/** The modules in one document: what they are evaluated with, and the options at each place in them. */
export class Modules {
  private readonly trees = new Map<Node | Site, OptionNode>();
  /** While modules are asked for their declarations, they cannot be given the result. */
  private readonly collecting = new Set<Node | Site>();
  /** Each argument of each module may ask, and finding one tries every input that is not on disk. */
  private readonly configurations = new Map<string, Configuration>();
  private readonly file: FileSite;

  constructor(private readonly analysis: Analysis) {
    this.file = new FileSite(analysis);
  }

  private readonly places = once(() => new Places(this.file.site()));

  placeOf(trail: Trail): Place {
    return this.places().of(trail);
  }

  /** The place that decides what the function at the start of a trail is given. */
  placeOfFunction(trail: Trail): Place {
    return placeOfCallback(trail) ?? this.placeOf(trail);
  }

  /** For a module that is part of a configuration or sets known options, and for no mere lookalike. */
  sureSite(): Site | undefined {
    const site = this.file.site();
    return site?.entry !== undefined || setsKnownOptions(this.analysis.document.syntax.root) ? site : undefined;
  }

  /** Loads the options, the packages that many need, and what the file's imports need to declare theirs. */
  loadAhead(): void {
    const site = this.sureSite();
    if (!site) return;
    this.moduleArgument(site, "pkgs");
    this.optionAt([this.analysis.document.syntax.root]);
  }

  /** The file that adds `lib.hm`, where this is a home-manager module or part of home-manager. */
  libExtension(): Bytes | undefined {
    const { document, project } = this.analysis;
    const source = /\bhm\b|\blib\.(?![\w"$])/.test(document.text) ? sourceOf(HOME_MANAGER, project) : undefined;
    const isWanted = source && (checkoutOf(HOME_MANAGER, project) || this.file.site()?.system === HOME_MANAGER);
    return isWanted ? childPath(source, HOME_MANAGER.libExtension as Bytes) : undefined;
  }

  takesModuleArguments(lambda: Lambda, trail: Trail): boolean {
    return !!lambda.pattern && this.placeOfFunction(trail).site !== undefined;
  }

  /** The options among which the name at the start of a trail is one, or the option whose value starts there. */
  optionAt(trail: Trail, isLenient = false): OptionNode | undefined {
    return this.optionIn(this.placeOf(trail), isLenient);
  }

  private optionIn(place: Place, isLenient = false): OptionNode | undefined {
    let node = this.treeOf(place);
    for (const step of place.steps) {
      const next: OptionNode | undefined = node?.step(step);
      // The type of `attrsOf bool` also says what each attribute may be.
      if (!next && isLenient && node?.isOption && !node.hasChildren) return node;
      node = next;
    }
    return node;
  }

  /** The flake's, unless this is a module of devenv with a lock file of its own. */
  inputs(): Lazy | undefined {
    const { project } = this.analysis;
    const site = this.file.site();
    if (site?.system === DEVENV && devenvFolder(project)) return this.moduleArgument(site, "inputs");
    return this.analysis.inputs();
  }

  /** The configuration's own `pkgs`, where overlays may make that differ. */
  packages(trail: Trail): Lazy | undefined {
    const place = this.placeOfFunction(trail);
    if (!place.site || !this.file.graph()?.changesPackages) return undefined;
    return setAt(this.perSystemArgument(place, "pkgs") ?? this.moduleArgument(place.site, "pkgs"));
  }

  /** What the module system passes to a formal of this function, if the function is a module. */
  argument(lambda: Lambda, trail: Trail, name: Bytes): Lazy | undefined {
    if (!this.takesModuleArguments(lambda, trail)) return undefined;
    const place = this.placeOfFunction(trail);
    const isWhole = holdsModule(place) || (isFileFunction(trail) && (place.site?.value?.isCalled ?? true));
    const perSystem = name === "config" ? undefined : this.perSystemArgument(place, name);
    if (perSystem !== undefined) return perSystem;
    if (name === "name" && !isWhole) return place.steps.findLast((step): step is Bytes => step !== ITEM);
    // A function further in, as for `users.users.al`, is a submodule.
    const node = (): OptionNode | undefined => (isWhole ? this.treeOf(place) : this.optionIn(place));
    return this.argumentFor(place, node, name);
  }

  private argumentFor({ site }: Place, node: () => OptionNode | undefined, name: Bytes): Lazy | undefined {
    if (name === "config" || name === "options") {
      const options = node();
      if (!options || name === "options") return options && optionsView(options);
      // Where an option's value is a list or a function, a submodule's `config` is still a set.
      return (
        setAt(this.analysis.variant === "samples" ? sampleView(options) : configView(options)) ?? memberView(options)
      );
    }
    const { project } = this.analysis;
    if (name === "modulesPath" && site?.system) {
      const source = sourceOf(site.system, project);
      return source && childPath(source, site.system.modulesFolder);
    }
    if (name === "osConfig" && site?.system === HOME_MANAGER) {
      return configView(OptionNode.root(this.configurationOf(this.hosts()[0] ?? { system: NIXOS }).declarations));
    }
    return site && (this.specialArgument(site, name) ?? this.moduleArgument(site, name) ?? this.fromHost(site, name));
  }

  /** What any module that is evaluated together with this place is given. */
  private argumentOfOther(place: Place, name: Bytes): Lazy {
    const { analysis } = this;
    return firstOf(
      name,
      () => (name === "lib" ? analysis.lib : undefined),
      () => (name === "pkgs" ? analysis.project.packages() : undefined),
      () => (name === "inputs" ? this.inputs() : analysis.inputs()?.get(name)),
      () => this.argumentFor(place, () => this.treeOf(place), name),
    );
  }

  /** What the function at the start of a trail is given, if it is an option's value. */
  argumentOfOption(trail: Trail, wanted: Wanted): Lazy | undefined {
    // Options may hand functions to each other in a circle.
    if (this.analysis.variant === "declaring") return undefined;
    const place = this.placeOf(trail);
    // Inlay hints ask unbidden, and a file of helpers may well look like a module.
    const isDoubtful = place.site === this.file.site() && !this.sureSite();
    const option = isDoubtful || place.steps.at(-1) === ITEM ? undefined : this.optionIn(place);
    if (!option?.isOption || option.hasChildren) return undefined;
    return argumentOfOption(this.analysis, option, wanted, (name) => this.argumentOfOther(place, name));
  }

  private perSystemArgument(place: Place, name: Bytes): Lazy | undefined {
    return isPerSystem(place) ? perSystemArgument(this.configurationOf(place.site).declarations, name) : undefined;
  }

  /** The workspace's configurations that may hold home-manager's. */
  private hosts(): Site[] {
    const { budget, project } = this.analysis;
    budget.require("options");
    const sites = [...(this.file.graph()?.sites.values() ?? [])];
    const outputs = setAt(project.flake()?.self);
    return [NIXOS, DARWIN].flatMap((system) => {
      const entry = sites.find((site) => site.system === system)?.entry;
      return entry !== undefined || outputs?.get(system.configurations) !== undefined ? { system, entry } : [];
    });
  }

  private fromHost({ system }: Site, name: Bytes): Lazy | undefined {
    for (const host of system === HOME_MANAGER ? this.hosts() : []) {
      for (const options of this.configurationOf(host).declarations) {
        const passed = setAt(options, "home-manager", "extraSpecialArgs", "value")?.get(name);
        if (passed !== undefined) return passed;
      }
    }
    return undefined;
  }

  /** Read where it is written, which needs no configuration and works while that is broken. */
  private specialArgument({ request }: Site, name: Bytes): Lazy | undefined {
    if (!request) return undefined;
    const isHere = request.source.origin === this.analysis.document.source.origin;
    const analysis = isHere ? this.analysis : this.analysis.ofOther(request.source);
    const around = nodesAt(analysis.document.syntax.root, request.start + 1);
    const trail = around.slice(around.findIndex(({ kind, start }) => kind === "attrs" && start === request.start));
    const set = setAt(analysis.valueIn(trail, trail[0] as Expr));
    const holders = [setAt(set, "specialArgs"), setAt(set, "extraSpecialArgs"), name === "lib" ? set : undefined];
    return holders.map((holder) => holder?.get(name)).find((lazy) => lazy !== undefined);
  }

  /** The lib that this file's configuration passes to it, if that is at hand. */
  customLib(): Attrs | undefined {
    const { document, budget } = this.analysis;
    const site = this.file.site();
    const mayBePassed = site?.request && site.request.source.origin !== document.source.origin;
    const passed = mayBePassed && budget.glance(() => setAt(this.specialArgument(site, "lib")), CUSTOM_LIB_STEPS);
    return passed || this.libOfTool(toolOf(site?.system));
  }

  private libOfTool(tool: Tool | undefined): Attrs | undefined {
    const { project } = this.analysis;
    const name = tool?.libAddition;
    const input = name && inputOf(tool, project)?.name;
    if (!input) return undefined;
    return attrsOf({ [name]: firstOf(name, () => valueAt(project.flake()?.inputs, input, "lib", name)) });
  }

  private moduleArgument(site: Site, name: Bytes): Lazy | undefined {
    return moduleArgumentIn(this.configurationOf(site).declarations, name);
  }

  private configurationOf(site: Site): Configuration {
    const { world, project, document } = this.analysis;
    const key = JSON.stringify([site.system?.title, site.configuration, site.entry]);
    return cachedIn(this.configurations, key, () => new Configurations(world, project).of(site, document.path));
  }

  /** What the document declares now comes first, since a loaded configuration may have seen an older text. */
  private treeOf(place: Place): OptionNode | undefined {
    const { site, root } = place;
    const key = root?.[0] ?? site;
    if (!site || !key || this.collecting.has(key)) return undefined;
    const known = this.trees.get(key);
    if (known) return known;
    const { analysis } = this;
    const { evaluator } = analysis;
    const { declarations, isOwn } = this.configurationOf(site);
    const modules = [
      ...(root ? [analysis.valueIn(root, root[0] as Expr)] : []),
      ...(site.entry && !isOwn && site.entry !== analysis.document.path ? [new NixPath(site.entry, evaluator)] : []),
    ];
    const argument = (name: Bytes): Lazy => this.argumentOfOther(place, name);
    this.collecting.add(key);
    try {
      const tree = OptionNode.root([...collectDeclarations(evaluator, modules, argument), ...declarations]);
      this.trees.set(key, tree);
      return tree;
    } finally {
      this.collecting.delete(key);
    }
  }
}
