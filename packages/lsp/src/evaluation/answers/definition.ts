import { ancestorsOf, nodeAt, originOf } from "@firn/evaluator/internal/docs/origin";
import { wrappedLambda } from "@firn/evaluator/internal/docs/wrapper";
import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import type { Value } from "@firn/evaluator/internal/runtime/values";
import { isInt } from "@firn/evaluator/internal/runtime/values";
import type { Node, Position } from "@firn/evaluator/internal/syntax/ast";
import { childrenOf } from "@firn/evaluator/internal/syntax/tree";
import { type Bytes, toText } from "@firn/evaluator/internal/system/bytes";
import { childPath } from "@firn/evaluator/internal/system/paths";
import type { Location } from "vscode-languageserver";
import { nodesAt } from "../../syntax/nodes.ts";
import type { Declaration, OptionNode } from "../options/tree.ts";
import type { Questions } from "../protocol.ts";
import { docOf } from "../render/describe.ts";
import { lineAt, locationAt, locationOfFile, locationOfPosition } from "../render/locations.ts";
import { isPackage } from "../render/package.ts";
import type { Analysis } from "../scope/analysis.ts";
import { fileOfInput, isInput } from "../scope/flake-inputs.ts";
import { targetOfPath } from "../scope/paths.ts";
import { type Referent, Resolver } from "../scope/referents.ts";
import { isBindingOf } from "../scope/syntax.ts";
import { attempt, listAt, setAt, textAt, valueAt } from "../scope/values.ts";

type Found = Location | undefined;

function findBinding(node: Node, name: Bytes): Position | undefined {
  if (isBindingOf(node, name) && node.value.kind === "call") return node.path.at(-1);
  for (const child of childrenOf(node)) {
    const found = findBinding(child, name);
    if (found) return found;
  }
  return undefined;
}

/** Older module systems name only the file. The arguments of `mkOption` still know where they were written. */
function declarationInFile(analysis: Analysis, option: Attrs, name: Bytes, path: Bytes): Found {
  const file = attempt(() => analysis.evaluator.resolveImport(path));
  if (file === undefined) return undefined;
  const field = option
    .names()
    .map((key) => nodeAt(option.positionOf(key)))
    .find((node) => node?.source.origin === file);
  const binding = field && ancestorsOf(field).findLast((node) => isBindingOf(node, name));
  const position = binding?.path.at(-1) ?? attempt(() => findBinding(analysis.evaluator.parseFile(file).root, name));
  return position ? locationOfPosition(analysis, position) : locationOfFile(analysis, file);
}

function ofDeclaration(analysis: Analysis, { option, owner }: Declaration, name: Bytes): Found[] {
  const exact = listAt(option, "declarationPositions").flatMap((position) => {
    const [file, line, column] = [textAt(position, "file"), valueAt(position, "line"), valueAt(position, "column")];
    const isExact = file !== undefined && isInt(line ?? null) && isInt(column ?? null);
    return isExact ? [{ file: toText(file), line: Number(line), column: Number(column) }] : [];
  });
  // Where the name is computed, the position is in a helper that declares many options, and the module says more.
  const isSpelled = exact.some((position) => lineAt(analysis, position)?.includes(name));
  const files = isSpelled ? [] : listAt(option, "declarations").flatMap((file) => textAt(file) ?? []);
  const inFiles = files.flatMap((file) => declarationInFile(analysis, option, name, file) ?? []);
  if (inFiles.length > 0) return inFiles;
  if (exact.length > 0) return exact.map((position) => locationAt(analysis, position));
  const origin = originOf(owner, name);
  return [origin && locationOfPosition(analysis, origin.name)];
}

function ofOption(analysis: Analysis, node: OptionNode): Found[] {
  // A group has no place of its own, but the module that can enable it is what one looks for.
  const option = node.isOption ? node : node.child("enable");
  const found = option?.declarations.flatMap((declared) => ofDeclaration(analysis, declared, option.path.at(-1) ?? ""));
  const lineOf = (location: Found): string => `${location?.uri}:${location?.range.start.line}`;
  return (found ?? []).filter((location, index, all) => all.map(lineOf).indexOf(lineOf(location)) === index);
}

function ofPackage(analysis: Analysis, derivation: Attrs): Found {
  const [, file, line] = /^(.*):(\d+)$/.exec(textAt(derivation, "meta", "position") ?? "") ?? [];
  return file ? locationAt(analysis, { file: toText(file), line: Number(line), column: 0 }) : undefined;
}

/** Its own files if they are on disk, and otherwise its line in `flake.nix`. */
function ofInput(analysis: Analysis, name: Bytes): Found {
  const file = fileOfInput(analysis, name);
  if (file) return locationOfFile(analysis, file);
  const flake = childPath(analysis.project.flakeFolder() ?? "/", "flake.nix");
  const inputs = setAt(
    attempt(() => analysis.evaluator.importFile(flake)),
    "inputs",
  );
  const origin = inputs && originOf(inputs, name);
  return origin && locationOfPosition(analysis, origin.name);
}

function ofWrapped(analysis: Analysis, value: Value | undefined): Found {
  const lambda = attempt(() => wrappedLambda(value ?? null));
  return lambda && locationOfPosition(analysis, lambda);
}

function ofValue(analysis: Analysis, referent: Referent): Found {
  if (isInput(analysis, referent)) return ofInput(analysis, referent.name);
  const location = docOf(analysis, referent)?.location;
  const value = valueAt(referent.value);
  const own = isPackage(value) ? ofPackage(analysis, value) : ofWrapped(analysis, value);
  if (own) return own;
  if (value instanceof Attrs && referent.kind === "parameter") {
    const { library, project } = analysis;
    const folder = referent.name === "lib" ? library.folder : referent.name === "pkgs" ? project.nixpkgs() : undefined;
    if (folder) return locationOfFile(analysis, childPath(folder, "default.nix"));
  }
  const written = location && locationAt(analysis, location);
  const position = referent.kind === "attribute" ? referent.set.positionOf(referent.name) : undefined;
  return written ?? (position && locationOfPosition(analysis, position));
}

function find(analysis: Analysis, offset: number): Found[] {
  const trail = nodesAt(analysis.document.syntax.root, offset);
  const [node, parent] = trail;
  if (node?.kind === "path" || node?.kind === "lookup") {
    const file = targetOfPath(analysis, trail, node)?.file;
    return [file === undefined ? undefined : locationOfFile(analysis, file)];
  }
  const referent = new Resolver(analysis).ofWord(trail);
  if (!referent) return [];
  if (referent.kind === "option") return ofOption(analysis, referent.option);
  if (parent?.kind !== "assignment" || isInput(analysis, referent)) return [ofValue(analysis, referent)];
  // A name that is being defined leads away only as a flake's input, or as the field of a call.
  return referent.kind === "parameter" && referent.formal ? [locationOfPosition(analysis, referent.formal)] : [];
}

export function definition(analysis: Analysis, { offset }: Questions["definition"][0]): Location[] {
  return find(analysis, offset).filter((location) => location !== undefined);
}
