import type { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { lazily } from "@firn/evaluator/internal/runtime/values";
import type { Lambda } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { isWithin } from "@firn/evaluator/internal/system/paths";
import type { Analysis } from "./analysis.ts";
import { callingScope } from "./package-calls.ts";
import { formalOf, isBindingOf, type Trail } from "./syntax.ts";
import { setAt } from "./values.ts";

/* The smaller package sets, such as Python's, and which of them a piece of code is written for. */

/** A formal that gives a scope away, and the scope's stem: the `ocaml` of `ocamlPackages`. */
const STEMS_BY_FORMAL: ReadonlyMap<Bytes, Bytes> = new Map([
  ["buildPythonPackage", "python"],
  ["buildPerlPackage", "perl"],
  ["buildDunePackage", "ocaml"],
  ["buildTopkgPackage", "ocaml"],
  ["buildLuarocksPackage", "lua"],
  ["buildDhallPackage", "dhall"],
  ["melpaBuild", "emacs"],
  ["mkCoqDerivation", "coq"],
  ["mkRocqDerivation", "rocq"],
  ["mkKdeDerivation", "kde"],
  ["base", "haskell"],
  ["kernel", "linux"],
]);

/** These give their packages a `lib` with more in it. */
const STEMS_WITH_OWN_LIB: readonly Bytes[] = ["coq", "rocq", "dhall"];

/** Sets that hold what the others lack, where nothing shows the scope. */
const LAST_RESORTS: readonly Bytes[] = ["xorg", "kdePackages", "libsForQt5"];

/** As in `ocaml-modules/` and `python-packages.nix`. */
const SCOPE_IN_PATH = /(?<=\/)\w+(?=-(?:modules|packages)(?:\/|\.nix$))/g;

const stemsOfPath = ({ document }: Analysis): Bytes[] => [...(document.path?.match(SCOPE_IN_PATH) ?? [])].reverse();

function stemsOf(analysis: Analysis, lambda: Lambda): Bytes[] {
  const shown = [...STEMS_BY_FORMAL].filter(([name]) => formalOf(lambda, name));
  return [...shown.map(([, stem]) => stem), ...stemsOfPath(analysis)];
}

const packagesOf = ({ project }: Analysis): Attrs | undefined => setAt(lazily(() => project.packages()));

function scopeOf(packages: Attrs | undefined, stem: Bytes): Attrs | undefined {
  return (stem === "python" ? setAt(packages, "python3Packages") : undefined) ?? setAt(packages, `${stem}Packages`);
}

/** The sets that `callPackage` would take this function's arguments from, in order. */
export function packageScopes(analysis: Analysis, lambda: Lambda, trail: Trail): Attrs[] {
  const packages = packagesOf(analysis);
  const shown = stemsOf(analysis, lambda).map((stem) => scopeOf(packages, stem));
  return [...new Set([callingScope(analysis, trail), ...shown, packages])].filter((set) => set !== undefined);
}

/** The folders above a package's own, within nixpkgs and innermost first. `desktops/lxqt` is called from `pkgs.lxqt`. */
function outerFolders({ document, project }: Analysis): Bytes[] {
  const nixpkgs = project.nixpkgs();
  if (!nixpkgs || !isWithin(document.folder, nixpkgs)) return [];
  const folders = document.folder.slice(nixpkgs.length).split("/").slice(2);
  // Evaluating the package itself would make the whole set depend on the file that is being edited.
  const isOwnFolder = /\/(?:default|package)\.nix$/.test(document.path ?? "");
  return folders.slice(0, isOwnFolder ? -1 : undefined).reverse();
}

/** The set that a package function most likely gets an argument from. */
export function scopeHolding(analysis: Analysis, lambda: Lambda, trail: Trail, name: Bytes): Attrs | undefined {
  const scopes = packageScopes(analysis, lambda, trail);
  const holds = (set: Attrs | undefined): boolean => set?.get(name) !== undefined;
  const found = scopes.find(holds);
  if (found) return found;
  const packages = packagesOf(analysis);
  const named = outerFolders(analysis).flatMap((folder) => [`${folder}Packages`, `${folder}Plugins`, folder]);
  const isHolder = (set: Attrs | undefined): boolean => holds(set) && set?.get("drvPath") === undefined;
  const holder = [...named, ...LAST_RESORTS].find((scope) => isHolder(setAt(packages, scope)));
  return holder === undefined ? undefined : setAt(packages, holder);
}

/** Known without loading any packages. */
export function isGivenOwnLib(analysis: Analysis, lambda: Lambda): boolean {
  const stems = [...stemsOf(analysis, lambda), ...outerFolders(analysis)];
  return stems.some((stem) => STEMS_WITH_OWN_LIB.includes(stem));
}

/** The scope whose overlay a function is by where it is written, as in `python3.override { packageOverrides = … }`. */
export function stemOfOverlay(trail: Trail): Bytes | undefined {
  const binding = trail.find((node) => node.kind === "assignment");
  if (isBindingOf(binding, "packageOverrides") || isBindingOf(binding, "pythonPackagesExtensions")) {
    return isForHaskell(trail) ? "haskell" : "python";
  }
  return isForHaskell(trail) ? "haskell" : undefined;
}

function isForHaskell(trail: Trail): boolean {
  const call = trail.find((node) => node.kind === "call");
  return call !== undefined && /\bhaskell(?:Packages)?\./.test(textOf(call.callee));
}

/** The set that an overlay's parameters stand for. */
export function overlaidScope(analysis: Analysis, trail: Trail): Attrs | undefined {
  const packages = packagesOf(analysis);
  const stems = [stemOfOverlay(trail) ?? [], stemsOfPath(analysis)].flat();
  return stems.map((stem) => scopeOf(packages, stem)).find(Boolean) ?? packages;
}
