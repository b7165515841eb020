import type { Problem } from "@firn/evaluator/internal/syntax/ast";
import { previousTokenEnd } from "@firn/evaluator/internal/syntax/comments";
import { BLANKS, skipSpacesBack } from "@firn/evaluator/internal/syntax/lines";
import type { Document } from "../../documents/document.ts";
import { type Change, type Extent, insert, remove } from "../../documents/edits.ts";
import { allNodes, nodesAt } from "../../syntax/nodes.ts";
import { removeBinding, removeFormal } from "../../syntax/removal.ts";
import type { Finding } from "../finding.ts";
import { unmatchedFixes } from "../unmatched-fixes.ts";

/** A missing `;` shows only at the next binding's `=`, and belongs at the end of the binding before. */
function insertionPoint(document: Document, expected: string, start: number): number {
  const { source } = document;
  const bindings = expected === ";" && /[=.]/.test(source.text[start]) ? allNodes(document) : [];
  const unfinished = bindings.findLast(
    ({ kind, end }) => (kind === "assignment" || kind === "inherit") && end <= start && source.text[end - 1] !== ";",
  );
  return unfinished?.end ?? previousTokenEnd(source, start);
}

function syntaxFixes(document: Document, { message, start, end }: Problem): Change[] {
  if (message === "path has a trailing slash") {
    return [{ title: "Remove the trailing slash", edits: [remove(end - 1, end)] }];
  }
  if (message.includes("is not a whole path")) return [{ title: "Name the folder itself", edits: [insert(end, ".")] }];
  // A surplus brace that closes an outer set shows only at its `;`.
  const { source } = document;
  const brace = source.text[start] === ";" ? start - 1 : start;
  const removal = source.text[brace] === "}" ? unmatchedFixes(source, { start: brace, end: brace + 1 }) : [];
  if (removal.length > 0) return removal;
  const expected = /expecting (?:a binding or |'\}' or )?'([;:,)\]}]|then|else|in)'$/.exec(message)?.[1];
  if (expected === undefined) return [];
  const text = /^[;:,)]/.test(expected) ? expected : ` ${expected}`;
  return [{ title: `Insert '${expected}'`, edits: [insert(insertionPoint(document, expected, start), text)] }];
}

function duplicateFixes(document: Document, { code, end }: Problem): Change[] {
  const [name, parent, owner] = nodesAt(document.syntax.root, end - 1);
  if (name?.kind !== "name") return [];
  const title = `Remove this second '${name.name}'`;
  if (code === "duplicate-formal") {
    return parent.kind === "formal" && owner.kind === "pattern"
      ? [{ title, edits: [removeFormal(owner, parent)] }]
      : [];
  }
  return parent.kind === "assignment" || parent.kind === "inherit"
    ? [{ title, edits: [removeBinding(parent, name)] }]
    : [];
}

/** An error at the end of the file is put on the last character, where it can be seen. */
function visibleExtent({ source }: Document, problem: Problem): Extent {
  if (problem.start < source.text.length) return problem;
  const end = skipSpacesBack(source.text, problem.start, BLANKS);
  const last = /(?:[\xc0-\xff][\x80-\xbf]*|.)?$/.exec(source.text.slice(Math.max(0, end - 4), end))?.[0] ?? "";
  return { start: end - last.length, end };
}

function findingOf(document: Document, problem: Problem): Finding {
  const { code, message, related } = problem;
  return {
    code,
    extent: visibleExtent(document, problem),
    message: message.replace(` at ${document.source.origin}:`, " at "),
    related: related && { extent: related, message: "first defined here" },
    fixes: () => (code === "syntax" ? syntaxFixes(document, problem) : duplicateFixes(document, problem)),
  };
}

function withLikelyCause(document: Document, error: Problem): Finding {
  const finding = findingOf(document, error);
  const cause = document.syntax.likelyCause(error);
  if (!cause) return finding;
  return {
    ...finding,
    message: `${finding.message}; the ${cause.advice}`,
    related: { extent: cause, message: "the likely cause" },
    // The token that the parser expected would only hide the slip.
    fixes: () => unmatchedFixes(document.source, cause),
  };
}

/** A second error on a line nearly always follows from the first. */
export function* syntaxErrors(document: Document): Iterable<Finding> {
  // A new file is empty, and should not start out red.
  if (document.version !== null && document.text.trim() === "") return;
  const lines = new Set<number>();
  for (const problem of document.syntax.problems) {
    if (problem.code !== "syntax") continue;
    const { line } = document.positionAt(visibleExtent(document, problem).start);
    if (lines.has(line)) continue;
    yield lines.size === 0 ? withLikelyCause(document, problem) : findingOf(document, problem);
    lines.add(line);
  }
}

export function duplicates(document: Document): Finding[] {
  return document.syntax.problems
    .filter(({ code }) => code !== "syntax")
    .map((problem) => findingOf(document, problem));
}
