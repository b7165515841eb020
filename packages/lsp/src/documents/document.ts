import type { ParseResult } from "@firn/evaluator/internal/syntax/ast";
import { parse } from "@firn/evaluator/internal/syntax/parser";
import { Source } from "@firn/evaluator/internal/syntax/source";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import { baseName, parentPath } from "@firn/evaluator/internal/system/paths";
import type { Location, Position, Range, TextDocumentContentChangeEvent, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ByteOffsets, toTextOfSameSize } from "./byte-offsets.ts";
import type { Edit, Extent } from "./edits.ts";
import { withManyChanges } from "./many-changes.ts";
import { pathOfUri, uriOfPath } from "./uris.ts";

/** Up to here, copying the text for each is quicker than splitting it into lines. */
const FEW_CHANGES = 16;

/**
 * One version of a file or buffer; an edit makes a new one. Features count in bytes, as the syntax tree does, and
 * this is the one place where that meets the protocol's UTF-16 positions.
 */
export class Document {
  /** Undefined for a buffer that is no file, such as `untitled:`. */
  readonly path: Bytes | undefined;
  /** What relative paths start from. */
  readonly folder: Bytes;
  /** For `perDocument`. A `WeakMap` would keep old versions' trees alive until a full collection. */
  readonly derived = new Map<unknown, unknown>();
  readonly madeAt = performance.now();
  private indexed: TextDocument | undefined;
  private encoded: Source | undefined;
  private parsed: ParseResult | undefined;
  private converter: ByteOffsets | undefined;

  constructor(
    readonly uri: string,
    readonly text: string,
    /** Null for what was read from disk. */
    readonly version: number | null = null,
    folderWithoutFile: Bytes = "/",
  ) {
    this.path = pathOfUri(uri);
    this.folder = this.path === undefined ? folderWithoutFile : parentPath(this.path);
  }

  /** A file's own bytes, so that offsets and messages stay true where they are not UTF-8. */
  static ofFile(path: Bytes, content: Bytes): Document {
    const document = new Document(uriOfPath(path), toTextOfSameSize(content));
    document.encoded = new Source(content, path, parentPath(path));
    return document;
  }

  edited(changes: TextDocumentContentChangeEvent[], version: number): Document {
    if (changes.length > FEW_CHANGES) {
      return new Document(this.uri, withManyChanges(this.text, changes), version, this.folder);
    }
    // The index of lines is updated in place, so it passes to the new version.
    const { lines } = this;
    this.indexed = undefined;
    const next = new Document(this.uri, TextDocument.update(lines, changes, 0).getText(), version, this.folder);
    next.indexed = lines;
    return next;
  }

  get isFlake(): boolean {
    return this.path !== undefined && baseName(this.path) === "flake.nix";
  }

  private get lines(): TextDocument {
    this.indexed ??= TextDocument.create(this.uri, "nix", 0, this.text);
    return this.indexed;
  }

  get source(): Source {
    this.encoded ??= new Source(toBytes(this.text), this.path ?? toBytes(this.uri), this.folder);
    return this.encoded;
  }

  get syntax(): ParseResult {
    this.parsed ??= parse(this.source);
    return this.parsed;
  }

  get offsets(): ByteOffsets {
    this.converter ??= new ByteOffsets(this.text);
    return this.converter;
  }

  offsetAt(position: Position): number {
    return this.offsets.toByteOffset(this.lines.offsetAt(position));
  }

  positionAt(offset: number): Position {
    return this.lines.positionAt(this.offsets.toUnitOffset(offset));
  }

  extent({ start, end }: Range): Extent {
    const [from, to] = [this.offsetAt(start), this.offsetAt(end)];
    return { start: Math.min(from, to), end: Math.max(from, to) };
  }

  range({ start, end }: Extent): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  location(extent: Extent): Location {
    return { uri: this.uri, range: this.range(extent) };
  }

  textEdit(edit: Edit): TextEdit {
    return { range: this.range(edit), newText: toText(this.withLineEndings(edit.text)) };
  }

  /** Gives new text the line endings that this document starts with. */
  withLineEndings(text: Bytes): Bytes {
    return this.text[this.text.indexOf("\n") - 1] === "\r" ? text.replace(/\r?\n/g, "\r\n") : text;
  }
}

/** Computes something once for each version of a document, and forgets it with that version. */
export function perDocument<Result>(compute: (document: Document) => Result): (document: Document) => Result {
  return (document) => cachedIn(document.derived, compute, () => compute(document)) as Result;
}
