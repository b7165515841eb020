import { indentationAt } from "@firn/evaluator/internal/syntax/lines";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { INDENT } from "../../editor/editor.ts";
import { ancestorsOfEnd, PLACEHOLDER } from "./ancestors.ts";

/** One level deeper than the line that opened what the new line is part of. In a string, spaces would be content. */
export function indentationAfter(text: Bytes): string {
  const open = ancestorsOfEnd(`${text}\n${PLACEHOLDER}`).find(({ start }) => start < text.length);
  if (!open || open.kind === "string") return "";
  const outer = indentationAt(text, open.start);
  const startsBody = "body" in open && open.body.start > text.length && open.body.kind !== "error";
  return startsBody && open.kind !== "lambda" ? outer : outer + INDENT;
}
