import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
import { type Highlighter, loadHighlighter } from "./highlight.ts";
import { safeText } from "./safe-text.ts";
import { createStyle, type Style, wantsColour } from "./style.ts";

export interface MarkdownOptions {
  readonly style: Style;
  /** Prose is refilled to this many columns. Without it, lines break where the source's do. */
  readonly width?: number;
  readonly highlight?: Highlighter;
}

const WIDEST_PROSE = 100;
const NARROWEST_PROSE = 20;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };

function decodeEntities(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos|nbsp);/g, (_, name: string) => ENTITIES[name]);
}

function inline(tokens: readonly Token[], options: MarkdownOptions): string {
  return tokens.map((token) => inlineToken(token as MarkedToken, options)).join("");
}

function inlineToken(token: MarkedToken, options: MarkdownOptions): string {
  const { style, width } = options;
  switch (token.type) {
    case "strong":
      return style.bold(inline(token.tokens, options));
    case "em":
      return style.italic(inline(token.tokens, options));
    case "del":
      return style.dim(inline(token.tokens, options));
    case "codespan":
      return style.coloured ? style.cyan(token.text) : `\`${token.text}\``;
    case "br":
      return "\n";
    case "link": {
      const label = inline(token.tokens, options);
      const showsTarget = /^https?:/.test(token.href) && token.href !== token.text;
      return showsTarget ? `${label} ${style.grey(`<${safeText(token.href)}>`)}` : label;
    }
    case "text": {
      if (token.tokens) return inline(token.tokens, options);
      const text = safeText(decodeEntities(token.text));
      return width ? text.replace(/ *\n */g, " ") : text;
    }
    default:
      return "text" in token ? safeText(token.text) : token.raw;
  }
}

function fill(text: string, { width }: MarkdownOptions): string {
  if (!width) return text;
  // Lines that are short enough keep their indentation, which wrapping would trim.
  return text.replace(/[^\n]+/g, (line) => (stringWidth(line) > width ? wrapAnsi(line, width) : line));
}

function narrowed(options: MarkdownOptions, by: number): MarkdownOptions {
  return { ...options, width: options.width && Math.max(NARROWEST_PROSE, options.width - by) };
}

function list({ items, ordered, start, loose }: Tokens.List, options: MarkdownOptions): string {
  const gap = loose ? "\n\n" : "\n";
  const entries = items.map((item, index) => {
    const marker = ordered ? `${Number(start) + index}. ` : "• ";
    const body = blocks(item.tokens, narrowed(options, marker.length), gap);
    return marker + body.replace(/\n(?!\n)/g, `\n${" ".repeat(marker.length)}`);
  });
  return entries.join(gap);
}

function table({ header, rows }: Tokens.Table, options: MarkdownOptions): string {
  const titles = header.map((cell) => options.style.bold(inline(cell.tokens, options)));
  const body = rows.map((row) => row.map((cell) => inline(cell.tokens, options)));
  const widths = titles.map((_, column) => Math.max(...[titles, ...body].map((row) => stringWidth(row[column]))));
  const pad = (cell: string, column: number): string => cell + " ".repeat(widths[column] - stringWidth(cell));
  const lines = [titles, ...body].map((row) => row.map(pad).join("  ").trimEnd());
  if (lines.every((line) => stringWidth(line) <= (options.width ?? Infinity))) return lines.join("\n");
  const records = body.map((row) => row.map((cell, column) => fill(`${titles[column]}: ${cell}`, options)).join("\n"));
  return records.join("\n\n");
}

function block(token: MarkedToken, options: MarkdownOptions): string {
  const { style, highlight } = options;
  switch (token.type) {
    case "space":
    case "def":
      return "";
    case "heading":
      return fill(style.bold(inline(token.tokens, options)), options);
    case "code": {
      const isNix = !token.lang || token.lang.startsWith("nix");
      return (isNix && highlight ? highlight(token.text) : token.text).replace(/^(?=.)/gm, "    ");
    }
    case "blockquote":
      return blocks(token.tokens, narrowed(options, 2)).replace(/^/gm, style.grey("│ "));
    case "list":
      return list(token, options);
    case "table":
      return table(token, options);
    case "hr":
      return style.grey("─".repeat(NARROWEST_PROSE));
    case "paragraph":
      return fill(inline(token.tokens, options), options);
    default:
      return fill(inlineToken(token, options).trimEnd(), options);
  }
}

function blocks(tokens: readonly Token[], options: MarkdownOptions, gap = "\n\n"): string {
  return tokens
    .map((token) => block(token as MarkedToken, options))
    .filter(Boolean)
    .join(gap);
}

/** CommonMark as terminal text, without a final newline. Nothing in the source can drive the terminal. */
export function renderMarkdown(markdown: string, options: MarkdownOptions): string {
  const width = options.width && Math.min(options.width, WIDEST_PROSE);
  return blocks(new Lexer().lex(safeText(markdown)), { ...options, width });
}

/** The colour, width and highlighting that suit a stream. */
export async function markdownOptionsFor(stream: NodeJS.WriteStream): Promise<MarkdownOptions> {
  const style = createStyle(wantsColour(stream));
  return { style, width: stream.isTTY ? stream.columns : undefined, highlight: await loadHighlighter(style) };
}
