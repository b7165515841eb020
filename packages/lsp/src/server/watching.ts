import type { InitializeParams } from "vscode-languageserver";
import { pathOfUri } from "../documents/uris.ts";
import { walkNixFiles } from "../workspace/nix-files.ts";

export const MOST_WATCHED_FOLDERS = 1000;

/** Eglot and lsp-mode, as they call themselves. */
const EMACS_CLIENTS = ["Eglot", "emacs"];

/** Emacs needs a watch for each folder. In nixpkgs, Eglot freezes for many seconds, and lsp-mode stops to ask. */
export function wouldStallOnWatching(editor: InitializeParams["clientInfo"], uris: readonly string[]): boolean {
  if (!EMACS_CLIENTS.includes(editor?.name ?? "")) return false;
  let folders = 0;
  for (const top of uris.flatMap((uri) => pathOfUri(uri) ?? [])) {
    for (const file of walkNixFiles(top)) if (file === undefined && ++folders > MOST_WATCHED_FOLDERS) return true;
  }
  return false;
}
