import * as vscode from "vscode";
import { LANGUAGE } from "./contributions.ts";
import { indentForIn } from "./language/outdent-in.ts";

/** On Enter after `in`, lines it and the new line up with their `let`. */
export function registerOutdentOnEnter(): vscode.Disposable {
  const provider: vscode.OnTypeFormattingEditProvider = {
    provideOnTypeFormattingEdits(document, { line }) {
      const indent = line > 0 ? indentForIn((index) => document.lineAt(index).text, line - 1) : undefined;
      if (indent === undefined) return [];
      return [line - 1, line].map((index) => {
        const width = document.lineAt(index).firstNonWhitespaceCharacterIndex;
        return vscode.TextEdit.replace(new vscode.Range(index, 0, index, width), indent);
      });
    },
  };
  return vscode.languages.registerOnTypeFormattingEditProvider(LANGUAGE, provider, "\n");
}
