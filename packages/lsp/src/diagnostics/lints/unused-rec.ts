import { BLANKS, skipSpaces } from "@firn/evaluator/internal/syntax/lines";
import type { Document } from "../../documents/document.ts";
import { remove } from "../../documents/edits.ts";
import { variablesOf } from "../../scopes/variables.ts";
import { type Finding, hasSyntaxError } from "../finding.ts";

export function* unusedRec(document: Document): Iterable<Finding> {
  if (hasSyntaxError(document)) return;
  const { uses, scopes } = variablesOf(document);
  const { text } = document.source;
  for (const { definitions, start } of scopes.attrs) {
    if (!text.startsWith("rec", start)) continue;
    // `__overrides` replaces attributes only in a `rec` set.
    if (definitions.some(({ name }) => uses.has(name) || name.name === "__overrides")) continue;
    const end = start + "rec".length;
    yield {
      code: "unused-rec",
      extent: { start, end },
      message: "unused 'rec': no attribute refers to another",
      fixes: () => [{ title: "Remove unused 'rec'", edits: [remove(start, skipSpaces(text, end, BLANKS))] }],
    };
  }
}
