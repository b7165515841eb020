import type { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import { type Attrs, attrsOf, updateAttrs } from "@firn/evaluator/internal/runtime/attrs";
import { call } from "@firn/evaluator/internal/runtime/call";
import { expectAttrs } from "@firn/evaluator/internal/runtime/expect";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { HOST_SYSTEM } from "@firn/evaluator/internal/system/platform";
import type { Project } from "../scope/project.ts";
import type { System } from "./systems.ts";

/** A program that is set up with modules. Flakes do not show these configurations, so we make one of our own. */
export interface Tool extends System {
  /** The functions that make a configuration from `modules` or a `module`. */
  readonly makers: readonly Bytes[];
  /** The option of another system that holds its modules. */
  readonly hostOption: RegExp;
  /** What it adds to the `lib` of its modules. Its flake's `lib` has the same attribute. */
  readonly libAddition?: Bytes;
  /** Nix code that evaluates `modules`, with its flake as `tool`. */
  readonly evaluation: string;
}

export const NIXVIM: Tool = {
  title: "Nixvim",
  names: ["nixvim"],
  moduleOutputs: ["nixvimModules"],
  moduleClass: "nixvim",
  makers: ["evalNixvim", "makeNixvimWithModule"],
  hostOption: /\bprograms\.nixvim$/,
  telltale: /^(?:(?:plugins|colorschemes|opts)\.|(?:globals\.mapleader|keymaps|autoCmd|extraConfigLua|extraPlugins)$)/,
  modulesFolder: "modules",
  sources: ["nixvim"],
  landmark: "modules/keymaps.nix",
  libAddition: "nixvim",
  evaluation: "tool.lib.evalNixvim { inherit modules system; extraSpecialArgs = { inherit inputs; }; }",
};

const NVF: Tool = {
  title: "nvf",
  names: ["nvf"],
  moduleOutputs: [],
  moduleClass: "nvf",
  makers: ["neovimConfiguration"],
  hostOption: /\bprograms\.nvf\.settings$/,
  telltale: /^vim\./,
  modulesFolder: "modules",
  sources: ["nvf"],
  landmark: "modules/wrapper/rc/options.nix",
  libAddition: "nvim",
  evaluation: "tool.lib.neovimConfiguration { inherit modules pkgs; }",
};

export const DEVENV: Tool = {
  title: "devenv",
  names: ["devenv"],
  moduleOutputs: ["devenvModules"],
  moduleClass: "devenv",
  makers: ["mkShell"],
  hostOption: /\bdevenv\.shells\.[^.]*$/,
  telltale: /^(?:enterShell|enterTest)$/,
  modulesFolder: "src/modules",
  sources: ["devenv"],
  landmark: "src/modules/top-level.nix",
  evaluation: `lib.evalModules {
    modules = [ (tool.modules + "/top-level.nix") { _module.args = { inherit pkgs; }; } ] ++ modules;
    specialArgs = inputs // { inherit inputs; };
  }`,
};

/** Without a flake, devenv reads these modules beside a lock file of its own. */
export const DEVENV_ENTRIES: readonly Bytes[] = ["devenv.nix", "devenv.local.nix"];
export const DEVENV_LOCK: Bytes = "devenv.lock";

export function devenvFolder(project: Project): Bytes | undefined {
  return project.enclosing((folder) => project.has(folder, DEVENV_LOCK) || project.has(folder, "devenv.yaml"));
}

export const TOOLS: readonly Tool[] = [NIXVIM, NVF, DEVENV];

export function toolOf(system: System | undefined): Tool | undefined {
  return TOOLS.find((tool) => tool === system);
}

/** `given` has `tool`, `modules`, `inputs`, `lib` and `pkgs`. */
export function toolOptions(evaluator: Evaluator, { evaluation }: Tool, given: Attrs): Attrs {
  const options = evaluator.evaluateText(`{ tool, modules, inputs, lib, pkgs, system }: (${evaluation}).options`);
  return expectAttrs(call(options, updateAttrs(given, attrsOf({ system: HOST_SYSTEM }))));
}
