import { randomUUID } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { isWithin } from "@firn/evaluator/internal/system/paths";
import type { TextDocumentContentChangeEvent } from "vscode-languageserver";
import { Document, perDocument } from "../documents/document.ts";
import { pathOfUri, uriOfPath } from "../documents/uris.ts";
import { Files, statIfReadable } from "../paths/files.ts";
import type { Folder } from "./folder.ts";
import { readDocument, walkNixFiles } from "./nix-files.ts";

/** How long a walk over the files may keep other requests waiting. */
const TURN_MS = 8;

/** A file that can be read when its stamp shows that it has changed. */
export interface NixFile {
  readonly uri: string;
  readonly stamp: string;
  read(): Document | undefined;
}

const stampOfBuffer = perDocument(() => randomUUID());

/** The open buffers and the workspace folders. */
export class Workspace {
  /** By path, or by URI where there is none. */
  private readonly buffers = new Map<Bytes, Document>();
  readonly files = new Files(this.buffers);
  private roots: Folder[] = [];
  private rootless: Folder | undefined;

  constructor(private readonly createFolder: (uri: string | null) => Folder) {}

  get folders(): readonly Folder[] {
    if (this.roots.length > 0) return this.roots;
    this.rootless ??= this.createFolder(null);
    return [this.rootless];
  }

  /** The innermost folder that holds it. Anything else, such as a file of nixpkgs, goes with the first. */
  folderOf(uri: string | undefined): Folder {
    const path = uri === undefined ? undefined : pathOfUri(uri);
    const holding = this.roots.filter((root) => path !== undefined && root.path && isWithin(path, root.path));
    return holding.sort((a, b) => (b.path?.length ?? 0) - (a.path?.length ?? 0))[0] ?? this.folders[0];
  }

  changeFolders(added: readonly string[], removed: readonly string[]): void {
    const removedPaths = removed.map(pathOfUri);
    for (const root of this.roots) if (removedPaths.includes(root.path)) void root.close();
    this.roots = this.roots.filter((root) => !removedPaths.includes(root.path));
    for (const uri of added) {
      const path = pathOfUri(uri);
      if (path !== undefined && !this.roots.some((root) => root.path === path)) this.roots.push(this.createFolder(uri));
    }
    if (this.roots.length === 0) return;
    void this.rootless?.close();
    this.rootless = undefined;
  }

  openDocuments(): Iterable<Document> {
    return this.buffers.values();
  }

  openDocument(uri: string): Document | undefined {
    return this.buffers.get(pathOfUri(uri) ?? uri);
  }

  /** The buffer, or else the file. */
  document(uri: string): Document | undefined {
    const path = pathOfUri(uri);
    const open = this.buffers.get(path ?? uri);
    if (open || path === undefined || !statIfReadable(path)?.isFile()) return open;
    try {
      return readDocument(path);
    } catch (error) {
      if (error instanceof FirnError) return undefined;
      throw error;
    }
  }

  open(uri: string, text: string, version: number): Document {
    return this.store(new Document(uri, text, version, this.roots[0]?.path ?? toBytes(process.cwd())));
  }

  edit(uri: string, changes: TextDocumentContentChangeEvent[], version: number): Document | undefined {
    const document = this.openDocument(uri);
    return document && this.store(document.edited(changes, version));
  }

  close(uri: string): void {
    this.buffers.delete(pathOfUri(uri) ?? uri);
    this.fileChanged(pathOfUri(uri));
  }

  fileChanged(path: Bytes | undefined): void {
    if (path !== undefined) for (const folder of this.folders) folder.fileChanged(path);
  }

  /** The open buffers, then the other Nix files under the folders and `extra`. It lets other requests in between. */
  async *nixFiles(signal: AbortSignal, extra: readonly Bytes[] = []): AsyncGenerator<NixFile> {
    const seen = new Set(this.buffers.keys());
    for (const document of [...this.buffers.values()]) {
      yield { uri: document.uri, stamp: stampOfBuffer(document), read: () => document };
    }
    let turnEnds = performance.now() + TURN_MS;
    for (const top of [...this.roots.flatMap((root) => root.path ?? []), ...extra]) {
      for (const path of top.endsWith(".nix") && this.files.entryAt(top) === "file" ? [top] : walkNixFiles(top)) {
        if (path !== undefined && !seen.has(path)) {
          seen.add(path);
          const [uri, stats] = [uriOfPath(path), statIfReadable(path)];
          yield { uri, stamp: `${stats?.ctimeMs} ${stats?.size}`, read: () => this.document(uri) };
        }
        if (performance.now() < turnEnds) continue;
        await setImmediate();
        signal.throwIfAborted();
        turnEnds = performance.now() + TURN_MS;
      }
    }
  }

  private store(document: Document): Document {
    this.buffers.set(document.path ?? document.uri, document);
    this.fileChanged(document.path);
    return document;
  }
}
