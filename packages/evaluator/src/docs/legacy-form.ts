import { fenceAfter } from "./markdown-syntax.ts";
import { codeBlock, dedent, indent } from "./markdown-text.ts";

/** A part of a comment from before RFC 145, which `Type:` or `Example:` starts. */
export interface LegacySection {
  readonly kind: "text" | "type" | "example";
  /** The index in the comment of its first line. */
  readonly firstLine: number;
  readonly lines: string[];
}

const LABEL = /^\s*(Type|Example)s?:(?!:)/;

/** Whether a comment has those labels, and none of the Markdown that replaced them. */
export function isLegacyForm(comment: string): boolean {
  return comment.split("\n").some((line) => LABEL.test(line)) && !/^(?:\s*```|# (?:Type|Examples?)$)/m.test(comment);
}

/** Prose at the margin, after a blank line, ends a type or an indented example. */
function isEndedBy({ kind, lines }: LegacySection, line: string): boolean {
  if (kind === "text" || !/^\w/.test(line) || lines.at(-1)?.trim() || !lines.join("").trim()) return false;
  return kind === "type" || !lines.some((earlier) => /^\S/.test(earlier));
}

export function legacySections(comment: string): LegacySection[] {
  const sections: LegacySection[] = [{ kind: "text", firstLine: 0, lines: [] }];
  for (const [index, line] of comment.split("\n").entries()) {
    const section = sections[sections.length - 1];
    const label = LABEL.exec(line);
    if (label) {
      const rest = " ".repeat(label[0].length) + line.slice(label[0].length);
      sections.push({ kind: label[1] === "Type" ? "type" : "example", firstLine: index, lines: [rest] });
    } else if (isEndedBy(section, line)) {
      sections.push({ kind: "text", firstLine: index, lines: [line] });
    } else {
      section.lines.push(line);
    }
  }
  return sections;
}

/** The same comment as RFC 145 would have it. */
export function modernise(comment: string): string {
  const sections = legacySections(comment);
  const bodies = (wanted: LegacySection["kind"]): string[] =>
    sections.filter(({ kind }) => kind === wanted).map(({ lines }) => dedent(lines.join("\n")));
  return [
    ...bodies("text"),
    ...bodies("type").map((type) => `# Type\n${codeBlock(type)}`),
    ...bodies("example").map((example) => `# Examples\n${codeBlock(example, "nix")}`),
  ].join("\n\n");
}

/** Old comments quote code as in TeX, which Markdown would pair up wrongly. */
export function withMarkdownQuotes(comment: string): string {
  return comment.replace(/(?<![`\w])`([^`\s][^`]*?)'(?![\w`'])/g, (quoted, code, offset) =>
    /^[^`\n]*\S`/.test(comment.slice(offset + quoted.length)) ? quoted : `\`${code}\``,
  );
}

/** Fences each set or list that is written out over several lines of prose, which Markdown would run together. */
export function withCodeFenced(comment: string): string {
  const pending = comment.split("\n");
  const lines: string[] = [];
  for (let fence: string | undefined; pending.length > 0; ) {
    fence = fenceAfter(pending[0], fence);
    const margin = fence ? undefined : /^( *)(?:[\w.'-]+ = )?[{[]$/.exec(pending[0])?.[1];
    const end =
      margin === undefined ? -1 : pending.findIndex((line, at) => at > 0 && /^\S/.test(line.slice(margin.length)));
    const isClosed = end > 0 && /^ *[}\]];?$/.test(pending[end]) && !pending.slice(0, end).join().includes("```");
    const taken = pending.splice(0, isClosed ? end + 1 : 1).join("\n");
    lines.push(isClosed ? indent(codeBlock(dedent(taken), "nix"), (margin ?? "").slice(0, 2)) : taken);
  }
  return lines.join("\n");
}
