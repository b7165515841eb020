import { lineEnd, lineStart } from "@firn/evaluator/internal/syntax/lines";
import { type Bytes, toText } from "@firn/evaluator/internal/system/bytes";
import { type CompletionItem, CompletionItemKind, type CompletionList } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import type { PathContext } from "../features/links.ts";
import type { Entry } from "../paths/files.ts";
import { isPlainSegment, resolveWritten, writeSegment } from "../paths/literals.ts";
import { lookupCandidates } from "../paths/lookup.ts";
import { nodesAt } from "../syntax/nodes.ts";
import { byRank, fitting, LONGEST_WHOLE_LIST, listOfBest } from "./narrowing.ts";

/** Read from the text, since a path that is being typed seldom parses. */
const TYPED_PATH = /(?<![\w.+/~-])(?:(<)|(?=~\/|[\w.+-]*\/))((?:~?(?:[\w.+-]|\$\{"[^"\\$]*"\})*\/)*)([\w.+-]*)$/;
const MAX_PATH_LENGTH = 1024;

function lookupEntries(folder: Bytes, { files, lookupRoots }: PathContext): Map<Bytes, Entry> {
  const roots = lookupRoots();
  const entries = new Map(lookupCandidates(roots, folder.replace(/\/$/, "")).flatMap((path) => [...files.list(path)]));
  for (const { prefix, path } of roots) {
    const [name, ...deeper] = prefix.startsWith(folder) ? prefix.slice(folder.length).split("/") : [];
    if (name) entries.set(name, deeper.length > 0 ? "folder" : (files.entryAt(path) ?? "folder"));
  }
  return entries;
}

function isInStringText({ syntax }: Document, offset: number): boolean {
  const node = nodesAt(syntax.root, offset).find(({ start, end }) => start <= offset && offset < end);
  return node?.kind === "string" || (node?.kind === "name" && node.source.text[node.start] === '"');
}

/** Undefined where no path is being typed. */
export function completePath(document: Document, offset: number, context: PathContext): CompletionList | undefined {
  const { text } = document.source;
  const from = Math.max(lineStart(text, offset), offset - MAX_PATH_LENGTH);
  const typed = TYPED_PATH.exec(text.slice(from, offset));
  if (!typed || isInStringText(document, from + typed.index)) return undefined;
  const [whole, angle, written, partial] = typed;
  const previous = text.charAt(offset - whole.length - 1);
  // `a<b` and `a // b` are operators, and what follows `${…}` in a path is not known.
  if (angle && /[)\]}"']/.test(previous)) return undefined;
  if (written.includes("//") || (!angle && previous === "}")) return { isIncomplete: false, items: [] };

  const folder = written.replace(/\$\{"([^"]*)"\}/g, "$1");
  const entries = angle ? lookupEntries(folder, context) : context.files.list(resolveWritten(folder, document.folder));
  const rest = /^[\w.+-]*/.exec(text.slice(offset, lineEnd(text, offset)))?.[0] ?? "";
  const extent = { start: offset - partial.length, end: offset + rest.length };
  const names = [...entries.keys()].filter(
    (name) => (!angle || isPlainSegment(name)) && (partial.startsWith(".") || !name.startsWith(".")),
  );
  const isLong = names.length > LONGEST_WHOLE_LIST;
  const { best, isCut } = listOfBest(isLong ? byRank(fitting(names, partial), partial).flat() : names);
  // A folder gets no slash: it is a whole path already, and Nix rejects a trailing one.
  const items = best.map((name): CompletionItem => {
    const isFolder = entries.get(name) === "folder";
    return {
      label: toText(name),
      kind: isFolder ? CompletionItemKind.Folder : CompletionItemKind.File,
      sortText: `${isFolder || name.endsWith(".nix") ? 0 : 1}${toText(name)}`,
      textEdit: document.textEdit({ ...extent, text: writeSegment(name) }),
    };
  });
  return { isIncomplete: isCut, items };
}
