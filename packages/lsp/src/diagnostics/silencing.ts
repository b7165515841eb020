import { commentAt, nextToken } from "@firn/evaluator/internal/syntax/comments";
import { indentationAt, lineStart, startsLine } from "@firn/evaluator/internal/syntax/lines";
import { type Document, perDocument } from "../documents/document.ts";
import { type Change, insert } from "../documents/edits.ts";
import { isInComment, nodesAt } from "../syntax/nodes.ts";
import type { Finding } from "./finding.ts";

const DIRECTIVE = /(?:#|\/\*)[ \t]*firn-ignore(-file)?(?![\w-])(?::[ \t]*([a-z-]+(?:[ \t]*,[ \t]*[a-z-]+)*))?/g;

const WHOLE_FILE = -1;
const EVERY_CODE = "*";

/**
 * The silenced codes, by the start of their line. `# firn-ignore: code, code` covers its own line, or on a line by itself
 * the next line of code.
 */
const silencedCodes = perDocument(({ syntax: { source } }): Map<number, Set<string>> => {
  const { text } = source;
  const byLine = new Map<number, Set<string>>();
  if (!text.includes("firn-ignore")) return byLine;
  for (const { 1: wholeFile, 2: listed = EVERY_CODE, index } of text.matchAll(DIRECTIVE)) {
    if (commentAt(source, index)?.start !== index) continue;
    const line = wholeFile ? WHOLE_FILE : lineStart(text, startsLine(text, index) ? nextToken(source, index) : index);
    const codes = byLine.get(line) ?? new Set();
    for (const code of listed.split(/[ \t]*,[ \t]*/)) codes.add(code);
    byLine.set(line, codes);
  }
  return byLine;
});

export function isSilenced(document: Document, { code, extent }: Finding): boolean {
  const byLine = silencedCodes(document);
  if (byLine.size === 0) return false;
  return [WHOLE_FILE, lineStart(document.source.text, extent.start)].some((line) => {
    const codes = byLine.get(line);
    return codes?.has(code) || codes?.has(EVERY_CODE);
  });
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
