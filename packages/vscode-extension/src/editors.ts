import * as vscode from "vscode";
import { LANGUAGE } from "./contributions.ts";

/** The Nix editor that has the focus, or else one that is in view, as while the log or a doc has it. */
export function activeNixEditor(): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find((editor) => editor?.document.languageId === LANGUAGE);
}

export function requireNixEditor(): vscode.TextEditor {
  const editor = activeNixEditor();
  if (!editor) throw new Error("Open a Nix file first.");
  return editor;
}

/** The file or folder whose settings and nixpkgs a command is about. */
export function activeResource(): vscode.Uri | undefined {
  const document = (activeNixEditor() ?? vscode.window.activeTextEditor)?.document;
  return document?.uri.scheme === "file" ? document.uri : vscode.workspace.workspaceFolders?.[0]?.uri;
}
