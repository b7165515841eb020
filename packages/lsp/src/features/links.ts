import type { LookupPath, PathLiteral } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { DocumentLink } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import { uriOfPath } from "../documents/uris.ts";
import type { Files } from "../paths/files.ts";
import { pathLiterals, targetOf } from "../paths/literals.ts";
import { type LookupRoot, lookupCandidates } from "../paths/lookup.ts";
import { nodesOfKind } from "../syntax/nodes.ts";

/** What paths are resolved against. */
export interface PathContext {
  readonly files: Files;
  lookupRoots(): readonly LookupRoot[];
}

function pathOf(node: PathLiteral | LookupPath, { files, lookupRoots }: PathContext): Bytes | undefined {
  if (node.kind === "path") return targetOf(node);
  return lookupCandidates(lookupRoots(), node.name).find((path) => files.entryAt(path));
}

/** The file that go-to-file opens. */
export function linkedFile(node: PathLiteral | LookupPath, context: PathContext): Bytes | undefined {
  const path = pathOf(node, context);
  return path && context.files.fileFor(path);
}

export function documentLinks(document: Document, context: PathContext): DocumentLink[] {
  return [...pathLiterals(document), ...nodesOfKind(document, "lookup")]
    .sort((a, b) => a.start - b.start)
    .flatMap((node) => {
      const path = pathOf(node, context);
      const file = path && context.files.recentFileFor(path);
      return file === undefined ? [] : [{ range: document.range(node), target: uriOfPath(file) }];
    });
}
