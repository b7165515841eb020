import { randomUUID } from "node:crypto";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { isWithin } from "@firn/evaluator/internal/system/paths";
import { workingFolder } from "@firn/evaluator/internal/system/working-folder";
import type { TextDocumentContentChangeEvent } from "vscode-languageserver";
import { Document, perDocument } from "../documents/document.ts";
import { pathOfUri } from "../documents/uris.ts";
import { Files } from "../paths/files.ts";
import type { Folder } from "./folder.ts";
import { Listing, type Stamps } from "./listing.ts";
import { readDocument } from "./nix-files.ts";
import { RecentListing } from "./recent-listing.ts";
import { Turn } from "./turn.ts";

/** A file that can be read when its stamp shows that it has changed. */
export interface NixFile {
  /** The path, or the URI where there is none. */
  readonly key: Bytes;
  readonly stamp: string;
  read(): Document | undefined;
}

type Visit = (file: NixFile) => void;

const stampOfBuffer = perDocument(() => randomUUID());

/** The open buffers and the workspace folders. */
export class Workspace {
  /** By path, or by URI where there is none. */
  private readonly buffers = new Map<Bytes, Document>();
  readonly files = new Files(this.buffers);
  private roots: Folder[] = [];
  private rootless: Folder | undefined;
  private readonly recent: RecentListing;

  constructor(
    isWatched: boolean,
    private readonly createFolder: (uri: string | null) => Folder,
  ) {
    this.recent = new RecentListing(() => this.rootPaths(), isWatched);
  }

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
    this.recent.forget();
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
    return path === undefined ? this.buffers.get(uri) : this.documentAt(path);
  }

  open(uri: string, text: string, version: number): Document {
    return this.store(new Document(uri, text, version, this.roots[0]?.path ?? workingFolder()));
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
    this.files.changed(paths);
    this.recent.report(paths);
    for (const path of paths) this.fileChanged(path);
  }

  /** The open buffers, then the other Nix files under the folders and `extra`. It lets other requests in between. */
  async visitNixFiles(signal: AbortSignal, extra: readonly Bytes[], visit: Visit): Promise<void> {
    await this.withBuffers(await new Listing([...this.rootPaths(), ...extra]).complete(signal), signal, visit);
  }

  /** The same for a question that comes with each key. In a large workspace, it may miss an unreported change. */
  visitRecentNixFiles(signal: AbortSignal, visit: Visit): Promise<void> {
    return this.recent.use(signal, (stamps) => this.withBuffers(stamps, signal, visit));
  }

  private rootPaths(): Bytes[] {
    return this.roots.flatMap((root) => root.path ?? []);
  }

  private async withBuffers(stamps: Stamps, signal: AbortSignal, visit: Visit): Promise<void> {
    const buffers = new Map(this.buffers);
    const turn = new Turn(signal);
    for (const [key, document] of buffers) visit({ key, stamp: stampOfBuffer(document), read: () => document });
    for (const [key, stamp] of stamps) {
      if (!buffers.has(key)) visit({ key, stamp, read: () => this.documentAt(key) });
      if (turn.isOver()) await turn.pass();
    }
  }

  private documentAt(path: Bytes): Document | undefined {
    try {
      return this.buffers.get(path) ?? readDocument(path);
    } catch (error) {
      if (error instanceof FirnError) return undefined;
      throw error;
    }
  }

  private store(document: Document): Document {
    this.buffers.set(document.path ?? document.uri, document);
    this.fileChanged(document.path);
    return document;
  }
}
