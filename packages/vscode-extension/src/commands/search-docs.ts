import type { DocHit } from "firn-lsp/protocol";
import * as vscode from "vscode";
import { activeNixEditor, activeResource } from "../editors.ts";
import type { Server } from "../server.ts";
import { messageOf, oneLine, withoutIcons } from "../text.ts";

const SCHEME = "firn-doc";
const MAX_HITS = 50;
const TITLE = "Nix documentation";

const INSERT: vscode.QuickInputButton = { iconPath: new vscode.ThemeIcon("insert"), tooltip: "Insert the name" };
const SOURCE: vscode.QuickInputButton = { iconPath: new vscode.ThemeIcon("go-to-file"), tooltip: "Go to the source" };

interface Item extends vscode.QuickPickItem {
  readonly hit?: DocHit;
}

/** Docs as read-only Markdown documents, for the editor's preview. */
export class DocPages implements vscode.Disposable {
  private readonly pages = new Map<string, string>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly provider = vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
    onDidChange: this.changed.event,
    provideTextDocumentContent: ({ path }) =>
      this.pages.get(path) ?? "Search the documentation again to see this page.",
  });

  async show({ name, markdown }: DocHit): Promise<void> {
    const uri = vscode.Uri.from({ scheme: SCHEME, path: `/${name}` });
    this.pages.set(uri.path, markdown);
    this.changed.fire(uri);
    await vscode.commands.executeCommand("markdown.showPreviewToSide", uri);
  }

  dispose(): void {
    this.provider.dispose();
  }
}

async function showSource({ location }: DocHit): Promise<void> {
  if (!location) return;
  const start = new vscode.Position(location.range.start.line, location.range.start.character);
  await vscode.window.showTextDocument(vscode.Uri.parse(location.uri), { selection: new vscode.Range(start, start) });
}

export function searchDocs(server: Server, pages: DocPages, log: vscode.LogOutputChannel): void {
  const editor = activeNixEditor();
  const uri = activeResource()?.toString();
  const pick = vscode.window.createQuickPick<Item>();
  pick.title = TITLE;
  pick.placeholder = "A name, or what it should do, such as: remove duplicates";
  pick.matchOnDetail = true;
  // Keeps the server's ranking. VS Code honours this, though its stable typings lack it.
  Object.assign(pick, { sortByLabel: false });

  const itemOf = (hit: DocHit): Item => ({
    hit,
    label: withoutIcons(hit.name),
    description: hit.type && withoutIcons(oneLine(hit.type, 120)),
    detail: withoutIcons(hit.summary),
    alwaysShow: true,
    buttons: [...(editor ? [INSERT] : []), ...(hit.location ? [SOURCE] : [])],
  });
  const note = (label: string): Item[] => [{ label, alwaysShow: true }];

  async function itemsFor(query: string, token: vscode.CancellationToken): Promise<Item[]> {
    try {
      const hits = await server.request("firn/searchDocs", { uri, query, limit: MAX_HITS }, token);
      return hits.length > 0 || query === "" ? hits.map(itemOf) : note("Nothing matches");
    } catch (error) {
      if (!token.isCancellationRequested) log.error(`Searching the docs: ${messageOf(error)}`);
      return note(`$(error) ${withoutIcons(oneLine(messageOf(error), 120))}`);
    }
  }

  // Searches run one at a time, and typing never cancels the first. That builds the index, even for no query.
  const closed = new vscode.CancellationTokenSource();
  async function search(): Promise<void> {
    if (pick.busy) return;
    pick.busy = true;
    let answered: string | undefined;
    while (answered !== pick.value && !closed.token.isCancellationRequested) {
      answered = pick.value;
      pick.items = await itemsFor(answered.trim(), closed.token);
    }
    pick.busy = false;
  }

  pick.onDidChangeValue(search);
  pick.onDidAccept(() => {
    const hit = pick.selectedItems[0]?.hit;
    if (!hit) return;
    pick.hide();
    void pages.show(hit);
  });
  pick.onDidTriggerItemButton(({ item: { hit }, button }) => {
    if (!hit) return;
    pick.hide();
    if (button === SOURCE) void showSource(hit);
    else void editor?.insertSnippet(new vscode.SnippetString().appendText(hit.name));
  });
  pick.onDidHide(() => {
    closed.cancel();
    pick.dispose();
  });

  if (editor?.selection.isSingleLine) pick.value = editor.document.getText(editor.selection);
  pick.show();
  void search();
}
