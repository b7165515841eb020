import type { Token } from "marked";
import { cachedIn } from "../system/cached.ts";
import { type Comment, commentText } from "./comments.ts";
import type { DocArgument, DocContent, DocExample } from "./doc.ts";
import { isLegacyForm, modernise, withCodeFenced, withMarkdownQuotes } from "./legacy-form.ts";
import { blocks, inline, splitTitle, withinLimits } from "./markdown.ts";
import { type DocToken, known, parseMarkdown } from "./markdown-syntax.ts";
import { codeBlock, dedent, paragraphs, plainText } from "./markdown-text.ts";

interface Section {
  readonly heading: DocToken | undefined;
  readonly kind: "text" | "arguments" | "type" | "examples" | "deprecation";
  readonly tokens: DocToken[];
}

const SECTION_KINDS: [RegExp, Section["kind"]][] = [
  [/^(?:inputs?|arguments?|parameters?)$/i, "arguments"],
  [/^(?:types?|signature)$/i, "type"],
  [/^examples?$/i, "examples"],
  [/^deprecated$/i, "deprecation"],
];

function sectionsOf(tokens: readonly DocToken[]): Section[] {
  const sections: Section[] = [{ heading: undefined, kind: "text", tokens: [] }];
  for (const token of tokens) {
    const current = sections[sections.length - 1];
    if (token.type === "space") continue;
    if (token.type !== "heading") {
      current.tokens.push(token);
      continue;
    }
    const kind = SECTION_KINDS.find(([title]) => title.test(token.text.replace(/:$/, "")))?.[1];
    if (!kind && token.depth > 1 && current.kind === "examples") current.tokens.push(token);
    else sections.push({ heading: token, kind: kind ?? "text", tokens: [] });
  }
  return sections;
}

const SIGNATURE_NAME = /^[\w.'-]+\s*::?(?=\s)/;

/** `name :: type` without its name. */
function typeOf(signature: string): string {
  const [first, ...rest] = dedent(signature).replace(SIGNATURE_NAME, "").split("\n");
  return `${first.trim()}\n${dedent(rest.join("\n"))}`.trim();
}

/** Takes the type from its section, and gives back the rest. */
function readType(tokens: readonly DocToken[]): { type: string | undefined; rest: readonly DocToken[] } {
  const [first] = tokens;
  if (first?.type === "paragraph" && tokens.length === 1) {
    return { type: typeOf(first.text.replace(/^`([^`]+)`$/, "$1")), rest: [] };
  }
  const code = tokens.find((token) => token.type === "code");
  if (!code) return { type: undefined, rest: tokens };
  const written = dedent(code.text);
  if (SIGNATURE_NAME.test(written) || !written.includes("\n")) {
    return { type: typeOf(written), rest: tokens.filter((token) => token !== code) };
  }
  // Definitions come before the signature, and are needed to read it.
  const signature = /^\s*[\w.'-]+ ::.*(?:\n\s+->.*)*/m.exec(written)?.[0];
  return signature
    ? { type: typeOf(signature), rest: tokens }
    : { type: written, rest: tokens.filter((token) => token !== code) };
}

const FILLER = /^(?:\d+\\?\.(?:\s+|$))?(?:Function argument\.?$)?/;
const LEADS_INTO_LIST = /^.*\bthe following (?:attributes|arguments|fields)[.:]?$/;
const UNNAMED_SET = /^(?:structured function argument|attribute set|attrs?et)$/i;

function describe(tokens: readonly Token[]): string {
  return blocks(tokens).replace(FILLER, "");
}

/** Reads a term such as `` `name` (String) `` or `name (optional, default: 1)`. */
function namedArgument(term: readonly Token[], description: string): DocArgument {
  const [, label, remark] = /^(.*?)(?:\s+(\(.*\)))?$/s.exec(inline(term).trim()) ?? [];
  const name = plainText(label).replace(/:$/, "");
  const fallback = /default:? (`+)(.*)\1/.exec(remark ?? "")?.[2];
  if (fallback !== undefined) return { name, description, default: fallback };
  return { name: UNNAMED_SET.test(name) ? "" : name, description: [remark, description].filter(Boolean).join(" ") };
}

function argumentsIn(token: DocToken): DocArgument[] | undefined {
  if (token.type === "term") {
    const body = known(token.definitions.flat());
    const fields = body.flatMap((part) => (part.type === "term" ? (argumentsIn(part) ?? []) : []));
    const argument = namedArgument(token.term, describe(body.filter((part) => part.type !== "term")));
    return [fields.length > 0 ? { ...argument, fields } : argument];
  }
  if (token.type !== "list") return undefined;
  const items = token.items.map((item) => /^`([\w'-]+)`\s*(?:[:–—-]\s*|(?=\()|$)(.*)/s.exec(blocks(item.tokens)));
  return items.every((item) => item !== null)
    ? items.map(([, name, description]) => ({ name, description }))
    : undefined;
}

/** Takes the arguments from their section, and gives back the rest. */
function readArguments(tokens: readonly DocToken[]): { parameters: DocArgument[]; rest: DocToken[] } {
  const parameters: DocArgument[] = [];
  const rest: DocToken[] = [];
  const lastTerm = tokens.findLastIndex(({ type }) => type === "term");
  for (const [index, token] of tokens.entries()) {
    const previous = parameters.at(-1);
    if (previous && token.type !== "term" && index < lastTerm) {
      // Between two terms, it goes on describing the first, though it is not indented.
      parameters.splice(-1, 1, { ...previous, description: paragraphs(previous.description, blocks([token])) });
      continue;
    }
    const found = argumentsIn(token);
    if (found) parameters.push(...found.filter(({ name }) => !name || name !== previous?.name));
    else if (!LEADS_INTO_LIST.test(token.raw.trim())) rest.push(token);
  }
  return { parameters, rest };
}

function examplesIn(tokens: readonly DocToken[]): DocExample[] {
  const groups: { title: string | undefined; body: DocToken[] }[] = [];
  let open: DocToken[] | undefined;
  for (const token of tokens) {
    if (token.type === "division" && token.name === "example") {
      groups.push(splitTitle(token));
      open = undefined;
    } else if (token.type === "heading" || !open) {
      const group = splitTitle({ tokens: [token] });
      groups.push(group);
      open = group.body;
    } else {
      open.push(token);
    }
  }
  const examples = groups.map(({ title, body }) => (title ? { title, text: blocks(body) } : { text: blocks(body) }));
  return examples.filter(({ text }) => text);
}

/** How many of the last blocks are examples that no heading announces and no sentence leads into. */
function trailingExampleCount(tokens: readonly DocToken[]): number {
  const isExample = (token: DocToken): boolean =>
    token.type === "code" ? /(?:^|\s)=>\s/.test(token.text) : token.type === "division" && token.name === "example";
  const last = tokens.findLastIndex((token) => !isExample(token));
  return tokens[last]?.raw.trimEnd().endsWith(":") ? 0 : tokens.length - last - 1;
}

const SAYS_DEPRECATED = /^\W*deprecated\b|^(?:this(?: \w+)?|`[^`]+`) (?:is|has been) (?:now |an? )?deprecated\b/i;

function deprecationIn(token: DocToken): string | undefined {
  if (token.type !== "paragraph" && token.type !== "division") return undefined;
  const text = token.type === "division" ? blocks(token.tokens) : blocks([token]);
  return SAYS_DEPRECATED.test(text) ? text.replace(/^\**deprecated\**[:.]\**\s+/i, "") : undefined;
}

function splitDoc(markdown: string): DocContent {
  const text: string[] = [];
  const parameters: DocArgument[] = [];
  const examples: DocExample[] = [];
  let type: string | undefined;
  let deprecation: string | undefined;

  const sections = sectionsOf(parseMarkdown(withCodeFenced(isLegacyForm(markdown) ? modernise(markdown) : markdown)));
  const hasExampleSection = sections.some(({ kind }) => kind === "examples");
  for (const { heading, kind, tokens } of sections) {
    let rest: readonly DocToken[] = [];
    if (kind === "examples") {
      examples.push(...examplesIn(tokens));
    } else if (kind === "deprecation") {
      deprecation = blocks(tokens) || "Do not use it in new code.";
    } else if (kind === "type" && !type) {
      ({ type, rest } = readType(tokens));
    } else if (kind === "arguments") {
      const read = readArguments(tokens);
      parameters.push(...read.parameters);
      rest = read.rest;
    } else {
      const prose = tokens.slice(0, tokens.length - (hasExampleSection ? 0 : trailingExampleCount(tokens)));
      examples.push(...examplesIn(tokens.slice(prose.length)));
      const notice = deprecation ? undefined : prose.find(deprecationIn);
      if (notice) deprecation = deprecationIn(notice);
      rest = prose.filter((token) => token !== notice);
    }
    if (rest.length > 0) text.push(blocks(heading ? [heading, ...rest] : rest));
  }
  return { type, arguments: parameters, text: paragraphs(...text), examples, deprecation };
}

/** Splits a doc, in RFC 145's form or the older one, into its parts. */
export function parseDoc(markdown: string): DocContent {
  return withinLimits(markdown, splitDoc) ?? { arguments: [], text: codeBlock(markdown.trim()), examples: [] };
}

const parsed = new WeakMap<Comment["source"], Map<number, DocContent>>();

export function docOfComment(comment: Comment): DocContent {
  const inSource = cachedIn(parsed, comment.source, () => new Map<number, DocContent>());
  return cachedIn(inSource, comment.start, () => {
    const text = commentText(comment);
    return parseDoc(comment.style === "doc" ? text : withMarkdownQuotes(text));
  });
}
