import type { Preview, TreeLevel, TreePath } from "../session/protocol.ts";

export interface TreeNode {
  readonly label: string;
  readonly path: TreePath;
  readonly parent: TreeNode | undefined;
  open: boolean;
  /** Which of the children are shown. */
  filter: string;
  preview?: Preview;
  children?: TreeNode[];
  isList?: boolean;
}

function visibleBelow(node: TreeNode): TreeNode[] {
  if (!node.open || !node.children) return [];
  const filter = node.filter.toLowerCase();
  return node.children
    .filter(({ label }) => label.toLowerCase().includes(filter))
    .flatMap((child) => (child.open ? [child, ...visibleBelow(child)] : child));
}

/** What `:browse` knows of a value so far, and where the user is in it. */
export class Tree {
  readonly root: TreeNode;
  rows: readonly TreeNode[] = [];
  private index = 0;
  private top = 0;

  constructor(expression: string) {
    this.root = { label: expression, path: [], parent: undefined, open: true, filter: "" };
  }

  get selected(): TreeNode | undefined {
    return this.rows[this.index];
  }

  /** One-based. */
  get position(): number {
    return Math.min(this.index + 1, this.rows.length);
  }

  /** The rows that fit, scrolled no further than the selection needs. */
  window(height: number): readonly TreeNode[] {
    this.top = Math.max(0, Math.min(this.top, this.index, this.rows.length - height), this.index - height + 1);
    return this.rows.slice(this.top, this.top + height);
  }

  move(step: number): void {
    this.index = Math.max(0, Math.min(this.index + step, this.rows.length - 1));
  }

  setChildren(parent: TreeNode, { labels, isList }: TreeLevel): void {
    parent.isList = isList;
    parent.children = labels.map((label, index) => ({
      label,
      path: [...parent.path, index],
      parent,
      open: false,
      filter: "",
    }));
    this.refresh(this.selected);
  }

  setOpen(node: TreeNode, open: boolean): void {
    node.open = open;
    if (!open) node.filter = "";
    this.refresh(node);
  }

  /** Selects the best match: the name itself, else one that begins with the filter, else the first. */
  setFilter(parent: TreeNode, filter: string): void {
    const kept = this.selected;
    parent.filter = filter;
    this.refresh(kept);
    if (filter === "") return;
    const matches = this.rows.filter((row) => row.parent === parent);
    const best = matches.find(({ label }) => label === filter) ?? matches.find(({ label }) => label.startsWith(filter));
    this.refresh(best ?? matches[0] ?? parent);
  }

  private refresh(selected: TreeNode | undefined): void {
    this.rows = visibleBelow(this.root);
    this.index = Math.max(0, selected ? this.rows.indexOf(selected) : 0);
  }
}

/** Nix code for a node's value. */
export function expressionOf({ label, parent, path }: TreeNode): string {
  if (!parent) return /^[A-Za-z_][\w'.-]*$/.test(label) ? label : `(${label})`;
  const container = expressionOf(parent);
  return parent.isList ? `(builtins.elemAt ${container} ${path.at(-1)})` : `${container}.${label}`;
}
