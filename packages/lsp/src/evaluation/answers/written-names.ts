import type { Assignment, AttrName, HasAttr, Name, Node, Select } from "@firn/evaluator/internal/syntax/ast";
import { namesOf } from "@firn/evaluator/internal/syntax/scopes";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { scopesAround } from "../../scopes/variables.ts";
import { nameOfAttr, type Trail } from "../scope/syntax.ts";
import { pathsReadFrom } from "../scope/uses.ts";

/* What the file's own text says about the name at the cursor. */

type Path = readonly AttrName[];

/** Of the paths that begin as the word's own does, the rest from the word's place on. Computed names count as equal. */
function continuations(paths: readonly Path[], own: Path, word: Name): Path[] {
  const prefix = own.slice(0, own.indexOf(word)).map(nameOfAttr);
  const continues = (path: Path): boolean =>
    path.length > prefix.length &&
    path[prefix.length] !== word &&
    prefix.every((name, at) => nameOfAttr(path[at]) === name);
  return paths.filter(continues).map((path) => path.slice(prefix.length));
}

function firstNames(paths: readonly Path[]): Bytes[] {
  return paths.flatMap(([name]) => nameOfAttr(name) ?? []);
}

function pathsDefinedIn(set: Node | undefined): Path[] {
  const bindings = set?.kind === "attrs" || set?.kind === "let" ? set.bindings : [];
  return bindings.flatMap((binding) =>
    binding.kind === "inherit" ? binding.names.map((name) => [name]) : [binding.path],
  );
}

/** The names that a set gives a whole value to in the word's place, and those that its longer paths go through. */
export function siblingsOf(set: Node, own: Assignment, word: Name): { defined: Bytes[]; open: Bytes[] } {
  const paths = continuations(pathsDefinedIn(set), own.path, word);
  return {
    defined: firstNames(paths.filter(({ length }) => length === 1)),
    open: firstNames(paths.filter(({ length }) => length > 1)),
  };
}

/** The names that a set gives a whole value to, apart from the one at the cursor. */
export function definedIn(set: Node | undefined, word: Name): Bytes[] {
  return firstNames(pathsDefinedIn(set).filter((path) => path.length === 1 && path[0] !== word));
}

/** For `x.a.word`, what other code looks up in `x.a`. */
export function namesReadElsewhere(trail: Trail, { subject, path }: Select | HasAttr, word: Name): Bytes[] {
  if (subject.kind !== "var") return [];
  for (const scope of scopesAround(trail)) {
    const declared = namesOf(scope).find(({ name }) => name === subject.name);
    if (declared) return firstNames(continuations(pathsReadFrom(scope, declared), path, word));
  }
  return [];
}
