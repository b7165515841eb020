import type { Expr, Inherit, Name } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { skipSpacesBack, startsLine } from "@firn/evaluator/internal/syntax/lines";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { type Edit, insert, replace } from "../documents/edits.ts";
import { removeTidily, separatorAt } from "./layout.ts";

function isSelectable(expr: Expr): boolean {
  return expr.kind === "select" ? !expr.fallback : ["var", "paren", "attrs"].includes(expr.kind);
}

/** The assignment that gives `defined` what an `inherit` would take under the name `taken`. */
export function assignmentFor({ from }: Inherit, defined: Bytes, taken: Bytes): Bytes {
  if (!from) return `${defined} = ${taken};`;
  return `${defined} = ${isSelectable(from) ? textOf(from) : `(${textOf(from)})`}.${taken};`;
}

/** Takes one of several names out of an `inherit`. */
export function removeInherited(name: Name): Edit {
  const { text } = name.source;
  if (startsLine(text, name.start)) return removeTidily(text, name);
  const before = skipSpacesBack(text, name.start);
  return { start: before, end: name.end, text: "" };
}

/** Takes a name out of an `inherit`, and puts an assignment in its stead. */
export function replaceInherited(inherit: Inherit, name: Name, assignment: Bytes): Edit[] {
  if (inherit.names.length === 1) return [replace(inherit, assignment)];
  return [removeInherited(name), insert(inherit.end, separatorAt(inherit.source.text, inherit.start) + assignment)];
}
