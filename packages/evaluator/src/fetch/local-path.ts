import fs from "node:fs";
import type { Hash } from "../store/hash.ts";
import { hashNar } from "../store/nar.ts";
import { enclosingStorePath, fixedPath } from "../store/store-path.ts";
import { type Bytes, toSystemPath } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { resolveLinks } from "../system/file-system.ts";
import { canonicalPath } from "../system/paths.ts";
import type { FetchContext, Source } from "./context.ts";
import { type Input, narHashOf, requiredString } from "./input.ts";
import { printInput, relativePathOf } from "./schemes.ts";
import { parseUrl, pathOfUrl } from "./url.ts";

/** Where a path or a work tree lies. Fetching one only hashes it, which takes seconds for a nixpkgs. */
export function placeOnDisk(input: Input, base: Bytes = "/"): Bytes | undefined {
  if (input.type === "path") return canonicalPath(requiredString(input, "path"), base);
  if (input.type !== "git" || "ref" in input || "rev" in input) return undefined;
  const url = parseUrl(requiredString(input, "url"));
  return url.scheme === "file" ? canonicalPath(pathOfUrl(url), base) : undefined;
}

/** A store path is named after its contents, so a hash that gives the same path needs no reading of a whole nixpkgs. */
function hashOfStoreSource(context: FetchContext, path: Bytes, input: Input): Hash {
  const { store, cache } = context;
  const key = ["store-source", path];
  const claimed = narHashOf(input) ?? cache.read<Hash>(key)?.value;
  if (claimed && fixedPath(store.storeDir, "source", { method: "nar", hash: claimed }) === path) return claimed;
  const { hash } = hashNar(store.files, path, undefined, context.checkInterrupt);
  if (!context.offline) cache.write(key, hash);
  return hash;
}

export function fetchPathInput(context: FetchContext, input: Input): Source {
  if (relativePathOf(input) !== undefined) {
    throw new FirnError(`cannot fetch input '${printInput(input)}' because it uses a relative path`);
  }
  const { files, storeDir } = context.store;
  const path = resolveLinks(files, canonicalPath(requiredString(input, "path")), true);
  const inStore = enclosingStorePath(storeDir, path);
  if (inStore === path && path.endsWith("-source") && files.stat(path) && !files.isFiltered(path)) {
    const hash = hashOfStoreSource(context, path, input);
    return { root: files.diskPath(path) ?? path, hash, locked: { lastModified: 0, ...input } };
  }
  const only = files.isFiltered(path) ? new Set<Bytes>() : undefined;
  // Everything in a store is dated one second after the epoch.
  let newest = inStore ? 1000 : 0;
  const visit = (file: Bytes): boolean => {
    only?.add(file.slice(path.length));
    if (!inStore) newest = Math.max(newest, fs.lstatSync(toSystemPath(file), { throwIfNoEntry: false })?.mtimeMs ?? 0);
    return true;
  };
  const { hash } = hashNar(files, path, visit, context.checkInterrupt);
  visit(path);
  const locked = { lastModified: Math.floor(newest / 1000), ...input };
  return { root: files.diskPath(path) ?? path, hash, only, locked };
}
