import type { InitializeParams } from "vscode-languageserver";
import { pathOfUri } from "../documents/uris.ts";
import { walkNixFiles } from "../workspace/nix-files.ts";

export const MOST_WATCHED_FOLDERS = 1000;

/** Eglot adds a watch for each folder of the project, and Emacs is frozen meanwhile: for many seconds in nixpkgs. */
export function wouldStallOnWatching(editor: InitializeParams["clientInfo"], uris: readonly string[]): boolean {
  if (editor?.name !== "Eglot") return false;
  let folders = 0;
  for (const top of uris.flatMap((uri) => pathOfUri(uri) ?? [])) {
    for (const file of walkNixFiles(top)) if (file === undefined && ++folders > MOST_WATCHED_FOLDERS) return true;
  }
  return false;
}
