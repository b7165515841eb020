import { type Bytes, toBytes } from "../system/bytes.ts";
import type { FileSystem } from "../system/file-system.ts";
import { isWithin } from "../system/paths.ts";
import { firnFolder } from "../system/xdg.ts";

/**
 * Tells where on disk a change would show at a path. A store path may stand for a folder that can change, as that of a
 * local flake does. What really lies in the store, in the embedded one or in the cache cannot, and gives undefined.
 */
export function changeablePlaces(files: FileSystem, storeDir: Bytes): (path: Bytes) => Bytes | undefined {
  const fixed = [storeDir, toBytes(firnFolder("cache")), toBytes(firnFolder("data"))];
  return (path) => {
    const onDisk = isWithin(path, storeDir) ? files.diskPath?.(path) : path;
    return onDisk === undefined || fixed.some((folder) => isWithin(onDisk, folder)) ? undefined : onDisk;
  };
}
