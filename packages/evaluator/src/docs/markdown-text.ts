/** Small pieces of Markdown writing that need no parser, so that the threads that only draw docs do not load one. */

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
const TERMINAL_SEQUENCE = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
const CONTROL_CHARACTER = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Drops what could drive a terminal or reorder the text around it. Keeps tabs and line feeds. */
export function withoutControls(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(TERMINAL_SEQUENCE, "").replace(CONTROL_CHARACTER, "");
}

function backticksAround(text: string, atLeast: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(atLeast, longest + 1));
}

/** Any text as inline code. */
export function codeSpan(text: string): string {
  const code = withoutControls(text).replaceAll("\n", " ");
  const ticks = backticksAround(code, 1);
  const padding = /^`|`$|^$|^ .*[^ ].* $/.test(code) ? " " : "";
  return `${ticks}${padding}${code}${padding}${ticks}`;
}

/** Any text as a fenced block. */
export function codeBlock(text: string, language = ""): string {
  const code = withoutControls(text);
  const fence = backticksAround(code, 3);
  return `${fence}${language}\n${code}\n${fence}`;
}

/** Where renderers link bare addresses, they take a backslash for part of the address and not for an escape. */
const BARE_URL = /(?::\/\/|www\.)\S+/gi;

/** Any text as Markdown that shows just that text. */
export function escapeMarkdown(text: string): string {
  return withoutControls(text)
    .replace(/[\\`*[\]<|~]|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, "\\$&")
    .replace(BARE_URL, (url) => url.replaceAll("\\<", "&lt;"))
    .replace(/^([ \t]*)([#>]|[-+=](?=[-=\s]|$))/gm, "$1\\$2")
    .replace(/^([ \t]*\d+)([.)](?=\s|$))/gm, "$1\\$2");
}

/** Puts `prefix` before each line. Empty lines get it without its trailing spaces. */
export function indent(text: string, prefix: string): string {
  return text.replace(/^.*$/gm, (line) => (line ? prefix + line : prefix.trimEnd()));
}

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

/** `- label: description`, both being Markdown. */
export function listItem(label: string, description: string): string {
  const separator = /^(?:```|\||[->] |\d+\. )/.test(description) ? "\n\n" : " ";
  return `- ${indent(description ? `${label}:${separator}${description}` : label, "  ").trimStart()}`;
}

/** Removes the indentation that all lines share, and empty lines at either end. */
export function dedent(text: string): string {
  const lines = text.split("\n");
  const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  const kept = lines.map((line) => (line.trim() ? line.slice(margin) : ""));
  return kept.join("\n").replace(/^\n+/, "").trimEnd();
}

const INLINE_MARKUP = /(`+)(?!`)(.+?)\1(?!`)|\\([!-/:-@[-`{-~])|\]\([^)\s]*\)|<(https?:[^>\s]*)>|\*+|\[/g;

/** A paragraph of the CommonMark in a `Doc` as plain text on one line. */
export function plainText(markdown: string): string {
  const oneLine = markdown.replace(/\\\n/g, " ").replace(/\s+/g, " ").trim();
  return oneLine.replace(INLINE_MARKUP, (_, _ticks, code, escaped, url) => code?.trim() ?? escaped ?? url ?? "");
}

/** The first sentence of the first paragraph of prose, as plain text. */
export function firstSentence(markdown: string): string {
  const blocks = markdown.replace(/^(`{3,})(?!`).*\n[\s\S]*?^\1$/gm, "").split(/\n{2,}/);
  const prose = blocks.find((block) => /^(?![#>|])\S/.test(block)) ?? blocks.find(Boolean) ?? "";
  const text = plainText(prose.replace(/^[#>]+ ?/gm, ""));
  return /^.*?(?<!\b(?:e\.g|i\.e|etc|vs)|\.\.)[.!?](?= [^a-z]|$)/.exec(text)?.[0] ?? text;
}
