import type { FetchProgress } from "@firn/evaluator/internal/fetch/fetcher";
import type { Menu } from "../../editor/menu.ts";
import type { Search } from "../../editor/prompt.ts";
import type { Preview, SignatureHint, Summary } from "../../session/protocol.ts";
import type { Style } from "../../terminal/style.ts";

/** What stands below the input. */
export interface FooterView {
  readonly menu?: Menu;
  /** Where the word that the menu completes begins. */
  readonly menuColumn: number;
  readonly summary?: Summary;
  readonly signature?: SignatureHint;
  readonly search?: Search;
  readonly watching: readonly string[];
}

export interface BusyView {
  readonly elapsedMs: number;
  readonly stopping: boolean;
  /** The store's own lines, while it builds. */
  readonly build: readonly string[];
  readonly download?: FetchProgress;
}

export interface BrowserPanes {
  readonly sideBySide: boolean;
  readonly treeWidth: number;
  readonly treeHeight: number;
  readonly docWidth: number;
  readonly docHeight: number;
}

export interface BrowserRow {
  readonly label: string;
  readonly depth: number;
  readonly open: boolean;
  readonly selected: boolean;
  readonly preview?: Preview;
}

export interface BrowserView {
  readonly panes: BrowserPanes;
  readonly title: string;
  readonly position: number;
  readonly count: number;
  readonly loading: boolean;
  readonly filter?: { readonly text: string; readonly typing: boolean };
  readonly rows: readonly BrowserRow[];
  readonly doc: readonly string[];
}

export type View = { readonly footer: FooterView } | { readonly busy: BusyView } | { readonly browser: BrowserView };

/** The room that a frame has, and how to paint it. */
export interface Canvas {
  readonly columns: number;
  readonly rows: number;
  readonly style: Style;
}
