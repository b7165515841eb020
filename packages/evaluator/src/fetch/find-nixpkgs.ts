import { EvalStore } from "../store/eval-store.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { diskFiles, diskFilesWithoutStreams, resolveLinks } from "../system/file-system.ts";
import { canonicalPath, childPath } from "../system/paths.ts";
import { workingFolder } from "../system/working-folder.ts";
import { type Environment, homeFolder } from "../system/xdg.ts";
import { Fetcher } from "./fetcher.ts";
import { enclosingFolderWith, type FlakeRef, parseFlakeRef } from "./flake-ref.ts";
import { optionalString, without } from "./input.ts";
import { placeOnDisk } from "./local-path.ts";
import { findInput, type LockedNode, readLockFile } from "./lock-file.ts";
import { relativePathOf } from "./schemes.ts";
import { channelEntries, configuredEntries, isRemoteEntry, parseSearchEntry, type SearchEntry } from "./search-path.ts";

export type NixpkgsSource = "setting" | "flake" | "search-path" | "registry" | "channel";

/** Plain data. */
export interface Nixpkgs {
  /** A folder on disk with `lib/default.nix`. It may lack packages. */
  readonly path: Bytes;
  readonly source: NixpkgsSource;
  /** Where it was found, to follow "from": `NIX_PATH`, `flake.lock`... */
  readonly origin: Bytes;
}

export interface NixpkgsOptions {
  /** From a flag or a setting: a folder, or what `NIX_PATH` may hold and is already on disk. */
  chosen?: Bytes;
  /** Where relative paths start, and the search for a flake. The current folder by default. */
  workspace?: Bytes;
  /** The arguments of `-I`. */
  includes?: readonly Bytes[];
  env?: Environment;
}

/** Every nixpkgs that is on disk, best first. Nothing is downloaded or written. */
export function* nixpkgsCandidates(options: NixpkgsOptions = {}): Generator<Nixpkgs> {
  const { chosen, workspace = workingFolder(), includes = [], env = process.env } = options;
  const store = new EvalStore();
  const fetcher = new Fetcher({ store, env, offline: true, trustsLocks: true });

  function folderOfRef(ref: FlakeRef, fromLock: boolean, base: Bytes): Bytes | undefined {
    // What a lock file's hash leads to in the store comes before the folder that it was taken from.
    const inPlace = !fromLock || relativePathOf(ref) !== undefined ? placeOnDisk(ref, base) : undefined;
    const root = inPlace ?? store.files.diskPath(fetcher.fetchTree(without(ref, "dir"), fromLock).storePath);
    return root && canonicalPath(`./${optionalString(ref, "dir") ?? ""}`, root);
  }

  function folderOfEntry(path: Bytes): Bytes | undefined {
    if (!isRemoteEntry(path)) return canonicalPath(path, workspace);
    if (!path.startsWith("flake:")) return store.files.diskPath(fetcher.fetchTarball(path, "source"));
    return folderOfRef(fetcher.resolve(parseFlakeRef(path.slice("flake:".length)), "command"), false, workspace);
  }

  function lockedFolder(): Bytes | undefined {
    const flake = enclosingFolderWith(diskFiles, workspace, "flake.nix", ".git");
    const node = flake && findInput(readLockFile(diskFilesWithoutStreams, flake), ["nixpkgs"], ({ inputs }) => inputs);
    return node && "locked" in node ? folderOfRef((node as LockedNode).locked, true, flake) : undefined;
  }

  function* candidate(source: NixpkgsSource, origin: Bytes, find: () => Bytes | undefined): Generator<Nixpkgs> {
    let path: Bytes | undefined;
    try {
      const folder = find();
      path = folder && resolveLinks(diskFiles, folder);
      if (!path || !diskFiles.stat(childPath(path, "lib/default.nix"))) return;
    } catch (error) {
      // Not fetched yet, or a damaged lock file or registry: the next place may do.
      if (error instanceof FirnError) return;
      throw error;
    }
    yield { path, source, origin };
  }

  function* inEntries(source: NixpkgsSource, origin: Bytes, entries: SearchEntry[]): Generator<Nixpkgs> {
    for (const { prefix, path } of entries) {
      if (prefix !== "" && prefix !== "nixpkgs") continue;
      yield* candidate(source, origin, () => folderOfEntry(path)?.concat(prefix ? "" : "/nixpkgs"));
    }
  }

  if (chosen) {
    const path = chosen.replace(/^~(?=\/|$)/, () => toBytes(homeFolder(env)));
    const [found] = candidate("setting", "your setting", () => folderOfEntry(path));
    if (!found) throw new FirnError(`the chosen nixpkgs '${chosen}' is not a folder with 'lib/default.nix' in it`);
    yield found;
  }
  // `-I` is a flag too, so it goes before the flake.
  yield* inEntries("search-path", "-I", includes.map(parseSearchEntry));
  yield* candidate("flake", "flake.lock", lockedFolder);
  yield* inEntries("search-path", env.NIX_PATH === undefined ? "nix.conf" : "NIX_PATH", configuredEntries(env));
  yield* candidate("registry", "the flake registry", () => folderOfEntry("flake:nixpkgs"));
  yield* inEntries("channel", "a channel", channelEntries(env));
}

/** The nixpkgs in use. Without one, `lib` is the bundled one. Throws if `chosen` is no nixpkgs. */
export function findNixpkgs(options?: NixpkgsOptions): Nixpkgs | undefined {
  const [first] = nixpkgsCandidates(options);
  return first;
}
