import type { Doc } from "@firn/evaluator/internal/docs/doc";
import {
  codeBlock,
  codeSpan,
  escapeMarkdown,
  paragraphs,
  withoutControls,
} from "@firn/evaluator/internal/docs/markdown-text";
import { compactType, docToMarkdown, isDocumented, signatureOf } from "@firn/evaluator/internal/docs/render";
import { bindingComment, docOfFormal } from "@firn/evaluator/internal/docs/syntax-doc";
import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { force, type Lazy, type Value } from "@firn/evaluator/internal/runtime/values";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { toText } from "@firn/evaluator/internal/system/bytes";
import { optionsBehind } from "../options/config-view.ts";
import type { Description } from "../protocol.ts";
import type { Analysis } from "../scope/analysis.ts";
import { describeInput } from "../scope/flake-inputs.ts";
import { reasonForStandIn } from "../scope/packages-stand-in.ts";
import type { Referent } from "../scope/referents.ts";
import { failureOf, Unknown } from "../scope/values.ts";
import { describeOption } from "./option.ts";
import { describePackage, isPackage } from "./package.ts";
import { kindOf, preview } from "./preview.ts";

const MAX_ERROR_LINES = 8;

/** Ask before the value is evaluated: a deprecated one warns only the first time. */
export function docOf({ docs }: Analysis, referent: Referent): Doc | undefined {
  const { name, value } = referent;
  if (referent.kind === "attribute") return docs.ofAttribute(referent.set, name);
  if (referent.kind === "global") return docs.ofGlobal(name);
  if (referent.kind === "binding" && value !== undefined)
    return docs.ofBinding(referent.binding, referent.written, value);
  return value === undefined ? undefined : docs.ofValue(value);
}

/** The value, or else why it fails. A value that only the editor lacks has neither. */
function outcomeOf(lazy: Lazy | undefined): { value?: Value; failure?: string } {
  try {
    return lazy === undefined ? {} : { value: force(lazy) };
  } catch (thrown) {
    const error = failureOf(thrown);
    if (error instanceof Unknown) return {};
    const lines = withoutControls(toText(error.message)).trim().split("\n");
    return { failure: paragraphs("Evaluating it fails:", codeBlock(lines.slice(0, MAX_ERROR_LINES).join("\n"))) };
  }
}

/** What the code says about a name of the user's own, as opposed to what its value says. */
function remarksOn(referent: Referent, doc: Doc | undefined): string {
  if (referent.kind === "binding") return bindingComment(referent.binding, referent.written) ? (doc?.text ?? "") : "";
  if (referent.kind !== "parameter" || !referent.formal) return "";
  return docOfFormal(referent.formal).text;
}

function defaultOf(referent: Referent): string | false {
  const fallback = referent.kind === "parameter" && referent.formal?.fallback;
  return !!fallback && !textOf(fallback).includes("\n") && `**Default:** ${codeSpan(toText(textOf(fallback)))}`;
}

function standInNote(value: Value | undefined): string | undefined {
  const reason = reasonForStandIn(value);
  return reason && `The nixpkgs in use stands in for it: ${escapeMarkdown(toText(reason))}`;
}

function describeFunction(name: string, doc: Doc, notes: string): Description {
  const named = { ...doc, name: doc.name || name };
  const detail = compactType(doc) ?? (doc.arguments.length > doc.applied ? signatureOf(named).label : "function");
  return { detail, markdown: paragraphs(docToMarkdown(named), notes) };
}

function describeData(
  heading: { name: string; shown: string | undefined; kind: string | undefined },
  doc: Doc | undefined,
  notes: string,
): Description | undefined {
  const { name, shown, kind } = heading;
  const lines = [doc?.type && `${name} :: ${compactType(doc)}`, shown && `${name} = ${shown}`];
  const code = lines.filter(Boolean).join("\n") || name;
  const text = paragraphs(kind && `*${kind}*`, doc?.text);
  if (doc)
    return { detail: kind, markdown: paragraphs(docToMarkdown({ ...doc, name: code, type: undefined, text }), notes) };
  return kind || notes ? { detail: kind, markdown: paragraphs(codeBlock(code, "nix"), text, notes) } : undefined;
}

function describeValue(analysis: Analysis, referent: Referent, doc: Doc | undefined): Description | undefined {
  const { budget } = analysis;
  // Evaluating a deprecated name would use up the warning by which it is known.
  const isSettled = doc?.kind === "builtin" || doc?.deprecation !== undefined;
  const { value, failure } = isSettled ? {} : outcomeOf(referent.value);
  const remarks = remarksOn(referent, doc);
  if (isPackage(value)) {
    const about = describePackage(value);
    return { ...about, markdown: paragraphs(about.markdown, remarks) };
  }
  const options = value instanceof Attrs ? optionsBehind(value) : undefined;
  if (options) return describeOption(options, value, analysis);

  const name = toText(quoteName(referent.name));
  const notes = paragraphs(referent.kind === "parameter" && remarks, defaultOf(referent), failure, standInNote(value));
  if (doc && doc.kind !== "attribute") return describeFunction(name, doc, notes);
  const said = doc && (isDocumented(doc) || isSettled) ? doc : undefined;
  // A set such as `lib.debug` is described better by its doc than by its members.
  const isLibrary = said && value instanceof Attrs && referent.kind !== "binding";
  const shown = value === undefined || isLibrary ? undefined : preview(value, budget);
  const kind = value === undefined ? undefined : kindOf(value);
  return describeData({ name: said?.name.includes(".") ? said.name : name, shown, kind }, said, notes);
}

/** All that hover and a completion's documentation say about a name. */
export function describe(analysis: Analysis, referent: Referent): Description | undefined {
  if (referent.kind === "option") return describeOption(referent.option, referent.value, analysis);
  const input = describeInput(analysis, referent);
  if (input) return input;
  const doc = docOf(analysis, referent);
  const description = describeValue(analysis, referent, doc);
  return description && { ...description, deprecated: doc?.deprecation !== undefined };
}
