import { searchPathOf } from "@firn/evaluator/internal/fetch/search-path";
import { type Bytes, toText } from "@firn/evaluator/internal/system/bytes";
import { diskFiles, resolveLinks } from "@firn/evaluator/internal/system/file-system";
import { canonicalPath, childPath } from "@firn/evaluator/internal/system/paths";
import { pathArgument } from "../commands/scope.ts";
import type { Candidate } from "../protocol.ts";
import type { Session } from "../session.ts";

function leadsToFolder(path: Bytes): boolean {
  try {
    return diskFiles.stat(resolveLinks(diskFiles, path))?.type === "directory";
  } catch {
    return false;
  }
}

function entriesOf(folder: Bytes, fileSuffix = ""): Candidate[] {
  return [...diskFiles.readDirectory(folder)].map(([name, type]) => {
    const isFolder = type === "directory" || (type === "symlink" && leadsToFolder(childPath(folder, name)));
    return {
      text: toText(name) + (isFolder ? "/" : fileSuffix),
      summary: { type: isFolder ? "folder" : "file", text: "" },
    };
  });
}

/** The entries of the folder that a path, typed so far, is in. */
export function pathCandidates({ engine }: Session, typed: Bytes): Candidate[] {
  return entriesOf(canonicalPath(pathArgument(typed.replace(/[^/]*$/, "")), engine.host.folder));
}

/** The same for what follows a `<`. */
export function lookupCandidates({ evaluator, options }: Session, typed: Bytes): Candidate[] {
  if (typed.includes("/")) return entriesOf(evaluator.locate(`<${typed.replace(/\/[^/]*$/, "")}>`), ">");
  const entries = searchPathOf(options.settings.includes ?? [], evaluator.host.env);
  const names = entries.flatMap(({ prefix, path }) => {
    const folder = canonicalPath(path, evaluator.host.folder);
    return prefix || !leadsToFolder(folder) ? prefix : [...diskFiles.readDirectory(folder).keys()];
  });
  const all = new Set([...names, "firn", evaluator.nixpkgs() ? "nixpkgs" : ""].filter(Boolean));
  return [...all].map((name) => ({ text: `${toText(name)}>`, summary: { type: "search path entry", text: "" } }));
}
