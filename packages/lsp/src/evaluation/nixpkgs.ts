import {
  type Nixpkgs as Found,
  findNixpkgs,
  type NixpkgsOptions,
  nixpkgsCandidates,
} from "@firn/evaluator/internal/fetch/find-nixpkgs";
import { enclosingFolderWith } from "@firn/evaluator/internal/fetch/flake-ref";
import { missingInputs } from "@firn/evaluator/internal/fetch/locked-inputs";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { diskFiles, statIfReadable } from "@firn/evaluator/internal/system/file-system";
import { childPath } from "@firn/evaluator/internal/system/paths";
import type { Nixpkgs } from "../protocol.ts";
import type { Settings } from "../settings.ts";

/** As the `firn.nixpkgs` setting, it picks the bundled lib. */
const BUNDLED = "bundled";

/** What a workspace folder's evaluation starts from. */
export interface Sources {
  /** Undefined where only the bundled lib is left. */
  readonly path: Bytes | undefined;
  readonly nixpkgs: Nixpkgs;
  readonly missingInputs: readonly string[];
  /** A bad setting or lock file. Evaluation goes on without it. */
  readonly problem: string | undefined;
}

function versionOf(folder: Bytes): string | undefined {
  const file = [".version", "lib/.version"]
    .map((name) => childPath(folder, name))
    .find((path) => statIfReadable(path)?.isFile());
  try {
    return file && /^\S{1,40}/.exec(diskFiles.readFile(file).toString())?.[0];
  } catch (error) {
    if (error instanceof FirnError) return undefined;
    throw error;
  }
}

function describe(found: Found | undefined): Nixpkgs {
  if (!found) return { origin: "bundled", path: BUNDLED };
  const origin = found.source === "search-path" ? "NIX_PATH" : found.source;
  return { origin, path: toText(found.path), version: versionOf(found.path) };
}

function searchOptions({ nixpkgs, nixPath }: Settings, workspace: Bytes): NixpkgsOptions {
  return { chosen: toBytes(nixpkgs), includes: nixPath.map(toBytes), workspace };
}

export function flakeFolderOf(folder: Bytes): Bytes | undefined {
  const top = enclosingFolderWith(diskFiles, folder, "flake.nix", ".git");
  return top && statIfReadable(childPath(top, "flake.nix")) ? top : undefined;
}

export function findSources(settings: Settings, folder: Bytes): Sources {
  let problem: string | undefined;
  function orElse<Result>(find: () => Result, fallback: () => Result): Result {
    try {
      return find();
    } catch (error) {
      if (!(error instanceof FirnError)) throw error;
      problem ??= toText(error.message);
      return fallback();
    }
  }
  const options = searchOptions(settings, folder);
  const found = orElse(
    () => (settings.nixpkgs === BUNDLED ? undefined : findNixpkgs(options)),
    () => findNixpkgs({ ...options, chosen: undefined }),
  );
  const missing = orElse(
    () => {
      const flake = flakeFolderOf(folder);
      return flake ? [...missingInputs(flake).keys()].map(toText) : [];
    },
    () => [],
  );
  return { path: found?.path, nixpkgs: describe(found), missingInputs: missing, problem };
}

/** Each folder once, best first, and last the bundled lib. */
export function listCandidates(settings: Settings, folder: Bytes): Nixpkgs[] {
  const inUse = findSources(settings, folder).nixpkgs;
  const others = [...nixpkgsCandidates({ ...searchOptions(settings, folder), chosen: undefined }), undefined];
  const all = [inUse, ...others.map(describe)];
  return all.filter(({ path }, index) => all.findIndex((other) => other.path === path) === index);
}
