/** The roots and all that they reach, each after what it reaches. Cycles are cut. Uses no recursion. */
export function closureOf<Node>(roots: Iterable<Node>, edgesOf: (node: Node) => Iterable<Node>): Node[] {
  const seen = new Set<Node>();
  const ordered: Node[] = [];
  const trail: Node[] = [];
  const remaining = [roots[Symbol.iterator]()];
  while (remaining.length > 0) {
    const next = remaining[remaining.length - 1].next();
    if (next.done) {
      remaining.pop();
      if (trail.length > 0) ordered.push(trail.pop() as Node);
    } else if (!seen.has(next.value)) {
      seen.add(next.value);
      trail.push(next.value);
      remaining.push(edgesOf(next.value)[Symbol.iterator]());
    }
  }
  return ordered;
}
