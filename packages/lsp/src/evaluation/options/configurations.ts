import os from "node:os";
import type { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import { openWorkspaceFlake } from "@firn/evaluator/internal/flakes/workspace";
import { type Attrs, attrsOf, EMPTY_ATTRS, updateAttrs } from "@firn/evaluator/internal/runtime/attrs";
import { call } from "@firn/evaluator/internal/runtime/call";
import { expectAttrs, isCallable, missingAttribute } from "@firn/evaluator/internal/runtime/expect";
import { force, type Lazy, lazily, NixPath, type Value } from "@firn/evaluator/internal/runtime/values";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { childPath } from "@firn/evaluator/internal/system/paths";
import { HOST_SYSTEM } from "@firn/evaluator/internal/system/platform";
import { BUNDLED_LIB, importPackages, type Project } from "../scope/project.ts";
import { attempt, firstOf, setAt, valueAt } from "../scope/values.ts";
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
  SYSTEMS,
  type System,
  sourceOf,
} from "./systems.ts";
import { OptionNode } from "./tree.ts";
import { isOption } from "./types.ts";

/** Each takes some hundred megabytes. Attempts that failed count too. */
const CONFIGURATIONS: LoadKind = { name: "options", capacity: 6, isCostly: true };
const NAMED_SETS: LoadKind = { name: "setting", capacity: 16, isCostly: true };

/** A definition that is being typed matches no option, and must not spoil the others. */
const UNCHECKED = attrsOf({
  _module: attrsOf({ check: attrsOf({ _type: "override", priority: 0, content: false }) }),
});

export interface Configuration {
  readonly declarations: readonly Attrs[];
  /** Whether the workspace's own modules are in it. */
  readonly isOwn: boolean;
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

/** Finds and loads the options that a module is written against. */
export class Configurations {
  constructor(
    private readonly world: World,
    private readonly project: Project,
  ) {}

  /** The user's real configuration where it evaluates, and otherwise as much of the system as does. */
  of(site: Site, file: Bytes | undefined): Configuration {
    const { configuration, entry } = site;
    const named = Object.keys(this.world.options.settings.options);
    if (site.system === FLAKE_PARTS) {
      return named.some((name) => FLAKE_PARTS.names.includes(name)) ? this.named(FLAKE_PARTS) : this.ofFlakeParts();
    }
    const system = MACHINE_SYSTEMS.find((any) => any === site.system);
    if (!system) return { declarations: [], isOwn: false };
    if (named.length > 0) return this.named(system);
    const source = sourceOf(system, this.project);
    const own = this.ofFlake(system, configuration, file) ?? (source && entry && this.evaluated(system, source, entry));
    if (own) return { declarations: own, isOwn: true };
    const plain = source ? (this.evaluated(system, source) ?? this.collected(system, source)) : undefined;
    return { declarations: plain ?? [], isOwn: false };
  }

  private load(
    kind: LoadKind,
    key: string,
    what: string,
    work: (evaluator: Evaluator) => Attrs[],
  ): Attrs[] | undefined {
    const { world } = this;
    world.budget.require("options");
    return attempt(world.loads.get(kind, key, (evaluator) => world.loading(what, () => work(evaluator))));
  }

  /** The sets of the `firn.options` setting, but for those that are named after another system. */
  private named(system: System): Configuration {
    const isOther = (name: string): boolean => SYSTEMS.some((other) => other !== system && other.names.includes(name));
    const all = Object.entries(this.world.options.settings.options);
    const fitting = all.filter(([name]) => !isOther(name));
    const declarations = (fitting.length > 0 ? fitting : all).flatMap(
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
    if (!folder || !input) return { declarations: [], isOwn: false };
    const load = (isOwn: boolean): Attrs[] | undefined =>
      this.load(CONFIGURATIONS, `${folder}#${input} ${isOwn}`, "the flake-parts options", (evaluator) =>
        flakePartsOptions(evaluator, { folder, input, isOwn, extra: UNCHECKED }),
      );
    const own = load(true);
    return { declarations: own ?? load(false) ?? [], isOwn: own !== undefined };
  }

  /** What a system's modules are given besides `config` and `options`. */
  private arguments(evaluator: Evaluator, system: MachineSystem, source: Bytes): Attrs {
    const [nixpkgs, flake] = [this.project.nixpkgs(), this.project.flakeFolder()];
    const plain = firstOf(
      "lib",
      () => evaluator.importFile(nixpkgs ? childPath(nixpkgs, "lib") : BUNDLED_LIB),
      () => nixpkgs && select(importPackages(evaluator, nixpkgs), "lib"),
    );
    const { libExtension } = system;
    const lib = libExtension ? lazily(() => call(evaluator.importFile(childPath(source, libExtension)), plain)) : plain;
    const pkgs = firstOf(
      "pkgs",
      () => nixpkgs && importPackages(evaluator, nixpkgs),
      // Without packages, most options can still be declared.
      () => attrsOf({ lib: plain, path: new NixPath(nixpkgs ?? source, evaluator) }),
    );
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
      const own = [UNCHECKED, ...(entry ? [new NixPath(entry, evaluator)] : [])];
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
