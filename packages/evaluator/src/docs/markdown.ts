import type { Token, Tokens } from "marked";
import { type Division, type DocToken, known, parseMarkdown, type TermDefinition } from "./markdown-syntax.ts";
import { codeBlock, codeSpan, dedent, escapeMarkdown, indent, listItem, paragraphs } from "./markdown-text.ts";

/*
 * The output is written afresh from the parsed tokens, and all text in it is escaped. So only the constructs named
 * here can be live in it, whatever the input was.
 */

const NIXPKGS_MANUAL = "https://nixos.org/manual/nixpkgs/unstable/";
const NIXOS_OPTIONS = "https://nixos.org/manual/nixos/unstable/options";
const MANUAL_ANCHOR = /^#(?:function-library|s*sec|chap|part|var|ex|fun|module|trivial-builder)-/;
const NAMED_ANCHOR = /#(?:function-library|opt)-(.+)/;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" };

function safeTarget(href: string): string | undefined {
  let target = href;
  if (href.startsWith("#opt-")) target = NIXOS_OPTIONS + href;
  else if (MANUAL_ANCHOR.test(href)) target = NIXPKGS_MANUAL + href;
  if (!/^(?:https?:\/\/|mailto:)/i.test(target)) return undefined;
  return target.replace(/[\s()<>`\\|]/g, (character) => Buffer.from(character).toString("hex").replace(/../g, "%$&"));
}

function link({ href, text, tokens }: Tokens.Link): string {
  const target = safeTarget(href);
  if (target && text === href) return `<${target}>`;
  // The manual fills an empty label with the title of what it points to.
  const named = NAMED_ANCHOR.exec(href)?.[1].replace(/-prime$/, "'");
  const label = inline(tokens) || (named ? codeSpan(named) : target ? "the manual" : escapeMarkdown(href));
  return target ? `[${label}](${target})` : label;
}

function text(source: string): string {
  const decoded = source.replace(/&(amp|lt|gt|quot|apos|nbsp);/g, (_, name) => ENTITIES[name]);
  return escapeMarkdown(decoded.replace(/\n\s+/g, "\n"));
}

function withoutComments(html: string): string {
  return html.replace(/<!--[\s\S]*?-->/g, "");
}

function surround(mark: string, tokens: Token[]): string {
  const content = inline(tokens).trim();
  return content && mark + content + mark;
}

function inlineToken(token: DocToken): string {
  switch (token.type) {
    case "codespan":
      return codeSpan(token.text);
    case "em":
      return surround("*", token.tokens);
    case "strong":
      return surround("**", token.tokens);
    case "del":
      return token.raw.startsWith("~~") ? surround("~~", token.tokens) : `\\~${inline(token.tokens)}\\~`;
    case "br":
      return "\\\n";
    case "link":
      return link(token);
    case "annotation":
      return inline(token.tokens);
    case "image":
    case "escape":
      return escapeMarkdown(token.text);
    case "html":
      return text(withoutComments(token.raw));
    case "text":
      return token.tokens ? inline(token.tokens) : text(token.text);
    default:
      return text(token.raw);
  }
}

export function inline(tokens: readonly Token[]): string {
  let written = "";
  for (const token of known(tokens)) {
    const piece = inlineToken(token);
    // Side by side, these would be read as an image, and as a run of backticks of another length.
    if (piece.startsWith("[") && written.endsWith("!")) written = `${written.slice(0, -1)}\\!`;
    else if (piece.startsWith("`") && written.endsWith("`")) written += " ";
    written += piece;
  }
  return written;
}

function list({ items, ordered, start, loose }: Tokens.List): string {
  const written = items.map((item, index) => {
    const marker = ordered ? `${(start || 0) + index}. ` : "- ";
    return marker + indent(blocks(item.tokens), " ".repeat(marker.length)).trimStart();
  });
  return written.join(loose ? "\n\n" : "\n");
}

function table({ header, rows }: Tokens.Table): string {
  const cell = ({ tokens }: Tokens.TableCell): string => inline(tokens).replace(/\\?\|/g, "\\|");
  const lines = [header.map(cell), header.map(() => "---"), ...rows.map((row) => row.map(cell))];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function termItem({ term, definitions }: TermDefinition): string {
  return listItem(inline(term).trim(), paragraphs(...definitions.map(blocks)));
}

/** A division's title is the heading that it starts with. */
export function splitTitle({ tokens }: Pick<Division, "tokens">): { title: string | undefined; body: DocToken[] } {
  const [first, ...rest] = known(tokens).filter((token) => token.type !== "space");
  if (first?.type !== "heading") return { title: undefined, body: known(tokens) };
  const title = inline(first.tokens).trim();
  return { title: /^(?:`[^`]+` (?:basic )?(?:usage )?)?examples?$/i.test(title) ? undefined : title, body: rest };
}

function division(token: Division): string {
  if (!token.name) return blocks(token.tokens);
  const { title, body } = splitTitle(token);
  const label = escapeMarkdown(token.name[0].toUpperCase() + token.name.slice(1));
  const written = paragraphs(title ? `**${label}:** ${title}` : `**${label}**`, blocks(body));
  return token.name === "example" ? written : indent(written, "> ");
}

/** Code with no language is Nix far more often than not, but highlighting it as such would garble the rest. */
function code({ text: source, lang }: Tokens.Code): string {
  const language = /^[\w+-]*/.exec(lang ?? "")?.[0] ?? "";
  return codeBlock(dedent(source), language === "nix-repl" ? "nix" : language);
}

function block(token: DocToken): string {
  switch (token.type) {
    case "space":
    case "def":
      return "";
    case "heading":
      // A hover or a terminal has no room for headings larger than the doc's own name.
      return surround("**", token.tokens);
    case "paragraph":
      return inline(token.tokens).trim();
    case "code":
      return code(token);
    case "blockquote":
      return indent(blocks(token.tokens), "> ");
    case "list":
      return list(token);
    case "table":
      return table(token);
    case "hr":
      return "***";
    case "division":
      return division(token);
    case "term":
      return termItem(token);
    case "html":
      // CommonMark takes a paragraph that starts with `<name>` or a comment for HTML, up to the next empty line.
      return toCommonMark(withoutComments(token.raw).replace(/^\s*</gm, "\\<"));
    default:
      return inlineToken(token).trim();
  }
}

export function blocks(tokens: readonly Token[]): string {
  return paragraphs(...known(tokens).map(block));
}

/** Parsing takes more than linear time. No doc that people write comes near this. */
const MAX_LENGTH = 32 * 1024;

/** What `convert` makes of Markdown, or undefined if that is too long or nested too deeply. */
export function withinLimits<Result>(markdown: string, convert: (markdown: string) => Result): Result | undefined {
  try {
    return markdown.length > MAX_LENGTH ? undefined : convert(markdown);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** nixpkgs' Markdown as CommonMark, with tables. Images, raw HTML and links that leave the web become text. */
export function toCommonMark(markdown: string): string {
  return withinLimits(markdown, (source) => blocks(parseMarkdown(source))) ?? codeBlock(markdown.trim());
}
