import type { Bytes } from "../system/bytes.ts";
import type { Assignment, Extent, Lambda, Position, Span } from "./ast.ts";
import { lastAtOrBefore, type Source } from "./source.ts";

export function textOf({ source, start, end }: Span): Bytes {
  return source.text.slice(start, end);
}

/** The comments that only space separates from a position and from each other, nearest first. */
export function commentsBefore({ source, start }: Position): Span[] {
  const bounds = source.commentBounds;
  const comments: Span[] = [];
  let next = start;
  for (let i = (lastAtOrBefore(bounds, start) - 1) | 1; i > 0; i -= 2) {
    if (/[^ \t\r\n]/.test(source.text.slice(bounds[i], next))) break;
    next = bounds[i - 1];
    comments.push({ source, start: next, end: bounds[i] });
  }
  return comments;
}

export function isDocComment({ source, start }: Span): boolean {
  return /^\/\*\*[^/*]/.test(source.text.slice(start, start + 4));
}

/** The doc comment of RFC 145 before a binding, formal, function or a file's root. Other comments may lie between. */
export function docCommentBefore(position: Position): Span | undefined {
  return commentsBefore(position).find(isDocComment);
}

/** A function's own doc comment, or else that of the curried function or the binding around it. */
export function docCommentOfLambda(lambda: Lambda): Span | undefined {
  let node: Lambda | Assignment | undefined = lambda;
  for (; node; node = node.kind === "lambda" ? node.outer : undefined) {
    const comment = docCommentBefore(node);
    if (comment) return comment;
  }
  return undefined;
}

/** The comment that holds the byte at `offset`. The source must have been parsed. */
export function commentAt({ commentBounds }: Source, offset: number): Extent | undefined {
  const index = lastAtOrBefore(commentBounds, offset);
  return index % 2 === 0 ? { start: commentBounds[index], end: commentBounds[index + 1] } : undefined;
}

/** Where the next token starts, at or after `offset`. */
export function nextToken(source: Source, offset: number): number {
  let at = offset;
  for (;;) {
    while (/[ \t\r\n]/.test(source.text.charAt(at))) at++;
    const comment = commentAt(source, at);
    if (!comment) return at;
    at = comment.end;
  }
}

/** Where the last token before `offset` ends. */
export function previousTokenEnd(source: Source, offset: number): number {
  let at = offset;
  for (;;) {
    while (/[ \t\r\n]/.test(source.text.charAt(at - 1))) at--;
    const comment = commentAt(source, at - 1);
    if (!comment) return at;
    at = comment.start;
  }
}
