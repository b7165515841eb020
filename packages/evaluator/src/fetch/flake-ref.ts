import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { type FileSystem, missingPath, resolveLinks } from "../system/file-system.ts";
import { baseName, canonicalPath, childPath, parentPath } from "../system/paths.ts";
import { type Input, optionalString, without } from "./input.ts";
import { checkInput, inputFromUrl } from "./schemes.ts";
import { BadUrl, makeUrl, parseQuery, parseUrl, pathOfUrl, percentDecode, type Url } from "./url.ts";

/** An input, with `dir` where the flake lies in a subfolder of it. */
export type FlakeRef = Input;

export interface FlakeRefOptions {
  /** As on a command line: a path is relative to `folder`, and stands for the flake and repository around it. */
  base?: { folder: Bytes; files: FileSystem };
  /** With `base`: the path is taken as it is, even without a `flake.nix`. */
  mayLackFlake?: boolean;
  /** As in `flake.nix`: a relative path stays relative. */
  keepRelative?: boolean;
  /** False for an input with `flake = false`. */
  isFlake?: boolean;
}

const FLAKE_ID = /^([a-zA-Z][\w-]*(?:\/[a-zA-Z0-9@][\w./@+-]*)?)(?:#(.*))?$/;

export function checkFlakeRef(attributes: Input): FlakeRef {
  return withDir(checkInput(without(attributes, "dir")), optionalString(attributes, "dir"));
}

export function withDir(input: Input, dir: Bytes | undefined): FlakeRef {
  return dir ? { ...input, dir } : input;
}

/** The nearest folder, from this one up, that has an entry of one of these names. */
export function enclosingFolderWith(files: FileSystem, start: Bytes, ...names: Bytes[]): Bytes | undefined {
  for (let folder = start; ; folder = parentPath(folder)) {
    if (names.some((name) => files.stat(childPath(folder, name)))) return folder;
    if (folder === "/") return undefined;
  }
}

function flakeFolderAround(files: FileSystem, path: Bytes): Bytes {
  const info = files.stat(path);
  if (!info) throw missingPath(path);
  if (info.type !== "directory") {
    if (baseName(path) === "flake.nix") return parentPath(path);
    throw new FirnError(`path '${path}' is not a flake (because it's not a directory)`);
  }
  const folder = enclosingFolderWith(files, path, "flake.nix", ".git");
  if (folder && files.stat(childPath(folder, "flake.nix"))) return folder;
  throw new FirnError(
    `path '${path}' is not part of a flake (neither it nor its parent directories contain a 'flake.nix' file)`,
  );
}

function urlOfPath(text: Bytes, { base, mayLackFlake, keepRelative }: FlakeRefOptions): Url {
  const [, path, queryText = "", fragment = ""] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(text) as string[];
  const query = parseQuery(queryText);
  const urlOf = (scheme: string, target: Bytes): Url => ({
    ...makeUrl(scheme, target.split("/"), target.startsWith("/") ? "" : undefined),
    query,
    fragment: percentDecode(fragment),
  });
  if (!base) {
    if (keepRelative || path.startsWith("/")) return urlOf("path", path);
    throw new BadUrl(`flake reference '${text}' is not an absolute path`);
  }
  const resolved = resolveLinks(base.files, canonicalPath(path, base.folder));
  const folder = mayLackFlake && base.files.stat(resolved) ? resolved : flakeFolderAround(base.files, resolved);
  const repository = enclosingFolderWith(base.files, folder, ".git");
  if (!repository || repository === "/") return urlOf("path", folder);
  if (repository !== folder) {
    if (query.has("dir")) throw new FirnError(`flake URL '${text}' has an inconsistent 'dir' parameter`);
    query.set("dir", folder.slice(repository.length + 1));
  }
  if (base.files.stat(`${repository}/.git/shallow`)) query.set("shallow", "1");
  return urlOf("git+file", repository);
}

function urlOfReference(text: Bytes, options: FlakeRefOptions): Url {
  const id = FLAKE_ID.exec(text);
  if (id) return { ...makeUrl("flake", id[1].split("/")), fragment: percentDecode(id[2] ?? "") };
  if (!/^[A-Za-z][A-Za-z0-9+.-]*:/.test(text)) return urlOfPath(text, options);
  const url = parseUrl(text, true);
  if (!options.base || (url.scheme !== "path" && url.scheme !== "git+file") || url.segments[0] === "") return url;
  return { ...url, authority: "", segments: canonicalPath(pathOfUrl(url), options.base.folder).split("/") };
}

/** Reads `nixpkgs#hello`, `github:o/r?dir=sub#x`, `./path#x` and the like. */
export function parseFlakeRefWithFragment(
  text: Bytes,
  options: FlakeRefOptions = {},
): { ref: FlakeRef; fragment: Bytes } {
  const url = urlOfReference(text, options);
  const dir = url.query.get("dir");
  url.query.delete("dir");
  return { ref: withDir(inputFromUrl({ ...url, fragment: "" }, options.isFlake), dir), fragment: url.fragment };
}

export function parseFlakeRef(text: Bytes, options?: FlakeRefOptions): FlakeRef {
  const { ref, fragment } = parseFlakeRefWithFragment(text, options);
  if (fragment) throw new FirnError(`unexpected fragment '${fragment}' in flake reference '${text}'`);
  return ref;
}
