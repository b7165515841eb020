import os from "node:os";
import type { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import { openLockedInputs, openWorkspaceFlake } from "@firn/evaluator/internal/flakes/workspace";
import { type Attrs, attrsOf, EMPTY_ATTRS, updateAttrs } from "@firn/evaluator/internal/runtime/attrs";
import { call } from "@firn/evaluator/internal/runtime/call";
import { expectAttrs, isCallable, missingAttribute } from "@firn/evaluator/internal/runtime/expect";
import { force, type Lazy, lazily, NixPath, type Value } from "@firn/evaluator/internal/runtime/values";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { childPath } from "@firn/evaluator/internal/system/paths";
import { HOST_SYSTEM } from "@firn/evaluator/internal/system/platform";
import { firstOf } from "../scope/guesses.ts";
import { BUNDLED_LIB, importPackages, type Project } from "../scope/project.ts";
import { attempt, setAt, valueAt } from "../scope/values.ts";
import type { LoadKind } from "../worker/loads.ts";
import type { World } from "../worker/world.ts";
import { configView, optionsView } from "./config-view.ts";
import { collectDeclarations } from "./declarations.ts";
import { flakePartsOptions } from "./flake-parts.ts";
import type { Site } from "./places.ts";
import {
  FLAKE_PARTS,
  inputOf,
  MACHINE_SYSTEMS,
  type MachineSystem,
  type System,
  sourceOf,
  systemNamed,
} from "./systems.ts";
import { DEVENV, DEVENV_LOCK, devenvFolder, type Tool, toolOf, toolOptions } from "./tools.ts";
import { OptionNode } from "./tree.ts";
import { isOption } from "./types.ts";

type OptionsKind = LoadKind<() => Attrs[]>;

/** Many options need the packages, and finding those takes a look at every module's definitions. */
function warm(load: () => readonly Attrs[]): void {
  moduleArgumentIn(load(), "pkgs");
}

/** Each takes some hundred megabytes. Attempts that failed count too. */
const CONFIGURATIONS: OptionsKind = { name: "options", capacity: 6, isCostly: true, warm };
const NAMED_SETS: OptionsKind = { name: "setting", capacity: 16, isCostly: true, warm };

/** A definition that is being typed matches no option, and must not spoil the others. */
const UNCHECKED = attrsOf({
  _module: attrsOf({ check: attrsOf({ _type: "override", priority: 0, content: false }) }),
});

export interface Configuration {
  readonly declarations: readonly Attrs[];
  /** Whether the workspace's own modules are in it. */
  readonly isOwn: boolean;
}

const NO_OPTIONS: Configuration = { declarations: [], isOwn: false };

function ownOrElse(own: Attrs[] | undefined, plain: () => Attrs[] | undefined): Configuration {
  return { declarations: own ?? plain() ?? [], isOwn: own !== undefined };
}

function withEntry(evaluator: Evaluator, entry: Bytes | undefined): Lazy[] {
  return [UNCHECKED, ...(entry ? [new NixPath(entry, evaluator)] : [])];
}

function select(lazy: Lazy, name: Bytes): Value {
  const set = expectAttrs(lazy);
  const member = set.get(name);
  if (member === undefined) throw missingAttribute(set, name);
  return force(member);
}

function optionsOf(configuration: Lazy): Attrs {
  const extend = valueAt(configuration, "extendModules");
  const unchecked = extend ? call(extend, attrsOf({ modules: [UNCHECKED] })) : configuration;
  return expectAttrs(select(unchecked, "options"));
}

export function moduleArgumentIn(declarations: readonly Attrs[], name: Bytes): Lazy | undefined {
  const found = declarations.flatMap((options) =>
    ["specialArgs", "args"].map((kind) => setAt(options, "_module", kind, "value")?.get(name)),
  );
  return found.find((lazy) => valueAt(lazy) !== undefined);
}

/** Finds and loads the options that a module is written against. */
export class Configurations {
  constructor(
    private readonly world: World,
    private readonly project: Project,
  ) {}

  /** The user's real configuration where it evaluates, and otherwise as much of the system as does. */
  of(site: Site, file: Bytes | undefined): Configuration {
    const { configuration, entry } = site;
    if (!site.system) return NO_OPTIONS;
    const named = this.named(site.system);
    if (named) return named;
    const tool = toolOf(site.system);
    if (tool) return this.ofTool(tool, entry);
    const system = MACHINE_SYSTEMS.find((any) => any === site.system);
    if (!system) return this.ofFlakeParts();
    const source = sourceOf(system, this.project);
    const own = this.ofFlake(system, configuration, file) ?? (source && entry && this.evaluated(system, source, entry));
    return ownOrElse(own || undefined, () =>
      source ? (this.evaluated(system, source) ?? this.collected(system, source)) : undefined,
    );
  }

  private load(
    kind: OptionsKind,
    key: string,
    what: string,
    work: (evaluator: Evaluator) => Attrs[],
  ): Attrs[] | undefined {
    const { world } = this;
    world.budget.require("options");
    return attempt(world.loads.get(kind, key, (evaluator) => world.loading(what, () => work(evaluator))));
  }

  /** The sets of the `firn.options` setting that are meant for a system, if any are. */
  private named(system: System): Configuration | undefined {
    const fitting = Object.entries(this.world.options.settings.options).filter(([name]) =>
      systemNamed(name) ? systemNamed(name) === system : system !== FLAKE_PARTS,
    );
    if (fitting.length === 0) return undefined;
    const declarations = fitting.flatMap(
      ([name, code]) =>
        this.load(NAMED_SETS, name, `the options '${name}'`, (evaluator) => {
          const set = expectAttrs(evaluator.evaluateText(toBytes(code)));
          const inner = set.get("config") === undefined ? undefined : setAt(set, "options");
          return [inner && !isOption(inner) ? inner : set];
        }) ?? [],
    );
    return { declarations, isOwn: true };
  }

  /** Without a name: the one that the file's path mentions, or this machine's, or the first. */
  private ofFlake(system: MachineSystem, given: Bytes | undefined, file: Bytes | undefined): Attrs[] | undefined {
    const folder = this.project.flakeFolder();
    if (!folder) return undefined;
    this.world.budget.require("options");
    const names = given ? [given] : (setAt(this.project.flake()?.self, system.configurations)?.names() ?? []);
    const words = file?.slice(folder.length).split(/\/|\.nix$/) ?? [];
    const mentions = (known: readonly Bytes[]) => (name: Bytes) => name.split("@").some((part) => known.includes(part));
    const name = names.find(mentions(words)) ?? names.find(mentions([os.hostname().split(".")[0]])) ?? names[0];
    if (name === undefined) return undefined;
    const key = `${folder}#${system.configurations}.${name}`;
    return this.load(CONFIGURATIONS, key, `the ${system.title} options of '${toText(name)}'`, (evaluator) => [
      optionsOf(select(select(openWorkspaceFlake(evaluator, folder).self, system.configurations), name)),
    ]);
  }

  private ofFlakeParts(): Configuration {
    const [folder, input] = [this.project.flakeFolder(), inputOf(FLAKE_PARTS, this.project)?.name];
    if (!folder || !input) return NO_OPTIONS;
    const load = (isOwn: boolean): Attrs[] | undefined =>
      this.load(CONFIGURATIONS, `${folder}#${input} ${isOwn}`, "the flake-parts options", (evaluator) =>
        flakePartsOptions(evaluator, { folder, input, isOwn, extra: UNCHECKED }),
      );
    return ownOrElse(load(true), () => load(false));
  }

  private ofTool(tool: Tool, entry: Bytes | undefined): Configuration {
    const { project } = this;
    const locked = tool === DEVENV ? devenvFolder(project) : undefined;
    const [folder, input] = locked ? [locked, "devenv"] : [project.flakeFolder(), inputOf(tool, project)?.name];
    if (!folder || !input) return NO_OPTIONS;
    const load = (own?: Bytes): Attrs[] | undefined =>
      this.load(CONFIGURATIONS, this.keyOf(folder, `${input} ${own}`), `the ${tool.title} options`, (evaluator) => {
        const inputs = locked
          ? openLockedInputs(evaluator, folder, DEVENV_LOCK)
          : openWorkspaceFlake(evaluator, folder).inputs;
        const { lib: usual, pkgs } = this.nixpkgsIn(evaluator, folder);
        // A devenv project may have no nixpkgs but the one in its lock file.
        const lib = lazily(() => setAt(inputs, "nixpkgs", "lib") ?? usual);
        const given = attrsOf({ tool: select(inputs, input), modules: withEntry(evaluator, own), inputs, lib, pkgs });
        return [toolOptions(evaluator, tool, given)];
      });
    return ownOrElse(entry === undefined ? undefined : load(entry), load);
  }

  private nixpkgsIn(evaluator: Evaluator, source: Bytes): { lib: Lazy; pkgs: Lazy } {
    const nixpkgs = this.project.nixpkgs();
    const lib = firstOf(
      "lib",
      () => evaluator.importFile(nixpkgs ? childPath(nixpkgs, "lib") : BUNDLED_LIB),
      () => nixpkgs && select(importPackages(evaluator, nixpkgs), "lib"),
    );
    const pkgs = firstOf(
      "pkgs",
      () => nixpkgs && importPackages(evaluator, nixpkgs),
      // Without packages, most options can still be declared.
      () => attrsOf({ lib, path: new NixPath(nixpkgs ?? source, evaluator) }),
    );
    return { lib, pkgs };
  }

  /** What a system's modules are given besides `config` and `options`. */
  private arguments(evaluator: Evaluator, system: MachineSystem, source: Bytes): Attrs {
    const flake = this.project.flakeFolder();
    const { lib: plain, pkgs } = this.nixpkgsIn(evaluator, source);
    const { libExtension } = system;
    const lib = libExtension ? lazily(() => call(evaluator.importFile(childPath(source, libExtension)), plain)) : plain;
    const inputs = flake ? attempt(() => openWorkspaceFlake(evaluator, flake).inputs) : undefined;
    const modulesPath = childPath(source, system.modulesFolder);
    return updateAttrs(inputs ?? EMPTY_ATTRS, attrsOf({ lib, pkgs, inputs, modulesPath }));
  }

  private baseModules(evaluator: Evaluator, system: MachineSystem, source: Bytes, given: Attrs): Value {
    const list = evaluator.importFile(childPath(source, system.moduleList));
    return isCallable(list)
      ? call(list, attrsOf({ pkgs: given.get("pkgs"), lib: given.get("lib"), check: false }))
      : list;
  }

  private keyOf(source: Bytes, how: string): string {
    return [source, this.project.nixpkgs(), this.project.flakeFolder(), how].join(" ");
  }

  private evaluated(system: MachineSystem, source: Bytes, entry?: Bytes): Attrs[] | undefined {
    const key = this.keyOf(source, `evaluated with ${entry}`);
    return this.load(CONFIGURATIONS, key, `the ${system.title} options`, (evaluator) => {
      const own = withEntry(evaluator, entry);
      const given = this.arguments(evaluator, system, source);
      if (system.evaluation) {
        const specialArgs = setAt(given, "inputs") ?? EMPTY_ATTRS;
        const request = attrsOf({
          system: HOST_SYSTEM.replace("darwin", "linux"),
          modules: own,
          specialArgs: updateAttrs(specialArgs, attrsOf({ inputs: given.get("inputs") })),
        });
        return [
          expectAttrs(select(call(evaluator.importFile(childPath(source, system.evaluation)), request), "options")),
        ];
      }
      const modules = [attrsOf({ imports: this.baseModules(evaluator, system, source, given) }), ...own];
      const evalModules = select(select(given, "lib"), "evalModules");
      return [expectAttrs(select(call(evalModules, attrsOf({ modules, specialArgs: given })), "options"))];
    });
  }

  private collected(system: MachineSystem, source: Bytes): Attrs[] | undefined {
    return this.load(CONFIGURATIONS, this.keyOf(source, "collected"), `the ${system.title} modules`, (evaluator) => {
      const given = this.arguments(evaluator, system, source);
      let tree: OptionNode | undefined;
      const config = firstOf("config", () => tree && configView(tree));
      const options = firstOf("options", () => tree && optionsView(tree));
      const all = updateAttrs(given, attrsOf({ config, options }));
      const modules = this.baseModules(evaluator, system, source, given);
      const declarations = collectDeclarations(evaluator, modules, (name) => firstOf(name, () => all.get(name)));
      tree = OptionNode.root(declarations);
      return declarations;
    });
  }
}
