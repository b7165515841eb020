import { docCommentBefore } from "../syntax/comments.ts";
import type { Source } from "../syntax/source.ts";
import { assetPath } from "../system/assets.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { baseName, isWithin } from "../system/paths.ts";
import type { Attrs } from "./attrs.ts";

/** Whether a source is part of `<firn/lib>`. */
export function isBundled({ file }: Source): boolean {
  return file !== undefined && isWithin(file, toBytes(assetPath("nix/lib")));
}

/** What to tell someone who looks for `name` in vain, if the set is the bundled lib or one of its namespaces. */
export function bundledLibHint(set: Attrs, name: Bytes): Bytes | undefined {
  const position = set.size > 0 ? set.shape.positionOf(set.shape.keys[0]) : undefined;
  if (!position || !isBundled(position.source)) return undefined;
  // The sets that its functions return are written there too, but without doc comments.
  if (baseName(position.source.origin) !== "default.nix" && !docCommentBefore(position)) return undefined;
  return `This is Firn's bundled lib. The full lib of nixpkgs may have '${name}': put nixpkgs in NIX_PATH, or pass --nixpkgs.`;
}
