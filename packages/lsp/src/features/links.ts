import { parseFlakeRef } from "@firn/evaluator/internal/fetch/flake-ref";
import { FORGE_HOSTS, homePage, type Repository, repositoryOf } from "@firn/evaluator/internal/fetch/forge-repository";
import { optionalString } from "@firn/evaluator/internal/fetch/input";
import { percentEncode } from "@firn/evaluator/internal/fetch/url";
import type { LookupPath, PathLiteral, StringLiteral } from "@firn/evaluator/internal/syntax/ast";
import { constantText } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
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

/** The web page of a reference such as `github:owner/repo/branch`. */
function pageOf(text: Bytes): string | undefined {
  if (!FORGE_HOSTS.has(text.split(":", 1)[0])) return undefined;
  try {
    const input = parseFlakeRef(text);
    const { host, owner, repo } = repositoryOf(input) as Repository;
    const version = optionalString(input, "rev") ?? optionalString(input, "ref");
    const home = homePage({ host, owner: percentEncode(owner, "/"), repo: percentEncode(repo) });
    if (version === undefined) return home;
    return `${home}/${input.type === "gitlab" ? "-/tree" : "tree"}/${percentEncode(version, "/")}`;
  } catch (error) {
    if (error instanceof FirnError) return undefined;
    throw error;
  }
}

function targetOfLink(node: PathLiteral | LookupPath | StringLiteral, context: PathContext): string | undefined {
  if (node.kind === "string") return pageOf(constantText(node) ?? "");
  const path = pathOf(node, context);
  const file = path && context.files.recentFileFor(path);
  return file === undefined ? undefined : uriOfPath(file);
}

export function documentLinks(document: Document, context: PathContext): DocumentLink[] {
  const references = document.isFlake ? nodesOfKind(document, "string") : [];
  return [...pathLiterals(document), ...nodesOfKind(document, "lookup"), ...references]
    .sort((a, b) => a.start - b.start)
    .flatMap((node) => {
      const target = targetOfLink(node, context);
      return target === undefined ? [] : [{ range: document.range(node), target }];
    });
}
