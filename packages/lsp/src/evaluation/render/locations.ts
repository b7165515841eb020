import type { DocLocation } from "@firn/evaluator/internal/docs/doc";
import { locationOf } from "@firn/evaluator/internal/docs/syntax-doc";
import type { Position } from "@firn/evaluator/internal/syntax/ast";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import type { Location } from "vscode-languageserver";
import { uriOfPath } from "../../documents/uris.ts";
import type { Analysis } from "../scope/analysis.ts";
import { attempt } from "../scope/values.ts";

/** A fetched tree has a store path that exists only in memory. */
export function onDisk({ evaluator }: Analysis, path: Bytes): Bytes | undefined {
  return evaluator.store.files.diskPath(path);
}

/** Undefined if its file cannot be read. */
export function lineAt(analysis: Analysis, { file, line }: DocLocation): Bytes | undefined {
  const { document, world } = analysis;
  const path = toBytes(file);
  if (path === document.source.origin) return document.source.line(line) ?? "";
  if (!path.startsWith("/") || onDisk(analysis, path) === undefined) return undefined;
  // Not through an evaluator, whose values would then depend on a file that they never read.
  const { files, parseCache } = world.loads.host;
  const read = (): Bytes => analysis.evaluator.decode(files.readFile(path), path);
  return attempt(() => parseCache.parse(path, read()).source.line(line) ?? "");
}

/** The word at a place as Nix counts it, in the protocol's terms. */
export function locationAt(analysis: Analysis, place: DocLocation): Location | undefined {
  const text = lineAt(analysis, place);
  if (text === undefined) return undefined;
  const { document } = analysis;
  const { line, column } = place;
  const path = toBytes(place.file);
  const real = path === document.source.origin ? undefined : onDisk(analysis, path);
  const from = column > 0 ? column - 1 : Math.max(0, text.search(/\S/));
  const word = /^(?:[a-zA-Z_][\w'-]*|"[^"]*")?/.exec(text.slice(from))?.[0] ?? "";
  const at = (offset: number): Location["range"]["start"] => ({
    line: line - 1,
    character: toText(text.slice(0, offset)).length,
  });
  return { uri: real ? uriOfPath(real) : document.uri, range: { start: at(from), end: at(from + word.length) } };
}

export function locationOfPosition(analysis: Analysis, position: Position): Location | undefined {
  return locationAt(analysis, locationOf(position));
}

export function locationOfFile(analysis: Analysis, path: Bytes): Location | undefined {
  const real = onDisk(analysis, path);
  const start = { line: 0, character: 0 };
  return real === undefined ? undefined : { uri: uriOfPath(real), range: { start, end: start } };
}
