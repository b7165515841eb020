import type { Name, Position, Variable } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { isPlainName, quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { namesOf, type ScopeNode } from "@firn/evaluator/internal/syntax/scopes";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import type { Range } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import { type Edit, insert, replace } from "../documents/edits.ts";
import { isGlobal } from "../scopes/globals.ts";
import { Shapes } from "../scopes/members.ts";
import { absencesOf, type Occurrence, occurrenceAt, occurrencesOfTarget } from "../scopes/occurrences.ts";
import { referencesByStart, scopesAfterRewrite, scopesAround } from "../scopes/variables.ts";
import { assignmentFor, replaceInherited } from "../syntax/inherits.ts";
import { nodesAt } from "../syntax/nodes.ts";

const lineOf = ({ source, start }: Position): string => `line ${source.locate(start).line}`;

function renamedAt(document: Document, offset: number): Occurrence {
  const occurrence = occurrenceAt(document, offset);
  if (occurrence) return occurrence;
  const [node] = nodesAt(document.syntax.root, offset);
  const isName = node?.kind === "var" || node?.kind === "name";
  throw new FirnError(isName ? `'${node.name}' is not defined in this file` : "There is no name here to rename");
}

export function prepareRename(document: Document, offset: number): { range: Range; placeholder: string } {
  const { node } = renamedAt(document, offset);
  return { range: document.range(node), placeholder: toText(node.name) };
}

function declarationIn(scope: ScopeNode, name: Bytes): Name | undefined {
  return namesOf(scope).find((declared) => declared.name === name);
}

/** Refuses a use that would find another declaration of the new name first. */
function checkNotHidden(document: Document, use: Variable, newName: Bytes): void {
  const own = referencesByStart(document).get(use.start)?.binder?.scope;
  for (const scope of scopesAfterRewrite(nodesAt(document.syntax.root, use.start))) {
    if (scope === own) return;
    const other = declarationIn(scope, newName);
    if (other) throw new FirnError(`The use on ${lineOf(use)} would mean the '${newName}' of ${lineOf(other)}`);
  }
  if (!own && isGlobal(newName)) throw new FirnError(`The use on ${lineOf(use)} would mean the builtin '${newName}'`);
}

/** Refuses to hide what a variable of the new name means now. */
function checkHidesNothing(document: Document, owners: readonly unknown[], newName: Bytes): void {
  const shapes = new Shapes(document);
  for (const { variable, binder, withs } of referencesByStart(document).values()) {
    if (variable.name !== newName) continue;
    const seen: unknown[] = scopesAround(nodesAt(document.syntax.root, variable.start));
    for (let chain = isGlobal(newName) ? undefined : withs; chain; chain = chain.outer) {
      seen.push(shapes.of(chain.node.scope));
    }
    const nearer = binder ? seen.slice(0, Math.max(0, seen.indexOf(binder.scope))) : seen;
    if (nearer.some((scope) => owners.includes(scope))) {
      throw new FirnError(`The new name would hide the '${newName}' that is used on ${lineOf(variable)}`);
    }
  }
}

/** Operators and `<lookups>` use these without showing it. */
const IMPLIED = ["__sub", "__mul", "__div", "__lessThan", "__findFile", "__nixPath"];

function check(document: Document, occurrences: readonly Occurrence[], newName: Bytes): void {
  const isVariable = occurrences.some(({ node, owner }) => node.kind === "var" || owner?.kind === "lambda");
  const declaresVariable = occurrences.some(({ owner }) => owner && (owner.kind !== "attrs" || owner.recursive));
  const implied = [occurrences[0].node.name, newName].find((name) => IMPLIED.includes(name));
  if (implied && declaresVariable) throw new FirnError(`Nix's own syntax uses the variable '${implied}'`);
  // Nix reads `f or` as one item of a list or a call.
  if (isVariable && occurrences[0].node.name === "or")
    throw new FirnError("A variable called 'or' binds tighter than others");
  if (newName === "" || (isVariable && (!isPlainName(newName) || newName === "or" || newName === "__curPos"))) {
    throw new FirnError(`'${newName}' cannot be the name of a variable`);
  }
  const owners = [...new Set(occurrences.flatMap(({ owner }) => owner ?? []))];
  for (const owner of owners) {
    const other = declarationIn(owner, newName);
    if (other) throw new FirnError(`'${newName}' is already defined on ${lineOf(other)}`);
  }
  const shapes: unknown[] = owners.map((owner) => (owner.kind === "lambda" ? owner.pattern : owner));
  const absent = absencesOf(document).find(({ name, shape }) => name.name === newName && shapes.includes(shape));
  if (absent) throw new FirnError(`The '${newName}' on ${lineOf(absent.name)} would come to mean this name`);
  for (const { node } of occurrences) if (node.kind === "var") checkNotHidden(document, node, newName);
  checkHidesNothing(document, owners, newName);
}

function editsFor({ node, owner, inherit }: Occurrence, written: Bytes): Edit[] {
  // `_:null` is a function, but `a:null` would be a URL.
  const touchesBody = /^:\S/.test(node.source.text.slice(node.end, node.end + 2));
  if (touchesBody) return [replace(node, written), insert(node.end + 1, " ")];
  const name = inherit?.names.find(({ start }) => start === node.start);
  if (!inherit || !name) return [replace(node, written)];
  const [defined, taken] = owner ? [written, textOf(name)] : [textOf(name), written];
  return replaceInherited(inherit, name, assignmentFor(inherit, defined, taken));
}

/** Throws a `FirnError` where the new name would change what any name means. */
export function rename(document: Document, offset: number, typedName: string): Edit[] {
  const { target } = renamedAt(document, offset);
  const newName = toBytes(typedName.trim()).replace(/^"([^"\\]*)"$/, "$1");
  if (newName === target.name) return [];
  const occurrences = occurrencesOfTarget(document, target);
  check(document, occurrences, newName);
  const written = quoteName(newName);
  return occurrences.flatMap((occurrence, index) => {
    const { node } = occurrence;
    // In `f { inherit a; }` within `f`, both sides are renamed, and the `inherit` can stay.
    if (occurrences[index - 1]?.node.start === node.start) return [];
    return occurrences[index + 1]?.node.start === node.start ? [replace(node, written)] : editsFor(occurrence, written);
  });
}
