import path from "node:path";
import type { DocLocation, DocSource, SearchHit } from "@firn/evaluator/internal/docs/doc";
import type { DoctestResult } from "@firn/evaluator/internal/docs/doctest/run";
import { showLocation } from "@firn/evaluator/internal/docs/render";
import wrapAnsi from "wrap-ansi";
import type { Highlighter } from "../terminal/highlight.ts";
import { safeLine, safeText } from "../terminal/safe-text.ts";
import type { Style } from "../terminal/style.ts";

const MOST_ALIASES = 3;
const INDENT = "  ";

function showHit(
  { name, type, summary, aliases, deprecated, bundled }: SearchHit,
  style: Style,
  width: number,
): string {
  const head = style.bold(safeLine(name)) + (type ? style.cyan(` :: ${safeLine(type)}`) : "");
  const marks = (deprecated ? style.yellow(" (deprecated)") : "") + (bundled ? style.dim(" (bundled)") : "");
  const shortest = aliases.toSorted((a, b) => a.length - b.length).slice(0, MOST_ALIASES);
  const more = aliases.length > MOST_ALIASES ? ` and ${aliases.length - MOST_ALIASES} more` : "";
  const also = aliases.length > 0 && style.dim(`also ${safeLine(shortest.join(", "))}${more}`);
  const parts = [head + marks, safeLine(summary), also || ""].filter(Boolean);
  return parts.flatMap((part) => wrapAnsi(part, width - INDENT.length).split("\n")).join(`\n${INDENT}`);
}

export function showHits(hits: readonly SearchHit[], style: Style, width: number | undefined): string {
  return hits.map((hit) => showHit(hit, style, width || Infinity)).join("\n\n");
}

export function showSource({ location, code }: DocSource, style: Style, highlight: Highlighter = String): string {
  return `${style.dim(`# ${safeLine(showLocation(location))}`)}\n${highlight(safeText(code))}`;
}

function nearby(location: DocLocation): string {
  const relative = path.relative(".", location.file);
  return safeLine(showLocation(relative.startsWith("..") ? location : { ...location, file: relative }));
}

function labelled(label: string, text: string): string {
  return `  ${label.padEnd(10)}${safeText(text).replaceAll("\n", `\n${" ".repeat(12)}`)}`;
}

export function showResult(result: DoctestResult, style: Style): string {
  const place = `${nearby(result.location)}:`;
  if (result.outcome === "passed") return `${place} ${style.green("passed")}`;
  if (result.outcome === "skipped") return style.dim(`${place} skipped: ${safeLine(result.reason)}`);
  const { code, expected, actual } = result;
  const details = [code && labelled("example:", code), labelled("expected:", expected), labelled("actual:", actual)];
  return [`${place} ${style.bold(style.red("failed"))}`, ...details].filter(Boolean).join("\n");
}
