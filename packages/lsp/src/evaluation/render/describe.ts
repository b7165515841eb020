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
import { isCallable } from "@firn/evaluator/internal/runtime/expect";
import { force, type Lazy, type Value } from "@firn/evaluator/internal/runtime/values";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { toText } from "@firn/evaluator/internal/system/bytes";
import { optionsBehind } from "../options/config-view.ts";
import type { Description } from "../protocol.ts";
import type { Analysis } from "../scope/analysis.ts";
import { describeInput } from "../scope/flake-inputs.ts";
import type { Referent } from "../scope/referents.ts";
import { failureOf, Unknown, valueAt } from "../scope/values.ts";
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

/** All that hover and a completion's documentation say about a name. */
export function describe(analysis: Analysis, referent: Referent): Description | undefined {
  const { budget } = analysis;
  if (referent.kind === "option") return describeOption(referent.option, referent.value, budget);
  const input = describeInput(analysis, referent);
  if (input) return input;
  const doc = docOf(analysis, referent);
  const deprecated = doc?.deprecation !== undefined;
  const notice = deprecated && `**Deprecated:** ${doc.deprecation}`;
  const isBuiltin = doc?.kind === "builtin";
  const { value, failure } = isBuiltin ? {} : outcomeOf(referent.value);
  const remarks = remarksOn(referent, doc);
  if (isPackage(value)) {
    const about = describePackage(value);
    return { ...about, deprecated, markdown: paragraphs(about.markdown, notice, remarks) };
  }
  const options = value instanceof Attrs ? optionsBehind(value) : undefined;
  if (options) return describeOption(options, value, budget);

  const name = toText(quoteName(referent.name));
  const isFunction =
    value !== undefined && isCallable(value) && (doc?.kind !== "attribute" || valueAt(value, "_type") === undefined);
  if (doc && (isFunction || isBuiltin || doc.kind === "function")) {
    const named = { ...doc, name: doc.name || name };
    const own = referent.kind === "parameter" && remarks;
    const detail = compactType(doc) ?? (doc.arguments.length > doc.applied ? signatureOf(named).label : "function");
    return { detail, deprecated, markdown: paragraphs(docToMarkdown(named), own) };
  }
  // An option type is a set that can describe itself better than its members do.
  const typeName = value instanceof Attrs && valueAt(value, "_type") === "option-type" && valueAt(value, "description");
  const detail =
    typeof typeName === "string" ? `option type: ${toText(typeName)}` : value === undefined ? undefined : kindOf(value);
  const shown = value === undefined || typeName ? name : `${name} = ${preview(value, budget)}`;
  const heading = doc?.type ? paragraphs(`${name} :: ${compactType(doc)}`, shown !== name && shown) : shown;
  const kind = detail && `*${escapeMarkdown(detail)}*`;
  const own = referent.kind === "parameter" && remarks;
  const isSaid = doc !== undefined && (isDocumented(doc) || deprecated);
  const notes = paragraphs(own, defaultOf(referent), !deprecated && failure);
  if (!isSaid && !kind && !notes) return undefined;
  const main = isSaid
    ? docToMarkdown({ ...doc, name: heading, type: undefined, text: paragraphs(kind, doc.text) })
    : paragraphs(codeBlock(heading, "nix"), kind);
  return { detail, deprecated, markdown: paragraphs(main, notes) };
}
