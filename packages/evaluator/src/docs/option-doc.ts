import type { Attrs } from "../runtime/attrs.ts";
import { toCommonMark } from "./markdown.ts";
import { codeBlock, codeSpan, dedent, escapeMarkdown, paragraphs } from "./markdown-text.ts";
import type { Prober } from "./probe.ts";

/* Options and their types have no comments, but describe themselves. */

const DOCBOOK_CODE = /<(literal|filename|option|command|varname|envar|code|function)>([^<]*)<\/\1>/g;
const DOCBOOK_LINK = /<link\s+xlink:href=["']([^"'\s]*)["']\s*(?:\/>|>([^<]*)<\/link>)/g;
const DOCBOOK_BLOCK = /<(programlisting|screen)>([\s\S]*?)<\/\1>/g;
const DOCBOOK_REST =
  /<\/?(?:para|emphasis|replaceable|note|warning|itemizedlist|listitem|citerefentry|refentrytitle|quote)>/g;

/** Until 2022, descriptions were DocBook. */
function fromDocBook(text: string): string {
  const unescaped = (code: string): string =>
    code.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
  return text
    .replace(/<manvolnum>(\w+)<\/manvolnum>/g, "($1)")
    .replace(DOCBOOK_REST, (tag) => (tag === "<para>" ? "\n\n" : ""))
    .replace(DOCBOOK_CODE, (_, _tag, code) => codeSpan(unescaped(code)))
    .replace(DOCBOOK_LINK, (_, url, label) => (label ? `[${label}](${url})` : `<${url}>`))
    .replace(DOCBOOK_BLOCK, (_, _tag, code) => `\n\n${codeBlock(dedent(unescaped(code)))}\n\n`);
}

/** What an option's declaration has written, as CommonMark. */
export function optionProse(text: string): string {
  return toCommonMark(fromDocBook(text));
}

/** CommonMark. Undefined unless the set is an option or the type of one. */
export function optionText(set: Attrs, prober: Prober): string | undefined {
  const kind = prober.textAt(set, "_type");
  if (kind !== "option" && kind !== "option-type") return undefined;
  const description = prober.textAt(set, "description") ?? prober.textAt(set, "description", "text");
  if (kind === "option-type") return description && `The type of an option: ${toCommonMark(description)}`;
  const type = prober.textAt(set, "type", "description");
  return paragraphs(description && optionProse(dedent(description)), type && `**Type:** ${escapeMarkdown(type)}`);
}
