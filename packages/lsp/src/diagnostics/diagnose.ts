import { toText } from "@firn/evaluator/internal/system/bytes";
import { isStackOverflow } from "@firn/evaluator/internal/system/errors";
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import { type Document, perDocument } from "../documents/document.ts";
import type { Files } from "../paths/files.ts";
import { CODES, type CodeInfo } from "./codes.ts";
import type { Finding, Lint } from "./finding.ts";
import { deprecatedSyntax } from "./lints/deprecated-syntax.ts";
import { emptyBindings } from "./lints/empty-bindings.ts";
import { missingPaths } from "./lints/missing-paths.ts";
import { duplicates, syntaxErrors } from "./lints/parse-problems.ts";
import { undefinedNames } from "./lints/undefined-names.ts";
import { unusedArguments } from "./lints/unused-arguments.ts";
import { unusedBindings } from "./lints/unused-bindings.ts";
import { unusedRec } from "./lints/unused-rec.ts";
import { unusedWith } from "./lints/unused-with.ts";
import { isSilenced } from "./silencing.ts";

const TEXT_LINTS: readonly Lint[] = [
  syntaxErrors,
  duplicates,
  undefinedNames,
  unusedBindings,
  unusedArguments,
  unusedWith,
  unusedRec,
  emptyBindings,
  deprecatedSyntax,
];

/** Each change on disk has every open document checked again. */
const lintText = perDocument((document) => TEXT_LINTS.flatMap((run) => [...run(document)]));

/** Nix has a far larger stack than the server's main thread, so running out of it is no error of the file's. */
const TOO_DEEP: Finding = {
  code: "too-deep",
  extent: { start: 0, end: 0 },
  message: "this file nests too deeply to be analysed",
};

/** All that can be found without evaluating. */
export function lint(document: Document, files: Files): Finding[] {
  if (document.syntax.problems.some(({ message }) => message.includes("nested too deeply"))) return [TOO_DEEP];
  try {
    if (document.syntax.isUnbalanced()) return [...syntaxErrors(document)].slice(0, 1);
    return [...lintText(document), ...missingPaths(document, files)];
  } catch (error) {
    if (isStackOverflow(error)) return [TOO_DEEP];
    throw error;
  }
}

/** In source order, without those that a setting or a comment silences. */
export function wanted(document: Document, findings: readonly Finding[], ignored: readonly string[]): Finding[] {
  return findings
    .filter((finding) => !ignored.includes(finding.code) && !isSilenced(document, finding))
    .sort((a, b) => a.extent.start - b.extent.start);
}

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};
const TAGS = { unnecessary: DiagnosticTag.Unnecessary, deprecated: DiagnosticTag.Deprecated };

export function toDiagnostic(document: Document, { code, extent, message, related }: Finding): Diagnostic {
  const { severity, tag }: CodeInfo = CODES[code];
  return {
    range: document.range(extent),
    severity: SEVERITIES[severity],
    code,
    source: "firn",
    message: toText(message),
    tags: tag && [TAGS[tag]],
    relatedInformation: related && [{ location: document.location(related.extent), message: toText(related.message) }],
  };
}
