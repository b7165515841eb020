import { isRemoteEntry, type SearchEntry } from "../fetch/search-path.ts";
import { parseUrl, pathOfUrl } from "../fetch/url.ts";
import { enclosingStorePath, type StorePath } from "../store/store-path.ts";
import { assetPath } from "../system/assets.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { type FileInfo, type FileSystem, HiddenPath, resolveLinks } from "../system/file-system.ts";
import { canonicalPath, childPath, isWithin } from "../system/paths.ts";
import type { Host, Settings } from "./host.ts";

const FOLDER: FileInfo = { type: "directory", executable: false, size: 0 };
const WHOLE_SCHEME = /^[a-z][a-z0-9+.-]*:$/i;

/** `https://example.co` does not cover `https://example.com`. */
function covers(prefix: Bytes, uri: Bytes): boolean {
  if (!uri.startsWith(prefix)) return false;
  return uri === prefix || prefix.endsWith("/") || uri[prefix.length] === "/" || WHOLE_SCHEME.test(prefix);
}

/**
 * The files as pure or restricted evaluation sees them: what it has fetched, copied or built, its search path, and Firn's
 * own Nix code. The folders above the search path and the store list nothing else. The system would follow a link to
 * anywhere, so a path must have gone through `resolveLinks` on this view before it is read.
 */
export class Access implements FileSystem {
  private readonly admitted = new Set<Bytes>([toBytes(assetPath("nix"))]);
  private searched: Bytes[] | undefined;
  /** Found at the first need, since it takes a question to the store for each path. */
  private searchedClosure: ReadonlySet<StorePath> | undefined;

  constructor(
    private readonly host: Host,
    private readonly settings: Settings,
    private readonly searchPath: () => readonly SearchEntry[],
  ) {}

  /** Allows what Firn loads for the user, such as `lib`. Gives the path to read it at. */
  admit(path: Bytes): Bytes {
    const resolved = resolveLinks(this.host.files, path);
    this.admitted.add(resolved);
    return resolved;
  }

  /** Whether all that lies at and below a path may be read. */
  allowsAllOf(path: Bytes): boolean {
    const { store } = this.host;
    const storePath = enclosingStorePath(store.storeDir, path);
    if (storePath && store.isFromEvaluation(storePath)) return true;
    if ([...this.admitted, ...this.searchedPaths()].some((root) => isWithin(path, root))) return true;
    if (!storePath) return false;
    this.searchedClosure ??= new Set(
      store.closure(
        this.searchedPaths()
          .flatMap((root) => enclosingStorePath(store.storeDir, root) ?? [])
          .filter((root) => store.isValid(root)),
      ),
    );
    return this.searchedClosure.has(storePath);
  }

  /** Gives the path back, unless it is hidden. */
  check(path: Bytes): Bytes {
    if (this.shows(path)) return path;
    throw this.refusal(path);
  }

  /** For what reads a whole tree from the disk itself, and not through this view. */
  checkAllOf(path: Bytes): void {
    const resolved = resolveLinks(this, path);
    if (!this.allowsAllOf(resolved)) throw this.refusal(resolved);
  }

  /** Pure evaluation alone may fetch from anywhere, given a hash. */
  checkUri(uri: Bytes): void {
    const { restricted, allowedUris = [] } = this.settings;
    if (!restricted || allowedUris.some((prefix) => covers(prefix, uri))) return;
    const path = uri.startsWith("file:") ? pathOfUrl(parseUrl(uri, true)) : uri;
    if (!path.startsWith("/")) throw new FirnError(`access to URI '${uri}' is forbidden in restricted mode`);
    this.checkAllOf(path);
  }

  stat(path: Bytes): FileInfo | undefined {
    if (this.leadsToStore(path)) return FOLDER;
    return this.shows(path) ? this.host.files.stat(path) : undefined;
  }

  readFile(path: Bytes): Buffer {
    return this.host.files.readFile(this.check(path));
  }

  readDirectory(path: Bytes): ReturnType<FileSystem["readDirectory"]> {
    const entries = this.host.files.readDirectory(this.check(path));
    return this.allowsAllOf(path)
      ? entries
      : new Map([...entries].filter(([name]) => this.shows(childPath(path, name))));
  }

  readLink(path: Bytes): Bytes {
    return this.host.files.readLink(this.check(path));
  }

  diskPath(path: Bytes): Bytes | undefined {
    return this.host.files.diskPath?.(this.check(path));
  }

  private shows(path: Bytes): boolean {
    return (
      this.leadsToStore(path) || this.allowsAllOf(path) || this.searchedPaths().some((root) => isWithin(root, path))
    );
  }

  private searchedPaths(): Bytes[] {
    this.searched ??= this.searchPath()
      .filter(({ path }) => !isRemoteEntry(path))
      .map(({ path }) => canonicalPath(path, this.host.folder));
    return this.searched;
  }

  private leadsToStore(path: Bytes): boolean {
    return isWithin(this.host.store.storeDir, path);
  }

  private refusal(path: Bytes): HiddenPath {
    const mode = this.settings.pure ? "pure evaluation mode (use '--impure' to override)" : "restricted mode";
    return new HiddenPath(`access to absolute path '${path}' is forbidden in ${mode}`);
  }
}
