import type { Interpolation, Node, StringLiteral } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { indentationAt } from "@firn/evaluator/internal/syntax/lines";
import { parse } from "@firn/evaluator/internal/syntax/parser";
import { escapeString } from "@firn/evaluator/internal/syntax/quoting";
import { Source } from "@firn/evaluator/internal/syntax/source";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../documents/document.ts";
import { type Change, replace } from "../documents/edits.ts";
import { indentUnit } from "../syntax/layout.ts";

type Part = Bytes | Interpolation;

const INDENTED_ESCAPES: Record<string, string> = { "''": "'''", $: "''$", "\r": "''\\r", "\t": "''\\t" };

/** Text and interpolations in turn, with text, perhaps empty, at both ends. */
function alternating({ parts }: StringLiteral): Part[] {
  const joined: Part[] = [""];
  for (const part of parts) {
    if (typeof part === "string") joined[joined.length - 1] += part;
    else joined.push(part, "");
  }
  return joined;
}

function write(parts: readonly Part[], writeText: (text: Bytes, isLast: boolean) => Bytes): Bytes {
  return parts
    .map((part, i) => (typeof part === "string" ? writeText(part, i === parts.length - 1) : textOf(part)))
    .join("");
}

function asQuoted(parts: readonly Part[]): Bytes {
  return `"${write(parts, (text, isLast) => (isLast ? escapeString(text) : escapeString(text).replace(/\$$/, "\\$")))}"`;
}

function asIndented(parts: readonly Part[], outer: Bytes, inner: Bytes): Bytes {
  const isBlock = parts.some((part) => typeof part === "string" && part.includes("\n"));
  // Indentation that all lines share would be stripped, and so would a last line of spaces.
  const outline = parts.map((part) => (typeof part === "string" ? part : "x")).join("");
  const isAllIndented = !/(?:^|\n)[^ \n]/.test(outline);
  let isFirst = true;
  const body = write(parts, (text, isLast) => {
    let escaped = text.replace(
      /''|'(?=$|\$\{|\$$|[\r\t])|\$(?=\{|$)|[\r\t]/g,
      (found) => INDENTED_ESCAPES[found] ?? "''\\'",
    );
    if (isFirst && isAllIndented) escaped = escaped.replace(/^(\n*) /, "$1''\\ ");
    if (isLast) escaped = escaped.replace(/(\n *) $/, "$1''\\ ");
    isFirst = false;
    return escaped.replace(/\n(?!\n)/g, (_, at: number) => `\n${isLast && at === escaped.length - 1 ? outer : inner}`);
  });
  return isBlock ? `''\n${body.startsWith("\n") ? "" : inner}${body}''` : `''${body}''`;
}

function meansTheSame(text: Bytes, parts: readonly Part[]): boolean {
  const { root, problems } = parse(new Source(text, "", "/"));
  const show = (shown: readonly Part[]): Bytes => write(shown, (plain) => JSON.stringify(plain));
  return problems.length === 0 && root.kind === "string" && show(alternating(root)) === show(parts);
}

/** Switches between `"…"` and `''…''`, where the other style can hold the same text. */
export function switchStringStyle([node, parent]: readonly Node[], document: Document): Change | undefined {
  if (node?.kind !== "string" || node.style === "uri") return undefined;
  // A name in quotes cannot be an indented string.
  if (parent?.kind === "dynamic" && parent.start === node.start) return undefined;
  const parts = alternating(node);
  const outer = indentationAt(node.source.text, node.start);
  const inner = `${outer}${indentUnit(document)}`.replaceAll("\t", "  ");
  const [title, text] =
    node.style === "indented"
      ? ["Convert to a quoted string", asQuoted(parts)]
      : ["Convert to an indented string", asIndented(parts, outer.replaceAll("\t", "  "), inner)];
  if (!meansTheSame(document.withLineEndings(text), parts)) return undefined;
  // A name may end in quotes, and a string's end may run into them.
  const apart = node.style === "quoted" && /[\w'-]/.test(node.source.text.charAt(node.start - 1)) ? " " : "";
  const after = node.style === "quoted" && /['$]/.test(node.source.text.charAt(node.end)) ? " " : "";
  return { title, edits: [replace(node, apart + text + after)] };
}
