import path from "node:path";
import { isRemoteEntry, parseSearchEntry } from "@firn/evaluator/internal/fetch/search-path";
import { quoteString } from "@firn/evaluator/internal/syntax/quoting";

/** The arguments that make a REPL in a file's folder load it. `helpers` is the extension's folder of Nix code. */
export function argumentsToLoad(file: string, helpers: string): string[] {
  const name = path.basename(file);
  if (name === "flake.nix") return ["."];
  const literal = /^[\w.+-]+$/.test(name) ? `./${name}` : `(./. + ${quoteString(`/${name}`)})`;
  return ["-I", `vscode=${helpers}`, "--expr", `import <vscode/open.nix> ${literal}`];
}

/** `firn.nixPath` as arguments. Its relative folders start from the workspace folder, and the REPL's do not. */
export function argumentsToInclude(entries: readonly string[], workspace: string): string[] {
  return entries.map(parseSearchEntry).flatMap(({ prefix, path: target }) => {
    const place = isRemoteEntry(target) ? target : path.resolve(workspace, target);
    return ["-I", prefix ? `${prefix}=${place}` : place];
  });
}
