import { toText } from "@firn/evaluator/internal/system/bytes";
import { messageOf } from "@firn/evaluator/internal/system/errors";
import { CODE_MARK, type Output } from "../session/protocol.ts";
import { loadHighlighter } from "../terminal/highlight.ts";
import { safeText } from "../terminal/safe-text.ts";
import type { Style } from "../terminal/style.ts";

/** Output as terminal text. Without a width, prose keeps its own line breaks. */
export async function renderOutput(output: Output, style: Style, width: number | undefined): Promise<string> {
  if (output.kind === "text" && !output.text.includes(CODE_MARK)) return output.text;
  if (output.kind === "help")
    return `${(await import("../terminal/help.ts")).renderHelp(output.sections, style, width)}\n`;
  if (output.kind === "hits") return `${(await import("../docs/listing.ts")).showHits(output.hits, style, width)}\n`;
  const highlight = await loadHighlighter(style);
  if (output.kind === "text") {
    return output.text
      .split(CODE_MARK)
      .map((part, index) => (index % 2 === 1 ? highlight(part) : part))
      .join("");
  }
  if (output.kind === "source")
    return `${(await import("../docs/listing.ts")).showSource(output.source, style, highlight)}\n`;
  const { renderMarkdown } = await import("../terminal/markdown.ts");
  return `${renderMarkdown(output.text, { style, width, highlight })}\n`;
}

/** A failure that has no place in Nix code. */
export function renderFailure(error: unknown, style: Style): string {
  const message = safeText(toText(messageOf(error)));
  return `${style.bold(style.red("error:"))} ${message.replaceAll("\n", "\n       ")}\n`;
}
