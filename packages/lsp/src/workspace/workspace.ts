import { randomUUID } from "node:crypto";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { statIfReadable } from "@firn/evaluator/internal/system/file-system";
import { isWithin } from "@firn/evaluator/internal/system/paths";
import type { TextDocumentContentChangeEvent } from "vscode-languageserver";
import { Document, perDocument } from "../documents/document.ts";
import { pathOfUri, uriOfPath } from "../documents/uris.ts";
import { Files, TRUST_MS } from "../paths/files.ts";
import type { Folder } from "./folder.ts";
import { readDocument, walkNixFiles } from "./nix-files.ts";
import { Turn } from "./turn.ts";

/** Listing fewer takes no time that anyone would notice. */
export const MANY_FILES = 1000;

/** A file that can be read when its stamp shows that it has changed. */
export interface NixFile {
  readonly uri: string;
  readonly stamp: string;
  read(): Document | undefined;
}

type Listing = ReadonlyMap<Bytes, NixFile>;

interface RecentListing {
  listing?: Listing;
  until: number;
}

const stampOfBuffer = perDocument(() => randomUUID());

/** The open buffers and the workspace folders. */
export class Workspace {
  /** By path, or by URI where there is none. */
  private readonly buffers = new Map<Bytes, Document>();
  readonly files = new Files(this.buffers);
  private roots: Folder[] = [];
  private rootless: Folder | undefined;
  private recent: RecentListing | undefined;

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
    this.recent = undefined;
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

  /** For what the client reports, as opposed to edits in its buffers. */
  changedOnDisk(paths: readonly Bytes[]): void {
    this.files.forget();
    this.recent = undefined;
    for (const path of paths) this.fileChanged(path);
  }

  /** The open buffers, then the other Nix files under the folders and `extra`. It lets other requests in between. */
  async *nixFiles(signal: AbortSignal, extra: readonly Bytes[] = []): AsyncGenerator<NixFile> {
    yield* this.withBuffers(await this.list(signal, extra), signal);
  }

  /** The same for a question that comes with each key. In a large workspace, it may miss an unreported change. */
  async *recentNixFiles(signal: AbortSignal): AsyncGenerator<NixFile> {
    let listing = this.recent && Date.now() < this.recent.until ? this.recent.listing : undefined;
    if (!listing) {
      // A change during the walk takes this away, and with it the result.
      const recent: RecentListing = { until: 0 };
      this.recent = recent;
      listing = await this.list(signal, []);
      if (listing.size >= MANY_FILES) Object.assign(recent, { listing, until: Date.now() + TRUST_MS });
    }
    yield* this.withBuffers(listing, signal);
  }

  private async list(signal: AbortSignal, extra: readonly Bytes[]): Promise<Listing> {
    const listing = new Map<Bytes, NixFile>();
    const turn = new Turn(signal);
    for (const top of [...this.roots.flatMap((root) => root.path ?? []), ...extra]) {
      for (const path of top.endsWith(".nix") && this.files.entryAt(top) === "file" ? [top] : walkNixFiles(top)) {
        if (path !== undefined) {
          const [uri, stats] = [uriOfPath(path), statIfReadable(path)];
          listing.set(path, { uri, stamp: `${stats?.ctimeMs} ${stats?.size}`, read: () => this.document(uri) });
        }
        if (turn.isOver()) await turn.pass();
      }
    }
    return listing;
  }

  private async *withBuffers(listing: Listing, signal: AbortSignal): AsyncGenerator<NixFile> {
    const buffers = new Map(this.buffers);
    const turn = new Turn(signal);
    for (const document of buffers.values()) {
      yield { uri: document.uri, stamp: stampOfBuffer(document), read: () => document };
    }
    for (const [path, file] of listing) {
      if (!buffers.has(path)) yield file;
      if (turn.isOver()) await turn.pass();
    }
  }

  private store(document: Document): Document {
    this.buffers.set(document.path ?? document.uri, document);
    this.fileChanged(document.path);
    return document;
  }
}
