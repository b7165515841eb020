import type { Formal, Node } from "@firn/evaluator/internal/syntax/ast";
import { childrenOf } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";

/* What `mkDerivation` takes. Its own function has no formals, and its builder reads names that no Nix code mentions. */

const PHASES = ["Unpack", "Patch", "Configure", "Build", "Check", "Install", "Fixup", "InstallCheck"];

const READ_BY_BUILDER = [
  ..."pname version name src sourceRoot makeFlags buildFlags installFlags checkFlags checkTarget".split(" "),
  ..."buildCommand setupHook dontStrip dontPatchELF dontPatchShebangs".split(" "),
  ...PHASES.flatMap((phase) => [
    `${phase[0].toLowerCase()}${phase.slice(1)}Phase`,
    `pre${phase}`,
    `post${phase}`,
    ...(phase.endsWith("Check") ? [`do${phase}`] : [`dont${phase}`]),
  ]),
];

/** The functions that it hands the set to are in its file, and are the ones that let other names through. */
function passedOnFormals(node: Node): Formal[] {
  const own = node.kind === "lambda" && node.parameter && node.pattern?.ellipsis ? node.pattern.formals : [];
  return [...own, ...childrenOf(node).flatMap(passedOnFormals)];
}

/** `file` is the tree that defines `mkDerivation`. A name has its formal, where there is one. */
export function stdenvFields(file: Node): Map<Bytes, Formal | undefined> {
  const declared = passedOnFormals(file).map((formal): [Bytes, Formal] => [formal.name.name, formal]);
  return new Map<Bytes, Formal | undefined>([
    ...READ_BY_BUILDER.map((name): [Bytes, undefined] => [name, undefined]),
    ...declared,
  ]);
}
