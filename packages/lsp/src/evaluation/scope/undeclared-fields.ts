import type { AttrName, Lambda } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { isAboutPackage, nameOfAttr, outermost, type Trail } from "./syntax.ts";
import { pathsReadFrom } from "./uses.ts";

/* Names that a set may have although no formal says so. */

/** By the name of the function. It hands these on unseen, or its shell hooks read them. */
const CONVENTIONS: readonly [functionName: RegExp, names: string][] = [
  [/^fetch(?:From[A-Z]\w*|zip|Crate|Pypi)$/, "hash sha256 name postFetch"],
  [/^fetchpatch2?$/, "url hash sha256 name"],
  [
    /^(?:buildPython(?:Package|Application)|overridePythonAttrs)$/,
    "pythonImportsCheck pythonRelaxDeps pythonRemoveDeps pythonNamespaces pytestFlags " +
      "disabledTests disabledTestPaths disabledTestMarks enabledTests enabledTestPaths enabledTestMarks",
  ],
  [/^buildGo\d*Module$/, "subPackages excludedPackages tags"],
  [/^buildRustPackage$/, "cargoBuildFlags cargoTestFlags"],
  [/^buildNpmPackage$/, "dontNpmBuild dontNpmInstall dontNpmPrune"],
  [
    /^buildDotnetModule$/,
    "projectFile testProjectFile projectReferences nugetDeps runtimeDeps runtimeId dotnet-sdk dotnet-runtime " +
      "executables installPath packNupkg buildType selfContainedBuild useAppHost useDotnetFromEnv makeWrapperArgs " +
      "testFilters disabledTests dotnetFlags dotnetRestoreFlags dotnetBuildFlags dotnetTestFlags " +
      "dotnetInstallFlags dotnetPackFlags",
  ],
  [/^(?:nixos|darwin)System$/, "modules specialArgs system pkgs lib"],
];

/** By the attribute of a package that holds them. */
const PARTS = new Map([
  [
    "meta",
    "description longDescription homepage downloadPage changelog branch license sourceProvenance maintainers teams " +
      "mainProgram platforms badPlatforms hydraPlatforms broken knownVulnerabilities priority timeout " +
      "pkgConfigModules outputsToInstall",
  ],
  ["passthru", "tests updateScript"],
]);

/** The usual options of a NixOS test itself. */
export const TEST_NAMES: readonly Bytes[] = [
  ..."name nodes testScript defaults node interactive meta imports enableOCR globalTimeout".split(" "),
  ..."extraPythonPackages extraDriverArgs extraBaseModules skipLint skipTypeCheck hostPkgs".split(" "),
];

export function conventionalNames(called: Bytes): Bytes[] {
  return CONVENTIONS.flatMap(([functionName, names]) => (functionName.test(called) ? names.split(" ") : []));
}

/** The `b` of `{ a, ... }@args: args.b or a`. */
export function namesReadBy(lambda: Lambda): Bytes[] {
  if (!lambda.parameter || !lambda.pattern?.ellipsis) return [];
  return pathsReadFrom(lambda, lambda.parameter).flatMap(([name]) => nameOfAttr(name) ?? []);
}

/** For the name at the start of a trail, as in `meta.license = …` and `meta = { license = …; }`. */
export function namesInPartOfPackage(trail: Trail): Bytes[] {
  const [word, own] = trail;
  if (own.kind !== "assignment") return [];
  const index = own.path.indexOf(word as AttrName);
  const [, binding] = outermost(trail.slice(2));
  const holder = index > 0 ? own.path[index - 1] : binding?.kind === "assignment" ? binding.path.at(-1) : undefined;
  const names = holder && PARTS.get(nameOfAttr(holder) ?? "");
  return names && trail.some(isAboutPackage) ? names.split(" ") : [];
}
