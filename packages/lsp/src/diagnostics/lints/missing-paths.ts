import type { Expr, PathLiteral } from "@firn/evaluator/internal/syntax/ast";
import { nextToken, textOf } from "@firn/evaluator/internal/syntax/comments";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { baseName, childPath, isWithin, parentPath } from "@firn/evaluator/internal/system/paths";
import { closestName } from "../../closest-name.ts";
import type { Document } from "../../documents/document.ts";
import { type Change, replace } from "../../documents/edits.ts";
import type { Files } from "../../paths/files.ts";
import { constantPath, isRelative, pathLiterals, targetOf, writePath } from "../../paths/literals.ts";
import { variablesOf } from "../../scopes/variables.ts";
import { nodesOfKind } from "../../syntax/nodes.ts";
import { didYouMean, type Finding } from "../finding.ts";

/** Each suggestion lists a folder. */
const MAX_SUGGESTIONS = 20;

/** Paths that the file gives to `pathExists` or `maybeMissing`, directly or through a variable, may well be absent. */
function probedPaths(document: Document): Bytes[] {
  if (!/pathExists|maybeMissing/.test(document.text)) return [];
  const probed = new Set<Expr>(
    nodesOfKind(document, "call")
      .filter(({ callee }) => /(?:^|\.)(?:pathExists|maybeMissing)$/.test(textOf(callee)))
      .map(({ args }) => withoutParentheses(args[0])),
  );
  const { uses, scopes } = variablesOf(document);
  for (const { definitions } of scopes.let) {
    for (const { name, value } of definitions) {
      if (uses.get(name)?.some(({ variable }) => probed.has(variable))) probed.add(value);
    }
  }
  return [...probed].flatMap((expr) => (expr.kind === "path" ? (targetOf(expr) ?? []) : []));
}

/** `./patch- + version` names only the start of a file. */
function isStem({ source, end }: PathLiteral): boolean {
  const next = nextToken(source, end);
  return (
    /^\+(?!\+)/.test(source.text.slice(next, next + 2)) && !source.text.startsWith('"/', nextToken(source, next + 1))
  );
}

/** The existing path that differs least, part by part. */
function nearestPath(path: Bytes, files: Files): Bytes | undefined {
  if (path === "/" || files.entryAt(path)) return path;
  const folder = nearestPath(parentPath(path), files);
  if (folder === undefined) return undefined;
  const [name, entries] = [baseName(path), files.list(folder)];
  const near = [name, `${name}.nix`].find((exact) => entries.has(exact)) ?? closestName(name, entries.keys());
  return near === undefined ? undefined : childPath(folder, near);
}

function fixesFor(literal: PathLiteral, target: Bytes, suggestion: Bytes | undefined): Change[] {
  const create = { title: `Create '${textOf(literal)}'`, edits: [], newFile: { path: target, text: "" } };
  const respell = suggestion ? [{ title: `Change to '${suggestion}'`, edits: [replace(literal, suggestion)] }] : [];
  return baseName(target).includes(".") ? [...respell, create] : respell;
}

/** Absolute paths are left alone: they often belong to the machine that a configuration is for. */
export function* missingPaths(document: Document, files: Files): Iterable<Finding> {
  if (document.path === undefined) return;
  const exists = files.existenceIn(document.folder);
  const missing = pathLiterals(document).filter((literal) => {
    const written = constantPath(literal);
    return written !== undefined && isRelative(written) && !exists(written);
  });
  if (missing.length === 0) return;
  const probed = probedPaths(document);
  let count = 0;
  for (const literal of missing) {
    const target = targetOf(literal) as Bytes;
    if (isStem(literal) || probed.some((path) => isWithin(target, path) || isWithin(path, target))) continue;
    const nearest = count++ < MAX_SUGGESTIONS ? nearestPath(target, files) : undefined;
    const suggestion = nearest && writePath(nearest, document.folder);
    yield {
      code: "missing-path",
      extent: literal,
      message: `path '${textOf(literal)}' does not exist${didYouMean(suggestion)}`,
      fixes: () => fixesFor(literal, target, suggestion),
    };
  }
}
