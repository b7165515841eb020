import fs from "node:fs";
import { type Hash, sameHash } from "../store/hash.ts";
import type { HashMethod } from "../store/store-path.ts";
import { type Bytes, toBytes, toSystemPath, toText } from "../system/bytes.ts";
import { FirnError, Interrupted } from "../system/errors.ts";
import { resolveLinks } from "../system/file-system.ts";
import type { Headers, Transferred } from "../system/http.ts";
import { canonicalPath } from "../system/paths.ts";
import type { Cached } from "./cache.ts";
import { type FetchContext, isFresh, requireOnline, type Source } from "./context.ts";
import { type Input, narHashOf, requiredString } from "./input.ts";
import { inputFromUrl } from "./schemes.ts";
import { parseUrl, pathOfUrl } from "./url.ts";

interface DownloadRecord extends Omit<Transferred, "unchanged"> {
  hash: Hash;
  /** Of an archive: the newest time in it. */
  lastModified?: number;
}

export interface DownloadOptions {
  headers?: Headers;
  /** A cached copy with this hash is good at any age, and one with another hash is checked again. */
  expected?: Hash;
  /** The URL names a commit, so what it gave once stays good. */
  immutable?: boolean;
}

/** Without a password, for messages. */
export function shownUrl(url: Bytes): Bytes {
  return url.replace(/^([^/]*\/\/[^/:@]*):[^/]*@/, "$1@");
}

function localPath(context: FetchContext, url: Bytes, method: HashMethod): Bytes {
  const what = method === "nar" ? "tarball" : "file";
  // Like curl, this takes a name with spaces or accents as it is.
  const written = pathOfUrl(
    parseUrl(url.replace(/[^!-~]/g, (byte) => `%${Buffer.from(byte, "latin1").toString("hex")}`)),
  );
  if (!written.startsWith("/")) {
    throw new FirnError(
      `${what} '${url}' must use an absolute path. The 'file' scheme does not support relative paths.`,
    );
  }
  const { files } = context.store;
  const path = resolveLinks(files, canonicalPath(written));
  const type = files.stat(path)?.type;
  if (type === "regular") return path;
  if (!type) throw new FirnError(`${what} '${written}' does not exist.`);
  if (method === "nar" && files.stat(`${path}/.git`)) {
    throw new FirnError(
      `tarball '${written}' is a git repository, not a tarball. Please use \`git+file\` as the scheme.`,
    );
  }
  throw new FirnError(`${what} '${written}' is ${type === "directory" ? "a directory, not a" : "not a regular"} file.`);
}

function copyLocal(context: FetchContext, path: Bytes, target: string, knownTag: string | undefined): Transferred {
  const onDisk = context.store.files.diskPath(path);
  if (onDisk === undefined) {
    fs.writeFileSync(target, context.store.files.readFile(path));
    return { unchanged: false };
  }
  const { ino, size, ctimeNs } = fs.statSync(toSystemPath(onDisk), { bigint: true });
  const etag = `${ino}-${size}-${ctimeNs}`;
  if (etag !== knownTag) fs.copyFileSync(toSystemPath(onDisk), target);
  return { unchanged: etag === knownTag, etag };
}

/** Unpacks into the cache. A lone folder at the top of the archive becomes the root. */
function unpack(context: FetchContext, url: Bytes, archive: string): Omit<DownloadRecord, "etag"> {
  return context.cache.withScratch((folder) => {
    const shown = shownUrl(url);
    const lastModified = context.transfer(`unpacking '${shown}'`, (service) => service.unpack(archive, folder, shown));
    const [first, ...others] = fs.readdirSync(folder, { withFileTypes: true });
    const root = first?.isDirectory() && others.length === 0 ? `${folder}/${first.name}` : folder;
    return { hash: context.cache.add("nar", root).hash, lastModified };
  });
}

/** With `nar`, the download is an archive and its contents are kept. */
function download(
  context: FetchContext,
  url: Bytes,
  method: HashMethod,
  { headers = {}, expected, immutable }: DownloadOptions,
): Cached & DownloadRecord {
  const { cache } = context;
  const key = ["download", method, url];
  const known = cache.read<DownloadRecord>(key);
  const cached = known && cache.get(method, known.value.hash);
  const previous = cached && { ...known.value, ...cached };
  const isLocal = url.startsWith("file:");
  if (previous && expected && sameHash(expected, previous.hash)) return previous;
  if (previous && (immutable || context.offline)) return previous;
  if (previous && !expected && !isLocal && isFresh(context, known.age)) return previous;
  const path = isLocal ? localPath(context, url, method) : undefined;
  requireOnline(context, shownUrl(url));

  return cache.withScratch((file) => {
    let transferred: Transferred;
    try {
      const request = { url: toText(url), shown: shownUrl(url), headers, etag: previous?.etag, target: file };
      transferred = path
        ? copyLocal(context, path, file, previous?.etag)
        : context.transfer(`downloading '${request.shown}'`, (service) => service.download(request));
    } catch (error) {
      if (!previous || expected || !(error instanceof FirnError) || error instanceof Interrupted) throw error;
      context.warn(`${error.message}; using cached version`);
      return previous;
    }
    const { unchanged, ...origin } = transferred;
    if (unchanged && previous) {
      cache.write(key, known.value);
      return previous;
    }
    fs.chmodSync(file, 0o444);
    const contents = method === "nar" ? unpack(context, url, file) : { hash: cache.add("flat", file).hash };
    const record: DownloadRecord = { ...origin, ...contents };
    cache.write(key, record);
    return { ...record, ...(cache.get(method, record.hash) as Cached) };
  });
}

export function downloadFile(context: FetchContext, url: Bytes, options: DownloadOptions = {}): Cached {
  return download(context, url, "flat", options);
}

export function downloadArchive(context: FetchContext, url: Bytes, options: DownloadOptions): Cached & DownloadRecord {
  return download(context, url, "nar", options);
}

export function fetchFileInput(context: FetchContext, input: Input): Source {
  const url = requiredString(input, "url");
  const file = downloadFile(context, url);
  requireOnline(context, shownUrl(url));
  return context.cache.withScratch((copy) => {
    fs.copyFileSync(toSystemPath(file.root), copy);
    return { ...context.cache.add("nar", copy), locked: input };
  });
}

export function fetchTarballInput(context: FetchContext, input: Input): Source {
  const archive = downloadArchive(context, requiredString(input, "url"), { expected: narHashOf(input) });
  const { root, hash, lastModified, immutableUrl } = archive;
  const pinned = immutableUrl ? inputFromUrl(parseUrl(toBytes(immutableUrl))) : input;
  if (pinned.type !== "tarball") {
    throw new FirnError("tarball 'Link' headers that redirect to non-tarball URLs are not supported");
  }
  return { root, hash, locked: lastModified ? { lastModified, ...pinned } : pinned };
}
