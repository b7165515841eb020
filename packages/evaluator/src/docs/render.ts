import type { Doc, DocArgument, DocContent, DocExample, DocLocation } from "./doc.ts";
import { codeBlock, codeSpan, firstSentence, indent, listItem, paragraphs } from "./markdown-text.ts";

export interface RenderOptions {
  /** `editor` opens with the name and type as code; `repl` opens as `nix repl` does, with the kind and position. */
  readonly style?: "editor" | "repl";
}

export interface Signature {
  /** `take count list` */
  readonly label: string;
  /** Each parameter's span in the label, in UTF-16 units, and its description as CommonMark. */
  readonly parameters: readonly { readonly start: number; readonly end: number; readonly description: string }[];
}

const BUNDLED_NOTE = "*From Firn's bundled lib. Where nixpkgs is found, its own lib and docs are used.*";

export function showLocation({ file, line, column }: DocLocation): string {
  return `${file}:${line}:${column}`;
}

/** The last part of a dotted name. */
export function shortName(name: string): string {
  return /(?:"(?:[^"\\]|\\.)*"|[^."]*)$/.exec(name)?.[0] ?? name;
}

/** Whether anyone wrote anything about it. */
export function isDocumented(doc: DocContent): boolean {
  const described = (argument: DocArgument): boolean => !!argument.description || !!argument.fields?.some(described);
  return !!doc.text || !!doc.type || doc.examples.length > 0 || doc.arguments.some(described);
}

/** The first sentence as plain text on one line, for menus and lists. */
export function summaryOf(doc: DocContent): string {
  return firstSentence(doc.text);
}

/** The type on one line. */
export function compactType(doc: Pick<DocContent, "type">): string | undefined {
  return doc.type
    ?.replace(/(?:^|\s)#.*/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

function argumentLabel({ name, fields, ellipsis }: DocArgument): string {
  if (!fields) return name || "_";
  const labels = fields.map((field) => (field.default === undefined ? field.name : `${field.name}?`));
  if (ellipsis) labels.push("...");
  return labels.length > 0 ? `{ ${labels.join(", ")} }` : "{ }";
}

/** How the function is called, without the arguments that it has already been given. */
export function signatureOf(doc: Doc): Signature {
  let label = shortName(doc.name) || "function";
  const parameters = doc.arguments.slice(doc.applied).map((argument) => {
    const start = label.length + 1;
    label += ` ${argumentLabel(argument)}`;
    const description = paragraphs(argument.description, argument.fields && argumentList(argument.fields));
    return { start, end: label.length, description };
  });
  return { label, parameters };
}

const LONGEST_DEFAULT = 60;

function argumentItem(argument: DocArgument): string {
  const { name, description, fields } = argument;
  const fallback = argument.default?.replace(/\s+/g, " ");
  let label = name ? codeSpan(name) : "A set";
  if (fallback) label += fallback.length <= LONGEST_DEFAULT ? ` (default ${codeSpan(fallback)})` : " (optional)";
  const item = listItem(label, description);
  return fields?.length ? `${item}\n${indent(argumentList(fields), "  ")}` : item;
}

function argumentList(list: readonly DocArgument[]): string {
  return list.map(argumentItem).join("\n");
}

function argumentSection(list: readonly DocArgument[]): string | undefined {
  if (list.length === 0) return undefined;
  if (list.some(({ description, fields }) => description || fields?.length)) {
    return paragraphs("**Arguments**", argumentList(list));
  }
  return `**Arguments:** ${list.map((argument) => codeSpan(argumentLabel(argument))).join(", ")}`;
}

function exampleSection(examples: readonly DocExample[]): string | undefined {
  if (examples.length === 0) return undefined;
  const shown = examples.map(({ title, text }) => paragraphs(title, text));
  return paragraphs(examples.length === 1 ? "**Example**" : "**Examples**", ...shown);
}

function typeLine({ name, type }: Doc): string {
  const shown = name || "function";
  return type ? `${shown} ::${type.includes("\n") ? `\n${indent(type, "  ")}` : ` ${type}`}` : shown;
}

function replHeading(doc: Doc): string {
  const kind = { function: "Function", builtin: "Builtin", attribute: "Attribute" }[doc.kind];
  const location = doc.lambdaLocation ?? doc.location;
  const place = location && `defined at ${codeSpan(showLocation(location))}`;
  if (!doc.name) return `${kind} ${place ?? ""}`.trimEnd();
  return `${kind} ${codeSpan(shortName(doc.name))}${place ? `\\\n… ${place}` : ""}`;
}

/** The whole doc as CommonMark. */
export function docToMarkdown(doc: Doc, { style = "editor" }: RenderOptions = {}): string {
  const isRepl = style === "repl";
  const given = doc.applied === 1 ? "its first argument" : `its first ${doc.applied} arguments`;
  return paragraphs(
    isRepl && replHeading(doc),
    (doc.type || !isRepl || doc.name !== shortName(doc.name)) && codeBlock(typeLine(doc), "nix"),
    doc.deprecation && `**Deprecated:** ${doc.deprecation}`,
    doc.applied > 0 && `*Already applied to ${given}.*`,
    doc.text,
    isRepl && !isDocumented(doc) && !doc.deprecation && "No documentation found.",
    argumentSection(doc.arguments),
    exampleSection(doc.examples),
    doc.aliases.length > 0 && `**Aliases:** ${doc.aliases.map(codeSpan).join(", ")}`,
    doc.bundled && BUNDLED_NOTE,
    isRepl && doc.wrapper && paragraphs("**Called through**", docToMarkdown(doc.wrapper, { style })),
  );
}
