import type { MarkupContent } from "vscode-languageserver";

const INLINE_MARKUP =
  /(`+)(?!`) ?(.+?) ?\1(?!`)|\\([!-/:-@[-`{-~]|$)|\[([^\]]*)\]\(([^)\s]*)\)|<(https?:[^>\s]*)>|(?<!\\)\*+/g;

/** Keeps the layout and the code, for a client that shows Markdown as it is written. */
function withoutMarkup(markdown: string): string {
  let fence: string | undefined;
  const lines = markdown.split("\n").flatMap((line) => {
    const ticks = /^[\s>]*(`{3,})[^`]*$/.exec(line)?.[1];
    if (ticks && (fence === undefined || ticks === fence)) {
      fence = fence ? undefined : ticks;
      return [];
    }
    if (fence) return line;
    return line.replace(INLINE_MARKUP, (_, _ticks, code, escaped, text, target, url) =>
      target === undefined ? (code ?? escaped ?? url ?? "") : `${withoutMarkup(text)} (${target})`,
    );
  });
  return lines.join("\n");
}

export function markup(markdown: string, isUnderstood: boolean): MarkupContent {
  return isUnderstood ? { kind: "markdown", value: markdown } : { kind: "plaintext", value: withoutMarkup(markdown) };
}
