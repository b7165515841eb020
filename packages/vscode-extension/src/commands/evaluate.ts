import { codeBlock, withoutControls } from "@firn/evaluator/internal/docs/markdown-text";
import type { EvaluateResult } from "firn-lsp/protocol";
import * as vscode from "vscode";
import { requireNixEditor } from "../editors.ts";
import type { Server } from "../server.ts";
import { headlineOf, oneLine } from "../text.ts";

const MAX_INLINE_LENGTH = 100;
const COPY_COMMAND = "firn.copyResult";
const CLEAR_COMMAND = "firn.clearResults";

interface Shown {
  readonly range: vscode.Range;
  /** Undefined while it is evaluated. */
  result: EvaluateResult | undefined;
}

function hoverOf({ ok, text }: EvaluateResult, line: number): vscode.MarkdownString {
  const actions = `[Copy](command:${COPY_COMMAND}?${line}) · [Clear](command:${CLEAR_COMMAND})`;
  const hover = new vscode.MarkdownString(`${codeBlock(text, ok ? "nix" : "text")}\n\n${actions}`);
  hover.isTrusted = { enabledCommands: [COPY_COMMAND, CLEAR_COMMAND] };
  return hover;
}

function decorationOf(document: vscode.TextDocument, { range, result }: Shown): vscode.DecorationOptions {
  const failed = result?.ok === false;
  const text = result
    ? oneLine(withoutControls(failed ? headlineOf(result.text) : result.text), MAX_INLINE_LENGTH)
    : "…";
  const { end } = document.lineAt(range.end.line).range;
  return {
    range: new vscode.Range(end, end),
    hoverMessage: result && hoverOf(result, range.end.line),
    renderOptions: {
      after: {
        contentText: failed ? text : `⇒ ${text}`,
        color: new vscode.ThemeColor(failed ? "editorError.foreground" : "editorInlayHint.foreground"),
      },
    },
  };
}

/** Selecting whole lines leaves the cursor on the next one, where the result does not belong. */
function withoutTrailingSpace(document: vscode.TextDocument, range: vscode.Range): vscode.Range {
  const length = document.getText(range).trimEnd().length;
  return range.with({ end: document.positionAt(document.offsetAt(range.start) + length) });
}

/** Values shown at the ends of lines, until the document changes. */
export class InlineResults implements vscode.Disposable {
  private readonly shown = new Map<vscode.TextDocument, Map<number, Shown>>();
  private readonly decoration = vscode.window.createTextEditorDecorationType({
    after: { margin: "0 0 0 2ch", backgroundColor: new vscode.ThemeColor("editorInlayHint.background") },
  });
  private cancellation = new vscode.CancellationTokenSource();
  private readonly subscriptions = vscode.Disposable.from(
    this.decoration,
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && this.shown.has(document)) this.clear();
    }),
    vscode.workspace.onDidCloseTextDocument((document) => this.shown.delete(document)),
    vscode.window.onDidChangeVisibleTextEditors(() => this.draw()),
    vscode.commands.registerCommand(CLEAR_COMMAND, () => this.clear()),
    vscode.commands.registerCommand(COPY_COMMAND, (line: number) => this.copy(line)),
  );

  constructor(private readonly server: Server) {}

  async evaluateSelection(): Promise<void> {
    const { document, selections } = requireNixEditor();
    const ranges = selections.map((selection) => withoutTrailingSpace(document, selection));
    await Promise.all(ranges.map((range) => this.evaluate(document, range)));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async evaluate(document: vscode.TextDocument, range: vscode.Range): Promise<void> {
    const { token } = this.cancellation;
    const byLine = this.shown.get(document) ?? new Map<number, Shown>();
    const shown: Shown = { range, result: undefined };
    this.shown.set(document, byLine.set(range.end.line, shown));
    this.draw();
    // A `Range` itself would be sent as an array.
    const params = { textDocument: { uri: document.uri.toString() }, range: { start: range.start, end: range.end } };
    try {
      shown.result = await this.server.request("firn/evaluate", params, token);
    } catch (error) {
      byLine.delete(range.end.line);
      if (!token.isCancellationRequested) throw error;
    } finally {
      this.draw();
    }
  }

  private async copy(line: number): Promise<void> {
    const result = this.shown.get(requireNixEditor().document)?.get(line)?.result;
    if (result) await vscode.env.clipboard.writeText(result.text);
  }

  private clear(): void {
    this.cancellation.cancel();
    this.cancellation = new vscode.CancellationTokenSource();
    this.shown.clear();
    this.draw();
  }

  private draw(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const shown = [...(this.shown.get(editor.document)?.values() ?? [])];
      editor.setDecorations(
        this.decoration,
        shown.map((one) => decorationOf(editor.document, one)),
      );
    }
  }
}
