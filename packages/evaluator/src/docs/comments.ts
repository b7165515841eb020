import type { Formal, Position, Span } from "../syntax/ast.ts";
import { commentsBefore, isDocComment } from "../syntax/comments.ts";
import { lineStart } from "../syntax/lines.ts";
import { lastAtOrBefore, type Source } from "../syntax/source.ts";
import { toText } from "../system/bytes.ts";

/** One block comment, or the `#` comments of consecutive lines. `doc` is RFC 145's form. */
export interface Comment extends Span {
  readonly style: "doc" | "block" | "line";
}

function styled(span: Span): Comment {
  return { ...span, style: isDocComment(span) ? "doc" : span.source.text[span.start] === "#" ? "line" : "block" };
}

function commentAt(source: Source, boundIndex: number): Comment {
  return styled({ source, start: source.commentBounds[boundIndex], end: source.commentBounds[boundIndex + 1] });
}

export function allComments(source: Source): Comment[] {
  return Array.from({ length: source.commentBounds.length / 2 }, (_, index) => commentAt(source, index * 2));
}

function lineBefore({ source, start }: Position): string {
  return source.text.slice(lineStart(source.text, start), start);
}

/** A comment that follows code on its line is about that code. */
function leadsWhatFollows(comment: Comment): boolean {
  return /(?:^|[{(=]|^\s*,|\blet)\s*$/.test(lineBefore(comment));
}

function adjoins({ source, end }: Span, next: number): boolean {
  return !/\n\s*\n/.test(source.text.slice(end - 1, next));
}

/** The `#` lines that `nearestFirst` starts with, as one comment. */
function joinLines(nearestFirst: readonly Comment[]): Comment {
  let first = nearestFirst[0];
  for (const earlier of nearestFirst.slice(1)) {
    if (earlier.style !== "line" || !adjoins(earlier, first.start) || !leadsWhatFollows(earlier)) break;
    first = earlier;
  }
  return { ...first, end: nearestFirst[0].end };
}

/** Whether a comment that is not marked as documentation looks like it, and not like a reminder, a rule or old code. */
function isProse(comment: Comment): boolean {
  const text = commentText(comment).trim();
  return /\p{L}/u.test(text) && !/^(?:TODO|FIXME|XXX|HACK)\b|^[-=*#]{3}|^[\w.'"-]+ *=[^=].*;$|^firn:/s.test(text);
}

function leadingComment(position: Position, allowLines: boolean): Comment | undefined {
  const before = commentsBefore(position).map(styled);
  const doc = before.find(({ style }) => style === "doc");
  if (doc) return doc;
  const [nearest] = before;
  if (!nearest || !leadsWhatFollows(nearest) || (nearest.style === "line" && !allowLines)) return undefined;
  const comment = nearest.style === "line" ? joinLines(before) : nearest;
  const belongs = adjoins(comment, position.start) || /^\s*(?:Type|Examples?):/m.test(commentText(comment));
  return belongs && isProse(comment) ? comment : undefined;
}

/** The doc comment of the binding or lambda at a position: by RFC 145, or else a block comment right above it. */
export function documentingComment(position: Position): Comment | undefined {
  return leadingComment(position, false);
}

/** The comment on the parameter of a lambda, where `#` counts too. */
export function parameterComment(lambda: Position): Comment | undefined {
  return leadingComment(lambda, true);
}

/** The comment above a field of a set pattern, whichever side its comma is on, or else after it on its line. */
export function formalComment(formal: Formal): Comment | undefined {
  const { source, start, end } = formal;
  const comma = /^[ \t]*(,[ \t]*)$/.exec(lineBefore(formal))?.[1] ?? "";
  const leading = leadingComment(formal, true) ?? leadingComment({ source, start: start - comma.length }, true);
  if (leading) return leading;
  const next = lastAtOrBefore(source.commentBounds, end - 1) + 1;
  if (next >= source.commentBounds.length) return undefined;
  const trailing = commentAt(source, next);
  const isOnItsLine = /^[ \t,]*$/.test(source.text.slice(end, trailing.start));
  return isOnItsLine && trailing.style === "line" && isProse(trailing) ? trailing : undefined;
}

/** The comment that a file opens with, leaving out a shebang, an editor's mode line and a licence. */
export function fileComment(root: Position): Comment | undefined {
  const before = commentsBefore(root).map(styled);
  const doc = before.findLast(({ style }) => style === "doc");
  if (doc) return doc;
  const candidates: Comment[] = [];
  for (let rest = before; rest.length > 0; ) {
    const comment = rest[0].style === "line" ? joinLines(rest) : rest[0];
    candidates.unshift(comment);
    rest = rest.filter(({ start }) => start < comment.start);
  }
  return candidates.find((comment) => isProse(comment) && !/^\s*!|-\*-|copyright|SPDX-/i.test(commentText(comment)));
}

/** A comment without its markers and shared indentation. It keeps its lines, so line `n` here is line `n` there. */
export function commentText({ source, start, end, style }: Comment): string {
  const written = toText(source.text.slice(start, end)).replace(/\r\n?/g, "\n");
  if (style === "line") return written.replace(/^[ \t]*,?[ \t]*#+ ?/gm, "");
  const [first, ...rest] = written.replace(/^\/\*+|\*+\/$/g, "").split("\n");
  const filled = rest.filter((line) => line.trim());
  // A column of stars, as in C, is a border only if it stands under the opening star: else it is a list.
  const border = `${lineBefore({ source, start }).replace(/\S/g, " ")} *`;
  const isBordered = filled.length > 0 && filled.every((line) => line.startsWith(border));
  const lines = isBordered ? rest.map((line) => line.slice(border.length)) : rest;
  const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first.trim(), ...lines.map((line) => line.slice(margin))].join("\n");
}
