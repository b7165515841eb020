import type { Node } from "@firn/evaluator/internal/syntax/ast";
import { parse } from "@firn/evaluator/internal/syntax/parser";
import { Source } from "@firn/evaluator/internal/syntax/source";
import type { Document } from "../documents/document.ts";
import { nodesAt } from "./nodes.ts";

/** The nodes around the word at the cursor. Where there is none, one letter is put in to see what it would be. */
export function nodesOfWord({ syntax, source }: Document, offset: number): { nodes: Node[]; added: number } {
  const nodes = nodesAt(syntax.root, offset);
  if (nodes[0]?.kind === "var" || nodes[0]?.kind === "name") return { nodes, added: 0 };
  const text = `${source.text.slice(0, offset)}x${source.text.slice(offset)}`;
  return { nodes: nodesAt(parse(new Source(text, source.origin, source.folder)).root, offset + 1), added: 1 };
}
