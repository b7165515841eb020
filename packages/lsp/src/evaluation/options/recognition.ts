import { resultSets } from "@firn/evaluator/internal/docs/origin";
import { innerExpr, lambdaChain } from "@firn/evaluator/internal/docs/parameters";
import type { AttrSet, Expr } from "@firn/evaluator/internal/syntax/ast";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { baseName } from "@firn/evaluator/internal/system/paths";
import { formalNames, lastNameOf, takesBuilder } from "../scope/syntax.ts";
import type { OptionValue } from "./places.ts";
import { HOME_MANAGER, MACHINE_SYSTEMS, SYSTEMS, type System } from "./systems.ts";

/* Telling from a file alone whether it is a module, and of which system. */

const MODULE_FORMALS = ["config", "options", "modulesPath", "osConfig"];
/** More than any system has at its top. Looking into each of a package set's would take long at every key. */
const MAX_TOP_NAMES = 500;
/** A table of gems or teams has a name such as `i18n` by chance. In a module, at least one of so many is known. */
const TOP_NAMES_PER_KNOWN = 16;
const COMMON_OPTIONS =
  /^(?:imports$|perSystem$|(?:options|services|programs|environment|networking|users|security|systemd|nix|nixpkgs|home-manager|i18n|sops)\.|time\.timeZone$)/;

function setsOf(written: Expr): AttrSet[] {
  const expr = innerExpr(written);
  if (expr.kind === "list") return expr.items.flatMap(setsOf);
  const isWrapper = expr.kind === "call" && /^mk(?:If|Merge)$/.test(lastNameOf(expr) ?? "");
  return isWrapper ? setsOf(expr.args[expr.args.length - 1]) : resultSets(expr);
}

/** The first two names of what a module defines, such as `services.nginx`. */
function definedPaths(body: Expr): Bytes[] {
  const namesIn = (expr: Expr): Bytes[] => setsOf(expr).flatMap((set) => set.definitions.map(({ name }) => name.name));
  const sets = setsOf(body).filter(({ definitions }) => definitions.length <= MAX_TOP_NAMES);
  return sets.flatMap(({ definitions }) =>
    definitions.flatMap(({ name: { name }, value }) => {
      if (name === "config") return definedPaths(value);
      return [name, ...namesIn(value).map((inner) => `${name}.${inner}`)];
    }),
  );
}

function partsOf(root: Expr): { formals: Bytes[]; isOpen: boolean; isPackage: boolean; body: Expr } {
  const whole = root.kind === "error" && root.children.length > 0 ? root.children[0] : root;
  const lambda = lambdaChain(whole).at(-1);
  if (!lambda) return { formals: [], isOpen: false, isPackage: false, body: whole };
  const isOpen = !!lambda.pattern?.ellipsis;
  return { formals: formalNames(lambda), isOpen, isPackage: takesBuilder(lambda), body: lambda.body };
}

const countTopNames = (paths: readonly Bytes[]): number => new Set(paths.map((path) => path.split(".", 1)[0])).size;

function setsOptionsOf(systems: readonly System[], body: Expr): boolean {
  const paths = definedPaths(body);
  const known = paths.filter(
    (path) => COMMON_OPTIONS.test(path) || (path.includes(".") && systems.some(({ telltale }) => telltale.test(path))),
  );
  return known.length > 0 && countTopNames(paths) <= TOP_NAMES_PER_KNOWN * countTopNames(known);
}

export function setsKnownOptions(root: Expr): boolean {
  return setsOptionsOf(SYSTEMS, partsOf(root).body);
}

export function looksLikeModule(root: Expr): boolean {
  const name = baseName(root.source.origin);
  const { formals, isOpen, isPackage, body } = partsOf(root);
  if (name === "flake.nix" || isPackage) return false;
  if (MACHINE_SYSTEMS.some(({ entry }) => entry === name)) return true;
  if (isOpen && formals.some((formal) => MODULE_FORMALS.includes(formal))) return true;
  if (setsKnownOptions(root)) return true;
  const sets = setsOf(body);
  const isJustBegun = sets.every((set) =>
    set.definitions.every(({ value }) => withoutParentheses(value).kind === "error"),
  );
  return isOpen && sets.length > 0 && (formals.includes("pkgs") || isJustBegun);
}

/** Whether nothing speaks against it: it is a set, or a function of any arguments that gives one. */
export function mayBeModule(root: Expr): boolean {
  const { isOpen, isPackage, body } = partsOf(root);
  const isFunction = lambdaChain(root).length > 0;
  return baseName(root.source.origin) !== "flake.nix" && !isPackage && isOpen === isFunction && setsOf(body).length > 0;
}

/** Whether it gives a set that is no package, at once or for the arguments that it is called with. */
export function mayBeOptionValue(root: Expr, { steps, isCalled }: OptionValue): boolean {
  const { isPackage, body } = partsOf(root);
  // Some options hold a whole configuration, and their types do not say so. Those at the top, such as `users`, do not.
  if (steps.length > 1 && setsOptionsOf(MACHINE_SYSTEMS, body)) return false;
  return isCalled ? !isPackage && setsOf(body).length > 0 : mayBeModule(root);
}

/** On a machine or in a home. */
export function installsPrograms(root: Expr): boolean {
  return definedPaths(partsOf(root).body).some((path) => /^(?:home|programs|environment|nix)\./.test(path));
}

/** The system that a module's own text gives away. */
export function systemByText(root: Expr): System | undefined {
  const { formals, body } = partsOf(root);
  const paths = definedPaths(body);
  const byOptions = SYSTEMS.find(({ telltale }) => paths.some((path) => telltale.test(path)));
  const usesHome = formals.includes("osConfig") || /\b(?:config\.home|lib\.hm)\./.test(root.source.text);
  return byOptions ?? (usesHome ? HOME_MANAGER : undefined);
}

/** The system that a path within the workspace suggests: by the file's name, or by the nearest folder's. */
export function systemByPath(relative: Bytes): System | undefined {
  const [file, ...folders] = relative.split("/").reverse();
  const named = (part: Bytes): System | undefined =>
    SYSTEMS.find(({ folderName, moduleOutputs }) => folderName?.test(part) || moduleOutputs.includes(part)) ??
    MACHINE_SYSTEMS.find(({ configurations }) => configurations === part);
  return [file.replace(/(?:-configuration)?\.nix$/, ""), ...folders].map(named).find(Boolean);
}
