import type { FetchedTree } from "../fetch/fetcher.ts";
import { type Input, type InputValue, narHashOf, optionalNumber, revOf } from "../fetch/input.ts";
import { printInput } from "../fetch/schemes.ts";
import { type Attrs, attrsOf } from "../runtime/attrs.ts";
import { storePathString } from "../runtime/context.ts";
import { NixError, traced } from "../runtime/errors.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { isInt, isString, lazily, textOf, type Value } from "../runtime/values.ts";
import { printHash } from "../store/hash.ts";
import type { Position } from "../syntax/ast.ts";
import type { Bytes } from "../system/bytes.ts";

/** Undefined for a value that no input attribute can have. `what` names the attribute. */
export function inputValueOf(value: Value, what: Bytes, at?: Position): InputValue | undefined {
  if (isString(value)) return textOf(value);
  if (!isInt(value)) return typeof value === "boolean" ? value : undefined;
  if (value < 0) throw new NixError(`negative value given for ${what}: ${value}`, at);
  return Number(value);
}

export function fetchInput(runtime: Runtime, input: Input, fromLock = false): FetchedTree {
  try {
    return runtime.host.fetcher.fetchTree(input, fromLock);
  } catch (error) {
    throw traced(error, `while fetching the input '${printInput(input)}'`);
  }
}

function compactDate(seconds: number): Bytes {
  return new Date(seconds * 1000).toJSON()?.replace(/\D/g, "").slice(0, -3) ?? "";
}

/** What `fetchTree` returns, and a flake has as `sourceInfo`. */
export function treeAttrs({ storePath, locked, countRevisions }: FetchedTree): Attrs {
  const [narHash, rev, lastModified] = [narHashOf(locked), revOf(locked), optionalNumber(locked, "lastModified")];
  return attrsOf({
    outPath: storePathString(storePath),
    narHash: narHash && printHash(narHash),
    submodules: locked.type === "git" ? (locked.submodules ?? false) : undefined,
    rev,
    shortRev: rev?.slice(0, 7),
    revCount: locked.revCount ?? (countRevisions && lazily(countRevisions)),
    dirtyRev: locked.dirtyRev,
    dirtyShortRev: locked.dirtyShortRev,
    lastModified,
    lastModifiedDate: lastModified === undefined ? undefined : compactDate(lastModified),
  });
}
