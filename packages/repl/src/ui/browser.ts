import { renderOutput } from "../client/render-output.ts";
import type { SessionClient } from "../client/session-client.ts";
import { previousBoundary } from "../editor/graphemes.ts";
import type { Key } from "../editor/keymap.ts";
import type { Preview } from "../session/protocol.ts";
import { safeLine } from "../terminal/safe-text.ts";
import type { Style } from "../terminal/style.ts";
import type { Screen } from "./screen.ts";
import { expressionOf, Tree, type TreeNode } from "./tree.ts";
import type { BrowserPanes, BrowserView } from "./view/state.ts";

const TALLEST = 30;
const SIDE_BY_SIDE_COLUMNS = 90;
/** The title, the keys, and the row that keeps the frame lower than the terminal. */
const OTHER_ROWS = 3;
const DOC_STEP = 5;
const LOST: Preview = { text: "«not evaluated»", failed: true, expandable: true };

/** Letters that stand for other keys, unless a filter is being typed. */
const LETTERS: Readonly<Record<string, string>> = {
  j: "down",
  k: "up",
  h: "left",
  l: "right",
  g: "home",
  G: "end",
  " ": "enter",
  q: "quit",
};

function panesFor({ columns, rows }: Screen): BrowserPanes {
  const height = Math.max(2, Math.min(TALLEST, rows - OTHER_ROWS));
  const width = columns - 1;
  if (columns >= SIDE_BY_SIDE_COLUMNS) {
    const treeWidth = Math.floor(width * 0.45);
    return { sideBySide: true, treeWidth, treeHeight: height, docWidth: width - treeWidth - 3, docHeight: height };
  }
  const treeHeight = Math.ceil(height / 2);
  return { sideBySide: false, treeWidth: width, treeHeight, docWidth: width, docHeight: height - treeHeight - 1 };
}

export interface BrowserHost {
  readonly session: SessionClient;
  readonly screen: Screen;
  readonly style: Style;
  redraw(): void;
  /** `picked` is code for the prompt. */
  close(picked?: string): void;
}

/** `:browse`: takes the keys, and asks the session for only what is on screen. */
export class Browser {
  private readonly tree: Tree;
  /** The node whose children the user is typing a filter for. */
  private filtering: TreeNode | undefined = undefined;
  private doc: { node: TreeNode; width: number; lines: string[]; top: number } | undefined = undefined;
  private opening: TreeNode | undefined;
  private loading = false;
  private closed = false;

  constructor(
    expression: string,
    private readonly host: BrowserHost,
  ) {
    this.tree = new Tree(expression);
    this.opening = this.tree.root;
  }

  /** Resolves once the rows that the key opened are there. */
  press(key: Key): Promise<void> | undefined {
    const { tree, filtering } = this;
    if (filtering && key.text) tree.setFilter(filtering, filtering.filter + safeLine(key.text));
    else if (filtering && key.name === "backspace") {
      tree.setFilter(filtering, filtering.filter.slice(0, previousBoundary(filtering.filter, filtering.filter.length)));
    } else if (filtering && key.name === "enter") this.filtering = undefined;
    else this.navigate(key.text ? (LETTERS[key.text] ?? key.text) : key.name);
    return this.opening && this.loadOpened();
  }

  /** Overtakes the loading of previews, since the user waits for it. */
  async loadOpened(): Promise<void> {
    const node = this.opening;
    if (!node) return;
    const level = await this.host.session.query("browseLevel", node.path);
    if (level) this.tree.setChildren(node, level);
    if (!level?.labels.length && node.parent) node.open = false;
    if (this.opening === node) this.opening = undefined;
    this.host.redraw();
  }

  view(): BrowserView {
    const { tree, doc } = this;
    const panes = panesFor(this.host.screen);
    const filtered = this.filtering ?? this.filteredNode();
    void this.loadVisible();
    return {
      panes,
      title: safeLine(expressionOf(tree.selected ?? tree.root)),
      position: tree.position,
      count: tree.rows.length,
      loading: this.opening !== undefined,
      filter: filtered && { text: filtered.filter, typing: this.filtering !== undefined },
      rows: tree.window(panes.treeHeight).map((node) => ({
        label: safeLine(node.label),
        depth: node.path.length - 1,
        open: node.open,
        preview: node.preview,
        selected: node === tree.selected,
      })),
      doc: doc && doc.node === tree.selected ? doc.lines.slice(doc.top, doc.top + panes.docHeight) : [],
    };
  }

  /** The nearest node above the selection that hides some of its children. */
  private filteredNode(): TreeNode | undefined {
    let node: TreeNode | undefined = this.tree.selected ?? this.tree.root;
    while (node && node.filter === "") node = node.parent;
    return node;
  }

  private navigate(action: string): void {
    const { tree, doc } = this;
    const { selected } = tree;
    const { treeHeight, docHeight } = panesFor(this.host.screen);
    const steps: Record<string, number> = { up: -1, down: 1, pageup: -treeHeight, pagedown: treeHeight };
    const step = { ...steps, home: -Infinity, end: Infinity }[action];
    const filtered = this.filtering ?? this.filteredNode();
    this.filtering = undefined;
    if (step) tree.move(step);
    else if (action === "/") {
      this.filtering = selected?.open && selected.children ? selected : (selected?.parent ?? tree.root);
    } else if (action === "escape" && filtered) tree.setFilter(filtered, "");
    else if (["escape", "quit", "ctrl-c", "ctrl-d"].includes(action)) this.close();
    else if (doc && (action === "d" || action === "u")) {
      doc.top = Math.max(0, Math.min(doc.top + (action === "d" ? DOC_STEP : -DOC_STEP), doc.lines.length - docHeight));
    } else if (selected) this.actOn(selected, action);
  }

  private actOn(node: TreeNode, action: string): void {
    const { tree } = this;
    const isLeaf = node.preview?.expandable === false;
    if (action === "tab" || (action === "enter" && isLeaf)) this.close(expressionOf(node));
    else if (node.open && (action === "left" || action === "enter")) tree.setOpen(node, false);
    else if (node.open && action === "right") tree.move(1);
    else if (action === "left" && node.parent?.parent) tree.setOpen(node.parent, false);
    else if ((action === "right" || action === "enter") && !isLeaf) {
      tree.setOpen(node, true);
      if (!node.children?.length) this.opening = node;
    }
  }

  private close(picked?: string): void {
    this.closed = true;
    this.opening = undefined;
    this.host.session.interrupt();
    this.host.close(picked);
  }

  /** Fetches one missing piece; the redraw after it leads to the next. */
  private async loadVisible(): Promise<void> {
    if (this.loading || this.opening || this.closed) return;
    const { session, screen, style } = this.host;
    const { treeHeight, docWidth: width } = panesFor(screen);
    const { selected } = this.tree;
    const lacksDoc = selected?.preview && (this.doc?.node !== selected || this.doc.width !== width);
    const unseen = [selected, ...this.tree.window(treeHeight)].find((node) => node && !node.preview);
    if (!lacksDoc && !unseen) return;
    this.loading = true;
    if (lacksDoc) {
      const text = await session.query("browseDoc", selected.path);
      const rendered = await renderOutput({ kind: "markdown", text: text ?? "" }, style, width);
      if (!this.opening) this.doc = { node: selected, width, lines: rendered.trimEnd().split("\n"), top: 0 };
    } else if (unseen) {
      unseen.preview = (await session.query("browsePreview", unseen.path)) ?? (this.opening ? undefined : LOST);
    }
    this.loading = false;
    if (this.closed) return;
    this.host.redraw();
    void this.loadVisible();
  }
}
