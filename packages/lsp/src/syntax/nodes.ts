import type { Node, Span } from "@firn/evaluator/internal/syntax/ast";
import { commentAt } from "@firn/evaluator/internal/syntax/comments";
import { bisect, lastAtOrBefore, type Source } from "@firn/evaluator/internal/syntax/source";
import { childrenOf } from "@firn/evaluator/internal/syntax/tree";
import { type Document, perDocument } from "../documents/document.ts";
import { touches } from "../documents/edits.ts";

export type NodeOfKind<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

/** What the parser could not place in a set or `let` is in no binding, and so not among its children. */
function partsOf(node: Node): readonly Node[] {
  const children = childrenOf(node);
  if ((node.kind !== "attrs" && node.kind !== "let") || !node.strays) return children;
  const isInChild = (stray: Node): boolean =>
    stray.end <= children[bisect(children, ({ start }) => start <= stray.start) - 1]?.end;
  const unplaced = node.strays.filter((stray) => touches(node, stray.start) && !isInChild(stray));
  return [...children, ...unplaced].sort((a, b) => a.start - b.start);
}

const walk = perDocument(({ syntax }) => {
  const all: Node[] = [];
  const byKind = new Map<Node["kind"], Node[]>();
  const pending: Node[] = [syntax.root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    all.push(node);
    const { kind } = node;
    if (kind === "name" || kind === "var") continue;
    if (!byKind.get(kind)?.push(node)) byKind.set(kind, [node]);
    const children = kind === "attrs" || kind === "let" ? partsOf(node) : childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
  return { all, byKind };
});

/** Every node as it was written, each before its children. */
export function allNodes(document: Document): readonly Node[] {
  return walk(document).all;
}

export function nodesOfKind<Kind extends Exclude<Node["kind"], "name" | "var">>(
  document: Document,
  kind: Kind,
): readonly NodeOfKind<Kind>[] {
  return (walk(document).byKind.get(kind) ?? []) as NodeOfKind<Kind>[];
}

/** A set may have thousands of parts, so they are bisected. */
function partsTouching(node: Node, offset: number): readonly Node[] {
  const parts = partsOf(node);
  const first = bisect(parts, ({ end }) => end < offset);
  const after = bisect(parts, ({ start }) => start <= offset);
  return parts.slice(first, after);
}

/** The nodes at a cursor, innermost first. Where two touch it, a word wins, and otherwise the later one. */
export function nodesAt(root: Node, offset: number): Node[] {
  const nodes: Node[] = [];
  const isWordAt = (at: number): boolean => /[\w'-]/.test(root.source.text.charAt(at));
  const prefersEarlier = isWordAt(offset - 1) && !isWordAt(offset);
  for (let node = touches(root, offset) ? root : undefined; node; ) {
    nodes.push(node);
    node = partsTouching(node, offset).at(prefersEarlier ? 0 : -1);
  }
  return nodes.reverse();
}

export function innermost<Kind extends Node["kind"]>(
  nodes: readonly Node[],
  ...kinds: Kind[]
): NodeOfKind<Kind> | undefined {
  return nodes.find((node): node is NodeOfKind<Kind> => (kinds as string[]).includes(node.kind));
}

/** Whether text typed at a cursor would be part of a comment. */
export function isInComment(source: Source, offset: number): boolean {
  const comment = commentAt(source, offset - 1);
  return comment !== undefined && (offset < comment.end || source.text[comment.start] === "#");
}

/** Whether a rewrite that builds this text anew would lose a comment. */
export function hasComment({ source: { commentBounds }, start, end }: Span): boolean {
  const last = lastAtOrBefore(commentBounds, end);
  return last > 0 && commentBounds[(last - 1) & ~1] >= start;
}
