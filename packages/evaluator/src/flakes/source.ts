import type { FetchedTree } from "../fetch/fetcher.ts";
import type { FlakeRef } from "../fetch/flake-ref.ts";
import { NULL_REV, optionalString, revOf, sameInput, without } from "../fetch/input.ts";
import type { RegistryUse } from "../fetch/registry.ts";
import { printInput, relativePathOf } from "../fetch/schemes.ts";
import { type Attrs, attrsOf } from "../runtime/attrs.ts";
import { contextOf, withContext } from "../runtime/context.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { type NixString, textOf } from "../runtime/values.ts";
import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { canonicalPath, isWithin } from "../system/paths.ts";
import { readDeclaration } from "./declaration.ts";
import { fetchInput, treeAttrs } from "./tree-attrs.ts";

/** Where a flake or a plain input lies. */
export interface FlakeSource {
  /** Describes the whole tree. */
  readonly sourceInfo: Attrs;
  /** What relative inputs cannot leave. */
  readonly tree: Bytes;
  readonly outPath: NixString;
  /** `outPath` in its canonical form. */
  readonly folder: Bytes;
}

function below(source: FlakeSource, relative: Bytes | undefined): FlakeSource {
  if (!relative) return source;
  const outPath = `${textOf(source.outPath)}/${relative}`;
  const folder = canonicalPath(outPath);
  if (!isWithin(folder, source.tree)) throw new FirnError(`the path '${relative}' leads out of the flake's source`);
  return { ...source, folder, outPath: withContext(outPath, contextOf(source.outPath)) };
}

function withCanonicalPath(source: FlakeSource): FlakeSource {
  return { ...source, outPath: withContext(source.folder, contextOf(source.outPath)) };
}

export function sourceInTree(tree: FetchedTree, dir: Bytes | undefined): FlakeSource {
  const sourceInfo = treeAttrs(tree);
  const outPath = sourceInfo.get("outPath") as NixString;
  return below({ sourceInfo, outPath, tree: tree.storePath, folder: tree.storePath }, dir);
}

export function lockedSource(runtime: Runtime, ref: FlakeRef): FlakeSource {
  runtime.access?.checkUri(printInput(without(ref, "dir")));
  return sourceInTree(fetchInput(runtime, without(ref, "dir"), true), optionalString(ref, "dir"));
}

export function unlockedSource(runtime: Runtime, ref: FlakeRef, use: RegistryUse, isFlake: boolean): FlakeSource {
  const resolved = runtime.host.fetcher.resolve(ref, use);
  const [input, dir] = [without(resolved, "dir"), optionalString(resolved, "dir")];
  if (use === "input") runtime.access?.checkUri(printInput(input));
  const tree = fetchInput(runtime, input);
  const source = withCanonicalPath(sourceInTree(tree, dir));
  if (!isFlake || input.type !== "git") return source;
  const wanted = { ...input, ...readDeclaration(runtime, source.folder, printInput(resolved)).self };
  if (sameInput(wanted, input)) return source;
  // Nix takes a clean checkout's submodules from its commit, whether they are checked out, changed or missing.
  const rev = runtime.host.fetcher.offline ? undefined : revOf(tree.locked);
  const pinned = rev && rev !== NULL_REV ? { ...wanted, rev } : wanted;
  return withCanonicalPath(sourceInTree(fetchInput(runtime, without(pinned, "narHash")), dir));
}

/** Nix gives a relative input its parent's `sourceInfo` and its path as written only if the lock file alone says all. */
export function relativeSource(parent: FlakeSource, ref: FlakeRef, isFromLock: boolean): FlakeSource {
  const source = below(below(parent, relativePathOf(ref)), optionalString(ref, "dir"));
  if (isFromLock) return source;
  return { ...withCanonicalPath(source), sourceInfo: attrsOf({ outPath: parent.sourceInfo.get("outPath") }) };
}
