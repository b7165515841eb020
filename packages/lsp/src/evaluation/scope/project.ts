import { DocEngine } from "@firn/evaluator/internal/docs/engine";
import type { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import { openWorkspaceFlake, type WorkspaceFlake } from "@firn/evaluator/internal/flakes/workspace";
import { EMPTY_ATTRS } from "@firn/evaluator/internal/runtime/attrs";
import { call } from "@firn/evaluator/internal/runtime/call";
import { expectAttrs, isCallable } from "@firn/evaluator/internal/runtime/expect";
import { type Lazy, lazily, type Value } from "@firn/evaluator/internal/runtime/values";
import { assetPath } from "@firn/evaluator/internal/system/assets";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn, once } from "@firn/evaluator/internal/system/cached";
import { childPath, parentPath } from "@firn/evaluator/internal/system/paths";
import type { LoadKind } from "../worker/loads.ts";
import type { World } from "../worker/world.ts";
import { firstOf } from "./guesses.ts";
import { attempt, setAt, textAt, Unknown } from "./values.ts";

const LIBRARIES: LoadKind = { name: "lib", capacity: 4, isCostly: false };
const PACKAGE_SETS: LoadKind<() => Value> = { name: "packages", capacity: 2, isCostly: true, warm: (load) => load() };
const FLAKES: LoadKind = { name: "flake", capacity: 3, isCostly: true };

const LIB_FILES = ["attrsets", "default", "trivial", "modules"].map((name) => `lib/${name}.nix`);

export const BUNDLED_LIB: Bytes = toBytes(assetPath("nix/lib"));

export interface Library {
  readonly folder: Bytes;
  readonly lib: Lazy;
  readonly docs: DocEngine;
}

export function importPackages(evaluator: Evaluator, folder: Bytes): Value {
  const root = evaluator.importFile(folder);
  return expectAttrs(isCallable(root) ? call(root, EMPTY_ATTRS) : root);
}

/** What lies around a folder: the lib, the packages and the flake that its files most likely mean. */
export class Project {
  private readonly inputFolders = new Map<Bytes, Bytes | undefined>();

  constructor(
    private readonly world: World,
    private readonly folder: Bytes,
  ) {}

  has(folder: Bytes, name: Bytes): boolean {
    return this.world.landmarks.has(folder, name);
  }

  enclosing(isWanted: (folder: Bytes) => boolean): Bytes | undefined {
    let folder = this.folder;
    while (!isWanted(folder)) {
      if (folder === "/") return undefined;
      folder = parentPath(folder);
    }
    return folder;
  }

  readonly flakeFolder = once(() => this.enclosing((folder) => this.has(folder, "flake.nix")));

  /** A file of a nixpkgs, or of a package set like it, means that one, unless the user has chosen another. */
  readonly checkout = once(() => {
    if (this.world.options.settings.nixpkgs) return undefined;
    return this.enclosing((folder) => this.isCheckout(folder));
  });

  /** Where the packages and NixOS come from. */
  readonly nixpkgs = once(() => {
    const checkout = this.checkout();
    if (checkout && this.hasPackages(checkout)) return checkout;
    const { nixpkgs, settings } = this.world.options;
    if (nixpkgs || settings.nixpkgs) return nixpkgs;
    // A package set that keeps its lib elsewhere is not found as a nixpkgs, and yet `<nixpkgs>` may name it.
    const named = this.lookUp("nixpkgs");
    return named && this.hasPackages(named) ? named : undefined;
  });

  private readonly libFolder = once(() => {
    const checkout = this.checkout();
    const root = checkout && this.hasLib(checkout) ? checkout : this.world.options.nixpkgs;
    return root ? childPath(root, "lib") : BUNDLED_LIB;
  });

  /** `extension` is a file that takes a lib and gives a larger one. */
  library(extension?: Bytes): Library {
    const { loads, budget } = this.world;
    const folder = this.libFolder();
    return loads.get(LIBRARIES, `${folder} ${extension}`, (evaluator) => {
      const plain = lazily(() => budget.load(undefined, () => evaluator.importFile(folder)));
      const lib = extension
        ? firstOf(
            "lib",
            () => call(evaluator.importFile(extension), plain),
            () => plain,
          )
        : plain;
      return { folder, lib, docs: new DocEngine(evaluator, lib) };
    });
  }

  /** A package set that has no `lib` folder keeps its lib elsewhere, and only its value shows where. */
  libOfCheckout(): Lazy | undefined {
    const checkout = this.checkout();
    return checkout && !this.hasLib(checkout) ? setAt(this.packages(), "lib") : undefined;
  }

  packages(): Value {
    const { world } = this;
    const folder = this.nixpkgs();
    if (!folder || !this.has(folder, "default.nix")) throw new Unknown("no nixpkgs with packages was found");
    world.budget.require("packages");
    const load = world.loads.get(PACKAGE_SETS, folder, (evaluator) =>
      world.loading("packages", () => importPackages(evaluator, folder)),
    );
    return load();
  }

  flake(): WorkspaceFlake | undefined {
    const folder = this.flakeFolder();
    if (!folder) return undefined;
    return this.world.loads.get(FLAKES, folder, (evaluator) => attempt(() => openWorkspaceFlake(evaluator, folder)));
  }

  /** Where an input of the flake lies on disk. One that does not is slow to look for. */
  inputFolder(name: Bytes): Bytes | undefined {
    return cachedIn(this.inputFolders, name, () => attempt(() => this.flake()?.folderOf(name)));
  }

  /** What `<name>` stands for. */
  lookUp(name: Bytes): Bytes | undefined {
    return textAt(lazily(() => this.world.evaluator.evaluateText(`<${name}>`)));
  }

  isCheckout(folder: Bytes): boolean {
    return this.hasLib(folder) || this.hasPackages(folder);
  }

  private hasLib(folder: Bytes): boolean {
    return LIB_FILES.every((name) => this.has(folder, name));
  }

  private hasPackages(folder: Bytes): boolean {
    return this.has(folder, "default.nix") && (this.has(folder, "pkgs/stdenv") || this.has(folder, "stdenv/generic"));
  }
}
