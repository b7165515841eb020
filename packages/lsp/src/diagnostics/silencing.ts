import { commentAt, nextToken } from "@firn/evaluator/internal/syntax/comments";
import { indentationAt, lineEnd, lineStart, startsLine } from "@firn/evaluator/internal/syntax/lines";
import { type Document, perDocument } from "../documents/document.ts";
import { type Change, type Extent, insert } from "../documents/edits.ts";
import { isInComment, nodesAt } from "../syntax/nodes.ts";
import type { Finding } from "./finding.ts";

const DIRECTIVE = /(?:#|\/\*)[ \t]*firn-ignore(-file)?(?![\w-])(?::[ \t]*([a-z-]+(?:[ \t]*,[ \t]*[a-z-]+)*))?/g;

export interface Directive {
  /** Where the findings that it silences start. */
  readonly covers: Extent;
  /** Undefined for all. */
  readonly codes: readonly string[] | undefined;
}

/** `# firn-ignore: code, code` covers its own line, or on a line by itself the next line of code. */
const directivesOf = perDocument(({ syntax: { source } }): Directive[] => {
  const { text } = source;
  if (!text.includes("firn-ignore")) return [];
  return [...text.matchAll(DIRECTIVE)].flatMap(({ 1: wholeFile, 2: codes, index }) => {
    if (commentAt(source, index)?.start !== index) return [];
    const line = startsLine(text, index) ? nextToken(source, index) : index;
    const [start, end] = wholeFile ? [0, text.length] : [lineStart(text, line), lineEnd(text, line)];
    return [{ covers: { start, end }, codes: codes?.split(/[ \t]*,[ \t]*/) }];
  });
});

export function isSilenced(document: Document, { code, extent: { start } }: Finding): boolean {
  return directivesOf(document).some(
    ({ covers, codes }) => covers.start <= start && start <= covers.end && (!codes || codes.includes(code)),
  );
}

export function silencingChanges({ syntax: { source, root } }: Document, { code, extent }: Finding): Change[] {
  const { text } = source;
  const start = lineStart(text, extent.start);
  const top = text.startsWith("#!") ? (/^(?:#!.*\r?\n)*/.exec(text)?.[0].length ?? 0) : 0;
  const inFile = { title: `Ignore ${code} in this file`, edits: [insert(top, `# firn-ignore-file: ${code}\n`)] };
  const around = nodesAt(root, start).find((node) => node.start < start && start < node.end);
  if (around?.kind === "string" || isInComment(source, start)) return [inFile];
  const comment = `${indentationAt(text, start)}# firn-ignore: ${code}\n`;
  return [{ title: `Ignore ${code} on this line`, edits: [insert(start, comment)] }, inFile];
}
