import type { Let, Node } from "@firn/evaluator/internal/syntax/ast";
import { indentationAt, startsLine } from "@firn/evaluator/internal/syntax/lines";
import { namesOf } from "@firn/evaluator/internal/syntax/scopes";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../documents/document.ts";
import { type Change, type Edit, insert, replace } from "../documents/edits.ts";
import { isGlobal } from "../scopes/globals.ts";
import { mayComeFromWith, referencesByStart, scopesAround } from "../scopes/variables.ts";
import { indentUnit, separatorAt, withComments } from "../syntax/layout.ts";
import { Grip, placed } from "../syntax/placing.ts";
import { type Extractable, extractable, freeName, mayBeMerged } from "./extraction.ts";
import { movedText, type Request } from "./refactoring.ts";

/** Gives the new binding's text, for a line with this indentation. */
type BindingText = (indentation: Bytes) => Bytes;

/** The index of the outermost node that the expression can leave without a variable changing its meaning. */
function outermostLeft({ nodes, references }: Extractable): number {
  const declares = (node: Node | undefined): boolean => references.some(({ binder }) => binder?.scope === node);
  return nodes.findIndex((node, index) => {
    const [parent, outer] = [nodes[index + 1], nodes[index + 2]];
    if (!parent || ["let", "lambda", "formal"].includes(parent.kind)) return true;
    if (parent.kind === "with") return parent.body === node && references.some(mayComeFromWith);
    return outer?.kind === "attrs" && declares(outer);
  });
}

function addToLet({ bindings, source }: Let, child: Node, bindingText: BindingText): Edit {
  const following = bindings.find((binding) => binding === child);
  const neighbour = following ?? bindings[bindings.length - 1];
  const { start, end } = withComments(neighbour);
  const indentation = indentationAt(source.text, neighbour.start);
  if (following) return insert(start, bindingText(indentation) + separatorAt(source.text, start));
  const separator = end > neighbour.end ? `\n${indentation}` : separatorAt(source.text, neighbour.start);
  return insert(end, separator + bindingText(indentation));
}

function newLet(document: Document, { source, start, end }: Node, bindingText: BindingText): Edit {
  const { text } = source;
  const outer = indentationAt(text, start);
  const inner = outer + indentUnit(document);
  const apart = /^[ \t\r\n]?$/.test(text.charAt(start - 1)) ? "" : " ";
  const isBlock = startsLine(text, start) || text.slice(start, end).includes("\n");
  const head = isBlock ? `let\n${inner}${bindingText(inner)}\n${outer}in` : `let ${bindingText(outer)} in`;
  return insert(start, apart + head + separatorAt(text, start));
}

/** Gives the selected expression a name, in the nearest `let` or a new one. */
export function extractVariable(_: readonly Node[], document: Document, { selection }: Request): Change | undefined {
  const found = extractable(document, selection);
  if (!found || found.expr.kind === "var") return undefined;
  const { expr, nodes, references } = found;
  // In `a = rec { b = 1; }; a.c = b;`, a variable comes from a set that is not around it.
  if (references.some(({ binder }) => binder && !nodes.includes(binder.scope))) return undefined;
  const index = outermostLeft(found);
  const [child, parent] = [nodes[index], nodes[index + 1]];
  const joinsLet = parent?.kind === "let" && parent.bindings.length > 0;
  const isWrappable = index > 0 && child.kind !== "dynamic" && !mayBeMerged(nodes.slice(index));
  if (!joinsLet && !isWrappable) return undefined;

  const used = [...referencesByStart(document).values()].map(({ variable }) => variable);
  const taken = new Set([...used, ...scopesAround(nodes).flatMap(namesOf)].map(({ name }) => name));
  const name = freeName(found, "value", (each) => taken.has(each) || isGlobal(each));
  const bindingText: BindingText = (indentation) => `${name} = ${movedText(document, expr, indentation)};`;
  const definition = joinsLet ? addToLet(parent, child, bindingText) : newLet(document, child, bindingText);
  return {
    title: `Extract into variable '${name}'`,
    edits: [definition, replace(expr, placed(name, Grip.Whole, nodes))],
  };
}
