import type { Source } from "../syntax/source.ts";
import { assetPath } from "../system/assets.ts";
import { toBytes } from "../system/bytes.ts";
import { isWithin } from "../system/paths.ts";

/** Whether a source is part of `<firn/lib>`. */
export function isBundled({ file }: Source): boolean {
  return file !== undefined && isWithin(file, toBytes(assetPath("nix/lib")));
}
