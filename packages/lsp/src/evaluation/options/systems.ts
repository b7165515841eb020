import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Project } from "../scope/project.ts";
import { TOOLS } from "./tools.ts";

/** A family of modules, and all that is particular to it. */
export interface System {
  readonly title: string;
  /** What it may be called in the `firn.options` setting. */
  readonly names: readonly string[];
  /** The flake outputs that hold its modules, and its class, as in the output `modules.nixos`. */
  readonly moduleOutputs: readonly Bytes[];
  readonly moduleClass: Bytes;
  /** Option paths that no other system has. */
  readonly telltale: RegExp;
  /** What a folder of its modules tends to be called. */
  readonly folderName?: RegExp;
  /** Within its source. */
  readonly modulesFolder: Bytes;
  /** The flake inputs and `<names>` that its source goes by. Without any, it is part of nixpkgs. */
  readonly sources: readonly Bytes[];
  /** A file that only its source has. */
  readonly landmark: Bytes;
  /** The page that lists its options, unless that is NixOS's. */
  readonly manual?: string;
}

/** One that sets up machines or homes, of which a workspace may have many. */
export interface MachineSystem extends System {
  /** The flake output that holds its configurations. */
  readonly configurations: Bytes;
  /** The function that makes a configuration from `modules`. */
  readonly maker: Bytes;
  /** The usual name of a configuration's first file. */
  readonly entry: Bytes;
  /** Within its source: the list of its modules, and the file that extends lib for them. */
  readonly moduleList: Bytes;
  readonly libExtension?: Bytes;
  /** Within its source: what evaluates a configuration, where `lib.evalModules` alone does not. */
  readonly evaluation?: Bytes;
}

export const NIXOS: MachineSystem = {
  title: "NixOS",
  names: ["nixos"],
  configurations: "nixosConfigurations",
  moduleOutputs: ["nixosModules"],
  moduleClass: "nixos",
  maker: "nixosSystem",
  entry: "configuration.nix",
  telltale: /^(?:boot|disko|fileSystems|swapDevices|hardware|virtualisation|systemd\.(?:services|timers|network))\b/,
  folderName: /^nixos$/,
  modulesFolder: "nixos/modules",
  moduleList: "nixos/modules/module-list.nix",
  evaluation: "nixos/lib/eval-config.nix",
  sources: [],
  landmark: "nixos/modules/module-list.nix",
};

export const HOME_MANAGER: MachineSystem = {
  title: "home-manager",
  names: ["home-manager", "home"],
  configurations: "homeConfigurations",
  moduleOutputs: ["homeModules", "homeManagerModules"],
  moduleClass: "homeManager",
  maker: "homeManagerConfiguration",
  entry: "home.nix",
  telltale: /^(?:home|wayland|xsession|dconf|accounts|targets|xdg\.(?:configFile|dataFile|userDirs|mimeApps))(?:\.|$)/,
  folderName: /^(?:homes?|home-manager|hm)$/,
  modulesFolder: "modules",
  moduleList: "modules/modules.nix",
  libExtension: "modules/lib/stdlib-extended.nix",
  sources: ["home-manager"],
  landmark: "modules/home-environment.nix",
  manual: "https://nix-community.github.io/home-manager/options.xhtml",
};

export const DARWIN: MachineSystem = {
  title: "nix-darwin",
  names: ["nix-darwin", "darwin"],
  configurations: "darwinConfigurations",
  moduleOutputs: ["darwinModules"],
  moduleClass: "darwin",
  maker: "darwinSystem",
  entry: "darwin-configuration.nix",
  telltale: /^(?:homebrew|launchd\.(?:daemons|user)|system\.(?:defaults|keyboard|primaryUser))\b/,
  folderName: /darwin$/,
  modulesFolder: "modules",
  moduleList: "modules/module-list.nix",
  sources: ["nix-darwin", "darwin"],
  landmark: "modules/launchd/launchd.nix",
  manual: "https://nix-darwin.github.io/nix-darwin/manual/index.html",
};

export const FLAKE_PARTS: System = {
  title: "flake-parts",
  names: ["flake-parts"],
  moduleOutputs: ["flakeModules"],
  moduleClass: "flake",
  telltale: /^(?:(?:options\.)?perSystem(?:\.|$)|flake\.)/,
  folderName: /^flake-modules?$/,
  modulesFolder: "modules",
  sources: ["flake-parts"],
  landmark: "modules/perSystem.nix",
  manual: "https://flake.parts/options/flake-parts.html",
};

export const MACHINE_SYSTEMS: readonly MachineSystem[] = [NIXOS, HOME_MANAGER, DARWIN];
/** flake-parts is first, since its modules may hold those of the others. */
export const SYSTEMS: readonly System[] = [FLAKE_PARTS, ...MACHINE_SYSTEMS, ...TOOLS];

export function systemNamed(name: string): System | undefined {
  return SYSTEMS.find(({ names }) => names.includes(name));
}

/** The system's own checkout, if the project lies in it. */
export function checkoutOf(system: System, project: Project): Bytes | undefined {
  return project.enclosing((folder) => project.has(folder, system.landmark));
}

/** The input of the project's flake that is the system's source, if it is on disk. It may be `self`. */
export function inputOf(system: System, project: Project): { name: Bytes; folder: Bytes } | undefined {
  for (const name of project.flake()?.inputs.names() ?? []) {
    const folder = project.inputFolder(name);
    if (folder !== undefined && project.has(folder, system.landmark)) return { name, folder };
  }
  return undefined;
}

/** Where a system's source lies on disk. */
export function sourceOf(system: System, project: Project): Bytes | undefined {
  const holds = (folder: Bytes | undefined): boolean => folder !== undefined && project.has(folder, system.landmark);
  if (system.sources.length === 0) return [project.nixpkgs()].find(holds);
  return (
    checkoutOf(system, project) ??
    inputOf(system, project)?.folder ??
    system.sources.map((name) => project.lookUp(name)).find(holds)
  );
}
