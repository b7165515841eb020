import { toText } from "@firn/evaluator/internal/system/bytes";
import { type CodeAction, CodeActionKind, type Command } from "vscode-languageserver";
import { addDocComment } from "../actions/doc-comment.ts";
import { extractFile } from "../actions/extract-file.ts";
import { extractVariable } from "../actions/extract-variable.ts";
import { flattenAttributes } from "../actions/flatten-attributes.ts";
import { fromInherit } from "../actions/from-inherit.ts";
import { fromJson } from "../actions/from-json.ts";
import { inlineVariable } from "../actions/inline-variable.ts";
import { packAttributes } from "../actions/pack-attributes.ts";
import { switchNameQuotes } from "../actions/quote-name.ts";
import type { Refactoring, Request } from "../actions/refactoring.ts";
import { switchStringStyle } from "../actions/string-style.ts";
import { toInherit } from "../actions/to-inherit.ts";
import { withToInherit } from "../actions/with-to-inherit.ts";
import type { Client } from "../client.ts";
import { CODES } from "../diagnostics/codes.ts";
import { toDiagnostic } from "../diagnostics/diagnose.ts";
import type { Finding } from "../diagnostics/finding.ts";
import { silencingChanges } from "../diagnostics/silencing.ts";
import type { Document } from "../documents/document.ts";
import { type Change, contains } from "../documents/edits.ts";
import { documentEdits, workspaceEdit } from "../documents/workspace-edit.ts";
import { APPLY_EDIT_COMMAND } from "../protocol.ts";
import { innermost, nodesAt } from "../syntax/nodes.ts";

const REFACTORINGS: Readonly<Record<CodeActionKind, readonly Refactoring[]>> = {
  [CodeActionKind.RefactorExtract]: [extractVariable, extractFile],
  [CodeActionKind.RefactorRewrite]: [
    toInherit,
    fromInherit,
    packAttributes,
    flattenAttributes,
    switchNameQuotes,
    switchStringStyle,
    withToInherit,
    addDocComment,
  ],
  [CodeActionKind.RefactorInline]: [inlineVariable],
};

export const ACTION_KINDS = [CodeActionKind.QuickFix, ...Object.keys(REFACTORINGS)];

/** Selecting a whole file must not work out a fix for everything in it. */
const MAX_FINDINGS = 50;

function refactoringsFor(document: Document, request: Request): [CodeActionKind, Change[]][] {
  const { root, problems } = document.syntax;
  const nodes = nodesAt(root, request.selection.start);
  const converted = fromJson(nodes, document, request);
  if (converted) return [[CodeActionKind.RefactorRewrite, [converted]]];
  // Text that the parser had to guess at cannot be rewritten safely.
  const around = innermost(nodes, "attrs", "let") ?? root;
  if (problems.some((problem) => contains(around, problem)) || document.syntax.isUnbalanced()) return [];
  return Object.entries(REFACTORINGS).map(([kind, all]) => [
    kind,
    all.flatMap((refactor) => refactor(nodes, document, request) ?? []),
  ]);
}

export function codeActions(
  document: Document,
  request: Request,
  findings: readonly Finding[],
  client: Client,
): CodeAction[] {
  const actions = (changes: readonly Change[], kind: CodeActionKind, finding?: Finding): CodeAction[] =>
    changes
      .filter(({ newFile }) => newFile === undefined || client.createsFiles)
      .map(({ title, edits, newFile }) => ({
        title: toText(title),
        kind,
        diagnostics: finding && [toDiagnostic(document, finding)],
        edit: workspaceEdit(client, [documentEdits(document, edits)], newFile),
      }));
  const { selection } = request;
  const here = findings
    .filter((finding) => finding.extent.start <= selection.end && selection.start <= finding.extent.end)
    .slice(0, MAX_FINDINGS);
  const fixes = here.flatMap((finding) =>
    actions(finding.fixes?.() ?? [], CodeActionKind.QuickFix, finding).map((fix, index) => ({
      ...fix,
      isPreferred: index === 0,
    })),
  );
  const silencers = here
    .filter(
      ({ code }, index) => CODES[code].severity !== "error" && here.findIndex((other) => other.code === code) === index,
    )
    .flatMap((finding) => actions(silencingChanges(document, finding), CodeActionKind.QuickFix, finding));
  const refactorings = refactoringsFor(document, request).flatMap(([kind, changes]) => actions(changes, kind));
  return [...fixes, ...refactorings, ...silencers];
}

/** The actions of the kinds that were asked for, in a form that the client can run. */
export function offered(
  actions: CodeAction[],
  only: readonly string[] | undefined,
  client: Client,
): (CodeAction | Command)[] {
  const asked = actions.filter(
    ({ kind }) => only?.some((base) => base === "" || `${kind}.`.startsWith(`${base}.`)) ?? true,
  );
  if (client.codeActions || !client.appliesEdits) return asked;
  return asked.map(({ title, edit }) => ({ title, command: APPLY_EDIT_COMMAND, arguments: [edit] }));
}
