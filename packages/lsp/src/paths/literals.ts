import type { PathLiteral } from "@firn/evaluator/internal/syntax/ast";
import { quoteString } from "@firn/evaluator/internal/syntax/quoting";
import { constantText } from "@firn/evaluator/internal/syntax/tree";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { canonicalPath } from "@firn/evaluator/internal/system/paths";
import { homeFolder } from "@firn/evaluator/internal/system/xdg";
import { type Document, perDocument } from "../documents/document.ts";

export const pathLiterals = perDocument(({ syntax }: Document): readonly PathLiteral[] =>
  syntax.notable().filter((node) => node.kind === "path"),
);

export function isRelative(written: Bytes): boolean {
  return !/^[/~]/.test(written);
}

/** The path that a literal's text means in a folder. */
export function resolveWritten(written: Bytes, folder: Bytes): Bytes {
  return canonicalPath(written.startsWith("~") ? toBytes(homeFolder()) + written.slice(1) : written, folder);
}

/** A literal's text, unless evaluation decides it. `./${"a b"}` is how a name with a space is written. */
export function constantPath({ parts }: PathLiteral): Bytes | undefined {
  if (parts.length === 1) return parts[0] as Bytes;
  const texts = parts.map((part) => (typeof part === "string" ? part : constantText(part.expr)));
  return texts.includes(undefined) ? undefined : texts.join("");
}

export function targetOf(literal: PathLiteral): Bytes | undefined {
  const written = constantPath(literal);
  return written === undefined ? undefined : resolveWritten(written, literal.source.folder);
}

export function isPlainSegment(name: Bytes): boolean {
  return /^[\w.+-]+$/.test(name);
}

/** A file's name as part of a path literal. */
export function writeSegment(name: Bytes): Bytes {
  return isPlainSegment(name) ? name : `\${${quoteString(name)}}`;
}

function segmentsOf(path: Bytes): Bytes[] {
  return path.split("/").filter(Boolean);
}

/** A literal for `target`: absolute, or relative to a folder. */
export function writePath(target: Bytes, folder?: Bytes): Bytes {
  const to = segmentsOf(target);
  const from = segmentsOf(folder ?? "/");
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const ups = from.slice(shared).map(() => "..");
  const start = ups.length > 0 ? ups : [folder === undefined ? "" : "."];
  const segments = [...start, ...to.slice(shared).map(writeSegment)];
  return segments.length === 1 ? `${segments[0]}/.` : segments.join("/");
}
